% A format that is known is taken apart when compiled, and means what it does at run time.
:- module formats.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, int, list, string.

main(!IO) :- show(7, "seven", !IO).

:- pred show(int::in, string::in, io::di, io::uo) is cc_multi.
:- pragma no_inline(show/4).
show(N, S, !IO) :-
    io.format("%d%i%% %s\n", [i(N), i(N + 1), s(S)], !IO),
    io.format("[%4d|%-6s|%.2f|%c]\n", [i(N), s(S), f(0.5), c('x')], !IO),
    io.format("[%*d]\n", [i(3), i(N)], !IO),
    io.format("[%*.*f|%+05d|%.s|%#x|%*d]\n",
        [i(-7), i(1), f(2.25), i(N), s(S), i(255), i(0), i(N)], !IO),
    attempt((func) = string.format("%*d", [s(S), i(N)]), !IO),
    attempt((func) = string.format("%q", [i(N)]), !IO),
    io.write_line([string.format("", []), string.format("%d", [i(-N)])] : list(string), !IO),
    attempt((func) = string.format("%d", [s(S)]), !IO),
    attempt((func) = string.format("%s %s", [s(S)]), !IO),
    attempt((func) = string.format("%s", [s(S), s(S)]), !IO),
    attempt((func) = string.format("100%", []), !IO).

:- pred attempt(((func) = string)::in, io::di, io::uo) is cc_multi.
attempt(Format, !IO) :-
    ( try [] Text = apply(Format) then io.print_line(Text, !IO)
    catch software_error(_) -> io.print_line("refused", !IO)
    ).
