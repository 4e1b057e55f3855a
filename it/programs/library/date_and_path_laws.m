% Dates against java.time, and path names against java.nio.file.
:- module date_and_path_laws.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module calendar, checks, dir, int, list, maybe, seeded, string, time.

main(!IO) :-
    verify("calendar", [always(dates), always(durations), law(days)], !IO),
    verify("time", [always(clock_times)], !IO),
    verify("dir", [always(paths)], !IO).

    % The time so many months and then seconds after another, in a pattern of the JDK's.
:- func shown(int, int, int, string) = string.
:- pragma foreign_proc("Java", shown(Start::in, Months::in, Seconds::in, Pattern::in) = (Text::out),
    [promise_pure, thread_safe, int_as_long], "
    var time = java.time.LocalDateTime.ofEpochSecond(Start, 0, java.time.ZoneOffset.UTC);
    Text = time.plusMonths(Months).plusSeconds(Seconds)
        .format(java.time.format.DateTimeFormatter.ofPattern(Pattern, java.util.Locale.US));
").

:- func shown(int, string) = string.

shown(Seconds, Pattern) = shown(Seconds, 0, 0, Pattern).

:- func standard = string.

standard = "uuuu-MM-dd HH:mm:ss".

    % Seconds since 1970, within 5,000 years of it.
:- func moment(int) = int.

moment(Seed) = ranged(Seed, 0, -158000000000, 158000000000).

:- func date(int) = date.

date(Seed) = det_date_from_string(shown(moment(Seed), standard)).

:- func numerals(list(int)) = string.

numerals(Ns) = join_list(" ", map(string.from_int, Ns)).

:- func dates(int) = check.

dates(Seed) = each([
    date_to_string(Date) == shown(At, standard),
    numerals([year(Date), month_to_int(Month), day_of_month(Date), hour(Date), minute(Date),
        second(Date), microsecond(Date)]) == shown(At, "u M d H m s n"),
    string({Month, day_of_week(Date)}) == "{" ++ to_lower(shown(At, "MMMM, EEEE")) ++ "}",
    julian_day_number(Date) - julian_day_number(unix_epoch) == At div 86400,
    det_init_date(Year, Month, Day, Hour, Minute, Second, Micros) == Date,
    [det_int_to_month(month_to_int(Month)), det_int0_to_month(month_to_int0(Month))]
        == [Month, Month],
    day_duration(unix_epoch, Date) == init_duration(0, 0, 0, 0, 0, At, 0),
    holds(same_date(Date, det_init_date(Year, Month, Day, 0, 0, 0, 0))),
    fails(same_date(Date, det_init_date(Year + 400, Month, Day, 0, 0, 0, 0))),
    throws((func) = det_init_date(Year, Month, days_in_month(Year, Month) + 1, 0, 0, 0, 0))
]) :-
    At = moment(Seed),
    Date = date(Seed),
    unpack_date(Date, Year, Month, Day, Hour, Minute, Second, Micros).

:- func after(duration, date) = date.

after(Duration, Start) = End :- add_duration(Duration, Start, End).

:- func durations(int) = check.

durations(Seed) = each([
    date_to_string(after(D, date(Seed))) == shown(moment(Seed), Months, Seconds, standard),
    {12 * years(D) + months(D), ((24 * days(D) + hours(D)) * 60 + minutes(D)) * 60 + seconds(D)}
        == {Months, Seconds},
    init_duration(A, B, C, E, F, G, microseconds(D)) == D,
    det_duration_from_string(duration_to_string(D)) == D,
    negate(D) == init_duration(0, -Months, 0, 0, 0, -Seconds, 0),
    after(duration(date(Seed), date(-Seed)), date(Seed)) == date(-Seed),
    holds((pred) is semidet :- ( duration_leq(zero_duration, D) <=> Sign > 0 ))
]) :-
    Sign = pick(Seed, 1, [-1, 1]),
    Months = Sign * ranged(Seed, 2, 0, 99),
    Seconds = Sign * ranged(Seed, 3, 1, 9999999),
    D = init_duration(0, Months, 0, 0, 0, Seconds, 0),
    unpack_duration(D, A, B, C, E, F, G, _).

:- pred days(int::in) is semidet.

days(Seed) :-
    Count = ranged(Seed, 1, 0, 40),
    Days = map((func(N) = after(init_duration(0, 0, N, 0, 0, 0, 0), date(Seed))), 0 .. Count),
    Two = ( pred(X::in, A::in, [X | A]::out, B::in, B + 1::out) is det ),
    Three = ( pred(X::in, A::in, [X | A]::out, B::in, B + 1::out, _::in, X::out) is det ),
    Last = det_last(Days),
    foldl_days(list.cons, date(Seed), Last, [], reverse(Days)),
    foldl2_days(Two, date(Seed), Last, [], reverse(Days), 0, Count + 1),
    foldl3_days(Three, date(Seed), Last, [], reverse(Days), 0, Count + 1, unix_epoch, Last).

:- func instant(int) = time_t.
:- pragma foreign_proc("Java", instant(Seconds::in) = (Time::out),
    [promise_pure, thread_safe, int_as_long], "Time = java.time.Instant.ofEpochSecond(Seconds);").

:- func clock_times(int) = check.

clock_times(Seed) = each([
    asctime(Parts) == shown(At, "EEE MMM ppd HH:mm:ss u\n"),
    numerals([Parts ^ tm_yday + 1, Parts ^ tm_wday + 1]) == shown(At, "D e"),
    Parts ^ tm_dst == yes(standard_time),
    difftime(instant(At + 90), instant(At)) == 90.0,
    {clocks_per_sec, clk_tck} == {1000000, 1000000}
]) :-
    At = moment(Seed),
    Parts = gmtime(instant(At)).

    % A path's normal form, its parent or else nothing, and its last name, with bars between them.
:- func described(string) = string.
:- pragma foreign_proc("Java", described(Name::in) = (Text::out), [promise_pure, thread_safe], "
    var path = java.nio.file.Path.of(Name);
    Text = path + ""|"" + java.util.Objects.toString(path.getParent(), """") + ""|"" + path.getFileName();
").

:- func paths(int) = check.

paths(Seed) = each([
    ( if split_name(Path, Dir, Base) then [Dir, Base] else ["", Name] ) == [Parent, Name],
    dirname(Path) == ( if Parent = "" then this_directory else Parent ) ++ "",
    det_basename(Path) ++ "" == Name,
    [Path / "x", make_path_name(Path, "x")] == [Normal ++ "/x", Normal ++ "/x"],
    relative_path_name_from_components(words_separator(unify(directory_separator), Path))
        == remove_prefix_if_present("/", Normal),
    holds((pred) is semidet :- (
        ( path_name_is_absolute(Path) <=> prefix(Normal, "/") ),
        not path_name_is_root_directory(Path),
        path_name_is_root_directory(duplicate_char(('/'), Seed)),
        dirname(Path, dirname(Path)), basename(Path, Name),
        this_directory("."), parent_directory(".."), directory_separator(Slash),
        is_directory_separator(Slash)
    ))
]) :-
    Path = text(Seed, 5, ["/", "/", "a", "b.c", " "]) ++ "z" ++ pick(Seed, 1, ["", "/", "//"]),
    Fields = split_at_char('|', described(Path)),
    Normal = det_index0(Fields, 0),
    Parent = det_index0(Fields, 1),
    Name = det_index0(Fields, 2).
