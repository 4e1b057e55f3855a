% The manual's Java binding: types, procedures, constants and calls back into Mercury.
:- module bindings.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bool, int, list, string.

:- pragma foreign_decl("Java", "import java.time.LocalDate;").

:- type date.
:- pragma foreign_type("Java", date, "java.time.LocalDate").

:- pred parse_date(string::in, date::out) is semidet.
:- pragma foreign_proc("Java", parse_date(Text::in, Date::out), [promise_pure], "
    try {
        Date = LocalDate.parse(Text);
        SUCCESS_INDICATOR = true;
    } catch (java.time.DateTimeException invalid) {
        SUCCESS_INDICATOR = false;
    }
").

:- type season ---> summer ; winter.
:- pragma foreign_export_enum("Java", season/0, [uppercase]).

:- pred describe(date::in, season::out, bool::out, list(int)::out) is det.
:- pragma foreign_proc("Java", describe(Date::in, Season::out, Leap::out, Parts::out),
    [promise_pure],
"
    Season = Date.getMonthValue() > 3 && Date.getMonthValue() < 10 ? SUMMER : WINTER;
    Leap = Date.isLeapYear() ? bool.YES : bool.NO;
    Parts = list.cons(Date.getYear(), list.cons(Date.getDayOfYear(), list.empty_list()));
").

:- pred halve(int::in, int::out) is semidet.
:- pragma foreign_export("Java", halve(in, out), "halve").
halve(N, N // 2) :- N mod 2 = 0.

:- func odd_part(int) = int.
:- pragma foreign_proc("Java", odd_part(N::in) = (Odd::out), [promise_pure, may_call_mercury], "
    jmercury.runtime.Ref<Integer> half = new jmercury.runtime.Ref<>();
    for (Odd = N; halve(Odd, half); Odd = half.val) {}
").

:- func square(int) = int.
:- pragma foreign_proc("Java", square(N::in) = (Square::out), [promise_pure, int_as_long],
    "Square = N * N;").

:- func sum_after_first(list(int)) = {int, list(int)}.
:- pragma foreign_proc("Java", sum_after_first(Numbers::in) = (Result::out), [promise_pure], "
    int sum = 0;
    for (list.List_1<Integer> rest = list.det_tail(Numbers); !list.is_empty(rest); rest = list.det_tail(rest)) {
        sum += list.det_head(rest);
    }
    Result = new Object[] {sum, list.cons(0, list.det_tail(Numbers))};
").

:- mutable(visits, int, 40, ground, [untrailed, attach_to_io_state, foreign_name("Java", "visits")]).
:- pragma foreign_export("Java", io.write_string(in, di, uo), "write").

:- pred visit(io::di, io::uo) is det.
:- pragma foreign_proc("Java", visit(_IO0::di, _IO::uo), [promise_pure], "visits++; write(\"visited\\n\");").

:- func language = string.
:- pragma foreign_proc("C", language = (Name::out), [promise_pure], "Name = \"C\";").
language = "Mercury".

main(!IO) :-
    ( if parse_date("2024-07-01", Date), not parse_date("soon", _) then
        describe(Date, Season, Leap, Parts),
        io.print_line({Season, Leap, Parts}, !IO)
    else
        io.print_line("no date", !IO)
    ),
    io.print_line({odd_part(48), square(3000000000), sum_after_first([1, 2, 3]), language}, !IO),
    visit(!IO),
    get_visits(Visits, !IO),
    io.print_line(Visits, !IO).
