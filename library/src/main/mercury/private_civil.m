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

    % Counting years from March puts the leap day last, and the months before it
    % then have 153 days in every five.
day_number(Year, Month, Day) =
    days_before(Year + (Month - 3) div 12) + days_before_month((Month - 3) mod 12) + Day - 1.

    % The day number of the first of March.
:- func days_before(int) = int.

days_before(Year) = 365 * Year + Year div 4 - Year div 100 + Year div 400 - 719468.

:- func days_before_month(int) = int.

days_before_month(SinceMarch) = (153 * SinceMarch + 2) // 5.

civil_date(Days, Year + (SinceMarch + 2) // 12, (SinceMarch + 2) rem 12 + 1, Day) :-
    % Four centuries have 146,097 days. The estimate is right, or one too late.
    Elapsed = Days - days_before(0),
    Estimate = 400 * (Elapsed div 146097) + (Elapsed mod 146097) // 365,
    Year = ( if days_before(Estimate) > Days then Estimate - 1 else Estimate ),
    DayOfYear = Days - days_before(Year),
    SinceMarch = (5 * DayOfYear + 2) // 153,
    Day = DayOfYear - days_before_month(SinceMarch) + 1.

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
