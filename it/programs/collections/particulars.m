% What the laws leave out: results that have no model, and procedures that do input and output.
:- module particulars.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module bag, bitmap, counter, digraph, enum, int, laws, list, pair, ranges, uint.
:- use_module array, prolog, ra_list.

main(!IO) :-
    % Vertices come in their standard order, and each is followed by its edges.
    Graph = digraph.from_assoc_list([3 - 1, 1 - 2]),
    traverse(Graph, io.write_line, write_edge, !IO),
    io.write_line(in_order((pred(X::out) is nondet :- bag.member(X, bag([2, 1, 2]), _))), !IO),
    io.write_line(map(dilated, [-2, 0, 1]), !IO),
    uallocate(First, uinit(7u), Counter),
    uallocate(Second, Counter, _),
    io.write_line({First, Second, det_from_uint(3u) : int}, !IO),
    io.write_line(( if enum.from_int(97, Letter) then [Letter : character] else [] ), !IO),
    io.write_line(( if throws(array.umax(array.make_empty_array : array.array(int))) then 1 else 0
        ),
        !IO),
    ra_list.list_to_ra_list(1 .. 5, Five),
    io.write_line(( if throws(ra_list.det_index0(Five, 5)) then 1 else 0 ), !IO),
    through_a_file(!IO).

:- pred write_edge(int::in, int::in, io::di, io::uo) is det.

write_edge(From, To, !IO) :- io.write_line(pair(From, To), !IO).

:- func dilated(int) = list(int).

dilated(Factor) = ranges.to_sorted_list(dilation(range(-1, 2), Factor)).

:- pred through_a_file(io::di, io::uo) is det.

through_a_file(!IO) :-
    Bits = det_from_string("<24:A1B2C3>"),
    prolog.tell_binary("bits", _, !IO),
    io.binary_output_stream(Out, !IO),
    bitmap.write_bitmap(Bits, !IO),
    bitmap.write_bitmap_range(Bits, 2, 1, !IO),
    bitmap.write_bitmap(Out, Bits, !IO),
    bitmap.write_bitmap_range(Out, Bits, 0, 2, !IO),
    prolog.told_binary(!IO),
    prolog.see_binary("bits", _, !IO),
    io.binary_input_stream(In, !IO),
    bitmap.read_bitmap(bitmap.init(16), First, _, _, !IO),
    bitmap.read_bitmap_range(1, 2, bitmap.init(24), Second, _, _, !IO),
    bitmap.read_bitmap_range(In, 0, 1, bitmap.init(16), Third, _, _, !IO),
    bitmap.read_bitmap(In, bitmap.init(40), Last, Count, Result, !IO),
    prolog.seen_binary(!IO),
    io.write_line({First, Second, Third, Last, Count, Result}, !IO).
