% A format is checked if it and its list are written out.
:- module format_calls.
:- interface.
:- import_module io, list, string.
:- func sound(poly_type, list(poly_type)) = list(string).
:- pred unsound(io::di, io::uo) is det.
:- implementation.

sound(Value, Values) = [
    format("%-*.*f%% %5%", [i(8), i(2), f(1.0)]),
    format("%d %x %u %c", [i8(1i8), i(2), u64(3u64), c('c')]),
    format("%s", [Value]),
    format("%s %s", [s("one") | Values])
].

unsound(!IO) :-
    io.format("%s\n", [i(1)], !IO),
    io.format(stderr_stream, "%d of %d\n", [i(1)], !IO),
    io.write_string(format("%d", [i(1), i(2)]), !IO),
    io.format("%*d", [f(1.0), i(1)], !IO),
    io.format("%d%", [i(100)], !IO),
    io.format("%ld", [i(100)], !IO).
