:- module declarations.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is semidet.
:- pred retry(io::di, io::uo) is multi.
:- func either(int::in) = (int::out) is multi.

:- implementation.

main(!IO).
retry(!IO).
either(N) = N.
either(_) = 0.
