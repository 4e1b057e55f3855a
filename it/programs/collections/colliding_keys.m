% A hash table whose keys all collide takes a moment to fill and empty. With chains alone it would
% take minutes.
:- module colliding_keys.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module hash_table, int, list, time.

main(!IO) :-
    clock(Before, !IO),
    Keys = 1 .. 200000,
    insert_all(Keys, init_default(constant), Full),
    io.print_line(num_occupants(Full) : int, !IO),
    drop_all(Keys, Full, Empty),
    io.print_line(num_occupants(Empty) : int, !IO),
    clock(After, !IO),
    io.print_line(( if After - Before < 10 * clocks_per_sec then "quick" else "slow" ), !IO).

:- type crowd == hash_table({int, string}, int).

:- pred constant(T::in, int::out) is det.

constant(_, 0).

:- pred insert_all(list(int)::in, crowd::hash_table_di, crowd::hash_table_uo) is det.
:- pred drop_all(list(int)::in, crowd::hash_table_di, crowd::hash_table_uo) is det.

insert_all([], !Table).
insert_all([N | Ns], !Table) :- det_insert({N, "key"}, N, !Table), insert_all(Ns, !Table).

drop_all([], !Table).
drop_all([N | Ns], !Table) :- delete({N, "key"}, !Table), drop_all(Ns, !Table).
