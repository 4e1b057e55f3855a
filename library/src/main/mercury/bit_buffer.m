% Reading and writing bits over streams of bytes. The submodules do the work.
:- module bit_buffer.
:- interface.

:- include_module bit_buffer.read.
:- include_module bit_buffer.write.

:- import_module bitmap.
:- import_module stream.

    % The stream of a buffer that has none: reading gives an error, and writing
    % throws it.
:- type error_stream ---> error_stream.
:- type error_state ---> error_state.
:- type error_stream_error ---> error_stream_error.
:- instance stream.error(error_stream_error).
:- instance stream.stream(error_stream, error_state).
:- instance stream.input(error_stream, error_state).
:- instance stream.bulk_reader(error_stream, byte_index, bitmap,
        error_state, error_stream_error).
:- instance stream.output(error_stream, error_state).
:- instance stream.writer(error_stream, bitmap.slice, error_state).

:- implementation.

:- import_module exception.
:- import_module int.

:- instance stream.error(error_stream_error) where [
    error_message(_) = "method called for a bit_buffer.error_stream"
].

:- instance stream.stream(error_stream, error_state) where [name(_, "bit_buffer.error_stream",
    !State)].

:- instance stream.input(error_stream, error_state) where [].

:- instance stream.bulk_reader(error_stream, byte_index, bitmap, error_state,
    error_stream_error) where [
    bulk_get(_, _, _, !Bitmap, 0, error(error_stream_error), !State)
].

:- instance stream.output(error_stream, error_state) where [
    ( flush(_, !State) :- refuse(!State) )
].

:- instance stream.writer(error_stream, bitmap.slice, error_state) where [
    ( put(_, _, !State) :- refuse(!State) )
].

:- pred refuse(error_state::di, error_state::uo) is det.

refuse(!State) :- ( if semidet_true then throw(error_stream_error) else true ).

    % Room for so many bytes, and at least for a word.
:- func chunk(num_bytes) = bitmap.

chunk(Size) = bitmap.init(max(8 * Size, bits_per_int)).

:- pred check_range(string::in, bitmap::in, bit_index::in, num_bits::in) is det.

check_range(Caller, Bitmap, Start, Count) :-
    ( if Count >= 0, Start >= 0, Count =< num_bits(Bitmap) - Start then
        true
    else
        throw_bounds_error(Bitmap, Caller, Start, Count)
    ).
