% The proleptic Gregorian calendar and the local time zone, for time and
% calendar. Not for use outside the library.
:- module private_civil.
:- interface.

:- import_module io.

    % Days since 1970-01-01, from a year, a month and a day. A month outside 1
    % to 12, or a day outside its month, carries over.
:- func day_number(int, int, int) = int.
:- pred civil_date(int::in, int::out, int::out, int::out) is det.

    % Microseconds since 1970 in UTC.
:- pred now(int::out, io::di, io::uo) is det.

    % By how many seconds the local time is ahead of UTC at a time in seconds.
:- pred zone_offset(int::in, int::out, io::di, io::uo) is det.

:- implementation.

:- import_module int.

day_number(Year, Month, Day) =
    first_of_month(Year + (Month - 1) div 12, (Month - 1) mod 12 + 1) + Day - 1.

:- func first_of_month(int::in, int::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    first_of_month(Year::in, Month::in) = (Days::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Days = java.time.LocalDate.of(java.lang.Math.toIntExact(Year), (int) Month, 1).toEpochDay();").

:- pragma foreign_proc("Java",
    civil_date(Days::in, Year::out, Month::out, Day::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    var date = java.time.LocalDate.ofEpochDay(Days);
    Year = date.getYear();
    Month = date.getMonthValue();
    Day = date.getDayOfMonth();
").

:- pragma foreign_proc("Java",
    now(Micros::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    var now = java.time.Instant.now();
    Micros = now.getEpochSecond() * 1_000_000 + now.getNano() / 1000;
").

:- pragma foreign_proc("Java",
    zone_offset(Time::in, Offset::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Offset = dev.cinnabar.library.internal.jdk.Zones.offsetAt(Time);").
