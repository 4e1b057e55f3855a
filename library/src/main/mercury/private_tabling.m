% What the compiler's translation of the tabling pragmas calls.
:- module private_tabling.
:- interface.

:- import_module io.
:- import_module table_statistics.

:- type table.

    % A table for a procedure, given its name and its pragma.
:- impure func new_table(string, string) = table.
:- impure func new_counting_table(string, string) = table.

:- pred reset(table::in, io::di, io::uo) is det.
:- pred statistics(table::in, proc_table_statistics::out, io::di, io::uo) is det.

    % The inputs or the outputs of a call: some numbers and some objects.
:- type columns.

    % Begin a call, given how many numbers and objects go in and come out. The
    % closure takes the clauses, and succeeds once for each answer.
:- impure pred begin(table::in, int::in, int::in, int::in, int::in, (pred)::out) is det.
:- impure pred inputs((pred)::in, columns::out) is det.
:- impure pred outputs((pred)::in, columns::out) is det.

    % Set a column, which is compared by value unless the name says otherwise.
:- impure pred put_int8(columns::in, int::in, int8::in) is det.
:- impure pred put_int16(columns::in, int::in, int16::in) is det.
:- impure pred put_int32(columns::in, int::in, int32::in) is det.
:- impure pred put_int(columns::in, int::in, int::in) is det.
:- impure pred put_float(columns::in, int::in, float::in) is det.
:- impure pred put_term(columns::in, int::in, T::in) is det.
:- impure pred put_address(columns::in, int::in, T::in) is det.

    % Set a column to a type, of which no value need be at hand.
:- type witness(T)
    --->    witness.
:- impure pred put_type(columns::in, int::in, witness(T)::in) is det.

:- impure pred get_int8(columns::in, int::in, int8::out) is det.
:- impure pred get_int16(columns::in, int::in, int16::out) is det.
:- impure pred get_int32(columns::in, int::in, int32::out) is det.
:- impure pred get_int(columns::in, int::in, int::out) is det.
:- impure pred get_float(columns::in, int::in, float::out) is det.
:- impure pred get_term(columns::in, int::in, T::out) is det.

    % Count the calls that wait for answers, and throw if there are now more.
:- impure pred suspensions(int::out) is det.
:- impure pred require_complete(int::in) is det.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module maybe.

:- pragma foreign_decl("Java", "
import dev.cinnabar.runtime.internal.tabling.Evaluation;
import dev.cinnabar.runtime.internal.tabling.Table;
import dev.cinnabar.runtime.internal.tabling.TabledCall;
").

:- pragma foreign_type("Java", table, "dev.cinnabar.runtime.internal.tabling.Table").
:- pragma foreign_type("Java", columns, "dev.cinnabar.runtime.internal.tabling.Tuple").

:- pragma foreign_proc("Java",
    new_table(Name::in, Pragma::in) = (Made::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Made = Table.create(Name, Pragma, false);").

:- pragma foreign_proc("Java",
    new_counting_table(Name::in, Pragma::in) = (Made::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Made = Table.create(Name, Pragma, true);").

:- pragma foreign_proc("Java",
    reset(Held::in, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Held.reset();").

statistics(Table, proc_table_statistics(lookups(Report, 0), Answers), !IO) :-
    report(Table, Report, !IO),
    Answers = ( if count(Report, 2) = 0 then no else yes(lookups(Report, 2)) ).

    % Four counts as they are now, and then as they were at the last report.
:- type report.
:- pragma foreign_type("Java", report, "long[]").

:- func lookups(report, int) = table_stats_curr_prev.

lookups(Report, First) = table_stats_curr_prev(At(First), At(First + 4)) :-
    At = ( func(I) = table_stats(count(Report, I), count(Report, I + 1), []) ).

:- pred report(table::in, report::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    report(Held::in, Report::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Report = Held.report();").

:- func count(report, int) = int.
:- pragma foreign_proc("Java",
    count(Report::in, I::in) = (Count::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Count = Report[(int) I];").

:- pragma foreign_proc("Java",
    begin(Held::in, NumbersIn::in, ObjectsIn::in, NumbersOut::in, ObjectsOut::in, Call::out),
    [will_not_call_mercury, thread_safe, int_as_long],
"
    Call = new TabledCall(
        Held, (int) NumbersIn, (int) ObjectsIn, (int) NumbersOut, (int) ObjectsOut);
").

:- pragma foreign_proc("Java",
    inputs(Call::in, Row::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Row = ((TabledCall) Call).inputs;").

:- pragma foreign_proc("Java",
    outputs(Call::in, Row::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Row = ((TabledCall) Call).outputs;").

:- pragma foreign_proc("Java",
    put_int8(Row::in, I::in, X::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Row.numbers[(int) I] = X;").

:- pragma foreign_proc("Java",
    put_int16(Row::in, I::in, X::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Row.numbers[(int) I] = X;").

:- pragma foreign_proc("Java",
    put_int32(Row::in, I::in, X::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Row.numbers[(int) I] = X;").

:- pragma foreign_proc("Java",
    put_int(Row::in, I::in, X::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Row.numbers[(int) I] = X;").

:- pragma foreign_proc("Java",
    put_float(Row::in, I::in, X::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Row.numbers[(int) I] = Double.doubleToLongBits(X);").

:- pragma foreign_proc("Java",
    put_term(Row::in, I::in, X::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Row.putTerm((int) I, TypeInfo_for_T, X);").

:- pragma foreign_proc("Java",
    put_address(Row::in, I::in, X::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Row.putAddress((int) I, TypeInfo_for_T, X);").

:- pragma foreign_proc("Java",
    put_type(Row::in, I::in, _Witness::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Row.objects[(int) I] = TypeInfo_for_T;").

:- pragma foreign_proc("Java",
    get_int8(Row::in, I::in, X::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "X = (byte) Row.numbers[(int) I];").

:- pragma foreign_proc("Java",
    get_int16(Row::in, I::in, X::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "X = (short) Row.numbers[(int) I];").

:- pragma foreign_proc("Java",
    get_int32(Row::in, I::in, X::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "X = (int) Row.numbers[(int) I];").

:- pragma foreign_proc("Java",
    get_int(Row::in, I::in, X::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "X = Row.numbers[(int) I];").

:- pragma foreign_proc("Java",
    get_float(Row::in, I::in, X::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "X = Double.longBitsToDouble(Row.numbers[(int) I]);").

:- pragma foreign_proc("Java",
    get_term(Row::in, I::in, X::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "X = Row.objects[(int) I];").

:- pragma foreign_proc("Java",
    suspensions(Count::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Count = Evaluation.suspensions();").

:- pragma foreign_proc("Java",
    require_complete(Count::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Evaluation.requireComplete((int) Count);").
