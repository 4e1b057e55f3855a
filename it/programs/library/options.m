% Each way to process options, in getopt and in getopt_io.
:- module options.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bool, char, checks, getopt_io, int, list, map, maybe, set.
:- use_module getopt, prolog.

:- type option ---> verbose ; size ; title ; limit ; log ; path ; loud ; from_file.

main(!IO) :-
    prolog.tell("flags", _, !IO),
    write_string("--size 3 --limit=4\n--path a --path b\n", !IO),
    prolog.told(!IO),
    by_getopt_io(First, !IO), verify("getopt_io", First, !IO),
    by_getopt(Second, !IO), verify("getopt", Second, !IO).

:- pred short(char::in, option::out) is semidet.
short('v', verbose).

:- pred long(string::in, option::out) is semidet.
long("size", size).
long("limit", limit).
long("path", path).
long("loud", loud).
long("from", from_file).

:- pred default_multi(option::out, option_data::out) is multi.
default_multi(verbose, bool(no)).
default_multi(size, int(1)).
default_multi(title, string("t")).
default_multi(limit, maybe_int(no)).
default_multi(log, maybe_string(no)).
default_multi(path, accumulating([])).
default_multi(loud, special).
default_multi(from_file, file_special).

:- pred default(option::out, option_data::out) is nondet.
default(Option, Data) :- default_multi(Option, Data), semidet_true.

:- pred tracked(option::in, special_data::in, option_table(option)::in,
    maybe_option_table(option)::out, set(option)::out) is semidet.
tracked(loud, _, Table, ok(Table), make_singleton_set(size)).

:- pred counted(option::in, special_data::in, option_table(option)::in,
    maybe_option_table(option)::out, int::in, int::out) is semidet.
counted(loud, _, Table, ok(Table), N, N + 1).

:- pred by_getopt_io(list(check)::out, io::di, io::uo) is det.
by_getopt_io(Checks, !IO) :-
    init_option_table(default, Defaults),
    init_option_table_multi(default_multi, Same),
    Ops = option_ops(short, long, default),
    process_options(Ops, ["-v", "x", "--size=2"], Options, Others, Plain),
    process_options_io(Ops, ["--from", "flags"], _, Short, !IO),
    process_options_io(Ops, ["--from", "flags"], _, _, FromFile, !IO),
    Track = option_ops_track(short, long, tracked),
    process_options_track(Track, ["-v"], _, _, Defaults, _, Set),
    process_options_track_io(Track, ["--loud"], _, _, Defaults, _, SetBySpecial, !IO),
    Count = option_ops_userdata(short, long, counted),
    process_options_userdata(Count, ["--loud", "--loud"], _, _, _, _, Defaults, _, 0, Twice),
    process_options_userdata_io(Count, ["--from", "flags", "--loud"], _, _, Error, _,
        Defaults, Table, 0, Once, !IO),
    record_arguments(short, long, Defaults, ["--from", "flags"], _, _, _, Recorded),
    expand_file_specials(short, long, Defaults, Recorded, _, Expanded, !IO),
    lookup_bool_option(Table, verbose, Verbose),
    lookup_int_option(Table, size, Size),
    lookup_string_option(Table, title, Title),
    lookup_maybe_int_option(Table, limit, Limit),
    lookup_maybe_string_option(Table, log, Log),
    lookup_accumulating_option(Table, path, Path),
    Wanted = {no, 3, "t", yes(4), no, ["a", "b"]},
    Checks = [
        Same == Defaults,
        {Options, Others} == {["-v", "--size=2"], ["x"]},
        convert_to_maybe_option_table(Plain)
            == ok(map.set(map.set(Defaults, verbose, bool(yes)), size, int(2))),
        [Short, FromFile] == [ok(Table), ok(Table)],
        map(to_sorted_list, [Set, SetBySpecial]) == [[verbose], [size, loud]],
        {Twice, Once, Error} == {2, 1, no},
        list.length(Expanded) == 4,
        {Verbose, Size, Title, Limit, Log, Path} == Wanted,
        {lookup_bool_option(Table, verbose), lookup_int_option(Table, size),
            lookup_string_option(Table, title), lookup_maybe_int_option(Table, limit),
            lookup_maybe_string_option(Table, log),
            lookup_accumulating_option(Table, path)} == Wanted
    ].

:- pred plain_default(option::out, getopt.option_data::out) is nondet.
plain_default(Option, Data) :-
    list.member({Option, Data}, [{verbose, getopt.bool(no)}, {size, getopt.int(1)},
        {title, getopt.string("t")}, {limit, getopt.maybe_int(no)}, {log, getopt.maybe_string(no)},
        {path, getopt.accumulating([])}, {from_file, getopt.file_special}]).

:- pred by_getopt(list(check)::out, io::di, io::uo) is det.
by_getopt(Checks, !IO) :-
    getopt.init_option_table(plain_default, Initial),
    Arguments = ["--from", "flags", "x"],
    Ops = getopt.option_ops(short, long, plain_default),
    getopt.process_options(Ops, ["x", "-v"], Flags, _, _),
    getopt.process_options_io(Ops, Arguments, _, Operands, Result, !IO),
    Track = getopt.option_ops_track(short, long,
        (pred(_::in, _::in, T::in, getopt.ok(T)::out, set.init::out) is semidet :- semidet_fail)),
    getopt.process_options_track_io(Track, Arguments, _, _, Initial, _, Changed, !IO),
    Count = getopt.option_ops_userdata(short, long,
        (pred(_::in, _::in, T::in, getopt.ok(T)::out, N::in, N::out) is semidet :- semidet_fail)),
    getopt.process_options_userdata(Count, Arguments, _, _, NoInput, _, Initial, _, 0, _),
    getopt.process_options_userdata_io(Count, Arguments, _, _, _, _, Initial, Table, 0, _, !IO),
    Values = [getopt.ov_file_special(from_file, "--from", "absent")],
    getopt.expand_file_specials(short, long, Initial, Values, Absent, _, !IO),
    getopt.lookup_bool_option(Table, verbose, A), getopt.lookup_int_option(Table, size, B),
    getopt.lookup_string_option(Table, title, C), getopt.lookup_maybe_int_option(Table, limit, D),
    getopt.lookup_maybe_string_option(Table, log, E), getopt.lookup_accumulating_option(Table, path, F),
    Checks = [
        {Flags, Operands, Result} == {["-v"], ["x"], getopt.ok(Table)},
        holds(set.contains(Changed, limit)),
        NoInput == yes(getopt.option_error(from_file, "--from", getopt.file_special_but_no_io("flags"))),
        fails(unify(Absent, getopt.no_option_error)),
        {A, B, C, D, E, F} == {no, 3, "t", yes(4), no, ["a", "b"]}
    ].
