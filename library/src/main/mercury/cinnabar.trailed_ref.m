% Cells that change in place, and get their old values back on backtracking.
:- module cinnabar.trailed_ref.
:- interface.

    % A reference is equal only to itself.
:- type trailed_ref(T).

:- impure pred init(T::in, trailed_ref(T)::out) is det.
:- semipure pred get(trailed_ref(T)::in, T::out) is det.

    % The old value is saved at most once for each choice point.
:- impure pred set(trailed_ref(T)::in, T::in) is det.

:- implementation.

:- pragma foreign_type("Java", trailed_ref(T), "dev.cinnabar.library.internal.trailed.Reference").

:- pragma foreign_proc("Java",
    init(X::in, Ref::out),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Ref = new dev.cinnabar.library.internal.trailed.Reference(X);").

:- pragma foreign_proc("Java",
    get(Ref::in, X::out),
    [promise_semipure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "X = Ref.get();").

:- pragma foreign_proc("Java",
    set(Ref::in, X::in),
    [will_not_call_mercury, may_modify_trail, thread_safe, int_as_long],
    "Ref.set(X);").
