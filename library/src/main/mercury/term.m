% Terms with variables, as data. The type parameter only keeps unrelated kinds
% of term apart.
:- module term.
:- interface.

:- import_module enum.
:- import_module integer.
:- import_module list.
:- import_module map.

    % Terms. Only an atom takes arguments.
:- type term(T)
    --->    functor(
                const,
                list(term(T)),
                term.context
            )
    ;       variable(
                var(T),
                term.context
            ).
:- type term ==  term(generic).
:- type var(T).
:- type var  ==  var(generic).
:- type const
    --->    atom(string)
    ;       integer(
                integer_base       :: integer_base,
                integer_value      :: integer,
                integer_signedness :: signedness,
                integer_size       :: integer_size
            )
    ;       string(string)
    ;       float(float)
    ;       implementation_defined(string).
:- type integer_base
    --->    base_2
    ;       base_8
    ;       base_10
    ;       base_16.
:- type integer_size
    --->    size_word
    ;       size_8_bit
    ;       size_16_bit
    ;       size_32_bit
    ;       size_64_bit.
:- type signedness
    --->    signed
    ;       unsigned.
:- type generic
    --->    generic.

    % Where a term came from: a file and a line.
:- type term.context
    --->    context(string, int).
:- func get_term_context(term(T)) = term.context.
:- func context_init(string, int) = context.
:- pred context_init(string::in, int::in, context::out) is det.
:- func dummy_context_init = context.
:- func context_init = context.
:- pred context_init(context::out) is det.
:- pred is_dummy_context(context::in) is semidet.
:- func context_line(context) = int.
:- pred context_line(context::in, int::out) is det.
:- func context_file(context) = string.
:- pred context_file(context::in, string::out) is det.

    % Fresh variables, numbered from 1.
:- type var_supply(T).
:- func init_var_supply = var_supply(T).
:- pred init_var_supply(var_supply(T)).
:- mode init_var_supply(out) is det.
:- mode init_var_supply(in) is semidet.
:- pred create_var(var(T)::out, var_supply(T)::in, var_supply(T)::out) is det.
:- func var_to_int(var(T)) = int.
:- pred var_to_int(var(T)::in, int::out) is det.
:- instance enum(var(_)).

    % Maps from variables.
:- type renaming(T) == map(var(T), var(T)).
:- type renaming    == renaming(generic).
:- type substitution(T) == map(var(T), term(T)).
:- type substitution    == substitution(generic).

    % Between numbers and literals of the same type.
:- pred term_to_int(term(T)::in, int::out) is semidet.
:- pred term_to_int8(term(T)::in, int8::out) is semidet.
:- pred term_to_int16(term(T)::in, int16::out) is semidet.
:- pred term_to_int32(term(T)::in, int32::out) is semidet.
:- pred term_to_int64(term(T)::in, int64::out) is semidet.
:- pred term_to_uint(term(T)::in, uint::out) is semidet.
:- pred term_to_uint8(term(T)::in, uint8::out) is semidet.
:- pred term_to_uint16(term(T)::in, uint16::out) is semidet.
:- pred term_to_uint32(term(T)::in, uint32::out) is semidet.
:- pred term_to_uint64(term(T)::in, uint64::out) is semidet.
:- pred decimal_term_to_int(term(T)::in, int::out) is semidet.
:- func int_to_decimal_term(int, context) = term(T).
:- func int8_to_decimal_term(int8, context) = term(T).
:- func int16_to_decimal_term(int16, context) = term(T).
:- func int32_to_decimal_term(int32, context) = term(T).
:- func int64_to_decimal_term(int64, context) = term(T).
:- func uint_to_decimal_term(uint, context) = term(T).
:- func uint8_to_decimal_term(uint8, context) = term(T).
:- func uint16_to_decimal_term(uint16, context) = term(T).
:- func uint32_to_decimal_term(uint32, context) = term(T).
:- func uint64_to_decimal_term(uint64, context) = term(T).

    % Extend a substitution so that terms become equal, with the occurs check,
    % and perhaps leaving some variables unbound.
:- pred unify_term(term(T)::in, term(T)::in,
    substitution(T)::in, substitution(T)::out) is semidet.
:- pred unify_term_list(list(term(T))::in, list(term(T))::in,
    substitution(T)::in, substitution(T)::out) is semidet.
:- pred unify_term_dont_bind(term(T)::in, term(T)::in,
    list(var(T))::in, substitution(T)::in, substitution(T)::out) is semidet.
:- pred unify_term_list_dont_bind(list(term(T))::in, list(term(T))::in,
    list(var(T))::in, substitution(T)::in, substitution(T)::out) is semidet.

    % The substitution that turns the first terms into the second.
:- pred list_subsumes(list(term(T))::in, list(term(T))::in,
    substitution(T)::out) is semidet.

    % The occurrences of variables, from left to right. vars_2 puts them before
    % a given list.
:- func vars(term(T)) = list(var(T)).
:- pred vars(term(T)::in, list(var(T))::out) is det.
:- func vars_2(term(T), list(var(T))) = list(var(T)).
:- pred vars_2(term(T)::in, list(var(T))::in, list(var(T))::out) is det.
:- func vars_list(list(term(T))) = list(var(T)).
:- pred vars_list(list(term(T))::in, list(var(T))::out) is det.
:- pred contains_var(term(T), var(T)).
:- mode contains_var(in, in) is semidet.
:- mode contains_var(in, out) is nondet.
:- pred contains_var_list(list(term(T)), var(T)).
:- mode contains_var_list(in, in) is semidet.
:- mode contains_var_list(in, out) is nondet.

    % Whether a variable occurs, or none does, once a substitution is applied.
:- pred occurs(term(T)::in, var(T)::in, substitution(T)::in) is semidet.
:- pred occurs_list(list(term(T))::in, var(T)::in, substitution(T)::in)
    is semidet.
:- pred is_ground(term(T)::in) is semidet.
:- pred is_ground_in_bindings(term(T)::in, substitution(T)::in) is semidet.

    % Exchange variables for variables.
:- pred rename_var_in_term(var(T)::in, var(T)::in,
    term(T)::in, term(T)::out) is det.
:- pred rename_var_in_terms(var(T)::in, var(T)::in,
    list(term(T))::in, list(term(T))::out) is det.
:- pred apply_renaming_in_var(renaming(T)::in,
    var(T)::in, var(T)::out) is det.
:- pred apply_renaming_in_vars(renaming(T)::in,
    list(var(T))::in, list(var(T))::out) is det.
:- pred apply_renaming_in_term(renaming(T)::in,
    term(T)::in, term(T)::out) is det.
:- pred apply_renaming_in_terms(renaming(T)::in,
    list(term(T))::in, list(term(T))::out) is det.

    % Exchange variables for terms; the rec versions go on into those terms.
:- pred substitute_var_in_term(var(T)::in, term(T)::in,
    term(T)::in, term(T)::out) is det.
:- pred substitute_var_in_terms(var(T)::in, term(T)::in,
    list(term(T))::in, list(term(T))::out) is det.
:- pred substitute_corresponding_in_term(list(var(T))::in, list(term(T))::in,
    term(T)::in, term(T)::out) is det.
:- pred substitute_corresponding_in_terms(list(var(T))::in, list(term(T))::in,
    list(term(T))::in, list(term(T))::out) is det.
:- pred apply_substitution_in_term(substitution(T)::in,
    term(T)::in, term(T)::out) is det.
:- pred apply_substitution_in_terms(substitution(T)::in,
    list(term(T))::in, list(term(T))::out) is det.
:- pred apply_rec_substitution_in_term(substitution(T)::in,
    term(T)::in, term(T)::out) is det.
:- pred apply_rec_substitution_in_terms(substitution(T)::in,
    list(term(T))::in, list(term(T))::out) is det.

    % Between variables and the terms that are just those variables.
:- func term_list_to_var_list(list(term(T))) = list(var(T)).
:- pred term_list_to_var_list(list(term(T))::in, list(var(T))::out) is semidet.
:- func var_list_to_term_list(list(var(T))) = list(term(T)).
:- pred var_list_to_term_list(list(var(T))::in, list(term(T))::out) is det.

    % Fix or change the type parameter.
:- pred generic_term(term::in) is det.
:- func coerce(term(T)) = term(U).
:- pred coerce(term(T)::in, term(U)::out) is det.
:- func coerce_var(var(T)) = var(U).
:- pred coerce_var(var(T)::in, var(U)::out) is det.
:- func coerce_var_supply(var_supply(T)) = var_supply(U).
:- pred coerce_var_supply(var_supply(T)::in, var_supply(U)::out) is det.

:- pragma later_additions.

    % The last variable that a supply made, and how many it has made.
:- func var_supply_max_var(var_supply(T)) = var(T).
:- func var_supply_num_allocated(var_supply(T)) = int.

    % The variable with a number, and the supply that has made so many.
:- func force_construct_var(int) = var(T).
:- func force_construct_var_supply(int) = var_supply(T).

    % A variable's number, unsigned.
:- func var_to_uint(var(T)) = uint.
:- pred var_to_uint(var(T)::in, uint::out) is det.
:- instance uenum(var(_)).

:- implementation.

:- import_module int.
:- import_module require.
:- use_module uint.

:- type var(T)
    --->    var(int).

:- type var_supply(T)
    --->    var_supply(int).

:- instance enum(var(T)) where [
    to_int(Var) = var_to_int(Var),
    from_int(N) = var(N)
].

:- instance uenum(var(T)) where [
    to_uint(Var) = var_to_uint(Var),
    from_uint(N, var(uint.cast_to_int(N)))
].

init_var_supply = var_supply(0).
init_var_supply(var_supply(0)).
create_var(var(N + 1), var_supply(N), var_supply(N + 1)).
var_to_int(var(N)) = N.
var_to_int(var(N), N).
var_to_uint(var(N)) = uint.cast_from_int(N).
var_to_uint(Var, var_to_uint(Var)).
var_supply_max_var(var_supply(N)) = var(N).
var_supply_num_allocated(var_supply(N)) = N.
force_construct_var(N) = var(N).
force_construct_var_supply(N) = var_supply(N).

get_term_context(functor(_, _, Context)) = Context.
get_term_context(variable(_, Context)) = Context.
context_init(File, Line) = context(File, Line).
context_init = context("", 0).
dummy_context_init = context_init.
is_dummy_context(context_init).
context_line(context(_, Line)) = Line.
context_file(context(File, _)) = File.
context_init(File, Line, context_init(File, Line)).
context_init(context_init).
context_line(Context, context_line(Context)).
context_file(Context, context_file(Context)).

%-----------------------------------------------------------------------------%
% Literals

decimal_term_to_int(Term, N) :-
    Term = functor(integer(base_10, _, _, _), _, _), term_to_int(Term, N).

term_to_int(functor(integer(_, Value, signed, size_word), [], _), N) :- integer.to_int(Value, N).
int_to_decimal_term(N, Context) =
    functor(integer(base_10, integer.integer(N), signed, size_word), [], Context).
term_to_int8(functor(integer(_, Value, signed, size_8_bit), [], _), N) :- integer.to_int8(Value, N).
int8_to_decimal_term(N, Context) =
    functor(integer(base_10, integer.from_int8(N), signed, size_8_bit), [], Context).
term_to_int16(functor(integer(_, Value, signed, size_16_bit), [], _), N) :-
    integer.to_int16(Value, N).
int16_to_decimal_term(N, Context) =
    functor(integer(base_10, integer.from_int16(N), signed, size_16_bit), [], Context).
term_to_int32(functor(integer(_, Value, signed, size_32_bit), [], _), N) :-
    integer.to_int32(Value, N).
int32_to_decimal_term(N, Context) =
    functor(integer(base_10, integer.from_int32(N), signed, size_32_bit), [], Context).
term_to_int64(functor(integer(_, Value, signed, size_64_bit), [], _), N) :-
    integer.to_int64(Value, N).
int64_to_decimal_term(N, Context) =
    functor(integer(base_10, integer.from_int64(N), signed, size_64_bit), [], Context).
term_to_uint(functor(integer(_, Value, unsigned, size_word), [], _), N) :-
    integer.to_uint(Value, N).
uint_to_decimal_term(N, Context) =
    functor(integer(base_10, integer.from_uint(N), unsigned, size_word), [], Context).
term_to_uint8(functor(integer(_, Value, unsigned, size_8_bit), [], _), N) :-
    integer.to_uint8(Value, N).
uint8_to_decimal_term(N, Context) =
    functor(integer(base_10, integer.from_uint8(N), unsigned, size_8_bit), [], Context).
term_to_uint16(functor(integer(_, Value, unsigned, size_16_bit), [], _), N) :-
    integer.to_uint16(Value, N).
uint16_to_decimal_term(N, Context) =
    functor(integer(base_10, integer.from_uint16(N), unsigned, size_16_bit), [], Context).
term_to_uint32(functor(integer(_, Value, unsigned, size_32_bit), [], _), N) :-
    integer.to_uint32(Value, N).
uint32_to_decimal_term(N, Context) =
    functor(integer(base_10, integer.from_uint32(N), unsigned, size_32_bit), [], Context).
term_to_uint64(functor(integer(_, Value, unsigned, size_64_bit), [], _), N) :-
    integer.to_uint64(Value, N).
uint64_to_decimal_term(N, Context) =
    functor(integer(base_10, integer.from_uint64(N), unsigned, size_64_bit), [], Context).

%-----------------------------------------------------------------------------%
% Unification

unify_term(A, B, !Subst) :- unify_except(listed([]), A, B, !Subst).
unify_term_list(As, Bs, !Subst) :- unify_lists_except(listed([]), As, Bs, !Subst).
unify_term_dont_bind(A, B, Fixed, !Subst) :- unify_term_list_dont_bind([A], [B], Fixed, !Subst).
unify_term_list_dont_bind(As, Bs, Fixed, !Subst) :-
    unify_lists_except(listed(Fixed), As, Bs, !Subst).

    % The variables that must stay unbound. Sorting them pays only for a unification
    % that may ask about many, as list_subsumes does.
:- type fixed(T)
    --->    listed(list(var(T)))
    ;       sorted(map(var(T), {})).

:- pred is_fixed(fixed(T)::in, var(T)::in) is semidet.

is_fixed(listed(Vars), Var) :- list.member(Var, Vars).
is_fixed(sorted(Vars), Var) :- map.contains(Vars, Var).

:- pred unify_lists_except(fixed(T)::in, list(term(T))::in, list(term(T))::in,
    substitution(T)::in, substitution(T)::out) is semidet.

unify_lists_except(_, [], [], !Subst).
unify_lists_except(Fixed, [A | As], [B | Bs], !Subst) :-
    unify_except(Fixed, A, B, !Subst),
    unify_lists_except(Fixed, As, Bs, !Subst).

:- pred unify_except(fixed(T)::in, term(T)::in, term(T)::in, substitution(T)::in,
    substitution(T)::out) is semidet.

unify_except(Fixed, TermA, TermB, !Subst) :-
    A = resolve(!.Subst, TermA),
    B = resolve(!.Subst, TermB),
    ( if A = variable(Var, _), B = variable(Var, _) then
        true
    else if A = variable(Var, _), not is_fixed(Fixed, Var) then
        bind(Var, B, !Subst)
    else if B = variable(Var, _), not is_fixed(Fixed, Var) then
        bind(Var, A, !Subst)
    else
        A = functor(Const, As, _),
        B = functor(Const, Bs, _),
        unify_lists_except(Fixed, As, Bs, !Subst)
    ).

    % Follow bindings until the top of the term is a functor or an unbound
    % variable.
:- func resolve(substitution(T), term(T)) = term(T).

resolve(Subst, Term) =
    ( if Term = variable(Var, _), map.search(Subst, Var, Bound) then
        resolve(Subst, Bound)
    else
        Term
    ).

:- pred bind(var(T)::in, term(T)::in, substitution(T)::in, substitution(T)::out) is semidet.

bind(Var, Term, !Subst) :- not occurs(Term, Var, !.Subst), map.set(Var, Term, !Subst).

list_subsumes(General, Specific, Subst) :-
    Fixed = list.foldl((func(Var, Seen) = map.set(Seen, Var, {})), vars_list(Specific), map.init),
    unify_lists_except(sorted(Fixed), General, Specific, map.init, Subst).

%-----------------------------------------------------------------------------%
% Variables

vars(Term) = vars_2(Term, []).
vars_list(Terms) = list.foldr(vars_2, Terms, []).
vars_2(variable(Var, _), Later) = [Var | Later].
vars_2(functor(_, Args, _), Later) = list.foldr(vars_2, Args, Later).
vars(Term, vars(Term)).
vars_list(Terms, vars_list(Terms)).
vars_2(Term, Later, vars_2(Term, Later)).

contains_var(Term, Var) :- contains_var_list([Term], Var).

    % The terms still to see are one list, so that depth costs no stack.
contains_var_list([variable(Found, _) | Terms], Var) :-
    ( Var = Found ; contains_var_list(Terms, Var) ).
contains_var_list([functor(_, Args, _) | Terms], Var) :- contains_var_list(Args ++ Terms, Var).

occurs(Term, Var, Subst) :-
    Top = resolve(Subst, Term),
    ( Top = variable(Var, _)
    ; Top = functor(_, Args, _), occurs_list(Args, Var, Subst)
    ).
occurs_list(Terms, Var, Subst) :- list.member(Term, Terms), occurs(Term, Var, Subst).

is_ground(Term) :- not contains_var(Term, _).
is_ground_in_bindings(Term, Subst) :-
    resolve(Subst, Term) = functor(_, Args, _),
    list.all_true((pred(Arg::in) is semidet :- is_ground_in_bindings(Arg, Subst)), Args).

term_list_to_var_list([], []).
term_list_to_var_list([variable(Var, _) | Terms], [Var | Vars]) :-
    term_list_to_var_list(Terms, Vars).
term_list_to_var_list(Terms) =
    ( if term_list_to_var_list(Terms, Vars) then Vars else unexpected($pred, "not all vars") ).
var_list_to_term_list(Vars) = list.map((func(Var) = variable(Var, context_init)), Vars).
var_list_to_term_list(Vars, var_list_to_term_list(Vars)).

%-----------------------------------------------------------------------------%
% Replacing variables

:- func map_variables(func(var(T), context) = term(T), term(T)) = term(T).

map_variables(F, variable(Var, Context)) = F(Var, Context).
map_variables(F, functor(Const, Args, Context)) =
    functor(Const, list.map(map_variables(F), Args), Context).

apply_renaming_in_var(Renaming, Old, ( if map.search(Renaming, Old, New) then New else Old )).
apply_renaming_in_vars(Renaming, !Vars) :- list.map(apply_renaming_in_var(Renaming), !Vars).

apply_renaming_in_term(Renaming, Term, map_variables(Rename, Term)) :-
    Rename = ( func(Old, Context) = variable(New, Context) :-
        apply_renaming_in_var(Renaming, Old, New) ).

apply_substitution_in_term(Subst, Term, map_variables(Replace, Term)) :-
    Replace = ( func(Var, Context) =
        ( if map.search(Subst, Var, New) then New else variable(Var, Context) ) ).

apply_rec_substitution_in_term(Subst, Term, Result) :-
    Top = resolve(Subst, Term),
    ( Top = variable(_, _), Result = Top
    ; Top = functor(Const, Args, Context),
        apply_rec_substitution_in_terms(Subst, Args, NewArgs),
        Result = functor(Const, NewArgs, Context)
    ).

rename_var_in_term(Old, New, !Term) :- apply_renaming_in_term(map.singleton(Old, New), !Term).
substitute_var_in_term(Var, New, !Term) :-
    apply_substitution_in_term(map.singleton(Var, New), !Term).
substitute_corresponding_in_term(Vars, News, !Term) :-
    apply_substitution_in_term(map.from_corresponding_lists(Vars, News), !Term).

apply_renaming_in_terms(Renaming, !Terms) :- list.map(apply_renaming_in_term(Renaming), !Terms).
apply_substitution_in_terms(Subst, !Terms) :- list.map(apply_substitution_in_term(Subst), !Terms).
apply_rec_substitution_in_terms(Subst, !Terms) :-
    list.map(apply_rec_substitution_in_term(Subst), !Terms).
rename_var_in_terms(Old, New, !Terms) :- list.map(rename_var_in_term(Old, New), !Terms).
substitute_var_in_terms(Var, New, !Terms) :- list.map(substitute_var_in_term(Var, New), !Terms).
substitute_corresponding_in_terms(Vars, News, !Terms) :-
    list.map(substitute_corresponding_in_term(Vars, News), !Terms).

generic_term(_).

    % No value has the type of the parameter, so nothing need be copied.
coerce(Term) = Same :- private_builtin.unsafe_cast(Term, Same).
coerce_var(var(N)) = var(N).
coerce_var_supply(var_supply(N)) = var_supply(N).
coerce(Term, term.coerce(Term)).
coerce_var(Var, coerce_var(Var)).
coerce_var_supply(Supply, coerce_var_supply(Supply)).
