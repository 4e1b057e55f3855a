:- module reordering.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, solutions, string.

:- pred celsius(int, int).
:- mode celsius(in, out) is det.
:- mode celsius(out, in) is det.
celsius(Celsius, Kelvin) :- Kelvin = Celsius + Offset, Offset = 273.

:- pred describe(int, string).
:- mode describe(in, out) is det.
:- mode describe(out, in) is semidet.
:- pragma promise_equivalent_clauses(pred(describe/2)).
describe(N::in, string.from_int(N)::out).
describe(N::out, Text::in) :- string.to_int(Text, N).

:- some [T] pred secret(T::out) is det.
secret("kept").

main(!IO) :-
    io.print_line({Warm, Cold}, !IO),
    celsius(20, Warm),
    celsius(Cold, 263),
    ( if celsius(0, 273), describe(N, "12"), describe(N, "12") then
        io.print_line(N, !IO)
    else
        io.print_line("no implied mode", !IO)
    ),
    solutions((pred(Xs::out) is nondet :- list.append(Xs, [_ | _], [1, 2])), Prefixes),
    io.print_line(Prefixes, !IO),
    % The list is ground from the start, but its type is not known until `secret` has run.
    Empty = [],
    Name = type_name_of(Empty),
    secret(Secret),
    same_type(Empty, Secret),
    io.print_line(Name, !IO).

:- func type_name_of(T) = string.
type_name_of(Value) = string.string({Value}).

:- pred same_type(list(T)::in, T::in) is det.
same_type(_, _).
