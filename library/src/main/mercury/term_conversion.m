% Between values of any type and terms.
:- module term_conversion.
:- interface.

:- import_module list.
:- import_module term.
:- import_module type_desc.
:- import_module univ.

    % The outcome of a conversion. An error names the subterm at fault and the
    % path to it.
:- type term_to_type_result(T, U)
    --->    ok(T)
    ;       error(term_to_type_error(U)).
:- type term_to_type_result(T) == term_to_type_result(T, generic).
:- type term_to_type_error(T)
    --->    type_error(
                term(T),
                type_desc.type_desc,
                context,
                term_to_type_context
            )
    ;       mode_error(
                var(T),
                term_to_type_context
            ).
:- type term_to_type_context == list(term_to_type_arg_context).
:- type term_to_type_arg_context
    --->    arg_context(
                const,
                int,
                context
            ).

    % The value that a ground term denotes at the expected type.
:- func try_term_to_type(term(U)) = term_to_type_result(T, U).
:- pred try_term_to_type(term(U)::in, term_to_type_result(T, U)::out) is det.
:- pred term_to_type(term(U)::in, T::out) is semidet.
:- func det_term_to_type(term(_)) = T.
:- pred det_term_to_type(term(_)::in, T::out) is det.

    % The term of a value, or of the value in a univ.
:- func type_to_term(T) = term(_).
:- pred type_to_term(T::in, term(_)::out) is det.
:- func univ_to_term(univ) = term(_).
:- pred univ_to_term(univ::in, term(_)::out) is det.

:- implementation.

:- import_module construct.
:- import_module deconstruct.
:- import_module int.
:- import_module private_rtti.
:- import_module require.
:- import_module string.
:- use_module array.
:- use_module bitmap.
:- use_module set.
:- use_module version_array.

try_term_to_type(Term) = Result :-
    convert([], Term, type_of(X), Converted),
    ( Converted = ok(Univ), det_univ_to_type(in_order(Univ), X), Result = ok(X)
    ; Converted = error(Error), Result = error(Error)
    ).
try_term_to_type(Term, try_term_to_type(Term)).
det_term_to_type(Term, det_term_to_type(Term)).
type_to_term(X, type_to_term(X)).
univ_to_term(Univ, univ_to_term(Univ)).

term_to_type(Term, X) :- try_term_to_type(Term) = ok(X).

det_term_to_type(Term) = X :-
    ( if term_to_type(Term, Found) then
        X = Found
    else if is_ground(Term) then
        unexpected($pred, "type error:\nthe term is not a valid term for type `" ++
            type_name(type_of(X)) ++ "'")
    else
        unexpected($pred, "the term is not ground")
    ).

    % The path is held innermost first.
:- pred convert(term_to_type_context::in, term(U)::in, type_desc::in, term_to_type_result(univ,
    U)::out) is det.

convert(Path, variable(Var, _), _, error(mode_error(Var, reverse(Path)))).
convert(Path, Term @ functor(Const, Args, Context), Type, Result) :-
    type_ctor_name_and_arity(type_ctor(Type), Module, Name, _),
    ( if leaf(Module, Name, Term, Univ) then
        Result = ok(Univ)
    else if Const = atom(Functor),
    recipe(Module, Type, Functor, list.length(Args), ArgTypes, Build) then
        convert_args(Path, Const, Context, 1, Args, ArgTypes, [], Converted),
        ( Converted = ok(Univs), Result = ok(Build(map(part_in_order(Type), Univs)))
        ; Converted = error(Error), Result = error(Error)
        )
    else
        Result = error(type_error(Term, Type, Context, reverse(Path)))
    ).

:- pred convert_args(term_to_type_context::in, const::in, context::in, int::in, list(term(U))::in,
    list(type_desc)::in, list(univ)::in, term_to_type_result(list(univ), U)::out) is det.

convert_args(Path, Const, Context, Number, Args, Types, Earlier, Result) :-
    ( if Args = [Arg | MoreArgs], Types = [Type | MoreTypes] then
        convert([arg_context(Const, Number, Context) | Path], Arg, Type, Converted),
        (
            Converted = ok(Univ),
            Done = [Univ | Earlier],
            convert_args(Path, Const, Context, Number + 1, MoreArgs, MoreTypes, Done, Result)
        ;
            Converted = error(Error),
            Result = error(Error)
        )
    else
        Result = ok(reverse(Earlier))
    ).

    % A map is sorted as a whole, and not subtree by subtree.
:- func part_in_order(type_desc, univ) = univ.

part_in_order(Whole, Part) = ( if univ_type(Part) = Whole then Part else in_order(Part) ).

:- func in_order(univ) = univ.

in_order(Univ) = univ(sort_stored_map(univ_value(Univ))).

:- func sort_stored_map(T) = T.
:- pragma foreign_proc("Java",
    sort_stored_map(Stored::in) = (Sorted::out),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Sorted = dev.cinnabar.runtime.internal.StoredMaps.sortTop(TypeInfo_for_T, Stored);").

:- pred leaf(string::in, string::in, term(U)::in, univ::out) is semidet.

leaf("builtin", Name, Term, Univ) :- primitive(Name, Term, Univ).
leaf("bitmap", "bitmap", functor(term.string(Text), [], _), univ(bitmap.from_string(Text))).
leaf("integer", "integer", functor(Const, Args, _), univ(N)) :-
    ( Const = integer(_, N, _, _)
    ; Const = atom("i"), Args = [_, Digits], term_to_type(Digits, List), N = integer_of_digits(List)
    ).

:- pred primitive(string::in, term(U)::in, univ::out) is semidet.

primitive("int", Term, univ(N)) :- term_to_int(Term, N).
primitive("int8", Term, univ(N)) :- term_to_int8(Term, N).
primitive("int16", Term, univ(N)) :- term_to_int16(Term, N).
primitive("int32", Term, univ(N)) :- term_to_int32(Term, N).
primitive("int64", Term, univ(N)) :- term_to_int64(Term, N).
primitive("uint", Term, univ(N)) :- term_to_uint(Term, N).
primitive("uint8", Term, univ(N)) :- term_to_uint8(Term, N).
primitive("uint16", Term, univ(N)) :- term_to_uint16(Term, N).
primitive("uint32", Term, univ(N)) :- term_to_uint32(Term, N).
primitive("uint64", Term, univ(N)) :- term_to_uint64(Term, N).
primitive("float", functor(float(X), [], _), univ(X)).
primitive("string", functor(term.string(Text), [], _), univ(Text)).
primitive("character", functor(atom(Name), [], _), univ(Char)) :- char_to_string(Char, Name).

    % The argument types of a functor, and how to apply it.
:- pred recipe(string::in, type_desc::in, string::in, int::in, list(type_desc)::out,
    (func(list(univ)) = univ)::out) is semidet.

recipe(Module, Type, Functor, Arity, ArgTypes, Build) :-
    ( if collection(Module, Name), type_ctor_name(type_ctor(Type)) = Module, type_args(Type) =
        [ElementType] then
        Functor = Name,
        Arity = 1,
        ArgTypes = [det_make_type(type_ctor(type_of([0])), [ElementType])],
        Build = collect(Module, ElementType)
    else
        find_functor(Type, Functor, Arity, N, ArgTypes),
        Build = ( func(Univs) = ( if Univ =
            construct(Type, N, Univs) then Univ else unexpected($pred, "construct failed") ) )
    ).

:- pred collection(string::in, string::out) is semidet.

collection("array", "array").
collection("version_array", "version_array").
collection("set_ordlist", "sol").

:- func collect(string, type_desc, list(univ)) = univ.

collect(Module, ElementType, Univs) =
    ( if Module = "array" then univ(array.array(List))
    else if Module = "set_ordlist" then univ(set.from_list(List))
    else univ(version_array.from_list(List))
    ) :-
    has_type(Element, ElementType),
    list_of(Element, List),
    det_univ_to_type(det_head(Univs), List).

:- pred list_of(T::unused, list(T)::unused) is det.

list_of(_, _).

%-----------------------------------------------------------------------------%
% From values

type_to_term(X) = univ_to_term(univ(X)).

univ_to_term(Univ) = Term :-
    type_of_univ(Univ, Module, Name),
    ( if special_term(Module, Name, Univ, Special) then
        Term = Special
    else
        View = view(canonicalize, Univ),
        ( View = constructor(Functor, Args), Term = apply_atom(Functor, map(univ_to_term, Args))
        ; View = collection(Functor, Elements),
            Cons = ( func(Element, Tail) = apply_atom("[|]", [univ_to_term(Element), Tail]) ),
            Term = apply_atom(Functor, [list.foldr(Cons, Elements, apply_atom("[]", []))])
        ; ( View = literal(Text) ; View = opaque(Text) ), Term = apply_atom(Text, [])
        )
    ).

:- func apply_atom(string, list(term(U))) = term(U).

apply_atom(Name, Args) = functor(atom(Name), Args, context_init).

:- pred special_term(string::in, string::in, univ::in, term(U)::out) is semidet.

special_term("builtin", "int", univ(N), int_to_decimal_term(N, context_init)).
special_term("builtin", "int8", univ(N), int8_to_decimal_term(N, context_init)).
special_term("builtin", "int16", univ(N), int16_to_decimal_term(N, context_init)).
special_term("builtin", "int32", univ(N), int32_to_decimal_term(N, context_init)).
special_term("builtin", "int64", univ(N), int64_to_decimal_term(N, context_init)).
special_term("builtin", "uint", univ(N), uint_to_decimal_term(N, context_init)).
special_term("builtin", "uint8", univ(N), uint8_to_decimal_term(N, context_init)).
special_term("builtin", "uint16", univ(N), uint16_to_decimal_term(N, context_init)).
special_term("builtin", "uint32", univ(N), uint32_to_decimal_term(N, context_init)).
special_term("builtin", "uint64", univ(N), uint64_to_decimal_term(N, context_init)).
special_term("builtin", "float", univ(X), functor(float(X), [], context_init)).
special_term("builtin", "string", univ(Text), functor(term.string(Text), [], context_init)).
special_term("builtin", "character", univ(Char), apply_atom(char_to_string(Char), [])).
special_term("bitmap", "bitmap", univ(Bitmap), type_to_term(bitmap.to_string(Bitmap))).
special_term("type_desc", "type_desc", univ(Type), apply_atom("type_info", [type_term(Type)])).

:- func type_term(type_desc) = term(U).

type_term(Type) = apply_atom(":", [apply_atom(Qualifier, []), Bare]) :-
    type_ctor_name_and_arity(type_ctor(Type), Module, Name, _),
    Qualifier = ( if Module = "builtin" then Name else Module ),
    Bare = apply_atom(Name, map(type_term, type_args(Type))).
