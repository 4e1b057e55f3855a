% Names, commands and variables beyond ASCII reach the system as UTF-8. The commands that judge this
% spell their bytes in octal. LocaleTest also runs it in the C locale.
:- module system_text.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module bool, checks, dir, list, require, string.

main(!IO) :-
    streams(Streams, !IO),
    verify("streams", Streams, !IO),
    directories(Directories, !IO),
    verify("directories", Directories, !IO),
    commands(Commands, !IO),
    verify("commands", Commands, !IO).

:- func value(io.res(T)) = T.

value(ok(X)) = X.
value(error(Error)) = func_error(error_message(Error)).

    % That a command succeeds, in which $E is the two bytes of an e with an acute accent.
:- pred shell(string::in, check::out, io::di, io::uo) is det.

shell(Command, Status == ok(0), !IO) :-
    call_system("E=$(printf '\\303\\251'); " ++ Command, Status, !IO).

:- pred streams(list(check)::out, io::di, io::uo) is det.

streams([Named, {Last, Offset} == {ok(0'b), 2}, filter(Opened, [Absent, Half]) == []], !IO) :-
    open_output("é 𐀀%41", Created, !IO),
    write_string(value(Created), "a", !IO),
    close_output(value(Created), !IO),
    open_binary_append("./é 𐀀%41", Extended, !IO),
    write_byte(value(Extended), 0'b, !IO),
    close_binary_output(value(Extended), !IO),
    shell("test \"$(cat \"$E $(printf '\\360\\220\\200\\200')%41\")\" = ab", Named, !IO),
    open_binary_input("é 𐀀%41", Reading, !IO),
    seek_binary_input(value(Reading), end, -1, !IO),
    read_byte(value(Reading), Last, !IO),
    binary_input_stream_offset(value(Reading), Offset, !IO),
    open_output("é/absent", Absent, !IO),
    open_output(left("𐀀", 1), Half, !IO),
    Opened = ( pred(ok(_)::in) is semidet ).

:- pred directories(list(check)::out, io::di, io::uo) is det.

directories([
    [Made, Linked, Renamed, Removed] == [ok, ok, ok, ok],
    {Listed, Target} == {ok(["dé/é", "dé/é/né"]), ok("../é")},
    fails((pred) is semidet :- AsFile = ok(_)),
    holds((pred) is semidet :- ( prefix(value(Fresh), "dé/é"), suffix(value(Fresh), ".é") )),
    Present,
    Gone
], !IO) :-
    make_directory("dé/é", Made, !IO),
    make_symlink("../é", "dé/lé", Linked, !IO),
    rename_file("dé/lé", "dé/é/né", Renamed, !IO),
    read_symlink("dé/é/né", Target, !IO),
    Note =
        ( pred(Dir::in, Name::in, _::in, yes::out, Seen::in, All::out, !.S::di, !:S::uo) is det :-
            All = Seen ++ [Dir / Name]
        ),
    recursive_foldl2(Note, "dé", no, [], Listed, !IO),
    open_input("dé", AsFile, !IO),
    make_temp_file("dé", "é", ".é", Fresh, !IO),
    shell("test -d d$E/$E/n$E && test -f d$E/$E*.$E", Present, !IO),
    remove_file_recursively("dé", Removed, !IO),
    shell("test ! -e d$E", Gone, !IO).

:- pred commands(list(check)::out, io::di, io::uo) is det.

commands([NoPattern, Escapes, Variable, fails((pred) is semidet :- Half = ok(_))], !IO) :-
    shell("touch a b ab; test é = $E", NoPattern, !IO),
    shell("test 'é\\n%s\\0101\\c' = $E'\\'n%s'\\'0101'\\'c && exit $#\n", Escapes, !IO),
    set_environment_var("NOTE", "é $(exit 1) '\n", !IO),
    shell("test \"$NOTE\" = \"$E \\$(exit 1) '\n\"", Variable, !IO),
    call_system("echo " ++ left("𐀀", 1), Half, !IO).
