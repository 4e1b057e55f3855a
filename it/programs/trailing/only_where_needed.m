% Of these conditions, only that which can reach the trail gets a choice point.
:- module only_where_needed.
:- interface.
:- pred main(io::di, io::uo) is det.
:- import_module io.
:- implementation.
:- import_module int.

:- mutable(best, int, 0, ground, [trailed]).

:- func clamp(int) = int.
:- pragma no_inline(clamp/1).
clamp(N) = ( if N > 9 then 9 else N ).

:- impure pred offer(int::in) is det.
:- pragma no_inline(offer/1).
offer(N) :- ( if N > 0, impure set_best(N), clamp(N) = N then true else true ).

:- pragma promise_pure(main/2).
main(!IO) :- impure offer(5), impure offer(50), semipure get_best(Best), io.print_line(Best, !IO).
