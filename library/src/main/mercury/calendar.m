% Dates and durations in the proleptic Gregorian calendar, to the microsecond.
:- module calendar.
:- interface.

:- import_module io.

    % A date and time, and its parts. Year 0 is 1 BC, and a second may be a
    % leap second, up to 61.
:- type date.
:- type date_time == date.
:- type year == int.
:- type month
    --->    january
    ;       february
    ;       march
    ;       april
    ;       may
    ;       june
    ;       july
    ;       august
    ;       september
    ;       october
    ;       november
    ;       december.
:- type day_of_month == int.
:- type day_of_week
    --->    monday
    ;       tuesday
    ;       wednesday
    ;       thursday
    ;       friday
    ;       saturday
    ;       sunday.
:- type hour == int.
:- type minute == int.
:- type second == int.
:- type microsecond == int.

    % Between a date and its parts, which must be in range.
:- func year(date) = year.
:- func month(date) = month.
:- func day_of_month(date) = day_of_month.
:- func day_of_week(date) = day_of_week.
:- func hour(date) = hour.
:- func minute(date) = minute.
:- func second(date) = second.
:- func microsecond(date) = microsecond.
:- pred unpack_date(date::in,
    year::out, month::out, day_of_month::out, hour::out, minute::out,
    second::out, microsecond::out) is det.
:- pred init_date(year::in, month::in, day_of_month::in, hour::in,
    minute::in, second::in, microsecond::in, date::out) is semidet.
:- func det_init_date(year, month, day_of_month, hour, minute, second,
    microsecond) = date.

    % Months as numbers, from 1 or from 0.
:- pred int_to_month(int, month).
:- mode int_to_month(in, out) is semidet.
:- mode int_to_month(out, in) is det.
:- func det_int_to_month(int) = month.
:- pred int0_to_month(int, month).
:- mode int0_to_month(in, out) is semidet.
:- mode int0_to_month(out, in) is det.
:- func det_int0_to_month(int) = month.
:- func month_to_int(month) = int.
:- func month_to_int0(month) = int.

    % As "YYYY-MM-DD HH:MM:SS.mmmmmm". The year may have a minus sign and more
    % digits, and the fraction fewer or none.
:- pred date_from_string(string::in, date::out) is semidet.
:- func det_date_from_string(string) = date.
:- func date_to_string(date) = string.

    % The present, to the second; the start of 1970; how far local time is ahead of UTC.
:- pred current_local_time(date::out, io::di, io::uo) is det.
:- pred current_utc_time(date::out, io::di, io::uo) is det.
:- func unix_epoch = date.
:- pred local_time_offset(duration::out, io::di, io::uo) is det.

    % The day of a date, ignoring its time.
:- func julian_day_number(date) = int.
:- pred same_date(date::in, date::in) is semidet.

    % A duration, and its parts, which all have one sign. Twelve months make a
    % year and 24 hours a day.
:- type duration.
:- type years == int.
:- type months == int.
:- type days == int.
:- type hours == int.
:- type minutes == int.
:- type seconds == int.
:- type microseconds == int.
:- func years(duration) = years.
:- func months(duration) = months.
:- func days(duration) = days.
:- func hours(duration) = hours.
:- func minutes(duration) = minutes.
:- func seconds(duration) = seconds.
:- func microseconds(duration) = microseconds.
:- func init_duration(years, months, days, hours, minutes, seconds,
    microseconds) = duration.
:- pred unpack_duration(duration::in, years::out, months::out,
    days::out, hours::out, minutes::out, seconds::out, microseconds::out)
    is det.
:- func zero_duration = duration.
:- func negate(duration) = duration.

    % As "P1Y2M3DT4H5M6.7S", without the parts that are zero.
:- pred duration_from_string(string::in, duration::out) is semidet.
:- func det_duration_from_string(string) = duration.
:- func duration_to_string(duration) = string.

    % Add the months first, keeping the day within its month, and then the
    % rest.
:- pred add_duration(duration::in, date::in, date::out) is det.

    % Whether the first duration is no longer than the second, whatever the
    % lengths of the months.
:- pred duration_leq(duration::in, duration::in) is semidet.

    % From one date to another, with as many whole months as possible or with
    % none.
:- func duration(date, date) = duration.
:- func day_duration(date, date) = duration.

    % Visit each day from one date up to another.
:- pred foldl_days(pred(date, A, A), date, date, A, A).
:- mode foldl_days(pred(in, in, out) is det, in, in, in, out) is det.
:- mode foldl_days(pred(in, mdi, muo) is det, in, in, mdi, muo) is det.
:- mode foldl_days(pred(in, di, uo) is det, in, in, di, uo) is det.
:- mode foldl_days(pred(in, in, out) is semidet, in, in, in, out) is semidet.
:- mode foldl_days(pred(in, mdi, muo) is semidet, in, in, mdi, muo) is semidet.
:- mode foldl_days(pred(in, di, uo) is semidet, in, in, di, uo) is semidet.
:- pred foldl2_days(pred(date, A, A, B, B), date, date, A, A, B, B).
:- mode foldl2_days(pred(in, in, out, in, out) is det, in, in, in, out,
    in, out) is det.
:- mode foldl2_days(pred(in, in, out, mdi, muo) is det, in, in, in, out,
    mdi, muo) is det.
:- mode foldl2_days(pred(in, in, out, di, uo) is det, in, in, in, out,
    di, uo) is det.
:- mode foldl2_days(pred(in, in, out, in, out) is semidet, in, in, in, out,
    in, out) is semidet.
:- mode foldl2_days(pred(in, in, out, mdi, muo) is semidet, in, in, in, out,
    mdi, muo) is semidet.
:- mode foldl2_days(pred(in, in, out, di, uo) is semidet, in, in, in, out,
    di, uo) is semidet.
:- pred foldl3_days(pred(date, A, A, B, B, C, C), date, date,
    A, A, B, B, C, C).
:- mode foldl3_days(pred(in, in, out, in, out, in, out) is det, in, in,
    in, out, in, out, in, out) is det.
:- mode foldl3_days(pred(in, in, out, in, out, mdi, muo) is det, in, in,
    in, out, in, out, mdi, muo) is det.
:- mode foldl3_days(pred(in, in, out, in, out, di, uo) is det, in, in,
    in, out, in, out, di, uo) is det.
:- mode foldl3_days(pred(in, in, out, in, out, in, out) is semidet, in, in,
    in, out, in, out, in, out) is semidet.
:- mode foldl3_days(pred(in, in, out, in, out, mdi, muo) is semidet, in, in,
    in, out, in, out, mdi, muo) is semidet.
:- mode foldl3_days(pred(in, in, out, in, out, di, uo) is semidet, in, in,
    in, out, in, out, di, uo) is semidet.

:- pragma later_additions.

:- func days_in_month(year, month) = int.
:- pred is_leap_year(year::in) is semidet.

    % Newer names for the procedures on dates. These allow a second up to 60.
:- pred init_date_time(year::in, month::in, day_of_month::in, hour::in, minute::in, second::in,
    microsecond::in, date_time::out) is semidet.
:- func det_init_date_time(year, month, day_of_month, hour, minute, second, microsecond)
    = date_time.
:- pred unpack_date_time(date_time::in, year::out, month::out, day_of_month::out, hour::out,
    minute::out, second::out, microsecond::out) is det.
:- pred date_time_from_string(string::in, date_time::out) is semidet.
:- func det_date_time_from_string(string) = date_time.
:- func date_time_to_string(date_time) = string.

    % Newer names for duration and day_duration.
:- func duration_between(date_time, date_time) = duration.
:- func fixed_duration_between(date_time, date_time) = duration.

:- implementation.

:- import_module char.
:- import_module int.
:- import_module list.
:- import_module private_civil.
:- import_module require.
:- import_module string.

:- type date
    --->    date(year, int, day_of_month, hour, minute, second, microsecond).

    % Seconds are fewer than a day's, and microseconds fewer than a second's.
:- type duration
    --->    duration(months, days, seconds, microseconds).

year(date(Year, _, _, _, _, _, _)) = Year.
month(date(_, Month, _, _, _, _, _)) = det_int_to_month(Month).
day_of_month(date(_, _, Day, _, _, _, _)) = Day.
hour(date(_, _, _, Hour, _, _, _)) = Hour.
minute(date(_, _, _, _, Minute, _, _)) = Minute.
second(date(_, _, _, _, _, Second, _)) = Second.
microsecond(date(_, _, _, _, _, _, Micros)) = Micros.

day_of_week(Date) =
    det_index0([monday, tuesday, wednesday, thursday, friday, saturday, sunday],
        julian_day_number(Date) mod 7).

int_to_month(1, january).
int_to_month(2, february).
int_to_month(3, march).
int_to_month(4, april).
int_to_month(5, may).
int_to_month(6, june).
int_to_month(7, july).
int_to_month(8, august).
int_to_month(9, september).
int_to_month(10, october).
int_to_month(11, november).
int_to_month(12, december).

int0_to_month(N, Month) :- int_to_month(N + 1, Month).
det_int_to_month(N) =
    ( if int_to_month(N, Month) then Month else unexpected($pred, "invalid month") ).
det_int0_to_month(N) = det_int_to_month(N + 1).
month_to_int(Month) = N :- int_to_month(N, Month).
month_to_int0(Month) = month_to_int(Month) - 1.

:- func month_length(year, int) = int.

month_length(Year, Month) = day_number(Year, Month + 1, 1) - day_number(Year, Month, 1).

:- pred below(int::in, int::in) is semidet.

below(N, Limit) :- N >= 0, N < Limit.

init_date(Year, Month, Day, Hour, Minute, Second, Micros, Date) :-
    below(Day - 1, month_length(Year, month_to_int(Month))),
    below(Hour, 24), below(Minute, 60), below(Second, 62), below(Micros, 1000000),
    Date = date(Year, month_to_int(Month), Day, Hour, Minute, Second, Micros).

det_init_date(Year, Month, Day, Hour, Minute, Second, Micros) =
    ( if init_date(Year, Month, Day, Hour, Minute, Second, Micros, Date) then
        Date
    else
        unexpected($pred, "invalid date")
    ).

unpack_date(date(Year, Month, Day, Hour, Minute, Second, Micros), Year, det_int_to_month(Month),
    Day, Hour, Minute, Second, Micros).

unix_epoch = date(1970, 1, 1, 0, 0, 0, 0).
julian_day_number(date(Year, Month, Day, _, _, _, _)) = day_number(Year, Month, Day) + 2440588.
same_date(A, B) :- julian_day_number(A) = julian_day_number(B).

current_utc_time(Date, !IO) :-
    now(Micros, !IO), add_duration(normal(0, 0, Micros div 1000000, 0), unix_epoch, Date).

current_local_time(Date, !IO) :-
    current_utc_time(Utc, !IO),
    local_time_offset(Offset, !IO),
    add_duration(Offset, Utc, Date).

local_time_offset(normal(0, 0, Offset, 0), !IO) :-
    now(Micros, !IO), zone_offset(Micros div 1000000, Offset, !IO).

%-----------------------------------------------------------------------------%
% Durations

    % A duration from parts that may overflow or differ in sign.
:- func normal(months, days, seconds, microseconds) = duration.

normal(Months, Days, Seconds, Micros) =
    duration(Months, Whole // 86400, Whole rem 86400, Fraction) :-
    Floor = 86400 * Days + Seconds + Micros div 1000000,
    Above = Micros mod 1000000,
    ( if Floor < 0, Above > 0 then
        Whole = Floor + 1, Fraction = Above - 1000000
    else
        Whole = Floor, Fraction = Above
    ).

init_duration(Years, Months, Days, Hours, Minutes, Seconds, Micros) = Duration :-
    Parts = [Years, Months, Days, Hours, Minutes, Seconds, Micros],
    ( if member(Negative, Parts), Negative < 0, member(Positive, Parts), Positive > 0 then
        unexpected($pred, "some components negative and some positive")
    else
        Duration = normal(12 * Years + Months, Days, 3600 * Hours + 60 * Minutes + Seconds, Micros)
    ).

years(duration(Months, _, _, _)) = Months // 12.
months(duration(Months, _, _, _)) = Months rem 12.
days(duration(_, Days, _, _)) = Days.
hours(duration(_, _, Seconds, _)) = Seconds // 3600.
minutes(duration(_, _, Seconds, _)) = (Seconds // 60) rem 60.
seconds(duration(_, _, Seconds, _)) = Seconds rem 60.
microseconds(duration(_, _, _, Micros)) = Micros.

unpack_duration(D, years(D), months(D), days(D), hours(D), minutes(D), seconds(D), microseconds(D)).
zero_duration = duration(0, 0, 0, 0).
negate(duration(Months, Days, Seconds, Micros)) = duration(-Months, -Days, -Seconds, -Micros).

:- func add_months(months, date) = date.

add_months(Months, date(Year, Month, Day, Hour, Minute, Second, Micros)) = Date :-
    NewYear = Year + (Month - 1 + Months) div 12,
    NewMonth = (Month - 1 + Months) mod 12 + 1,
    NewDay = min(Day, month_length(NewYear, NewMonth)),
    Date = date(NewYear, NewMonth, NewDay, Hour, Minute, Second, Micros).

:- func epoch_seconds(date) = int.

epoch_seconds(date(Year, Month, Day, Hour, Minute, Second, _)) =
    86400 * day_number(Year, Month, Day) + 3600 * Hour + 60 * Minute + Second.

add_duration(duration(Months, Days, Seconds, Micros), Start, End) :-
    Fraction = microsecond(Start) + Micros,
    Moved = epoch_seconds(add_months(Months, Start)),
    Total = Moved + 86400 * Days + Seconds + Fraction div 1000000,
    civil_date(Total div 86400, Year, Month, Day),
    End = date(Year, Month, Day, (Total div 3600) mod 24, (Total div 60) mod 60, Total mod 60,
        Fraction mod 1000000).

duration_leq(A, B) :-
    all_true(
        ( pred({Year, Month}::in) is semidet :-
            Start = date(Year, Month, 1, 0, 0, 0, 0),
            add_duration(A, Start, EndA),
            add_duration(B, Start, EndB),
            EndA @=< EndB
        ),
        [{1696, 9}, {1697, 2}, {1903, 3}, {1903, 7}]).

day_duration(From, To) =
    normal(0, 0, epoch_seconds(To) - epoch_seconds(From), microsecond(To) - microsecond(From)).

duration(From, To) = duration(Months, Days, Seconds, Micros) :-
    Most = 12 * (year(To) - year(From)) + month_to_int(month(To)) - month_to_int(month(From)),
    Months =
        ( if Most > 0, add_months(Most, From) @> To then Most - 1
        else if Most < 0, add_months(Most, From) @< To then Most + 1
        else Most
        ),
    day_duration(add_months(Months, From), To) = duration(_, Days, Seconds, Micros).

foldl_days(P, Day, Last, !A) :-
    ( if Day @> Last then
        true
    else
        P(Day, !A),
        add_duration(duration(0, 1, 0, 0), Day, Next),
        foldl_days(P, Next, Last, !A)
    ).

foldl2_days(P, Day, Last, !A1, !A2) :-
    ( if Day @> Last then
        true
    else
        P(Day, !A1, !A2),
        add_duration(duration(0, 1, 0, 0), Day, Next),
        foldl2_days(P, Next, Last, !A1, !A2)
    ).

foldl3_days(P, Day, Last, !A1, !A2, !A3) :-
    ( if Day @> Last then
        true
    else
        P(Day, !A1, !A2, !A3),
        add_duration(duration(0, 1, 0, 0), Day, Next),
        foldl3_days(P, Next, Last, !A1, !A2, !A3)
    ).

%-----------------------------------------------------------------------------%
% Text

:- func fraction(microseconds) = string.

fraction(Micros) =
    ( if Micros = 0 then "" else rstrip_pred(unify('0'), format(".%06d", [i(Micros)])) ).

date_to_string(date(Year, Month, Day, Hour, Minute, Second, Micros)) =
    format("%.4d-%02d-%02d %02d:%02d:%02d%s",
        [i(Year), i(Month), i(Day), i(Hour), i(Minute), i(Second), s(fraction(Micros))]).

:- pred natural(string::in, int::out) is semidet.

natural(Digits, N) :- is_all_digits(Digits), string.to_int(Digits, N).

:- pred parse_seconds(string::in, seconds::out, microseconds::out) is semidet.

parse_seconds(Text, Seconds, Micros) :-
    split_at_char(('.'), Text) = [Whole | Fractions],
    natural(Whole, Seconds),
    ( Fractions = [], Micros = 0
    ; Fractions = [Digits],
        below(string.length(Digits) - 1, 6),
        natural(pad_right(Digits, '0', 6), Micros)
    ).

date_from_string(Text, Date) :-
    split_at_char(' ', remove_prefix_if_present("-", Text)) = [Calendar, Clock],
    split_at_char(('-'), Calendar) = [YearText, MonthText, DayText],
    split_at_char((':'), Clock) = [HourText, MinuteText, SecondText],
    string.length(YearText) >= 4,
    natural(YearText, YearNumber),
    map(two_digits, [MonthText, DayText, HourText, MinuteText], [MonthNumber, Day, Hour, Minute]),
    prefix_length(is_digit, SecondText) = 2,
    parse_seconds(SecondText, Second, Micros),
    Year = ( if prefix(Text, "-") then -YearNumber else YearNumber ),
    int_to_month(MonthNumber, Month),
    init_date(Year, Month, Day, Hour, Minute, Second, Micros, Date).

:- pred two_digits(string::in, int::out) is semidet.

two_digits(Digits, N) :- string.length(Digits) = 2, natural(Digits, N).

duration_to_string(D) =
    ( if D = zero_duration then
        "P0D"
    else if D @< zero_duration then
        "-" ++ duration_to_string(negate(D))
    else
        "P" ++ part(years(D), "Y") ++ part(months(D), "M") ++ part(days(D), "D") ++ time_part(D)
    ).

:- func time_part(duration) = string.

time_part(D) = ( if Text = "" then "" else "T" ++ Text ) :-
    Seconds =
        ( if microseconds(D) = 0 then
            part(seconds(D), "S")
        else
            from_int(seconds(D)) ++ fraction(microseconds(D)) ++ "S"
        ),
    Text = part(hours(D), "H") ++ part(minutes(D), "M") ++ Seconds.

:- func part(int, string) = string.

part(N, Unit) = ( if N = 0 then "" else from_int(N) ++ Unit ).

duration_from_string(Text, ( if prefix(Text, "-") then negate(Duration) else Duration )) :-
    remove_prefix("P", remove_prefix_if_present("-", Text), Body),
    Body \= "",
    split_at_char('T', Body) = [Calendar | Clocks],
    ( Clocks = [], Clock = ""
    ; Clocks = [Clock], Clock \= ""
    ),
    map_foldl(take_part, ["Y", "M", "D"], [Years, Months, Days], Calendar, ""),
    map_foldl(take_part, ["H", "M"], [Hours, Minutes], Clock, Rest),
    ( if Rest = "" then
        Seconds = 0,
        Micros = 0
    else
        string.remove_suffix(Rest, "S", SecondText),
        parse_seconds(SecondText, Seconds, Micros)
    ),
    Duration = init_duration(Years, Months, Days, Hours, Minutes, Seconds, Micros).

:- pred take_part(string::in, int::out, string::in, string::out) is det.

take_part(Unit, N, !Text) :-
    split(!.Text, prefix_length(is_digit, !.Text), Digits, After),
    ( if natural(Digits, Found), remove_prefix(Unit, After, !:Text) then N = Found else N = 0 ).

det_date_from_string(Text) =
    ( if date_from_string(Text, Parsed) then
        Parsed
    else
        unexpected($pred, "invalid date: " ++ Text)
    ).
det_duration_from_string(Text) =
    ( if duration_from_string(Text, Parsed) then
        Parsed
    else
        unexpected($pred, "invalid duration: " ++ Text)
    ).

%-----------------------------------------------------------------------------%
% Newer names

days_in_month(Year, Month) = month_length(Year, month_to_int(Month)).
is_leap_year(Year) :- month_length(Year, 2) = 29.

init_date_time(Year, Month, Day, Hour, Minute, Second, Micros, Date) :-
    Second =< 60,
    init_date(Year, Month, Day, Hour, Minute, Second, Micros, Date).

det_init_date_time(Year, Month, Day, Hour, Minute, Second, Micros) =
    ( if Second =< 60 then
        det_init_date(Year, Month, Day, Hour, Minute, Second, Micros)
    else
        unexpected($pred, "invalid date")
    ).

unpack_date_time(Date, Year, Month, Day, Hour, Minute, Second, Micros) :-
    unpack_date(Date, Year, Month, Day, Hour, Minute, Second, Micros).

date_time_from_string(Text, Date) :- date_from_string(Text, Date), second(Date) =< 60.
det_date_time_from_string(Text) =
    ( if date_time_from_string(Text, Date) then
        Date
    else
        unexpected($pred, "invalid date: " ++ Text)
    ).
date_time_to_string(Date) = date_to_string(Date).

duration_between(From, To) = duration(From, To).
fixed_duration_between(From, To) = day_duration(From, To).
