% The one view of a value as a name with arguments, behind deconstruct and
% every printer. Not for use outside the library.
:- module private_rtti.
:- interface.

:- import_module deconstruct.
:- import_module integer.
:- import_module list.
:- import_module univ.

:- type view
    --->    constructor(string, list(univ))
            % Also of a tuple, whose name is {}.
    ;       literal(string)
            % A number, a character or a string, in source syntax.
    ;       opaque(string)
            % A description of something whose value cannot be shown.
    ;       collection(string, list(univ)).
            % An array or a version array: its type's name and its elements.

:- func view(noncanon_handling, univ) = view.

    % The lexical position of the constructor of a union or tuple.
:- pred constructor_number(noncanon_handling::in, univ::in, int::out) is semidet.

    % The module and the name of the constructor of the value's type.
:- pred type_of_univ(univ::in, string::out, string::out) is det.

    % An integer is shown as i(N, Digits): its digits in base 2^14, most
    % significant first, and their count, all with its sign.
:- func integer_of_digits(list(int)) = integer.

:- implementation.

:- import_module int.
:- import_module require.
:- import_module string.
:- import_module type_desc.
:- use_module array.
:- use_module bitmap.
:- use_module private_quoting.
:- use_module private_stream.
:- use_module set.
:- use_module version_array.

type_of_univ(Univ, type_ctor_module_name(Ctor), type_ctor_name(Ctor)) :-
    Ctor = type_ctor(univ_type(Univ)).

view(Handling, Univ) = View :-
    type_of_univ(Univ, Module, Name),
    ( if library_view(Module, Name, Univ, Special) then
        View = Special
    else if is_hidden(Handling, univ_type(Univ)) then
        Arity = type_ctor_arity(type_ctor(univ_type(Univ))),
        View = opaque(format("<<%s.%s/%d>>", [s(Module), s(Name), i(Arity)]))
    else
        View = plain_view(Name, univ_value(Univ))
    ).

:- pred is_hidden(noncanon_handling::in, type_desc::in) is semidet.

is_hidden(Handling, Type) :-
    is_noncanonical_union(Type),
    ( Handling = canonicalize
    ; Handling = do_not_allow, error("attempt to deconstruct noncanonical term")
    ).

:- func plain_view(string, T) = view.

plain_view(TypeName, X) = View :-
    ( if constructor_of(X, Name, _, Arguments) then
        View = constructor(Name, map(argument(Arguments), 0 .. count(Arguments) - 1))
    else if closure_kind(type_of(X), Kind) then
        View = opaque("<<" ++ Kind ++ ">>")
    else
        View = opaque("<<foreign(" ++ TypeName ++ ", " ++ java_text(X) ++ ")>>")
    ).

constructor_number(Handling, Univ, N) :-
    not is_hidden(Handling, univ_type(Univ)),
    constructor_of(univ_value(Univ), _, N, _).

:- pred library_view(string::in, string::in, univ::in, view::out) is semidet.

library_view("builtin", Name, Univ, literal(Text)) :- literal(Name, Univ, Text).
library_view("array", "array", Univ, collection("array", univs(array.to_list(Array)))) :-
    as_array(univ_value(Univ), Array).
library_view("version_array", "version_array", Univ, collection("version_array", Univs)) :-
    as_version_array(univ_value(Univ), Array),
    Univs = univs(version_array.to_list(Array)).
library_view("set_ordlist", "set_ordlist", Univ, constructor("sol", [univ(Elements)])) :-
    as_set(univ_value(Univ), Set),
    set.to_sorted_list(Set, Elements).
library_view("cinnabar.logic_var", "logic_var", Univ, View) :-
    ( if binding(univ_value(Univ), Value) then
        View = constructor("value", [univ(Value)])
    else
        View = literal("_")
    ).
library_view("bitmap", "bitmap", univ(Bitmap), literal("\"" ++ bitmap.to_string(Bitmap) ++ "\"")).
library_view("integer", "integer", univ(N), constructor("i", [univ(Count), univ(Digits)])) :-
    Digits = digits_before(N, []),
    Count = ( if N @< integer.zero then -list.length(Digits) else list.length(Digits) ).
library_view("io", "input_stream", univ(Stream), stream_view(0, input, Name)) :-
    Name = private_stream.source_name(private_stream.text_source(Stream)).
library_view("io", "output_stream", univ(Stream), stream_view(1, output, Name)) :-
    Name = private_stream.sink_name(private_stream.text_sink(Stream)).
library_view("io", "binary_input_stream", _, constructor("unknown_stream", [])).
library_view("io", "binary_output_stream", _, constructor("unknown_stream", [])).
library_view("type_desc", "type_desc", univ(Type), literal(type_name(Type))).
library_view("type_desc", "pseudo_type_desc", Univ, literal(java_text(univ_value(Univ)))).
library_view("type_desc", "type_ctor_desc", univ(Ctor), literal(Text)) :-
    type_ctor_name_and_arity(Ctor, Module, Name, Arity),
    Shown = ( if Module = "builtin", Name = "func" then Arity - 1 else Arity ),
    Text = ( if Module = "builtin" then "" else Module ++ "." ) ++ Name ++ "/" ++ from_int(Shown).

    % Importing cinnabar.logic_var would give this module choice points.
:- some [V] pred binding(T::in, V::out) is semidet.
:- pragma foreign_proc("Java",
    binding(X::in, Value::out),
    [promise_pure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
"
    var variable = (dev.cinnabar.library.internal.trailed.Variable) X;
    SUCCESS_INDICATOR = variable.isBound();
    TypeInfo_for_V = SUCCESS_INDICATOR ? variable.binding().type() : null;
    Value = SUCCESS_INDICATOR ? variable.binding().value() : null;
").

:- type direction
    --->    input
    ;       output.

:- type opening
    --->    preopen
    ;       text.

:- type origin
    --->    stdin
    ;       stdout
    ;       stderr
    ;       file(string).

:- func stream_view(int, direction, string) = view.

stream_view(Number, Direction, Name) =
    constructor("stream", [univ(Number), univ(Direction), univ(Opening), univ(Origin)]) :-
    ( if standard(Name, Standard) then
        Opening = preopen, Origin = Standard
    else
        Opening = text, Origin = file(Name)
    ).

:- pred standard(string::in, origin::out) is semidet.

standard("<standard input>", stdin).
standard("<standard output>", stdout).
standard("<standard error>", stderr).

:- pred literal(string::in, univ::in, string::out) is semidet.

literal("int", univ(N), int_to_string(N)).
literal("uint", univ(N), uint_to_string(N) ++ "u").
literal("int8", univ(N), int8_to_string(N) ++ "i8").
literal("int16", univ(N), int16_to_string(N) ++ "i16").
literal("int32", univ(N), int32_to_string(N) ++ "i32").
literal("int64", univ(N), int64_to_string(N) ++ "i64").
literal("uint8", univ(N), uint8_to_string(N) ++ "u8").
literal("uint16", univ(N), uint16_to_string(N) ++ "u16").
literal("uint32", univ(N), uint32_to_string(N) ++ "u32").
literal("uint64", univ(N), uint64_to_string(N) ++ "u64").
literal("float", univ(X), float_to_string(X)).
literal("string", univ(Text), private_quoting.quoted_string(Text)).
literal("character", univ(Char), private_quoting.quoted_char(Char)).
literal("c_pointer", univ(Pointer), c_pointer_to_string(Pointer)).

:- func univs(list(T)) = list(univ).

univs(Xs) = map((func(X) = univ(X)), Xs).

:- func digit_base = integer.

digit_base = integer(16384).

:- func digits_before(integer, list(int)) = list(int).

digits_before(N, Later) =
    ( if is_zero(N) then
        Later
    else
        digits_before(N // digit_base, [det_to_int(N rem digit_base) | Later])
    ).

integer_of_digits(Digits) =
    list.foldl((func(Digit, High) = High * digit_base + integer(Digit)), Digits, zero).

%-----------------------------------------------------------------------------%
% The runtime's descriptors

:- type arguments.
:- pragma foreign_type("Java", arguments, "dev.cinnabar.runtime.internal.TypedValue[]").

:- pred constructor_of(T::in, string::out, int::out, arguments::out) is semidet.
:- pragma foreign_proc("Java",
    constructor_of(X::in, Name::out, Number::out, Arguments::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    SUCCESS_INDICATOR = TypeInfo_for_T.alternativeCount() > 0;
    if (SUCCESS_INDICATOR) {
        var alternative = TypeInfo_for_T.alternativeOf(X);
        Name = alternative.name();
        Number = alternative.lexicalIndex();
        Arguments = TypeInfo_for_T.argumentsOf(X);
    }
").

:- func count(arguments::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    count(Arguments::in) = (Count::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Count = Arguments.length;").

:- func argument(arguments, int) = univ.

argument(Arguments, Index) = univ(argument_value(Arguments, Index)).

:- some [T] func argument_value(arguments::in, int::in) = (T::out) is det.

:- pragma foreign_proc("Java",
    argument_value(Arguments::in, Index::in) = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    TypeInfo_for_T = Arguments[(int) Index].type();
    X = Arguments[(int) Index].value();
").

:- pred is_noncanonical_union(type_desc::in) is semidet.
:- pragma foreign_proc("Java",
    is_noncanonical_union(Type::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = Type.alternativeCount() > 0 && Type.constructor().isNoncanonical();").

:- pred closure_kind(type_desc::in, string::out) is semidet.

closure_kind(Type, Kind) :-
    type_ctor_name_and_arity(type_ctor(Type), "builtin", Name, _),
    ( Name = "pred", Kind = "predicate"
    ; Name = "func", Kind = "function"
    ).

:- func java_text(T::in) = (string::out) is det.
:- pragma foreign_proc("Java",
    java_text(X::in) = (Text::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = String.valueOf(X);").

:- some [E] pred as_set(T::in, set.set(E)::out) is det.

as_set(X, Set) :-
    has_type(Element, det_head(type_args(type_of(X)))),
    set_of(Element, Set),
    det_univ_to_type(univ(X), Set).

:- pred set_of(E::unused, set.set(E)::unused) is det.

set_of(_, _).

:- some [E] pred as_array(T::in, array.array(E)::out) is det.

:- pragma foreign_proc("Java",
    as_array(X::in, Array::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    TypeInfo_for_E = TypeInfo_for_T.argument(0);
    Array = X;
").

:- some [E] pred as_version_array(T::in, version_array.version_array(E)::out) is det.

:- pragma foreign_proc("Java",
    as_version_array(X::in, Array::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    TypeInfo_for_E = TypeInfo_for_T.argument(0);
    Array = (dev.cinnabar.library.internal.jdk.VersionArray) X;
").
