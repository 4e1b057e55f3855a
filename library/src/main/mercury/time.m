% Clocks and calendar times in the manner of C. There are no leap seconds.
:- module time.
:- interface.

:- import_module io.
:- import_module maybe.

    % The calling thread's processor time, in microseconds. tms holds user and
    % system time, and zeros for children; times also gives the real time.
:- type clock_t == int.
:- type tms
    --->    tms(
                clock_t,
                clock_t,
                clock_t,
                clock_t
            ).
:- pred clock(clock_t::out, io::di, io::uo) is det.
:- func clocks_per_sec = int.
:- pred times(tms::out, clock_t::out, io::di, io::uo) is det.
:- func clk_tck = int.

    % An instant, the present one, and the seconds from the second argument to
    % the first.
:- type time_t.
:- pred time(time_t::out, io::di, io::uo) is det.
:- func difftime(time_t, time_t) = float.

    % A time in parts. The year counts from 1900; the month, the day of the
    % year and the day of the week (Sunday) from 0.
:- type tm
    --->    tm(
                tm_year :: int,
                tm_mon  :: int,
                tm_mday :: int,
                tm_hour :: int,
                tm_min  :: int,
                tm_sec  :: int,
                tm_yday :: int,
                tm_wday :: int,
                tm_dst  :: maybe(dst)
            ).
:- type dst
    --->    standard_time
    ;       daylight_time.

    % What an impossible time throws.
:- type time_error
    --->    time_error(string).

    % Between instants and parts, in the local zone or in UTC.
:- pred localtime(time_t::in, tm::out, io::di, io::uo) is det.
:- func gmtime(time_t) = tm.
:- pred mktime(tm::in, time_t::out, io::di, io::uo) is det.

    % As "Thu Jan  1 00:00:00 1970\n".
:- func asctime(tm) = string.

:- pragma later_additions.

:- func clock_t_to_int(clock_t) = int.
:- func clock_t_to_int64(clock_t) = int64.

:- implementation.

:- import_module exception.
:- import_module float.
:- import_module int.
:- import_module list.
:- import_module private_civil.
:- import_module string.
:- use_module int64.

:- pragma foreign_type("Java", time_t, "java.time.Instant").

:- func instant(int::in) = (time_t::out) is det.
:- pragma foreign_proc("Java",
    instant(Seconds::in) = (Time::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Time = java.time.Instant.ofEpochSecond(Seconds);").

:- func seconds(time_t::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    seconds(Time::in) = (Seconds::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Seconds = Time.getEpochSecond();").

:- pragma foreign_proc("Java",
    clock(Micros::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Micros = dev.cinnabar.library.internal.jdk.Processes.processorNanos(false) / 1000;").

:- pred user_clock(int::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    user_clock(Micros::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Micros = dev.cinnabar.library.internal.jdk.Processes.processorNanos(true) / 1000;").

clocks_per_sec = 1000000.
clk_tck = clocks_per_sec.
clock_t_to_int(Ticks) = Ticks.
clock_t_to_int64(Ticks) = int64.from_int(Ticks).

times(tms(User, max(Total - User, 0), 0, 0), Real, !IO) :-
    user_clock(User, !IO), clock(Total, !IO), now(Real, !IO).

time(instant(Micros div 1000000), !IO) :- now(Micros, !IO).
difftime(Later, Earlier) = float(seconds(Later) - seconds(Earlier)).

gmtime(Time) = parts(seconds(Time), standard_time).

localtime(Time, parts(Seconds + Offset,
    ( if is_daylight(Seconds) then daylight_time else standard_time )), !IO) :-
    Seconds = seconds(Time),
    zone_offset(Seconds, Offset, !IO).

:- pred is_daylight(int::in) is semidet.
:- pragma foreign_proc("Java",
    is_daylight(Seconds::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = dev.cinnabar.library.internal.jdk.Zones.isDaylightTime(Seconds);").

:- func parts(int, dst) = tm.

parts(Seconds, Dst) =
    tm(Year - 1900, Month - 1, Day, Clock // 3600, (Clock // 60) rem 60, Clock rem 60, DayOfYear,
        (Days + 4) mod 7, yes(Dst)) :-
    Days = Seconds div 86400,
    Clock = Seconds mod 86400,
    civil_date(Days, Year, Month, Day),
    DayOfYear = Days - day_number(Year, 1, 1).

mktime(tm(Year, Month, Day, Hour, Minute, Second, _, _, Dst), Time, !IO) :-
    ( if Second > 59 then
        throw(time_error("time.mktime: leap seconds are not supported"))
    else
        Local = 86400 * day_number(Year + 1900, Month + 1,
            Day) + 3600 * Hour + 60 * Minute + Second,
        Time = instant(from_local(Local, ( if Dst = no then -1 else if Dst =
            yes(daylight_time) then 1 else 0 )))
    ).

:- func from_local(int::in, int::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    from_local(Local::in, Daylight::in) = (Seconds::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Seconds = dev.cinnabar.library.internal.jdk.Zones.instantOf(Local, Daylight);").

asctime(tm(Year, Month, Day, Hour, Minute, Second, _, Weekday, _)) =
    format("%s %s%3d %.2d:%.2d:%.2d %d\n", Values) :-
    Values = [s(third("SunMonTueWedThuFriSat", Weekday)),
        s(third("JanFebMarAprMayJunJulAugSepOctNovDec", Month)), i(Day), i(Hour), i(Minute),
        i(Second), i(Year + 1900)].

:- func third(string, int) = string.

third(Names, N) = pad_right(between(Names, 3 * N, 3 * N + 3), ('?'), 3).
