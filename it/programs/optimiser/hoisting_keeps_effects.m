% A call with the same inputs on every turn still runs on each if it can reach a trace goal.
:- module hoisting_keeps_effects.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

:- func noisy(int) = int.
noisy(N) = N * 2 :- trace [io(!IO)] write_string("*", !IO).

:- func through_call(int) = int.
through_call(N) = noisy(N) + 1.

:- func through_closure(int) = int.
through_closure(N) = length(map(noisy, [N])).

:- type tag ---> tag(int) where equality is same_tag.

:- pred same_tag(tag::in, tag::in) is semidet.
same_tag(_, _) :- semidet_true, trace [io(!IO)] write_string("=", !IO).

:- func through_equality(int) = int.
through_equality(N) = ( if member(tag(N), [tag(N + 1)]) then 1 else 0 ).

:- func first(int, int, int) = int.
first(Turns, N, Sum) = ( if Turns = 0 then Sum else first(Turns - 1, N, Sum + through_call(N)) ).

:- func second(int, int, int) = int.
second(Turns, N, Sum) = ( if Turns = 0 then Sum else second(Turns - 1, N, Sum + through_closure(N)) ).

:- func third(int, int, int) = int.
third(Turns, N, Sum) = ( if Turns = 0 then Sum else third(Turns - 1, N, Sum + through_equality(N)) ).

main(!IO) :-
    print_line(first(3, 5, 0), !IO),
    print_line(second(3, 5, 0), !IO),
    print_line(third(3, 5, 0), !IO).
