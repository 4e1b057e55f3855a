% What the compiler's own translations call, and a few low-level procedures that
% existing programs call. Every module can use it without an import.
:- module private_builtin.
:- interface.

    % A Java exception that a try goal caught.
:- type thrown.

    % The Mercury value that was thrown, if it has the wanted type, or whatever
    % its type. An exception from Java code counts as a software_error.
:- pred thrown_as(thrown::in, T::out) is semidet.
:- some [T] pred thrown_value(thrown::in, T::out) is det.

:- pred rethrow(thrown::in) is erroneous.

    % Conjure up and discard a value of a dummy type, such as the I/O state.
:- pred some_state(T::uo) is det.
:- pred drop_state(T::di) is det.

    % Whether an environment variable is set, for a trace goal's condition.
:- pred environment_has(string::in) is semidet.

    % The body of a procedure that has no clauses, given its description.
:- pred no_clauses(string::in) is erroneous.

    % The same representation at another type.
:- pred unsafe_cast(T1::in, T2::out) is det.

    % When a trailed mutable was last saved. Saving it records a closure that
    % stores its present value again.
:- type stamp.
:- impure func new_stamp = stamp.
:- impure pred save(stamp::in, (impure (pred))::in((pred) is det)) is det.

:- pragma later_additions.

    % Succeeds only if the two are one object, and so are equal. Equal values
    % can fail it.
:- pred pointer_equal(T::in, T::in) is semidet.

    % Equality and order for values whose types may differ. The types are
    % compared first.
:- pred typed_unify(T1, T2).
:- mode typed_unify(in, in) is semidet.
:- mode typed_unify(in, out) is semidet.
:- pred typed_compare(comparison_result::uo, T1::in, T2::in) is det.

    % Another name for unsafe_cast.
:- pred unsafe_type_cast(T1::in, T2::out) is det.

    % Order ints as if they were unsigned.
:- pred unsigned_lt(int::in, int::in) is semidet.
:- pred unsigned_le(int::in, int::in) is semidet.

    % Throws, since the named feature is missing.
:- pred sorry(string::in) is erroneous.

    % Throws, since the caller should never run, but is declared det.
:- pred unused is det.

    % Existing programs name these in declarations. Nothing makes one.
:- type type_info.
:- type typeclass_info.

    % true, but declared impure or semipure.
:- impure pred imp is det.
:- semipure pred semip is det.

:- implementation.

:- import_module exception.
:- import_module string.
:- use_module type_desc.
:- use_module uint.

:- pragma foreign_type("Java", thrown, "java.lang.RuntimeException").

:- pragma external_pred(unsafe_cast/2).

thrown_as(Thrown, Wanted) :-
    thrown_value(Thrown, Value),
    dynamic_cast(Value, Wanted).

thrown_value(Thrown, Value) :- carried_or(Thrown, software_error(message(Thrown)), Value).

:- some [T] pred carried_or(thrown::in, D::in, T::out) is det.

:- pragma foreign_proc("Java",
    carried_or(Thrown::in, Default::in, Value::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    var mercury = Thrown instanceof dev.cinnabar.runtime.internal.Thrown t ? t : null;
    TypeInfo_for_T = mercury == null ? TypeInfo_for_D : mercury.type();
    Value = mercury == null ? Default : mercury.held();
").

:- func message(thrown::in) = (string::out) is det.
:- pragma foreign_proc("Java",
    message(Thrown::in) = (Text::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = dev.cinnabar.library.internal.jdk.Values.messageOfJavaException(Thrown);").

:- pragma foreign_proc("Java",
    rethrow(Thrown::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "throw Thrown;").

:- pragma foreign_proc("Java",
    some_state(State::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "State = 0;").

drop_state(_).

:- pragma foreign_proc("Java",
    environment_has(Name::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    SUCCESS_INDICATOR = dev.cinnabar.library.internal.jdk.Processes.ENVIRONMENT.containsKey(Name);
").

no_clauses(Procedure) :- throw(software_error("no clauses for " ++ Procedure)).

:- pragma foreign_type("Java", stamp, "dev.cinnabar.runtime.internal.TrailedMutable").

:- pragma foreign_proc("Java",
    new_stamp = (Stamp::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Stamp = new dev.cinnabar.runtime.internal.TrailedMutable();").

:- pragma foreign_proc("Java",
    save(Stamp::in, Restorer::in((pred) is det)),
    [may_modify_trail, will_not_call_mercury, thread_safe, int_as_long],
    "Stamp.save((dev.cinnabar.runtime.internal.Closure) Restorer);").

%-----------------------------------------------------------------------------%
% For programs

    % A number is boxed anew on each call, so its box says nothing.
:- pragma foreign_proc("Java",
    pointer_equal(A::in, B::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = dev.cinnabar.library.internal.jdk.Values.areIdentical(A, B);").

typed_unify(X, Y) :- dynamic_cast(X, Y).

typed_compare(Order, X, Y) :-
    ( if dynamic_cast(Y, Alike) then
        compare(Order, X, Alike)
    else
        compare(Order, type_desc.type_of(X), type_desc.type_of(Y))
    ).

    % Inlined, a constant would keep its old type and equal none of the new one.
:- pragma no_inline(pred(unsafe_type_cast/2)).

unsafe_type_cast(X, Y) :- unsafe_cast(X, Y).

unsigned_lt(X, Y) :- uint.cast_from_int(X) @< uint.cast_from_int(Y).
unsigned_le(X, Y) :- not unsigned_lt(Y, X).

:- pragma foreign_type("Java", type_info, "java.lang.Object").
:- pragma foreign_type("Java", typeclass_info, "java.lang.Object").

:- pragma no_determinism_warning(pred(unused/0)).

sorry(Feature) :- throw(software_error("sorry, not implemented: " ++ Feature)).
unused :- throw(software_error("a procedure that was never meant to run was called")).

imp :- impure impure_true.
semip :- semipure semipure_true.
