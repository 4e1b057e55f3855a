% The statistics of a tabled procedure.
:- module table_statistics.
:- interface.

:- import_module io.
:- import_module list.
:- import_module maybe.

    % The counts now and when they were last asked for, in all and for each
    % argument.
:- type proc_table_statistics
    --->    proc_table_statistics(
                call_table_stats            :: table_stats_curr_prev,
                maybe_answer_table_stats    :: maybe(table_stats_curr_prev)
            ).
:- type table_stats_curr_prev
    --->    table_stats_curr_prev(
                current_stats               :: table_stats,
                stats_at_last_call          :: table_stats
            ).
:- type table_stats
    --->    table_stats(
                num_lookups                 :: int,
                num_lookups_is_dupl         :: int,
                step_statistics             :: list(table_step_stats)
            ).
:- type table_step_kind
    --->    table_step_dummy
    ;       table_step_int
    ;       table_step_char
    ;       table_step_string
    ;       table_step_float
    ;       table_step_enum
    ;       table_step_foreign_enum
    ;       table_step_general
    ;       table_step_general_addr
    ;       table_step_general_poly
    ;       table_step_general_poly_addr
    ;       table_step_typeinfo
    ;       table_step_typeclassinfo
    ;       table_step_promise_implied
    ;       table_step_int8
    ;       table_step_uint8
    ;       table_step_int16
    ;       table_step_uint16
    ;       table_step_int32
    ;       table_step_uint32
    ;       table_step_int64
    ;       table_step_uint64.
:- type table_step_stats
    --->    table_step_stats(
                table_step_var_name                 :: string,
                table_step_num_lookups              :: int,
                table_step_num_lookups_is_dupl      :: int,
                table_step_detail                   :: table_step_stat_details
            ).
:- type table_step_stat_details
    --->    step_stats_none
    ;       step_stats_start(
                start_num_node_allocs               :: int,
                start_num_node_bytes                :: int
            )
    ;       step_stats_enum(
                enum_num_node_allocs                :: int,
                enum_num_node_bytes                 :: int
            )
    ;       step_stats_hash(
                hash_num_table_allocs               :: int,
                hash_num_table_bytes                :: int,
                hash_num_link_chunk_allocs          :: int,
                hash_num_link_chunk_bytes           :: int,
                hash_num_num_key_compares_not_dupl  :: int,
                hash_num_num_key_compares_dupl      :: int,
                hash_num_resizes                    :: int,
                hash_resizes_num_old_entries        :: int,
                hash_resizes_num_new_entries        :: int
            )
    ;       step_stats_du(
                du_num_node_allocs                  :: int,
                du_num_node_bytes                   :: int,
                du_num_arg_lookups                  :: int,
                du_num_exist_lookups                :: int,
                du_enum_num_node_allocs             :: int,
                du_enum_num_node_bytes              :: int,
                du_hash_num_table_allocs            :: int,
                du_hash_num_table_bytes             :: int,
                du_hash_num_link_chunk_allocs       :: int,
                du_hash_num_link_chunk_bytes        :: int,
                du_hash_num_num_key_compares_not_dupl :: int,
                du_hash_num_num_key_compares_dupl   :: int,
                du_hash_num_resizes                 :: int,
                du_hash_resizes_num_old_entries     :: int,
                du_hash_resizes_num_new_entries     :: int
            )
    ;       step_stats_poly(
                poly_du_num_node_allocs             :: int,
                poly_du_num_node_bytes              :: int,
                poly_du_num_arg_lookups             :: int,
                poly_du_num_exist_lookups           :: int,
                poly_enum_num_node_allocs           :: int,
                poly_enum_num_node_bytes            :: int,
                poly_hash_num_table_allocs          :: int,
                poly_hash_num_table_bytes           :: int,
                poly_hash_num_link_chunk_allocs     :: int,
                poly_hash_num_link_chunk_bytes      :: int,
                poly_hash_num_num_key_compares_not_dupl :: int,
                poly_hash_num_num_key_compares_dupl :: int,
                poly_hash_num_resizes               :: int,
                poly_hash_resizes_num_old_entries   :: int,
                poly_hash_resizes_num_new_entries   :: int
            ).

    % The first counts less the second.
:- func table_stats_difference(table_stats, table_stats) = table_stats.

    % Write the numbers of lookups.
:- pred write_table_stats(table_stats::in, io::di, io::uo) is det.
:- pred write_table_stats(io.text_output_stream::in, table_stats::in,
    io::di, io::uo) is det.

    % The statistics of a table that keeps none.
:- func dummy_proc_table_statistics = proc_table_statistics.

:- implementation.

:- import_module construct.
:- import_module deconstruct.
:- import_module float.
:- import_module int.
:- import_module require.
:- import_module string.
:- import_module type_desc.
:- import_module univ.

dummy_proc_table_statistics = proc_table_statistics(table_stats_curr_prev(None, None), no) :-
    None = table_stats(0, 0, []).

table_stats_difference(table_stats(A, OldA, StepsA), table_stats(B, OldB, StepsB)) =
    table_stats(A - B, OldA - OldB, Steps) :-
    Steps = ( if StepsB = [] then StepsA else map_corresponding(step_difference, StepsA, StepsB) ).

:- func step_difference(table_step_stats, table_step_stats) = table_step_stats.

step_difference(table_step_stats(Name, A, OldA, DetailA), table_step_stats(_, B, OldB, DetailB)) =
    table_step_stats(Name, A - B, OldA - OldB, detail_difference(DetailA, DetailB)).

    % Every field of every kind of detail is a count.
:- func detail_difference(table_step_stat_details, table_step_stat_details) =
    table_step_stat_details.

detail_difference(A, B) =
    ( if
        deconstruct_du(A, do_not_allow, Kind, _, CountsA),
        deconstruct_du(B, do_not_allow, Kind, _, CountsB),
        Less = ( func(univ(X), univ(Y)) = univ(X - Y : int) is semidet ),
        construct(type_of(A), Kind, filter_map_corresponding(Less, CountsA, CountsB)) =
            univ(Difference)
    then
        Difference
    else
        unexpected($pred, "mismatched details")
    ).

write_table_stats(Stats, !IO) :- output_stream(Stream, !IO), write_table_stats(Stream, Stats, !IO).

write_table_stats(Stream, table_stats(Lookups, Old, Steps), !IO) :-
    write_lookups(Stream, Lookups, Old, !IO),
    list.foldl(write_step(Stream), Steps, !IO).

:- pred write_step(output_stream::in, table_step_stats::in, io::di, io::uo) is det.

write_step(Stream, table_step_stats(Name, Lookups, Old, Detail), !IO) :-
    format(Stream, "\nstatistics for argument %s:\n", [s(Name)], !IO),
    write_lookups(Stream, Lookups, Old, !IO),
    ( if Detail = step_stats_none then true else write_line(Stream, Detail, !IO) ).

:- pred write_lookups(output_stream::in, int::in, int::in, io::di, io::uo) is det.

write_lookups(Stream, Lookups, Old, !IO) :-
    format(Stream, "%-45s %9d\n", [s("number of lookups:"), i(Lookups)], !IO),
    ( if Lookups > 0 then
        New = Lookups - Old,
        write_share(Stream, "number of successful lookups (old calls):", Old, Lookups, !IO),
        write_share(Stream, "number of unsuccessful lookups (new calls):", New, Lookups, !IO)
    else
        true
    ).

:- pred write_share(output_stream::in, string::in, int::in, int::in, io::di, io::uo) is det.

write_share(Stream, Label, Part, Whole, !IO) :-
    Percent = format("(%.2f%%)", [f(100.0 * float(Part) / float(Whole))]),
    format(Stream, "%-45s %9d %9s\n", [s(Label), i(Part), s(Percent)], !IO).
