% Types as values.
:- module type_desc.
:- interface.

:- import_module list.

    % A ground type, a type that may hold variables, and a type constructor.
    % Equivalence types are always expanded.
:- type type_desc.
:- type pseudo_type_desc.
:- type type_ctor_desc.

    % The top of a type that may hold variables.
:- type pseudo_type_rep
    --->    bound(type_ctor_desc, list(pseudo_type_desc))
    ;       univ_tvar(int)
    ;       exist_tvar(int).
:- func pseudo_type_desc_to_rep(pseudo_type_desc) = pseudo_type_rep.

    % Between the two kinds of type.
:- pred pseudo_type_desc_is_ground(pseudo_type_desc::in) is semidet.
:- func type_desc_to_pseudo_type_desc(type_desc) = pseudo_type_desc.
:- func ground_pseudo_type_desc_to_type_desc(pseudo_type_desc) = type_desc
    is semidet.
:- pred ground_pseudo_type_desc_to_type_desc(pseudo_type_desc::in,
    type_desc::out) is semidet.
:- func det_ground_pseudo_type_desc_to_type_desc(pseudo_type_desc) = type_desc.

    % The type of a variable; giving a variable a type; giving two variables
    % one type.
:- func type_of(T::unused) = (type_desc::out) is det.
:- some [T] pred has_type(T::unused, type_desc::in) is det.
:- pred same_type(T::unused, T::unused) is det.

    % A type in source syntax, with the builtin types unqualified.
:- func type_name(type_desc) = string.

    % A type's constructor and arguments; a type variable has none.
:- pred type_ctor_and_args(type_desc::in,
    type_ctor_desc::out, list(type_desc)::out) is det.
:- pred pseudo_type_ctor_and_args(pseudo_type_desc::in,
    type_ctor_desc::out, list(pseudo_type_desc)::out) is semidet.
:- func type_ctor(type_desc) = type_ctor_desc.
:- func pseudo_type_ctor(pseudo_type_desc) = type_ctor_desc is semidet.
:- func type_args(type_desc) = list(type_desc).
:- func pseudo_type_args(pseudo_type_desc) = list(pseudo_type_desc) is semidet.

    % A constructor's name, module and arity.
:- func type_ctor_name(type_ctor_desc) = string.
:- func type_ctor_module_name(type_ctor_desc) = string.
:- func type_ctor_arity(type_ctor_desc) = int.
:- pred type_ctor_name_and_arity(type_ctor_desc::in,
    string::out, string::out, int::out) is det.

    % Apply a constructor to as many arguments as its arity, or take a type
    % apart.
:- func make_type(type_ctor_desc, list(type_desc)) = type_desc.
:- mode make_type(in, in) = out is semidet.
:- mode make_type(out, out) = in is cc_multi.
:- func det_make_type(type_ctor_desc, list(type_desc)) = type_desc.

:- pragma later_additions.

    % The functions that can fail, as predicates.
:- pred pseudo_type_ctor(pseudo_type_desc::in, type_ctor_desc::out) is semidet.
:- pred pseudo_type_args(pseudo_type_desc::in, list(pseudo_type_desc)::out) is semidet.
:- pred make_type(type_ctor_desc, list(type_desc), type_desc).
:- mode make_type(in, in, out) is semidet.
:- mode make_type(out, out, in) is cc_multi.

:- implementation.

:- import_module int.
:- import_module require.
:- use_module array.

    % The interface allows for less determinism than this implementation has.
:- pragma no_determinism_warning(func(make_type/2)).

:- pragma foreign_type("Java", type_desc, "dev.cinnabar.runtime.internal.TypeInfo").
:- pragma foreign_type("Java", pseudo_type_desc, "dev.cinnabar.runtime.internal.TypeInfo").
:- pragma foreign_type("Java", type_ctor_desc, "dev.cinnabar.runtime.internal.TypeConstructor").

:- pragma foreign_proc("Java",
    type_of(_X::unused) = (Type::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Type = TypeInfo_for_T;").

:- pragma foreign_proc("Java",
    has_type(_X::unused, Type::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "TypeInfo_for_T = Type;").

same_type(_, _).

:- pragma foreign_proc("Java",
    type_name(Type::in) = (Name::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Name = Type.toString();").

:- pragma foreign_proc("Java",
    type_ctor(Type::in) = (Ctor::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Ctor = Type.constructor();").

:- pragma foreign_proc("Java",
    type_ctor_name(Ctor::in) = (Name::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Name = Ctor.name();").

:- pragma foreign_proc("Java",
    type_ctor_module_name(Ctor::in) = (Name::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Name = Ctor.module();").

:- pragma foreign_proc("Java",
    type_ctor_arity(Ctor::in) = (Arity::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Arity = Ctor.arity();").

type_ctor_name_and_arity(Ctor, type_ctor_module_name(Ctor), type_ctor_name(Ctor),
    type_ctor_arity(Ctor)).

:- func argument_count(type_desc::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    argument_count(Type::in) = (Count::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Count = Type.argumentCount();").

:- func argument(type_desc::in, int::in) = (type_desc::out) is det.
:- pragma foreign_proc("Java",
    argument(Type::in, Index::in) = (Argument::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Argument = Type.argument((int) Index);").

type_args(Type) = map(argument(Type), 0 .. argument_count(Type) - 1).
type_ctor_and_args(Type, type_ctor(Type), type_args(Type)).

:- pragma promise_equivalent_clauses(make_type/2).
make_type(Ctor::in, Arguments::in) = (Type::out) :-
    length(Arguments) = type_ctor_arity(Ctor),
    Type = applied(Ctor, array.from_list(Arguments)).
make_type(Ctor::out, Arguments::out) = (Type::in) :- type_ctor_and_args(Type, Ctor, Arguments).

:- func applied(type_ctor_desc::in, array.array(type_desc)::in) = (type_desc::out) is det.
:- pragma foreign_proc("Java",
    applied(Ctor::in, Arguments::in) = (Type::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Type = dev.cinnabar.library.internal.jdk.Values.apply(Ctor, (Object[]) Arguments);").

det_make_type(Ctor, Arguments) =
    ( if Type = make_type(Ctor, Arguments) then
        Type
    else
        unexpected($pred, "make_type/2 failed (wrong arity)")
    ).

%-----------------------------------------------------------------------------%
% Types with variables

type_desc_to_pseudo_type_desc(Type) = Pseudo :- private_builtin.unsafe_cast(Type, Pseudo).

:- func as_if_ground(pseudo_type_desc) = type_desc.

as_if_ground(Pseudo) = Type :- private_builtin.unsafe_cast(Pseudo, Type).

:- pragma foreign_proc("Java",
    pseudo_type_desc_is_ground(Pseudo::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = Pseudo.isGround();").

ground_pseudo_type_desc_to_type_desc(Pseudo) = as_if_ground(Pseudo) :-
    pseudo_type_desc_is_ground(Pseudo).
ground_pseudo_type_desc_to_type_desc(Pseudo, ground_pseudo_type_desc_to_type_desc(Pseudo)).

det_ground_pseudo_type_desc_to_type_desc(Pseudo) =
    ( if pseudo_type_desc_is_ground(Pseudo) then
        as_if_ground(Pseudo)
    else
        unexpected($pred, "not ground")
    ).

pseudo_type_desc_to_rep(Pseudo) = Rep :-
    ( if universal(Pseudo, N) then
        Rep = univ_tvar(N)
    else if existential(Pseudo, N) then
        Rep = exist_tvar(first_existential + N)
    else
        Type = as_if_ground(Pseudo),
        Rep = bound(type_ctor(Type), map(type_desc_to_pseudo_type_desc, type_args(Type)))
    ).

    % Keeps the numbers of the two kinds of variable apart.
:- func first_existential = int.

first_existential = 512.

:- pred universal(pseudo_type_desc::in, int::out) is semidet.
:- pragma foreign_proc("Java",
    universal(Pseudo::in, N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    var variable = dev.cinnabar.runtime.internal.TypeKind.UNIVERSAL_VARIABLE;
    SUCCESS_INDICATOR = Pseudo.kind() == variable;
    N = Pseudo.kind() == variable ? Pseudo.variableNumber() : 0;
").

:- pred existential(pseudo_type_desc::in, int::out) is semidet.
:- pragma foreign_proc("Java",
    existential(Pseudo::in, N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    var variable = dev.cinnabar.runtime.internal.TypeKind.EXISTENTIAL_VARIABLE;
    SUCCESS_INDICATOR = Pseudo.kind() == variable;
    N = Pseudo.kind() == variable ? Pseudo.variableNumber() : 0;
").

pseudo_type_ctor_and_args(Pseudo, Ctor, Arguments) :-
    pseudo_type_desc_to_rep(Pseudo) = bound(Ctor, Arguments).
pseudo_type_ctor(Pseudo) = Ctor :- pseudo_type_ctor_and_args(Pseudo, Ctor, _).
pseudo_type_args(Pseudo) = Arguments :- pseudo_type_ctor_and_args(Pseudo, _, Arguments).

pseudo_type_ctor(Pseudo, pseudo_type_ctor(Pseudo)).
pseudo_type_args(Pseudo, pseudo_type_args(Pseudo)).
make_type(Ctor, Arguments, make_type(Ctor, Arguments)).
