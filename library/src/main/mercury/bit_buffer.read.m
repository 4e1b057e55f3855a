% Reading bits from a stream of bytes, or from a bitmap.
%
% A buffer is updated in place, as an array is. An error of the stream is given
% by the read that uses up the bits before it, and from then on. A bad argument
% throws.
:- module bit_buffer.read.
:- interface.

:- import_module io.
:- import_module bitmap.

:- import_module bool.

    % The buffers, and their modes.
:- type read_buffer(Stream, State, Error).
:- type read_buffer ==
            read_buffer(error_stream, error_state, error_stream_error).
:- type io_read_buffer ==
            read_buffer(io.binary_input_stream, io.state, io.error).
:- inst uniq_read_buffer == ground.
:- mode read_buffer_di == in(uniq_read_buffer).
:- mode read_buffer_ui == in(uniq_read_buffer).
:- mode read_buffer_uo == out(uniq_read_buffer).

    % A buffer that reads so many bytes at a time from a stream, or that reads
    % all or part of a bitmap.
:- func new(num_bytes, Stream, State) = read_buffer(Stream, State, Error)
    <= stream.bulk_reader(Stream, byte_index, bitmap, State, Error).
:- mode new(in, in, di) = read_buffer_uo is det.
:- func new_bitmap_reader(bitmap, bit_index, num_bits) = read_buffer.
:- mode new_bitmap_reader(in, in, in) = read_buffer_uo is det.
:- func new_bitmap_reader(bitmap) = read_buffer.
:- mode new_bitmap_reader(in) = read_buffer_uo is det.

    % What is buffered, how far the next byte is, and whether any bits remain.
:- func num_buffered_bits(read_buffer(_, _, _)) = num_bits.
:- mode num_buffered_bits(read_buffer_ui) = out is det.
:- func num_bits_to_byte_boundary(read_buffer(_, _, _)) = num_bits.
:- mode num_bits_to_byte_boundary(read_buffer_ui) = out is det.
:- pred buffer_status(stream.result(Error),
    read_buffer(Stream, State, Error),
    read_buffer(Stream, State, Error))
    <= stream.bulk_reader(Stream, byte_index, bitmap, State, Error).
:- mode buffer_status(out, read_buffer_di, read_buffer_uo) is det.

    % Read one bit, or so many into a word or a bitmap from an index on, saying
    % how many there were. Bit 0 of a word is its most significant.
:- pred get_bit(stream.result(bool, Error), read_buffer(Stream, State, Error),
    read_buffer(Stream, State, Error))
    <= stream.bulk_reader(Stream, byte_index, bitmap, State, Error).
:- mode get_bit(out, read_buffer_di, read_buffer_uo) is det.
:- pred get_bits(bit_index, num_bits, word, word, num_bits,
    stream.res(Error), read_buffer(Stream, State, Error),
    read_buffer(Stream, State, Error))
    <= stream.bulk_reader(Stream, byte_index, bitmap, State, Error).
:- mode get_bits(in, in, di, uo, out, out,
    read_buffer_di, read_buffer_uo) is det.
:- pred get_bitmap(bitmap, bitmap, num_bits,
    stream.res(Error), read_buffer(Stream, State, Error),
    read_buffer(Stream, State, Error))
    <= stream.bulk_reader(Stream, byte_index, bitmap, State, Error).
:- mode get_bitmap(bitmap_di, bitmap_uo, out, out,
    read_buffer_di, read_buffer_uo) is det.
:- pred get_bitmap(bit_index, num_bits, bitmap, bitmap, num_bits,
    stream.res(Error), read_buffer(Stream, State, Error),
    read_buffer(Stream, State, Error))
    <= stream.bulk_reader(Stream, byte_index, bitmap, State, Error).
:- mode get_bitmap(in, in, bitmap_di, bitmap_uo, out, out,
    read_buffer_di, read_buffer_uo) is det.

    % The stream, its state, and the range of a bitmap that was buffered but
    % not read.
:- pred finalize(read_buffer(Stream, State, Error), Stream, State,
    bitmap, bit_index, num_bits)
    <= stream.bulk_reader(Stream, byte_index, bitmap, State, Error).
:- mode finalize(read_buffer_di, out, uo, bitmap_uo, out, out) is det.

:- implementation.

:- import_module int.
:- import_module require.

:- type read_buffer(Stream, State, Error)
    --->    read_buffer(
                source      :: Stream,
                state       :: State,
                bits        :: bitmap,
                position    :: bit_index,
                limit       :: bit_index,
                beyond      :: stream.result(Error)     % What follows the limit; ok if unknown.
            ).

new(Size, Stream, State) = read_buffer(Stream, State, chunk(Size), 0, 0, ok).

new_bitmap_reader(Bitmap) = new_bitmap_reader(Bitmap, 0, num_bits(Bitmap)).
new_bitmap_reader(Bitmap, Start, Count) =
    read_buffer(error_stream, error_state, Bitmap, Start, Start + Count, eof) :-
    check_range("bit_buffer.read.new_bitmap_reader", Bitmap, Start, Count).

num_buffered_bits(Buffer) = Buffer ^ limit - Buffer ^ position.
num_bits_to_byte_boundary(Buffer) = (-Buffer ^ position) mod 8.

finalize(Buffer @ read_buffer(Stream, State, Bits, Position, _, _), Stream,
    unsafe_promise_unique(State), Bits, Position, num_buffered_bits(Buffer)).

buffer_status(Status, !Buffer) :-
    ( if num_buffered_bits(!.Buffer) > 0 then
        Status = ok
    else if !.Buffer = read_buffer(Stream, OldState, OldBits, _, _, ok) then
        Wanted = det_num_bytes(OldBits),
        bulk_get(Stream, 0, Wanted, OldBits, Bits, Count, Result, unsafe_promise_unique(OldState),
            State),
        Beyond =
            ( if Result = error(Error) then error(Error) else if Count < Wanted then eof else ok ),
        buffer_status(Status, read_buffer(Stream, State, Bits, 0, 8 * Count, Beyond), !:Buffer)
    else
        Status = !.Buffer ^ beyond
    ).

get_bit(Result, !Buffer) :-
    buffer_status(Status, !Buffer),
    ( Status = ok,
        Result = ok(unsafe_get_bit(!.Buffer ^ bits, !.Buffer ^ position)),
        !Buffer ^ position := !.Buffer ^ position + 1
    ; Status = eof, Result = eof
    ; Status = error(Error), Result = error(Error)
    ).

get_bits(Start, Wanted, Old, unsafe_promise_unique(Word ^ bits(0, bits_per_int)), Count, Result,
    !Buffer) :-
    ( if Wanted < 0 then
        unexpected($pred, "negative number of bits")
    else if Start < 0 ; Start + Wanted > bits_per_int then
        unexpected($pred, "invalid number of bits")
    else
        Blank = bitmap.init(bits_per_int) ^ bits(0, bits_per_int) := Old,
        get_bitmap(Start, Wanted, Blank, Word, Count, Result, !Buffer)
    ).

get_bitmap(!Bitmap, Count, Result, !Buffer) :-
    get_bitmap(0, num_bits(!.Bitmap), !Bitmap, Count, Result, !Buffer).

get_bitmap(Start, Wanted, !Bitmap, End - Start, Result, !Buffer) :-
    check_range("bit_buffer.read.get_bitmap", !.Bitmap, Start, Wanted),
    transfer(Start + Wanted, Start, End, !Bitmap, Result, !Buffer).

:- pred transfer(bit_index::in, bit_index::in, bit_index::out, bitmap::in, bitmap::out,
    stream.res(Error)::out, read_buffer(Stream, State, Error)::in, read_buffer(Stream, State,
    Error)::out) is det <= stream.bulk_reader(Stream, byte_index, bitmap, State, Error).

transfer(Goal, !At, !Bitmap, Result, !Buffer) :-
    ( if !.At < Goal then buffer_status(Status, !Buffer)
    else if num_buffered_bits(!.Buffer) = 0, !.Buffer ^ beyond = error(Met) then Status = error(Met)
    else Status = eof
    ),
    ( Status = ok,
        Count = min(Goal - !.At, num_buffered_bits(!.Buffer)),
        !:Bitmap = copy_bits(!.Buffer ^ bits, !.Buffer ^ position, !.Bitmap, !.At, Count),
        !Buffer ^ position := !.Buffer ^ position + Count,
        transfer(Goal, !.At + Count, !:At, !Bitmap, Result, !Buffer)
    ; Status = eof, Result = ok
    ; Status = error(Error), Result = error(Error)
    ).
