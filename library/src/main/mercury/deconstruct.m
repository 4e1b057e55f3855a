% Taking apart a value of any type.
%
% The functor of a union or tuple is its constructor; of a number, character or
% string its source syntax; of an array <<array>>, with the elements as
% arguments; of a closure or a foreign value a description. Arguments count
% from 0.
:- module deconstruct.
:- interface.

:- import_module construct.
:- import_module list.
:- import_module maybe.
:- import_module univ.

    % What to do with a type that has user-defined equality: throw, show only
    % the type, or show the representation.
:- type noncanon_handling
    --->    do_not_allow
    ;       canonicalize
    ;       include_details_cc.
:- inst do_not_allow for noncanon_handling/0
    --->    do_not_allow.
:- inst do_not_allow_or_include_details_cc for noncanon_handling/0
    --->    do_not_allow
    ;       include_details_cc.
:- inst canonicalize for noncanon_handling/0
    --->    canonicalize.
:- inst canonicalize_or_do_not_allow for noncanon_handling/0
    --->    do_not_allow
    ;       canonicalize.
:- inst include_details_cc for noncanon_handling/0
    --->    include_details_cc.

    % The functor and the arity.
:- pred functor(T, noncanon_handling, string, int).
:- mode functor(in, in(do_not_allow), out, out) is det.
:- mode functor(in, in(canonicalize), out, out) is det.
:- mode functor(in, in(include_details_cc), out, out) is cc_multi.
:- mode functor(in, in, out, out) is cc_multi.

    % The same for a union or a tuple, with the number that construct takes.
:- pred functor_number(T::in, functor_number_lex::out, int::out) is semidet.
:- pred functor_number_cc(T::in, functor_number_lex::out,
    int::out) is cc_nondet.
:- pred deconstruct_du(T, noncanon_handling, functor_number_lex,
    int, list(univ)).
:- mode deconstruct_du(in, in(do_not_allow), out, out, out) is semidet.
:- mode deconstruct_du(in, in(include_details_cc), out, out, out) is cc_nondet.
:- mode deconstruct_du(in, in, out, out, out) is cc_nondet.

    % One argument, by position or by field name.
:- type maybe_arg
    --->    some [T] arg(T)
    ;       no_arg.
:- some [ArgT] pred arg(T, noncanon_handling, int, ArgT).
:- mode arg(in, in(do_not_allow), in, out) is semidet.
:- mode arg(in, in(canonicalize), in, out) is semidet.
:- mode arg(in, in(canonicalize_or_do_not_allow), in, out) is semidet.
:- pred arg_cc(T::in, int::in, maybe_arg::out) is cc_multi.
:- some [ArgT] pred named_arg(T, noncanon_handling, string, ArgT).
:- mode named_arg(in, in(do_not_allow), in, out) is semidet.
:- mode named_arg(in, in(canonicalize), in, out) is semidet.
:- mode named_arg(in, in(canonicalize_or_do_not_allow), in, out) is semidet.
:- pred named_arg_cc(T::in, string::in, maybe_arg::out) is cc_multi.
:- some [ArgT] pred det_arg(T, noncanon_handling, int, ArgT).
:- mode det_arg(in, in(do_not_allow), in, out) is det.
:- mode det_arg(in, in(canonicalize), in, out) is det.
:- mode det_arg(in, in(include_details_cc), in, out) is cc_multi.
:- mode det_arg(in, in, in, out) is cc_multi.
:- some [ArgT] pred det_named_arg(T, noncanon_handling, string, ArgT).
:- mode det_named_arg(in, in(do_not_allow), in, out) is det.
:- mode det_named_arg(in, in(canonicalize), in, out) is det.
:- mode det_named_arg(in, in(include_details_cc), in, out) is cc_multi.
:- mode det_named_arg(in, in, in, out) is cc_multi.

    % The functor, the arity and the arguments.
:- pred deconstruct(T, noncanon_handling, string, int, list(univ)).
:- mode deconstruct(in, in(do_not_allow), out, out, out) is det.
:- mode deconstruct(in, in(canonicalize), out, out, out) is det.
:- mode deconstruct(in, in(include_details_cc), out, out, out) is cc_multi.
:- mode deconstruct(in, in, out, out, out) is cc_multi.

    % The same, unless the arity exceeds a limit.
:- pred limited_deconstruct(T, noncanon_handling, int, string, int,
    list(univ)).
:- mode limited_deconstruct(in, in(do_not_allow), in, out, out, out)
    is semidet.
:- mode limited_deconstruct(in, in(canonicalize), in, out, out, out)
    is semidet.
:- pred limited_deconstruct_cc(T::in, int::in,
    maybe({string, int, list(univ)})::out) is cc_multi.

:- implementation.

:- import_module int.
:- import_module private_rtti.
:- import_module require.
:- import_module string.
:- use_module array.

    % The interface allows for less determinism than this implementation has.
:- pragma no_determinism_warning(pred(deconstruct_du/5)).
:- pragma no_determinism_warning(pred(arg_cc/3)).
:- pragma no_determinism_warning(pred(named_arg_cc/3)).
:- pragma no_determinism_warning(pred(det_arg/4)).
:- pragma no_determinism_warning(pred(det_named_arg/4)).
:- pragma no_determinism_warning(pred(deconstruct/5)).

deconstruct(X, Handling, Functor, list.length(Arguments), Arguments) :-
    View = view(Handling, univ(X)),
    ( View = constructor(Functor, Arguments)
    ; ( View = literal(Functor) ; View = opaque(Functor) ), Arguments = []
    ; View = collection(Name, Arguments), Functor = "<<" ++ Name ++ ">>"
    ).

:- func arguments(noncanon_handling, T) = list(univ).

arguments(Handling, X) = Arguments :-
    promise_equivalent_solutions [Arguments] deconstruct(X, Handling, _, _, Arguments).

    % An array is asked directly, since a view of it would list all its elements.
functor(X, Handling, Functor, Arity) :-
    ( if array.dynamic_cast_to_array(X, Array) then
        Functor = "<<array>>",
        Arity = array.size(Array)
    else
        deconstruct(X, Handling, Functor, Arity, _)
    ).

:- pred is_longer_array(T::in, int::in) is semidet.

is_longer_array(X, Limit) :- array.dynamic_cast_to_array(X, Array), array.size(Array) > Limit.

functor_number(X, N, Arity) :- deconstruct_du(X, do_not_allow, N, Arity, _).
functor_number_cc(X, N, Arity) :- deconstruct_du(X, include_details_cc, N, Arity, _).

deconstruct_du(X, Handling, N, list.length(Arguments), Arguments) :-
    constructor_number(Handling, univ(X), N),
    Arguments = arguments(Handling, X).

:- pred by_position(T::in, noncanon_handling::in, int::in, univ::out) is semidet.

by_position(X, Handling, Index, Argument) :-
    ( if array.dynamic_cast_to_array(X, Array) then
        array.semidet_lookup(Array, Index, Element),
        Argument = univ(Element)
    else
        index0(arguments(Handling, X), Index, Argument)
    ).

:- pred by_name(T::in, noncanon_handling::in, string::in, univ::out) is semidet.

by_name(X, Handling, Name, Argument) :-
    constructor_number(Handling, univ(X), N),
    get_functor_with_names(univ_type(univ(X)), N, _, _, _, Names),
    index0_of_first_occurrence(Names, yes(Name), Index),
    by_position(X, Handling, Index, Argument).

arg(X, Handling, Index, univ_value(Argument)) :- by_position(X, Handling, Index, Argument).

arg_cc(X, Index, Result) :-
    ( if by_position(X, include_details_cc, Index, Argument) then
        Result = 'new arg'(univ_value(Argument))
    else
        Result = no_arg
    ).

det_arg(X, Handling, Index, univ_value(Argument)) :-
    Argument =
        ( if by_position(X, Handling, Index, Found) then
            Found
        else
            unexpected($pred, "argument number out of range")
        ).

named_arg(X, Handling, Name, univ_value(Argument)) :- by_name(X, Handling, Name, Argument).

named_arg_cc(X, Name, Result) :-
    ( if by_name(X, include_details_cc, Name, Argument) then
        Result = 'new arg'(univ_value(Argument))
    else
        Result = no_arg
    ).

det_named_arg(X, Handling, Name, univ_value(Argument)) :-
    Argument =
        ( if by_name(X, Handling, Name, Found) then
            Found
        else
            unexpected($pred, "no argument with that name")
        ).

limited_deconstruct(X, Handling, Limit, Functor, Arity, Arguments) :-
    not is_longer_array(X, Limit),
    deconstruct(X, Handling, Functor, Arity, Arguments),
    Arity =< Limit.

limited_deconstruct_cc(X, Limit, Result) :-
    ( if is_longer_array(X, Limit) then
        Result = no
    else
        deconstruct(X, include_details_cc, Functor, Arity, Arguments),
        Result = ( if Arity =< Limit then yes({Functor, Arity, Arguments}) else no )
    ).
