% What every module can use without an import: the standard modes, equality,
% the standard ordering and a few escapes from the mode system.
:- module builtin.
:- interface.

    % An opaque foreign value. Prefer a foreign_type.
:- type c_pointer.

    % Other names for clobbered and mostly_clobbered.
:- inst dead == clobbered.
:- inst mostly_dead == mostly_clobbered.

    % The modes of values that may be shared.
:- mode unused == free >> free.
:- mode output == free >> ground.
:- mode input  == ground >> ground.
:- mode in  == ground >> ground.
:- mode out == free >> ground.
:- mode in(Inst)  == Inst >> Inst.
:- mode out(Inst) == free >> Inst.
:- mode di(Inst)  == Inst >> clobbered.
:- mode mdi(Inst) == Inst >> mostly_clobbered.

    % The modes of unique values: output, input and destructive input.
:- mode uo == free >> unique.
:- mode ui == unique >> unique.
:- mode di == unique >> clobbered.

    % The same for values that backtracking may look at again.
:- mode muo == free >> mostly_unique.
:- mode mui == mostly_unique >> mostly_unique.
:- mode mdi == mostly_unique >> mostly_clobbered.

    % The modes of solver types.
:- mode ia == any >> any.
:- mode oa == free >> any.

    % A unique value equal to the given one. Arrays within it are duplicated.
:- pred copy(T, T).
:- mode copy(ui, uo) is det.
:- mode copy(in, uo) is det.

    % The same value, which the caller promises has no other reference.
:- func unsafe_promise_unique(T::in) = (T::uo) is det.
:- pred unsafe_promise_unique(T::in, T::uo) is det.

    % Another spelling of fail.
:- pred false is failure.

    % The same value, which the caller promises is ground.
:- func unsafe_cast_any_to_ground(T::ia) = (T::out) is det.

    % Run a committed-choice closure whose solutions the caller promises are
    % all equal.
:- func promise_only_solution(pred(T)) = T.
:- mode promise_only_solution(pred(out) is cc_multi) = out is det.
:- mode promise_only_solution(pred(uo) is cc_multi) = uo is det.
:- mode promise_only_solution(pred(out) is cc_nondet) = out is semidet.
:- mode promise_only_solution(pred(uo) is cc_nondet) = uo is semidet.
:- pred promise_only_solution_io(
    pred(T, IO, IO)::in(pred(out, di, uo) is cc_multi), T::out,
    IO::di, IO::uo) is det.
:- pragma obsolete(func(promise_only_solution/1)).
:- pragma obsolete(pred(promise_only_solution_io/4)).

    % X = Y as a predicate; then the type and inst of user-defined equality.
:- pred unify(T::in, T::in) is semidet.

:- type unify(T) == pred(T, T).
:- inst unify == (pred(in, in) is semidet).

    % The standard ordering; then the type and inst of user-defined comparison.
:- type comparison_result
    --->    (=)
    ;       (<)
    ;       (>).

:- pred compare(comparison_result, T, T).
:- mode compare(uo, in, in) is det.
:- mode compare(uo, ui, ui) is det.
:- mode compare(uo, ui, in) is det.
:- mode compare(uo, in, ui) is det.

:- type compare(T) == pred(comparison_result, T, T).
:- inst compare == (pred(uo, in, in) is det).

    % The standard ordering as a function, and as four tests.
:- func ordering(T, T) = comparison_result.
:- pred T  @<  T.
:- mode in @< in is semidet.
:- pred T  @=<  T.
:- mode in @=< in is semidet.
:- pred T  @>  T.
:- mode in @> in is semidet.
:- pred T  @>=  T.
:- mode in @>= in is semidet.

    % A total order supplied by the caller, as a predicate or a function.
:- type comparison_pred(T) == pred(T, T, comparison_result).
:- inst comparison_pred(I) == (pred(in(I), in(I), out) is det).
:- inst comparison_pred == comparison_pred(ground).
:- type comparison_func(T) == (func(T, T) = comparison_result).
:- inst comparison_func(I) == (func(in(I), in(I)) = out is det).
:- inst comparison_func == comparison_func(ground).

    % true and fail, but declared semidet.
:- pred semidet_succeed is semidet.
:- pred semidet_fail is semidet.
:- pred semidet_true is semidet.
:- pred semidet_false is semidet.

    % Assignment, but declared cc_multi.
:- pred cc_multi_equal(T, T).
:- mode cc_multi_equal(di, uo) is cc_multi.
:- mode cc_multi_equal(in, out) is cc_multi.

    % true, but declared impure or semipure.
:- impure pred impure_true is det.
:- semipure pred semipure_true is det.

    % Succeeds, with the same value, when T1 and T2 are the same type.
:- pred dynamic_cast(T1::in, T2::out) is semidet.

    % Not in the library reference, but used by existing programs: compare,
    % ignoring user-defined equality.
:- pred compare_representation(comparison_result::uo, T::in, T::in) is cc_multi.

:- pragma later_additions.

    % One solution of a committed-choice closure, with no promise about the rest.
:- impure func get_one_solution(pred(T)) = T.
:- mode get_one_solution(pred(out) is cc_multi) = out is det.
:- mode get_one_solution(pred(out) is cc_nondet) = out is semidet.
:- impure pred get_one_solution_io(pred(T, IO, IO)::in(pred(out, di, uo) is cc_multi), T::out,
    IO::di, IO::uo) is det.

:- implementation.

:- pragma foreign_type("Java", c_pointer, "java.lang.Object").

:- pragma external_pred(unify/2).
:- pragma external_pred(compare/3).
:- pragma external_pred(compare_representation/3).

:- pragma promise_equivalent_clauses(copy/2).
copy(X::in, Copy::uo) :- Copy = deep_copy(X).

:- pragma foreign_proc("Java",
    copy(X::ui, Copy::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Copy = dev.cinnabar.library.internal.jdk.Values.copy(TypeInfo_for_T, X);").

:- func deep_copy(T::in) = (T::uo) is det.
:- pragma foreign_proc("Java",
    deep_copy(X::in) = (Copy::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Copy = dev.cinnabar.library.internal.jdk.Values.copy(TypeInfo_for_T, X);").

:- pragma external_pred(unsafe_promise_unique/2).

unsafe_promise_unique(X) = Y :- unsafe_promise_unique(X, Y).

false :- fail.

:- pragma foreign_proc("Java",
    unsafe_cast_any_to_ground(X::ia) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = X;").

promise_only_solution(P) = X :-
    promise_equivalent_solutions [X] P(X).

promise_only_solution_io(P, X, !IO) :-
    promise_equivalent_solutions [X, !:IO] P(X, !IO).

ordering(X, Y) = Order :- compare(Order, X, Y).

X @< Y :- ordering(X, Y) = (<).
X @=< Y :- ordering(X, Y) \= (>).
X @> Y :- ordering(X, Y) = (>).
X @>= Y :- ordering(X, Y) \= (<).

:- pragma foreign_proc("Java",
    semidet_succeed,
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = true;").

:- pragma foreign_proc("Java",
    semidet_fail,
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = false;").

semidet_true :- semidet_succeed.
semidet_false :- semidet_fail.

:- pragma foreign_proc("Java",
    cc_multi_equal(X::di, Y::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = X;").

:- pragma foreign_proc("Java",
    cc_multi_equal(X::in, Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = X;").

:- pragma foreign_proc("Java",
    impure_true,
    [will_not_call_mercury, thread_safe, int_as_long],
    "").

:- pragma foreign_proc("Java",
    semipure_true,
    [promise_semipure, will_not_call_mercury, thread_safe, int_as_long],
    "").

:- pragma foreign_proc("Java",
    dynamic_cast(X::in, Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    SUCCESS_INDICATOR = TypeInfo_for_T1.equals(TypeInfo_for_T2);
    Y = X;
").

get_one_solution(P) = X :- impure impure_true, promise_equivalent_solutions [X] P(X).

get_one_solution_io(P, X, !IO) :-
    impure impure_true,
    promise_equivalent_solutions [X, !:IO] P(X, !IO).
