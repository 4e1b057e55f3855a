:- module memo.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, table_statistics.

:- func double(int) = int.
:- pragma memo(double/1, [allow_reset, statistics]).
double(N) = 2 * N.

main(!IO) :-
    io.print_line(double(21), !IO),
    table_reset_for_double_1(!IO),
    table_statistics_for_double_1(Statistics, !IO),
    io.print_line(Statistics ^ call_table_stats ^ current_stats ^ num_lookups, !IO).
