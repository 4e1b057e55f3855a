% Writing bits to a stream of bytes, or into a bitmap. A buffer is updated in
% place, as an array is.
:- module bit_buffer.write.
:- interface.

:- import_module io.

:- import_module bool.

    % The buffers, and their modes.
:- type write_buffer(Stream, State).
:- type write_buffer == write_buffer(error_stream, error_state).
:- type io_write_buffer == write_buffer(io.binary_output_stream, io.state).
:- inst uniq_write_buffer == ground.
:- mode write_buffer_di == in(uniq_write_buffer).
:- mode write_buffer_ui == in(uniq_write_buffer).
:- mode write_buffer_uo == out(uniq_write_buffer).

    % A buffer that writes so many bytes at a time to a stream, or that keeps
    % all its bits.
:- func new(num_bytes, Stream, State) = write_buffer(Stream, State)
    <= stream.writer(Stream, byte_index, State).
:- mode new(in, in, di) = write_buffer_uo is det.
:- func new_bitmap_builder(num_bytes) = write_buffer.
:- mode new_bitmap_builder(in) = out is det.

    % What is buffered, and how far the next byte is.
:- func num_buffered_bits(write_buffer(_, _)) = num_bits.
:- mode num_buffered_bits(write_buffer_ui) = out is det.
:- func num_bits_to_byte_boundary(write_buffer(_, _)) = num_bits.
:- mode num_bits_to_byte_boundary(write_buffer_ui) = out is det.

    % Write one bit, so many low bits of a word, eight of them, or all or part
    % of a bitmap.
:- pred put_bit(bool, write_buffer(Stream, State), write_buffer(Stream, State))
    <= stream.writer(Stream, bitmap.slice, State).
:- mode put_bit(in, write_buffer_di, write_buffer_uo) is det.
:- pred put_bits(word, num_bits, write_buffer(Stream, State),
    write_buffer(Stream, State))
    <= stream.writer(Stream, bitmap.slice, State).
:- mode put_bits(in, in, write_buffer_di, write_buffer_uo) is det.
:- pred put_byte(word, write_buffer(Stream, State),
    write_buffer(Stream, State))
    <= stream.writer(Stream, bitmap.slice, State).
:- mode put_byte(in, write_buffer_di, write_buffer_uo) is det.
:- pred put_bitmap(bitmap, write_buffer(Stream, State),
    write_buffer(Stream, State))
    <= stream.writer(Stream, bitmap.slice, State).
:- mode put_bitmap(bitmap_ui, write_buffer_di, write_buffer_uo) is det.
:- pred put_bitmap(bitmap, bit_index, num_bits,
    write_buffer(Stream, State), write_buffer(Stream, State))
    <= stream.writer(Stream, bitmap.slice, State).
:- mode put_bitmap(bitmap_ui, in, in, write_buffer_di, write_buffer_uo) is det.

    % Write the whole bytes; pad the last with zeros and give the stream back;
    % give all the bits that were kept.
:- pred flush(write_buffer(Stream, State), write_buffer(Stream, State))
    <= stream.writer(Stream, bitmap.slice, State).
:- mode flush(write_buffer_di, write_buffer_uo) is det.
:- pred finalize(write_buffer(Stream, State), Stream, State)
    <= stream.writer(Stream, bitmap.slice, State).
:- mode finalize(write_buffer_di, out, uo) is det.
:- func finalize_to_bitmap(write_buffer) = bitmap.
:- mode finalize_to_bitmap(write_buffer_di) = bitmap_uo is det.

:- implementation.

:- import_module int.

:- type write_buffer(Stream, State)
    --->    write_buffer(
                target      :: Stream,
                state       :: State,
                bits        :: bitmap,
                position    :: bit_index,
                when_full   :: when_full
            ).

:- type when_full
    --->    drain
    ;       grow.

new(Size, Stream, State) = write_buffer(Stream, State, chunk(Size), 0, drain).
new_bitmap_builder(Size) = write_buffer(error_stream, error_state, chunk(Size), 0, grow).

num_buffered_bits(Buffer) = Buffer ^ position.
num_bits_to_byte_boundary(Buffer) = (-Buffer ^ position) mod 8.

put_bit(Bit, !Buffer) :- put_bits(( if Bit = yes then 1 else 0 ), 1, !Buffer).
put_byte(Byte, !Buffer) :- put_bits(Byte, 8, !Buffer).

put_bits(Word, Count, !Buffer) :-
    Position = !.Buffer ^ position,
    ( if Position + Count =< num_bits(!.Buffer ^ bits) then
        set_bits(Position, Count, Word, !.Buffer ^ bits, _),
        !Buffer ^ position := Position + Count
    else
        put_bitmap(bitmap.init(Count) ^ bits(0, Count) := Word, !Buffer)
    ).

put_bitmap(Bitmap, !Buffer) :- put_bitmap(Bitmap, 0, num_bits(Bitmap), !Buffer).

put_bitmap(Bitmap, Start, Wanted, !Buffer) :-
    check_range("bit_buffer.write.put_bitmap", Bitmap, Start, Wanted),
    Position = !.Buffer ^ position,
    Count = min(Wanted, num_bits(!.Buffer ^ bits) - Position),
    !Buffer ^ bits := copy_bits(Bitmap, Start, !.Buffer ^ bits, Position, Count),
    !Buffer ^ position := Position + Count,
    ( if Count = Wanted then
        true
    else
        ( if !.Buffer ^ when_full = grow then
            !Buffer ^ bits := resize(!.Buffer ^ bits, 2 * (Position + Count), no)
        else
            flush(!Buffer)
        ),
        put_bitmap(Bitmap, Start + Count, Wanted - Count, !Buffer)
    ).

flush(!Buffer) :-
    ( if !.Buffer = write_buffer(Stream, Old, Bits, Position, drain), Position >= 8 then
        Partial = Position rem 8,
        put(Stream, slice(Bits, 0, Position - Partial), unsafe_promise_unique(Old), New),
        Unsent = copy_bits_in_bitmap(Bits, Position - Partial, 0, Partial),
        !:Buffer = write_buffer(Stream, New, Unsent, Partial, drain)
    else
        true
    ).

finalize(!.Buffer, Stream, unsafe_promise_unique(State)) :-
    put_bits(0, num_bits_to_byte_boundary(!.Buffer), !Buffer),
    flush(!Buffer),
    !.Buffer = write_buffer(Stream, State, _, _, _).

finalize_to_bitmap(Buffer) = resize(Buffer ^ bits, Buffer ^ position, no).
