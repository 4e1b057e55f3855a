% Scratch arrays with no checks. Not for use outside the library.
:- module private_slots.
:- interface.

:- type slots(T).

    % Each slot must be set before it is read.
:- impure pred new_slots(int::in, slots(T)::out) is det.
:- impure pred copy_slots(slots(T)::in, slots(T)::out) is det.

:- semipure pred get(slots(T)::in, int::in, T::out) is det.
:- impure pred put(slots(T)::in, int::in, T::in) is det.

    % transfer(From, Start, End, To, At) copies a range.
:- impure pred transfer(slots(T)::in, int::in, int::in, slots(T)::in, int::in) is det.

:- implementation.

:- pragma foreign_type("Java", slots(T), "java.lang.Object[]").

:- pragma foreign_proc("Java",
    new_slots(Count::in, Slots::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Slots = new Object[Math.toIntExact(Count)];").

:- pragma foreign_proc("Java",
    copy_slots(Slots::in, Copy::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Copy = Slots.clone();").

:- pragma foreign_proc("Java",
    get(Slots::in, At::in, X::out),
    [promise_semipure, will_not_call_mercury, thread_safe, int_as_long],
    "X = Slots[(int) At];").

:- pragma foreign_proc("Java",
    put(Slots::in, At::in, X::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Slots[(int) At] = X;").

:- pragma foreign_proc("Java",
    transfer(From::in, Start::in, End::in, To::in, At::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "System.arraycopy(From, (int) Start, To, (int) At, (int) (End - Start));").
