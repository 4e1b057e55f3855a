% The constructors of a type, and values built from them at run time.
%
% Everything here fails for a type that is neither a discriminated union nor a
% tuple, and for a number that is out of range.
:- module construct.
:- interface.

:- import_module list.
:- import_module maybe.
:- import_module univ.
:- import_module type_desc.

    % A constructor's position, from 0: as declared, or in order of name and
    % arity.
:- type functor_number_ordinal == int.
:- type functor_number_lex == int.

    % How many constructors a type has.
:- func num_functors(type_desc) = int is semidet.
:- func det_num_functors(type_desc) = int.

    % A constructor's name, arity, argument types and field names.
:- pred get_functor(type_desc::in, functor_number_lex::in,
    string::out, int::out, list(pseudo_type_desc)::out) is semidet.
:- pred get_functor_with_names(type_desc::in, functor_number_lex::in,
    string::out, int::out, list(pseudo_type_desc)::out,
    list(maybe(string))::out) is semidet.

    % From one kind of position to the other.
:- func get_functor_ordinal(type_desc, functor_number_lex) =
    functor_number_ordinal is semidet.
:- pred get_functor_ordinal(type_desc::in, functor_number_lex::in,
    functor_number_ordinal::out) is semidet.
:- func get_functor_lex(type_desc, functor_number_ordinal) =
    functor_number_lex is semidet.

    % The position and argument types of the constructor with a name and an
    % arity.
:- pred find_functor(type_desc::in, string::in, int::in,
    functor_number_lex::out, list(type_desc)::out) is semidet.

    % Apply a constructor to arguments of the right number and types. An
    % existentially typed constructor throws.
:- func construct(type_desc, functor_number_lex, list(univ)) = univ is semidet.
:- func construct_tuple(list(univ)) = univ.

:- pragma later_additions.

    % The functions that can fail, as predicates.
:- pred num_functors(type_desc::in, int::out) is semidet.
:- pred get_functor_lex(type_desc::in, functor_number_ordinal::in, functor_number_lex::out)
    is semidet.
:- pred construct(type_desc::in, functor_number_lex::in, list(univ)::in, univ::out) is semidet.

:- implementation.

:- import_module int.
:- import_module require.
:- use_module array.

:- type alternative.
:- pragma foreign_type("Java", alternative, "dev.cinnabar.runtime.internal.Alternative").

:- func alternative_count(type_desc::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    alternative_count(Type::in) = (Count::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Count = Type.alternativeCount();").

:- func by_lex(type_desc::in, int::in) = (alternative::out) is det.
:- pragma foreign_proc("Java",
    by_lex(Type::in, N::in) = (Alternative::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Alternative = Type.alternativeInLexicalOrder((int) N);").

:- func lex_of_ordinal(type_desc::in, int::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    lex_of_ordinal(Type::in, Ordinal::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = Type.alternative((int) Ordinal).lexicalIndex();").

:- func name(alternative::in) = (string::out) is det.
:- pragma foreign_proc("Java",
    name(Alternative::in) = (Name::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Name = Alternative.name();").

:- func arity(alternative::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    arity(Alternative::in) = (Arity::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Arity = Alternative.arity();").

:- func ordinal(alternative::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    ordinal(Alternative::in) = (Ordinal::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Ordinal = Alternative.ordinal();").

:- pred is_existential(alternative::in) is semidet.
:- pragma foreign_proc("Java",
    is_existential(Alternative::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = Alternative.isExistential();").

:- pred field_name(alternative::in, int::in, string::out) is semidet.
:- pragma foreign_proc("Java",
    field_name(Alternative::in, Index::in, Name::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Name = Alternative.fieldName((int) Index);
    SUCCESS_INDICATOR = Name != null;
").

:- func field_type(type_desc::in, alternative::in, int::in) = (pseudo_type_desc::out) is det.
:- pragma foreign_proc("Java",
    field_type(Type::in, Alternative::in, Index::in) = (Field::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Field = Type.fieldType(Alternative, (int) Index);").

:- pred in_range(type_desc::in, int::in) is semidet.

in_range(Type, N) :- N >= 0, N < alternative_count(Type).

num_functors(Type) = alternative_count(Type) :- in_range(Type, 0).
det_num_functors(Type) =
    ( if N = num_functors(Type) then N else unexpected($pred, "type does not have functors") ).

get_functor(Type, N, name(Alternative), Arity, ArgTypes) :-
    in_range(Type, N),
    Alternative = by_lex(Type, N),
    Arity = arity(Alternative),
    ArgTypes = map(field_type(Type, Alternative), 0 .. Arity - 1).

get_functor_with_names(Type, N, Name, Arity, ArgTypes, map(NameOf, 0 .. Arity - 1)) :-
    get_functor(Type, N, Name, Arity, ArgTypes),
    NameOf = ( func(Index) = ( if field_name(by_lex(Type, N), Index,
        Field) then yes(Field) else no ) ).

get_functor_ordinal(Type, N) = Ordinal :- in_range(Type, N), Ordinal = ordinal(by_lex(Type, N)).
get_functor_ordinal(Type, N, get_functor_ordinal(Type, N)).
get_functor_lex(Type, Ordinal) = N :- in_range(Type, Ordinal), N = lex_of_ordinal(Type, Ordinal).

find_functor(Type, Name, Arity, N, ArgTypes) :-
    search(Type, {Name, Arity}, 0, alternative_count(Type), N),
    get_functor(Type, N, _, _, Pseudos),
    map(ground_pseudo_type_desc_to_type_desc, Pseudos, ArgTypes).

:- pred search(type_desc::in, {string, int}::in, int::in, int::in, int::out) is semidet.

search(Type, Wanted, Low, High, N) :-
    Low < High,
    Middle = (Low + High) // 2,
    Alternative = by_lex(Type, Middle),
    compare(Order, Wanted, {name(Alternative), arity(Alternative)}),
    ( Order = (<), search(Type, Wanted, Low, Middle, N)
    ; Order = (=), N = Middle
    ; Order = (>), search(Type, Wanted, Middle + 1, High, N)
    ).

construct(Type, N, Arguments) = Univ :-
    get_functor(Type, N, _, _, ArgTypes),
    Alternative = by_lex(Type, N),
    ( if is_existential(Alternative) then
        sorry($pred, "existentially typed constructors")
    else
        map((func(Argument) = type_desc_to_pseudo_type_desc(univ_type(Argument))), Arguments) =
            ArgTypes,
        Univ = univ(build(Type, Alternative, array.from_list(map(erased, Arguments))))
    ).

:- func erased(univ) = c_pointer.

erased(Univ) = box(univ_value(Univ)).

:- func box(T::in) = (c_pointer::out) is det.
:- pragma foreign_proc("Java",
    box(X::in) = (Box::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Box = X;").

:- some [T] func build(type_desc::in, alternative::in, array.array(c_pointer)::in) = (T::out)
    is det.

:- pragma foreign_proc("Java",
    build(Type::in, Alternative::in, Boxes::in) = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    TypeInfo_for_T = Type;
    X = Type.construct(Alternative, (Object[]) Boxes);
").

construct_tuple(Arguments) =
    univ(build(Type, by_lex(Type, 0), array.from_list(map(erased, Arguments)))) :-
    Type = det_make_type(tuple_ctor(length(Arguments)), map(univ_type, Arguments)).

:- func tuple_ctor(int::in) = (type_ctor_desc::out) is det.
:- pragma foreign_proc("Java",
    tuple_ctor(Arity::in) = (Ctor::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Ctor = dev.cinnabar.runtime.internal.Types.tuple((int) Arity);").

num_functors(Type, num_functors(Type)).
get_functor_lex(Type, Ordinal, get_functor_lex(Type, Ordinal)).
construct(Type, N, Arguments, construct(Type, N, Arguments)).
