% Constraints on logic variables that range over finite sets of ints. Give each
% variable a domain, post the constraints, and then label the variables.
%
% A constraint removes values that cannot be part of a solution, and binds a
% variable that has one left. Until it is certain to hold it is a delayed goal,
% so a commit before labelling can flounder.
:- module cinnabar.finite_domain.
:- interface.

:- import_module cinnabar.logic_var.
:- import_module list.
:- import_module ranges.

:- type fd_var == logic_var(int).

    % That a variable, new or not, is between two bounds inclusive.
:- pred in_range(int, int, fd_var).
:- mode in_range(in, in, oa) is semidet.
:- mode in_range(in, in, ia) is semidet.

    % That it is in a set.
:- pred in_domain(ranges, fd_var).
:- mode in_domain(in, oa) is semidet.
:- mode in_domain(in, ia) is semidet.

    % new_vars(Count, Low, High, Vars): so many new variables with one range.
:- pred new_vars(int::in, int::in, int::in, list(fd_var)::oa) is semidet.

    % The values that a variable can still take. This and all that follow throw
    % for a variable that has neither a value nor a domain.
:- semipure func domain(fd_var::ia) = (ranges::out) is det.

:- type summand
    --->    int * fd_var.

:- type relation
    --->    equal
    ;       not_equal
    ;       at_most
    ;       at_least.

    % Relates a sum to a constant, as in linear([2 * X, -1 * Y], at_most, 7).
    % It narrows bounds, and not_equal waits until one variable is left. Throws
    % if the sum could be beyond 2^61 in size.
:- pred linear(list(summand)::ia, relation::in, int::in) is semidet.

    % That no two have the same value. A value that one gets leaves the others.
:- pred all_different(list(fd_var)::ia) is semidet.

    % Gives each assignment that meets the constraints once. It tries the least
    % value of the first variable with the smallest domain, and then the rest.
:- pred label(list(fd_var)::ia, list(int)::out) is nondet.

:- implementation.

:- import_module bool.
:- import_module cinnabar.delay.
:- import_module cinnabar.trailed_ref.
:- import_module float.
:- import_module int.
:- import_module require.

    % The attribute of a variable. The weight is zero, except while linear adds
    % up the coefficients of a variable that occurs several times.
:- type state
    --->    state(
                values      :: trailed_ref(ranges),
                propagators :: trailed_ref(list(propagator)),
                weight      :: trailed_ref(int)
            ).

    % The solver holds its variables as ground, which hides nothing from callers.
:- type variable
    --->    variable(fd_var, state).

:- type term
    --->    term(int, variable).

:- type constraint
    --->    sum_at_most(list(term), int)
    ;       sum_is_not(list(term), int)
    ;       same(variable, variable).

    % It is on the agenda at most once. It binds `settled` when it has done all
    % that it ever can, and until then a goal waits for that, to flounder.
:- type propagator
    --->    propagator(
                constraint  :: constraint,
                is_idle     :: trailed_ref(bool),
                settled     :: logic_var(bool)
            ).

    % Binding wakes other goals, so it never happens inside a propagator.
:- type task
    --->    run(propagator)
    ;       bind(fd_var, int).

:- type agenda == list(task).

:- instance attribute(state, int) where [
    ( on_binding(State, N) :-
        impure restrict(variable(value(N), State), range(N, N))
    ),
    ( on_aliasing(A, B, Alias) :-
        X = unsafe_cast_any_to_ground(Alias),
        impure post(same(variable(X, A), variable(X, B)))
    )
].

%-----------------------------------------------------------------------------%
% Variables

in_range(Low, High, X) :- in_domain(range(Low, High), X).

:- pragma promise_pure(in_domain/2).
in_domain(Values::in, X::oa) :-
    ( if is_contiguous(Values, Only, Only) then
        X = value(Only)
    else
        is_non_empty(Values),
        impure new_state(Values, State),
        impure init_attributed(State, X)
    ).
in_domain(Values::in, X::ia) :-
    Held = unsafe_cast_any_to_ground(X),
    ( if semipure is_bound(Held, N) then
        ranges.member(N, Values)
    else if semipure get_attribute(Held, State) then
        impure restrict(variable(Held, State), Values)
    else
        in_domain(Values, New),
        X = New
    ).

new_vars(Count, Low, High, Vars) :-
    ( if Count > 0 then
        in_range(Low, High, X),
        new_vars(Count - 1, Low, High, Others),
        Vars = [X | Others]
    else
        Vars = []
    ).

:- impure pred new_state(ranges::in, state::out) is det.

new_state(Initial, state(Values, Propagators, Weight)) :-
    impure trailed_ref.init(Initial, Values),
    impure trailed_ref.init([], Propagators),
    impure trailed_ref.init(0, Weight).

domain(X) = Values :-
    Held = unsafe_cast_any_to_ground(X),
    ( if semipure is_bound(Held, N) then
        Values = range(N, N)
    else
        semipure state_of(Held, State),
        semipure get(State ^ values, Values)
    ).

:- semipure pred state_of(fd_var::in, state::out) is det.

state_of(X, State) :-
    ( if semipure get_attribute(X, Found) then
        State = Found
    else
        error("cinnabar.finite_domain: a variable has no domain")
    ).

:- impure pred variable_of(fd_var::ia, variable::out) is det.

variable_of(X, variable(Held, State)) :-
    Held = unsafe_cast_any_to_ground(X),
    ( if semipure is_bound(Held, N) then
        impure new_state(range(N, N), State)
    else
        semipure state_of(Held, State)
    ).

:- impure pred variables_of(list(fd_var)::ia, list(variable)::out) is det.

variables_of([], []).
variables_of([X | Xs], [Var | Vars]) :- impure variable_of(X, Var), impure variables_of(Xs, Vars).

:- semipure pred values_of(variable::in, ranges::out) is det.

values_of(variable(_, State), Values) :- semipure get(State ^ values, Values).

:- semipure pred bounds(variable::in, int::out, int::out) is det.

bounds(Var, Low, High) :-
    semipure values_of(Var, Values),
    ( if least(Values, Least), greatest(Values, Greatest) then
        Low = Least,
        High = Greatest
    else
        unexpected($pred, "empty domain")
    ).

%-----------------------------------------------------------------------------%
% Propagation

:- impure pred restrict(variable::in, ranges::in) is semidet.

restrict(Var, Allowed) :- impure keep(Var, Allowed, [], Agenda), impure propagate(Agenda).

:- impure pred keep(variable::in, ranges::in, agenda::in, agenda::out) is semidet.

keep(Var, Allowed, !Agenda) :-
    semipure values_of(Var, Old),
    New = intersection(Old, Allowed),
    ( if New = Old then true else impure narrow(Var, New, !Agenda) ).

:- impure pred exclude(variable::in, int::in, agenda::in, agenda::out) is semidet.

exclude(Var, N, !Agenda) :-
    semipure values_of(Var, Old),
    ( if ranges.member(N, Old) then impure narrow(Var, ranges.delete(N, Old), !Agenda) else true ).

    % Gives a variable a strictly smaller domain.
:- impure pred narrow(variable::in, ranges::in, agenda::in, agenda::out) is semidet.

narrow(variable(X, State), Values, !Agenda) :-
    is_non_empty(Values),
    impure set(State ^ values, Values),
    semipure get(State ^ propagators, Propagators),
    impure schedule(Propagators, !Agenda),
    ( if is_contiguous(Values, Only, Only) then !:Agenda = [bind(X, Only) | !.Agenda] else true ).

:- impure pred schedule(list(propagator)::in, agenda::in, agenda::out) is det.

schedule([], !Agenda).
schedule([Propagator | Others], !Agenda) :-
    semipure get(Propagator ^ is_idle, IsIdle),
    ( if IsIdle = yes, not semipure is_bound(Propagator ^ settled, _) then
        impure set(Propagator ^ is_idle, no),
        !:Agenda = [run(Propagator) | !.Agenda]
    else
        true
    ),
    impure schedule(Others, !Agenda).

:- impure pred propagate(agenda::in) is semidet.

propagate([]).
propagate([bind(X, N) | Agenda]) :- assign(X, N), impure propagate(Agenda).
propagate([run(propagator(Constraint, IsIdle, Settled)) | Earlier]) :-
    impure set(IsIdle, yes),
    impure enforce(Constraint, Holds, Earlier, Agenda),
    ( Holds = yes, assign(Settled, yes) ; Holds = no ),
    impure propagate(Agenda).

:- pred assign(logic_var(T)::ia, T::in) is semidet.

assign(X, Value) :- X = value(Value).

:- impure pred post(constraint::in) is semidet.

post(Constraint) :-
    impure trailed_ref.init(no, IsIdle),
    logic_var.init(Settled),
    ( Constraint = same(A, B), Vars = [A, B]
    ;
        ( Constraint = sum_at_most(Terms, _) ; Constraint = sum_is_not(Terms, _) ),
        Vars = map((func(term(_, Var)) = Var), Terms),
        freeze(Settled, (any_pred(_::ia) is det :- true))
    ),
    Propagator = propagator(Constraint, IsIdle, unsafe_cast_any_to_ground(Settled)),
    impure subscribe(Vars, Propagator),
    impure propagate([run(Propagator)]).

:- impure pred subscribe(list(variable)::in, propagator::in) is det.

subscribe([], _).
subscribe([variable(_, State) | Vars], Propagator) :-
    semipure get(State ^ propagators, Earlier),
    impure set(State ^ propagators, [Propagator | Earlier]),
    impure subscribe(Vars, Propagator).

    % Narrows the variables of a constraint, and says whether it is sure to hold.
:- impure pred enforce(constraint::in, bool::out, agenda::in, agenda::out) is semidet.

enforce(sum_at_most(Terms, Limit), ( if Most =< Limit then yes else no ), !Agenda) :-
    semipure sum_bounds(Terms, 0, Least, 0, Most),
    Least =< Limit,
    impure tighten(Terms, Limit - Least, !Agenda).
enforce(sum_is_not(Terms, Forbidden), Holds, !Agenda) :-
    semipure sum_bounds(Terms, 0, Least, 0, Most),
    semipure split_fixed(Terms, Open, Forbidden, Rest),
    ( if ( Forbidden < Least ; Forbidden > Most ) then
        Holds = yes
    else if Open = [term(Factor, Var)] then
        Holds = yes,
        ( if Rest rem Factor = 0 then impure exclude(Var, Rest // Factor, !Agenda) else true )
    else
        Open = [_ | _],
        Holds = no
    ).
enforce(same(A, B), no, !Agenda) :-
    semipure values_of(A, ValuesA),
    semipure values_of(B, ValuesB),
    impure keep(A, ValuesB, !Agenda),
    impure keep(B, ValuesA, !Agenda).

:- semipure pred sum_bounds(list(term)::in, int::in, int::out, int::in, int::out) is det.

sum_bounds([], !Least, !Most).
sum_bounds([term(Factor, Var) | Terms], !Least, !Most) :-
    semipure bounds(Var, Low, High),
    !:Least = !.Least + min(Factor * Low, Factor * High),
    !:Most = !.Most + max(Factor * Low, Factor * High),
    semipure sum_bounds(Terms, !Least, !Most).

    % No term may exceed its least value by more than the slack.
:- impure pred tighten(list(term)::in, int::in, agenda::in, agenda::out) is semidet.

tighten([], _, !Agenda).
tighten([term(Factor, Var) | Terms], Slack, !Agenda) :-
    semipure bounds(Var, Low, High),
    Width = Slack // abs(Factor),
    ( if High - Low =< Width then
        true
    else if Factor > 0 then
        impure keep(Var, range(Low, Low + Width), !Agenda)
    else
        impure keep(Var, range(High - Width, High), !Agenda)
    ),
    impure tighten(Terms, Slack, !Agenda).

    % The terms that can still vary, and a total less the others.
:- semipure pred split_fixed(list(term)::in, list(term)::out, int::in, int::out) is det.

split_fixed([], [], !Total).
split_fixed([Term @ term(Factor, Var) | Terms], Open, !Total) :-
    semipure bounds(Var, Low, High),
    ( if Low = High then
        semipure split_fixed(Terms, Open, !.Total - Factor * Low, !:Total)
    else
        semipure split_fixed(Terms, Others, !Total),
        Open = [Term | Others]
    ).

%-----------------------------------------------------------------------------%
% Constraints

:- pragma promise_pure(linear/3).
linear(Summands, Relation, Constant) :-
    impure weigh(Summands, Vars, float.abs(float(Constant)), Size),
    ( if Size > float(1 << 61) then
        error("cinnabar.finite_domain: a sum could overflow")
    else
        true
    ),
    impure collect_terms(Vars, Terms),
    Negated = map((func(term(Factor, Var)) = term(-Factor, Var)), Terms),
    ( Relation = at_most, impure post(sum_at_most(Terms, Constant))
    ; Relation = at_least, impure post(sum_at_most(Negated, -Constant))
    ; Relation = not_equal, impure post(sum_is_not(Terms, Constant))
    ;
        Relation = equal,
        impure post(sum_at_most(Terms, Constant)),
        impure post(sum_at_most(Negated, -Constant))
    ).

    % Adds each coefficient to its variable's weight, and bounds the sum's size.
:- impure pred weigh(list(summand)::ia, list(variable)::out, float::in, float::out) is det.

weigh([], [], !Size).
weigh([Factor * X | Summands], [Var | Vars], !Size) :-
    impure variable_of(X, Var),
    Var = variable(_, State),
    semipure get(State ^ weight, Weight),
    impure set(State ^ weight, Weight + Factor),
    semipure bounds(Var, Low, High),
    Reach = max(1.0, max(float.abs(float(Low)), float.abs(float(High)))),
    impure weigh(Summands, Vars, !.Size + float.abs(float(Factor)) * Reach, !:Size).

:- impure pred collect_terms(list(variable)::in, list(term)::out) is det.

collect_terms([], []).
collect_terms([Var @ variable(_, State) | Vars], Terms) :-
    semipure get(State ^ weight, Weight),
    ( if Weight = 0 then
        impure collect_terms(Vars, Terms)
    else
        impure set(State ^ weight, 0),
        impure collect_terms(Vars, Others),
        Terms = [term(Weight, Var) | Others]
    ).

:- pragma promise_pure(all_different/1).
all_different(Xs) :- impure variables_of(Xs, Vars), set_apart(Vars, []).

:- pred set_apart(list(variable)::in, list(variable)::in) is semidet.

set_apart([], _).
set_apart([Var @ variable(X, _) | Later], Earlier) :-
    freeze(X, (any_pred(N::ia) is semidet :- promise_pure (
        impure exclude_from_all(Earlier, N, [], Some),
        impure exclude_from_all(Later, N, Some, Agenda),
        impure propagate(Agenda)
    ))),
    set_apart(Later, [Var | Earlier]).

:- impure pred exclude_from_all(list(variable)::in, int::in, agenda::in, agenda::out) is semidet.

exclude_from_all([], _, !Agenda).
exclude_from_all([Var | Vars], N, !Agenda) :-
    impure exclude(Var, N, !Agenda),
    impure exclude_from_all(Vars, N, !Agenda).

%-----------------------------------------------------------------------------%
% Labelling

:- pragma promise_pure((label)/2).
label(Xs, Values) :-
    impure variables_of(Xs, Vars),
    impure search(Vars),
    semipure least_values(Vars, Values).

:- impure pred search(list(variable)::in) is nondet.

search(Vars) :-
    semipure unfixed(Vars, Open),
    (
        Open = []
    ;
        Open = [First | _],
        semipure smallest(Open, max_int, First, Var),
        semipure bounds(Var, Low, High),
        (
            impure restrict(Var, range(Low, Low)),
            impure search(Open)
        ;
            % In a disjunct of its own this is a loop, however wide the domain.
            impure restrict(Var, range(Low + 1, High)),
            impure search(Open)
        )
    ).

:- semipure pred unfixed(list(variable)::in, list(variable)::out) is det.

unfixed([], []).
unfixed([Var | Vars], Open) :-
    semipure values_of(Var, Values),
    ( if is_contiguous(Values, Only, Only) then
        semipure unfixed(Vars, Open)
    else
        semipure unfixed(Vars, Others),
        Open = [Var | Others]
    ).

:- semipure pred smallest(list(variable)::in, int::in, variable::in, variable::out) is det.

smallest([], _, !Best).
smallest([Var | Vars], BestSize, !Best) :-
    semipure values_of(Var, Values),
    Size = ranges.size(Values),
    % None that is open has fewer than two values. A size beyond max_int wraps.
    ( if Size = 2 then
        !:Best = Var
    else if 0 < Size, Size < BestSize then
        semipure smallest(Vars, Size, Var, !:Best)
    else
        semipure smallest(Vars, BestSize, !Best)
    ).

:- semipure pred least_values(list(variable)::in, list(int)::out) is det.

least_values([], []).
least_values([Var | Vars], [Low | Lows]) :-
    semipure bounds(Var, Low, _),
    semipure least_values(Vars, Lows).
