% State variables, DCGs, implications, and the literals that name a place.
:- module abbreviations.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module char, int, list, string.

:- pred digits(int::in, int::out, list(char)::in, list(char)::out) is det.
digits(N0, N) -->
    ( if [C], { decimal_digit_to_int(C, D) } then digits(N0 * 10 + D, N) else { N = N0 } ).

:- pred tally(int::in, int::in, int::out) is det.
tally(N, !Sum) :-
    ( if !:Sum = !.Sum + N, !.Sum < 10 then true else if N > 100 then !:Sum = 0 else true ).

:- func taken(int::in, int::out) = (int::out) is det.
taken(N, N - 1) = N.

:- pred same_members(list(int)::in, list(int)::in) is semidet.
same_members(Xs, Ys) :-
    all [X] ( member(X, Xs) => member(X, Ys) ),
    ( Xs = [_ | _] <=> Ys = [_ | _] ).

main(!IO) :-
    digits(0, N, to_char_list("123ab"), Rest),
    io.print_line({N, Rest}, !IO),
    foldl(tally, [4, 9, 3], 0, Sum),
    io.print_line(Sum, !IO),
    some [!Stock] (
        !:Stock = 5,
        Got = ( if !.Stock > 0 then taken(!Stock) else 0 ),
        io.print_line({Got, !.Stock}, !IO)
    ),
    io.print_line(( if same_members([1, 2], [2, 1, 3]) then "yes" else "no" ), !IO),
    io.print_line(( if not not Bound = 1 then Bound else 0 ), !IO),
    io.print_line({$module, $pred, $line, 0xffffffffffffffff}, !IO).
