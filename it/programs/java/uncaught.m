% exit: 1
:- module uncaught.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, require.

:- func descend(int) = int.
:- pragma no_inline(descend/1).
descend(N) = ( if N = 0 then func_error("the bottom") else N * descend(N - 1) - N ).

main(!IO) :- io.write_int(descend(5), !IO).
