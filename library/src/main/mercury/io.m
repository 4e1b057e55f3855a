% Input, output and the operating system.
%
% Text is UTF-8 in every locale. A procedure without a stream argument uses the
% calling thread's current stream. Reading reports failure as an error value;
% writing, closing and seeking throw an io.error. Output is buffered, and is
% flushed when the program ends and before it waits for standard input.
:- module io.
:- interface.

:- include_module call_system.
:- include_module environment.
:- include_module file.

:- import_module array.
:- import_module bitmap.
:- import_module bool.
:- import_module char.
:- import_module deconstruct.
:- import_module list.
:- import_module map.
:- import_module maybe.
:- import_module stream.
:- import_module string.
:- import_module time.
:- import_module univ.

:- use_module ops.

    % The state of the world.
:- type io.state.
:- type io == io.state.

    % Handles of text and binary streams.
:- type input_stream.
:- type output_stream.
:- type text_input_stream == input_stream.
:- type text_output_stream == output_stream.
:- type binary_input_stream.
:- type binary_output_stream.
:- type stream_id.

    % The outcomes of operations. A partial or incomplete result holds what was
    % read before the trouble; the error of a read_result holds a line number.
:- type res
    --->    ok
    ;       error(io.error).
:- type res(T)
    --->    ok(T)
    ;       error(io.error).
:- type maybe_partial_res(T)
    --->    ok(T)
    ;       error(T, io.error).
:- type maybe_partial_res_2(T1, T2)
    --->    ok2(T1, T2)
    ;       error2(T1, T2, io.error).
:- inst maybe_partial_res(T) for maybe_partial_res/1
    --->    ok(T)
    ;       error(T, ground).
:- type result
    --->    ok
    ;       eof
    ;       error(io.error).
:- type result(T)
    --->    ok(T)
    ;       eof
    ;       error(io.error).
:- type maybe_incomplete_result(T)
    --->    ok(T)
    ;       eof
    ;       incomplete(list(uint8))
    ;       error(io.error).
:- type read_result(T)
    --->    ok(T)
    ;       eof
    ;       error(string, int).
:- type io.error.

    % Open a file by name, and close it.
:- pred open_input(string::in, io.res(io.text_input_stream)::out,
    io::di, io::uo) is det.
:- pred open_binary_input(string::in,
    io.res(io.binary_input_stream)::out, io::di, io::uo) is det.
:- pred open_output(string::in, io.res(io.text_output_stream)::out,
    io::di, io::uo) is det.
:- pred open_binary_output(string::in,
    io.res(io.binary_output_stream)::out, io::di, io::uo) is det.
:- pred open_append(string::in, io.res(io.text_output_stream)::out,
    io::di, io::uo) is det.
:- pred open_binary_append(string::in,
    io.res(io.binary_output_stream)::out, io::di, io::uo) is det.
:- pred close_input(io.text_input_stream::in, io::di, io::uo) is det.
:- pred close_binary_input(io.binary_input_stream::in,
    io::di, io::uo) is det.
:- pred close_output(io.text_output_stream::in, io::di, io::uo) is det.
:- pred close_binary_output(io.binary_output_stream::in,
    io::di, io::uo) is det.

    % The standard streams.
:- func stdin_stream = io.text_input_stream.
:- pred stdin_stream(io.text_input_stream::out, io::di, io::uo) is det.
:- pred stdin_binary_stream(io.binary_input_stream::out,
    io::di, io::uo) is det.
:- func stdout_stream = io.text_output_stream.
:- pred stdout_stream(io.text_output_stream::out, io::di, io::uo) is det.
:- pred stdout_binary_stream(io.binary_output_stream::out,
    io::di, io::uo) is det.
:- func stderr_stream = io.text_output_stream.
:- pred stderr_stream(io.text_output_stream::out, io::di, io::uo) is det.

    % The current streams. Setting one gives the one that it replaces.
:- pred input_stream(io.text_input_stream::out, io::di, io::uo) is det.
:- pred binary_input_stream(io.binary_input_stream::out,
    io::di, io::uo) is det.
:- pred output_stream(io.text_output_stream::out, io::di, io::uo) is det.
:- pred binary_output_stream(io.binary_output_stream::out,
    io::di, io::uo) is det.
:- pred set_input_stream(io.text_input_stream::in,
    io.text_input_stream::out, io::di, io::uo) is det.
:- pred set_binary_input_stream(io.binary_input_stream::in,
    io.binary_input_stream::out, io::di, io::uo) is det.
:- pred set_output_stream(io.text_output_stream::in,
    io.text_output_stream::out, io::di, io::uo) is det.
:- pred set_binary_output_stream(io.binary_output_stream::in,
    io.binary_output_stream::out, io::di, io::uo) is det.

    % Open a file as the current stream; close the current stream and return to
    % the standard one.
:- pred see(string::in, io.res::out, io::di, io::uo) is det.
:- pred see_binary(string::in, io.res::out, io::di, io::uo) is det.
:- pred seen(io::di, io::uo) is det.
:- pred seen_binary(io::di, io::uo) is det.
:- pred tell(string::in, io.res::out, io::di, io::uo) is det.
:- pred tell_binary(string::in, io.res::out, io::di, io::uo) is det.
:- pred told(io::di, io::uo) is det.
:- pred told_binary(io::di, io::uo) is det.
:- pragma obsolete(pred(see/4), [io.open_input/4, prolog.see/4]).
:- pragma obsolete(pred(see_binary/4), [io.open_binary_input/4, prolog.see_binary/4]).
:- pragma obsolete(pred(seen/2), [io.close_input/3, prolog.seen/2]).
:- pragma obsolete(pred(seen_binary/2), [io.close_binary_input/3, prolog.seen_binary/2]).
:- pragma obsolete(pred(tell/4), [io.open_output/4, prolog.tell/4]).
:- pragma obsolete(pred(tell_binary/4), [io.open_binary_output/4, prolog.tell_binary/4]).
:- pragma obsolete(pred(told/2), [io.close_output/3, prolog.told/2]).
:- pragma obsolete(pred(told_binary/2), [io.close_binary_output/3, prolog.told_binary/2]).

    % The position in a binary file, counted from its start, the current
    % position or its end.
:- type whence
    --->    set
    ;       cur
    ;       end.
:- pred seek_binary_input(io.binary_input_stream::in, io.whence::in,
    int::in, io::di, io::uo) is det.
:- pred seek_binary_input64(io.binary_input_stream::in, io.whence::in,
    int64::in, io::di, io::uo) is det.
:- pred seek_binary_output(io.binary_output_stream::in, io.whence::in,
    int::in, io::di, io::uo) is det.
:- pred seek_binary_output64(io.binary_output_stream::in, io.whence::in,
    int64::in, io::di, io::uo) is det.
:- pred binary_input_stream_offset(io.binary_input_stream::in, int::out,
    io::di, io::uo) is det.
:- pred binary_output_stream_offset(io.binary_output_stream::in, int::out,
    io::di, io::uo) is det.
:- pred binary_input_stream_offset64(io.binary_input_stream::in, int64::out,
    io::di, io::uo) is det.
:- pred binary_output_stream_offset64(io.binary_output_stream::in, int64::out,
    io::di, io::uo) is det.

    % The name of a stream's file, or a description such as "<standard input>".
:- pred input_stream_name(string::out, io::di, io::uo) is det.
:- pred input_stream_name(io.text_input_stream::in, string::out,
    io::di, io::uo) is det.
:- pred binary_input_stream_name(string::out, io::di, io::uo) is det.
:- pred binary_input_stream_name(io.binary_input_stream::in, string::out,
    io::di, io::uo) is det.
:- pred output_stream_name(string::out, io::di, io::uo) is det.
:- pred output_stream_name(io.text_output_stream::in, string::out,
    io::di, io::uo) is det.
:- pred binary_output_stream_name(string::out, io::di, io::uo) is det.
:- pred binary_output_stream_name(io.binary_output_stream::in,
    string::out, io::di, io::uo) is det.

    % A text stream's line number, which starts at 1.
:- pred get_line_number(int::out, io::di, io::uo) is det.
:- pred get_line_number(io.text_input_stream::in, int::out, io::di, io::uo)
    is det.
:- pred get_output_line_number(int::out, io::di, io::uo) is det.
:- pred get_output_line_number(io.text_output_stream::in, int::out,
    io::di, io::uo) is det.
:- pred set_line_number(int::in, io::di, io::uo) is det.
:- pred set_line_number(io.text_input_stream::in, int::in, io::di, io::uo)
    is det.
:- pred set_output_line_number(int::in, io::di, io::uo) is det.
:- pred set_output_line_number(io.text_output_stream::in, int::in,
    io::di, io::uo) is det.

    % Read a code point, or push any number of them back.
:- pred read_char(io.result(char)::out, io::di, io::uo) is det.
:- pred read_char(io.text_input_stream::in, io.result(char)::out,
    io::di, io::uo) is det.
:- pred read_char_unboxed(io.text_input_stream::in, io.result::out, char::out,
    io::di, io::uo) is det.
:- pred putback_char(char::in, io::di, io::uo) is det.
:- pred putback_char(io.text_input_stream::in, char::in, io::di, io::uo)
    is det.

    % Read a word, or a line with its newline if it has one; skip white space.
:- pred read_word(io.result(list(char))::out, io::di, io::uo) is det.
:- pred read_word(io.text_input_stream::in, io.result(list(char))::out,
    io::di, io::uo) is det.
:- pred read_line(io.result(list(char))::out, io::di, io::uo) is det.
:- pred read_line(io.text_input_stream::in, io.result(list(char))::out,
    io::di, io::uo) is det.
:- pred read_line_as_string(io.result(string)::out, io::di, io::uo) is det.
:- pred read_line_as_string(io.text_input_stream::in, io.result(string)::out,
    io::di, io::uo) is det.
:- pred ignore_whitespace(io.result::out, io::di, io::uo) is det.
:- pred ignore_whitespace(io.text_input_stream::in, io.result::out,
    io::di, io::uo) is det.

    % Read a byte, or push any number of them back.
:- pred read_byte(io.result(int)::out, io::di, io::uo) is det.
:- pred read_byte(io.binary_input_stream::in, io.result(int)::out,
    io::di, io::uo) is det.
:- pred read_binary_int8(io.result(int8)::out, io::di, io::uo) is det.
:- pred read_binary_int8(io.binary_input_stream::in, io.result(int8)::out,
    io::di, io::uo) is det.
:- pred read_binary_int8_unboxed(io.binary_input_stream::in, io.result::out,
    int8::out, io::di, io::uo) is det.
:- pred read_binary_uint8(io.result(uint8)::out, io::di, io::uo) is det.
:- pred read_binary_uint8(io.binary_input_stream::in, io.result(uint8)::out,
    io::di, io::uo) is det.
:- pred read_binary_uint8_unboxed(io.binary_input_stream::in, io.result::out,
    uint8::out, io::di, io::uo) is det.
:- pred putback_byte(int::in, io::di, io::uo) is det.
:- pred putback_byte(io.binary_input_stream::in, int::in, io::di, io::uo)
    is det.
:- pred putback_int8(int8::in, io::di, io::uo) is det.
:- pred putback_int8(io.binary_input_stream::in, int8::in, io::di, io::uo)
    is det.
:- pred putback_uint8(uint8::in, io::di, io::uo) is det.
:- pred putback_uint8(io.binary_input_stream::in, uint8::in, io::di, io::uo)
    is det.

    % Read an integer of several bytes. Without _le or _be the order is
    % little-endian.
:- pred read_binary_int16(maybe_incomplete_result(int16)::out,
    io::di, io::uo) is det.
:- pred read_binary_int16(io.binary_input_stream::in,
    maybe_incomplete_result(int16)::out, io::di, io::uo) is det.
:- pred read_binary_int16_le(maybe_incomplete_result(int16)::out,
    io::di, io::uo) is det.
:- pred read_binary_int16_le(io.binary_input_stream::in,
    maybe_incomplete_result(int16)::out, io::di, io::uo) is det.
:- pred read_binary_int16_be(maybe_incomplete_result(int16)::out,
    io::di, io::uo) is det.
:- pred read_binary_int16_be(io.binary_input_stream::in,
    maybe_incomplete_result(int16)::out, io::di, io::uo) is det.
:- pred read_binary_uint16(maybe_incomplete_result(uint16)::out,
    io::di, io::uo) is det.
:- pred read_binary_uint16(io.binary_input_stream::in,
    maybe_incomplete_result(uint16)::out, io::di, io::uo) is det.
:- pred read_binary_uint16_le(maybe_incomplete_result(uint16)::out,
    io::di, io::uo) is det.
:- pred read_binary_uint16_le(io.binary_input_stream::in,
    maybe_incomplete_result(uint16)::out, io::di, io::uo) is det.
:- pred read_binary_uint16_be(maybe_incomplete_result(uint16)::out,
    io::di, io::uo) is det.
:- pred read_binary_uint16_be(io.binary_input_stream::in,
    maybe_incomplete_result(uint16)::out, io::di, io::uo) is det.
:- pred read_binary_int32(maybe_incomplete_result(int32)::out,
    io::di, io::uo) is det.
:- pred read_binary_int32(io.binary_input_stream::in,
    maybe_incomplete_result(int32)::out, io::di, io::uo) is det.
:- pred read_binary_int32_le(maybe_incomplete_result(int32)::out,
    io::di, io::uo) is det.
:- pred read_binary_int32_le(io.binary_input_stream::in,
    maybe_incomplete_result(int32)::out, io::di, io::uo) is det.
:- pred read_binary_int32_be(maybe_incomplete_result(int32)::out,
    io::di, io::uo) is det.
:- pred read_binary_int32_be(io.binary_input_stream::in,
    maybe_incomplete_result(int32)::out, io::di, io::uo) is det.
:- pred read_binary_uint32(maybe_incomplete_result(uint32)::out,
    io::di, io::uo) is det.
:- pred read_binary_uint32(io.binary_input_stream::in,
    maybe_incomplete_result(uint32)::out, io::di, io::uo) is det.
:- pred read_binary_uint32_le(maybe_incomplete_result(uint32)::out,
    io::di, io::uo) is det.
:- pred read_binary_uint32_le(io.binary_input_stream::in,
    maybe_incomplete_result(uint32)::out, io::di, io::uo) is det.
:- pred read_binary_uint32_be(maybe_incomplete_result(uint32)::out,
    io::di, io::uo) is det.
:- pred read_binary_uint32_be(io.binary_input_stream::in,
    maybe_incomplete_result(uint32)::out, io::di, io::uo) is det.
:- pred read_binary_int64(maybe_incomplete_result(int64)::out,
    io::di, io::uo) is det.
:- pred read_binary_int64(io.binary_input_stream::in,
    maybe_incomplete_result(int64)::out, io::di, io::uo) is det.
:- pred read_binary_int64_le(maybe_incomplete_result(int64)::out,
    io::di, io::uo) is det.
:- pred read_binary_int64_le(io.binary_input_stream::in,
    maybe_incomplete_result(int64)::out, io::di, io::uo) is det.
:- pred read_binary_int64_be(maybe_incomplete_result(int64)::out,
    io::di, io::uo) is det.
:- pred read_binary_int64_be(io.binary_input_stream::in,
    maybe_incomplete_result(int64)::out, io::di, io::uo) is det.
:- pred read_binary_uint64(maybe_incomplete_result(uint64)::out,
    io::di, io::uo) is det.
:- pred read_binary_uint64(io.binary_input_stream::in,
    maybe_incomplete_result(uint64)::out, io::di, io::uo) is det.
:- pred read_binary_uint64_le(maybe_incomplete_result(uint64)::out,
    io::di, io::uo) is det.
:- pred read_binary_uint64_le(io.binary_input_stream::in,
    maybe_incomplete_result(uint64)::out, io::di, io::uo) is det.
:- pred read_binary_uint64_be(maybe_incomplete_result(uint64)::out,
    io::di, io::uo) is det.
:- pred read_binary_uint64_be(io.binary_input_stream::in,
    maybe_incomplete_result(uint64)::out, io::di, io::uo) is det.

    % Fill a bitmap, or so many of its bytes from an index on, and say how many
    % were read.
:- pred read_bitmap(bitmap::bitmap_di, bitmap::bitmap_uo,
    int::out, io.res::out, io::di, io::uo) is det.
:- pred read_bitmap(io.binary_input_stream::in,
    bitmap::bitmap_di, bitmap::bitmap_uo,
    int::out, io.res::out, io::di, io::uo) is det.
:- pred read_bitmap(byte_index::in, num_bytes::in,
    bitmap::bitmap_di, bitmap::bitmap_uo, num_bytes::out, io.res::out,
    io::di, io::uo) is det.
:- pred read_bitmap(io.binary_input_stream::in, byte_index::in, num_bytes::in,
    bitmap::bitmap_di, bitmap::bitmap_uo, num_bytes::out, io.res::out,
    io::di, io::uo) is det.

    % Write a value as text.
:- pred write_char(char::in, io::di, io::uo) is det.
:- pred write_char(io.text_output_stream::in, char::in, io::di, io::uo)
    is det.
:- pred write_int(int::in, io::di, io::uo) is det.
:- pred write_int(io.text_output_stream::in, int::in, io::di, io::uo) is det.
:- pred write_int8(int8::in, io::di, io::uo) is det.
:- pred write_int8(io.text_output_stream::in, int8::in, io::di, io::uo) is det.
:- pred write_int16(int16::in, io::di, io::uo) is det.
:- pred write_int16(io.text_output_stream::in, int16::in, io::di, io::uo)
    is det.
:- pred write_int32(int32::in, io::di, io::uo) is det.
:- pred write_int32(io.text_output_stream::in, int32::in, io::di, io::uo)
    is det.
:- pred write_int64(int64::in, io::di, io::uo) is det.
:- pred write_int64(io.text_output_stream::in, int64::in, io::di, io::uo)
    is det.
:- pred write_uint(uint::in, io::di, io::uo) is det.
:- pred write_uint(io.text_output_stream::in, uint::in, io::di, io::uo) is det.
:- pred write_uint8(uint8::in, io::di, io::uo) is det.
:- pred write_uint8(io.text_output_stream::in, uint8::in, io::di, io::uo)
    is det.
:- pred write_uint16(uint16::in, io::di, io::uo) is det.
:- pred write_uint16(io.text_output_stream::in, uint16::in, io::di, io::uo)
    is det.
:- pred write_uint32(uint32::in, io::di, io::uo) is det.
:- pred write_uint32(io.text_output_stream::in, uint32::in, io::di, io::uo)
    is det.
:- pred write_uint64(uint64::in, io::di, io::uo) is det.
:- pred write_uint64(io.text_output_stream::in, uint64::in, io::di, io::uo)
    is det.
:- pred write_float(float::in, io::di, io::uo) is det.
:- pred write_float(io.text_output_stream::in, float::in, io::di, io::uo)
    is det.
:- pred write_string(string::in, io::di, io::uo) is det.
:- pred write_string(io.text_output_stream::in, string::in, io::di, io::uo)
    is det.
:- pred nl(io::di, io::uo) is det.
:- pred nl(io.text_output_stream::in, io::di, io::uo) is det.

    % Write bytes. Without _le or _be the order is little-endian.
:- pred write_byte(int::in, io::di, io::uo) is det.
:- pred write_byte(io.binary_output_stream::in, int::in, io::di, io::uo)
    is det.
:- pred write_binary_int8(int8::in, io::di, io::uo) is det.
:- pred write_binary_int8(io.binary_output_stream::in, int8::in,
    io::di, io::uo) is det.
:- pred write_binary_uint8(uint8::in, io::di, io::uo) is det.
:- pred write_binary_uint8(io.binary_output_stream::in, uint8::in,
    io::di, io::uo) is det.
:- pred write_binary_int16(int16::in, io::di, io::uo) is det.
:- pred write_binary_int16(io.binary_output_stream::in, int16::in,
    io::di, io::uo) is det.
:- pred write_binary_uint16(uint16::in, io::di, io::uo) is det.
:- pred write_binary_uint16(io.binary_output_stream::in, uint16::in,
    io::di, io::uo) is det.
:- pred write_binary_int16_le(int16::in, io::di, io::uo) is det.
:- pred write_binary_int16_le(io.binary_output_stream::in, int16::in,
    io::di, io::uo) is det.
:- pred write_binary_uint16_le(uint16::in, io::di, io::uo) is det.
:- pred write_binary_uint16_le(io.binary_output_stream::in, uint16::in,
    io::di, io::uo) is det.
:- pred write_binary_int16_be(int16::in, io::di, io::uo) is det.
:- pred write_binary_int16_be(io.binary_output_stream::in, int16::in,
    io::di, io::uo) is det.
:- pred write_binary_uint16_be(uint16::in, io::di, io::uo) is det.
:- pred write_binary_uint16_be(io.binary_output_stream::in, uint16::in,
    io::di, io::uo) is det.
:- pred write_binary_int32(int32::in, io::di, io::uo) is det.
:- pred write_binary_int32(io.binary_output_stream::in, int32::in,
    io::di, io::uo) is det.
:- pred write_binary_uint32(uint32::in, io::di, io::uo) is det.
:- pred write_binary_uint32(io.binary_output_stream::in, uint32::in,
    io::di, io::uo) is det.
:- pred write_binary_int32_le(int32::in, io::di, io::uo) is det.
:- pred write_binary_int32_le(io.binary_output_stream::in, int32::in,
    io::di, io::uo) is det.
:- pred write_binary_uint32_le(uint32::in, io::di, io::uo) is det.
:- pred write_binary_uint32_le(io.binary_output_stream::in, uint32::in,
    io::di, io::uo) is det.
:- pred write_binary_int32_be(int32::in, io::di, io::uo) is det.
:- pred write_binary_int32_be(io.binary_output_stream::in, int32::in,
    io::di, io::uo) is det.
:- pred write_binary_uint32_be(uint32::in, io::di, io::uo) is det.
:- pred write_binary_uint32_be(io.binary_output_stream::in, uint32::in,
    io::di, io::uo) is det.
:- pred write_binary_int64(int64::in, io::di, io::uo) is det.
:- pred write_binary_int64(io.binary_output_stream::in, int64::in,
    io::di, io::uo) is det.
:- pred write_binary_uint64(uint64::in, io::di, io::uo) is det.
:- pred write_binary_uint64(io.binary_output_stream::in, uint64::in,
    io::di, io::uo) is det.
:- pred write_binary_int64_le(int64::in, io::di, io::uo) is det.
:- pred write_binary_int64_le(io.binary_output_stream::in, int64::in,
    io::di, io::uo) is det.
:- pred write_binary_uint64_le(uint64::in, io::di, io::uo) is det.
:- pred write_binary_uint64_le(io.binary_output_stream::in, uint64::in,
    io::di, io::uo) is det.
:- pred write_binary_int64_be(int64::in, io::di, io::uo) is det.
:- pred write_binary_int64_be(io.binary_output_stream::in, int64::in,
    io::di, io::uo) is det.
:- pred write_binary_uint64_be(uint64::in, io::di, io::uo) is det.
:- pred write_binary_uint64_be(io.binary_output_stream::in, uint64::in,
    io::di, io::uo) is det.
:- pred write_bitmap(bitmap, io, io).
:- mode write_bitmap(in, di, uo) is det.
:- pred write_bitmap(io.binary_output_stream, bitmap, io, io).
:- mode write_bitmap(in, in, di, uo) is det.
:- pred write_bitmap(bitmap, int, int, io, io).
:- mode write_bitmap(in, in, in, di, uo) is det.
:- pred write_bitmap(io.binary_output_stream, bitmap, int, int, io, io).
:- mode write_bitmap(in, in, in, in, di, uo) is det.

    % Read a ground term that ends in a full stop, as a value of the expected
    % type.
:- pred read(io.read_result(T)::out, io::di, io::uo) is det.
:- pred read(io.text_input_stream::in, io.read_result(T)::out,
    io::di, io::uo) is det.
:- type posn
    --->    posn(
                posn_current_line_number        :: int,
                posn_offset_of_start_of_line    :: int,
                posn_current_offset             :: int
            ).
:- pred read_from_string(string::in, string::in, int::in, read_result(T)::out,
    posn::in, posn::out) is det.

    % Save a value in a binary stream, and restore it.
:- pred read_binary(io.result(T)::out, io::di, io::uo) is det.
:- pred read_binary(io.binary_input_stream::in, io.result(T)::out,
    io::di, io::uo) is det.
:- pred write_binary(T::in, io::di, io::uo) is det.
:- pred write_binary(io.binary_output_stream::in, T::in, io::di, io::uo)
    is det.

    % Write any value for people: a string or character without quotes, a
    % number without a suffix, a univ's contents.
:- pred print(T::in, io::di, io::uo) is det.
:- pred print(io.text_output_stream::in, T::in, io::di, io::uo) is det.
:- pred print(io.text_output_stream, deconstruct.noncanon_handling, T, io, io).
:- mode print(in, in(do_not_allow), in, di, uo) is det.
:- mode print(in, in(canonicalize), in, di, uo) is det.
:- mode print(in, in(include_details_cc), in, di, uo) is cc_multi.
:- mode print(in, in, in, di, uo) is cc_multi.
:- pred print_cc(T::in, io::di, io::uo) is cc_multi.
:- pred print_line(T::in, io::di, io::uo) is det.
:- pred print_line(io.text_output_stream::in, T::in, io::di, io::uo) is det.
:- pred print_line(io.text_output_stream, deconstruct.noncanon_handling,
    T, io, io).
:- mode print_line(in, in(do_not_allow), in, di, uo) is det.
:- mode print_line(in, in(canonicalize), in, di, uo) is det.
:- mode print_line(in, in(include_details_cc), in, di, uo) is cc_multi.
:- mode print_line(in, in, in, di, uo) is cc_multi.
:- pred print_line_cc(T::in, io::di, io::uo) is cc_multi.

    % Write any value in Mercury syntax, which read accepts.
:- pred write(T::in, io::di, io::uo) is det.
:- pred write(io.text_output_stream::in, T::in, io::di, io::uo) is det.
:- pred write(io.text_output_stream, deconstruct.noncanon_handling, T, io, io).
:- mode write(in, in(do_not_allow), in, di, uo) is det.
:- mode write(in, in(canonicalize), in, di, uo) is det.
:- mode write(in, in(include_details_cc), in, di, uo) is cc_multi.
:- mode write(in, in, in, di, uo) is cc_multi.
:- pred write_cc(T::in, io::di, io::uo) is cc_multi.
:- pred write_cc(io.text_output_stream::in, T::in, io::di, io::uo) is cc_multi.
:- pred write_line(T::in, io::di, io::uo) is det.
:- pred write_line(io.text_output_stream::in, T::in, io::di, io::uo) is det.
:- pred write_line(io.text_output_stream, deconstruct.noncanon_handling, T,
    io, io).
:- mode write_line(in, in(do_not_allow), in, di, uo) is det.
:- mode write_line(in, in(canonicalize), in, di, uo) is det.
:- mode write_line(in, in(include_details_cc), in, di, uo) is cc_multi.
:- mode write_line(in, in, in, di, uo) is cc_multi.
:- pred write_line_cc(T::in, io::di, io::uo) is cc_multi.
:- pred write_line_cc(io.text_output_stream::in, T::in, io::di, io::uo)
    is cc_multi.

    % Write the result of string.format, or several values in a row.
:- pred format(string::in, list(poly_type)::in, io::di, io::uo) is det.
:- pred format(io.text_output_stream::in, string::in, list(poly_type)::in,
    io::di, io::uo) is det.
:- pred write_strings(list(string)::in, io::di, io::uo) is det.
:- pred write_strings(io.text_output_stream::in, list(string)::in,
    io::di, io::uo) is det.
:- pred write_many(list(poly_type)::in, io::di, io::uo) is det.
:- pred write_many(io.text_output_stream::in, list(poly_type)::in,
    io::di, io::uo) is det.

    % Call a closure for each element, writing a separator between calls. A
    % given stream is current meanwhile.
:- pred write_list(list(T), string, pred(T, io, io), io, io).
:- mode write_list(in, in, pred(in, di, uo) is det, di, uo) is det.
:- mode write_list(in, in, pred(in, di, uo) is cc_multi, di, uo)
    is cc_multi.
:- pred write_list(io.text_output_stream, list(T), string,
    pred(T, io, io), io, io).
:- mode write_list(in, in, in, pred(in, di, uo) is det, di, uo) is det.
:- mode write_list(in, in, in, pred(in, di, uo) is cc_multi, di, uo)
    is cc_multi.
:- pred write_array(array(T), string, pred(T, io, io), io, io).
:- mode write_array(in, in, pred(in, di, uo) is det, di, uo) is det.
:- mode write_array(in, in, pred(in, di, uo) is cc_multi, di, uo) is cc_multi.
:- pred write_array(io.text_output_stream, array(T), string, pred(T, io, io),
    io, io).
:- mode write_array(in, in, in, pred(in, di, uo) is det, di, uo) is det.
:- mode write_array(in, in, in, pred(in, di, uo) is cc_multi, di, uo)
    is cc_multi.

    % Hand buffered output to the operating system.
:- pred flush_output(io::di, io::uo) is det.
:- pred flush_output(io.text_output_stream::in, io::di, io::uo) is det.
:- pred flush_binary_output(io::di, io::uo) is det.
:- pred flush_binary_output(io.binary_output_stream::in,
    io::di, io::uo) is det.

    % Read all of a named file, or all that remains in a stream.
:- pred read_named_file_as_string(string::in, io.res(string)::out,
    io::di, io::uo) is det.
:- pred read_named_file_as_lines(string::in, io.res(list(string))::out,
    io::di, io::uo) is det.
:- pred read_file(io.maybe_partial_res(list(char))::out,
    io::di, io::uo) is det.
:- pred read_file(io.text_input_stream::in,
    io.maybe_partial_res(list(char))::out, io::di, io::uo) is det.
:- pred read_file_as_string(io.maybe_partial_res(string)::out,
    io::di, io::uo) is det.
:- pred read_file_as_string(io.text_input_stream::in,
    io.maybe_partial_res(string)::out, io::di, io::uo) is det.
:- pred read_file_as_string_and_num_code_units(
    io.maybe_partial_res_2(string, int)::out, io::di, io::uo) is det.
:- pred read_file_as_string_and_num_code_units(io.text_input_stream::in,
    io.maybe_partial_res_2(string, int)::out, io::di, io::uo) is det.
:- pred read_binary_file(
    io.result(list(int))::out, io::di, io::uo) is det.
:- pred read_binary_file(io.binary_input_stream::in,
    io.result(list(int))::out, io::di, io::uo) is det.
:- pred read_binary_file_as_bitmap(
    io.res(bitmap)::out, io::di, io::uo) is det.
:- pred read_binary_file_as_bitmap(io.binary_input_stream::in,
    io.res(bitmap)::out, io::di, io::uo) is det.

    % Give each character or byte to a closure until the end, an error or, for
    % maybe_stop, an answer of no.
:- pred input_stream_foldl(pred(char, T, T), T, io.maybe_partial_res(T),
    io, io).
:- mode input_stream_foldl((pred(in, in, out) is det), in, out,
    di, uo) is det.
:- mode input_stream_foldl((pred(in, in, out) is cc_multi), in, out,
    di, uo) is cc_multi.
:- pred input_stream_foldl(io.text_input_stream, pred(char, T, T),
    T, io.maybe_partial_res(T), io, io).
:- mode input_stream_foldl(in, in(pred(in, in, out) is det),
    in, out, di, uo) is det.
:- mode input_stream_foldl(in, in(pred(in, in, out) is cc_multi),
    in, out, di, uo) is cc_multi.
:- pred input_stream_foldl_io(pred(char, io, io), io.res, io, io).
:- mode input_stream_foldl_io((pred(in, di, uo) is det), out, di, uo)
    is det.
:- mode input_stream_foldl_io((pred(in, di, uo) is cc_multi), out, di, uo)
    is cc_multi.
:- pred input_stream_foldl_io(io.text_input_stream, pred(char, io, io),
    io.res, io, io).
:- mode input_stream_foldl_io(in, in(pred(in, di, uo) is det),
    out, di, uo) is det.
:- mode input_stream_foldl_io(in, in(pred(in, di, uo) is cc_multi),
    out, di, uo) is cc_multi.
:- pred input_stream_foldl2_io(pred(char, T, T, io, io),
    T, io.maybe_partial_res(T), io, io).
:- mode input_stream_foldl2_io((pred(in, in, out, di, uo) is det),
    in, out, di, uo) is det.
:- mode input_stream_foldl2_io((pred(in, in, out, di, uo) is cc_multi),
    in, out, di, uo) is cc_multi.
:- pred input_stream_foldl2_io(io.text_input_stream,
    pred(char, T, T, io, io),
    T, maybe_partial_res(T), io, io).
:- mode input_stream_foldl2_io(in,
    in(pred(in, in, out, di, uo) is det),
    in, out, di, uo) is det.
:- mode input_stream_foldl2_io(in,
    in(pred(in, in, out, di, uo) is cc_multi),
    in, out, di, uo) is cc_multi.
:- pred input_stream_foldl2_io_maybe_stop(
    pred(char, bool, T, T, io, io),
    T, io.maybe_partial_res(T), io, io).
:- mode input_stream_foldl2_io_maybe_stop(
    (pred(in, out, in, out, di, uo) is det),
    in, out, di, uo) is det.
:- mode input_stream_foldl2_io_maybe_stop(
    (pred(in, out, in, out, di, uo) is cc_multi),
    in, out, di, uo) is cc_multi.
:- pred input_stream_foldl2_io_maybe_stop(io.text_input_stream,
    pred(char, bool, T, T, io, io),
    T, maybe_partial_res(T), io, io).
:- mode input_stream_foldl2_io_maybe_stop(in,
    (pred(in, out, in, out, di, uo) is det),
    in, out, di, uo) is det.
:- mode input_stream_foldl2_io_maybe_stop(in,
    (pred(in, out, in, out, di, uo) is cc_multi),
    in, out, di, uo) is cc_multi.
:- pred binary_input_stream_foldl(pred(int, T, T),
    T, maybe_partial_res(T), io, io).
:- mode binary_input_stream_foldl((pred(in, in, out) is det),
    in, out, di, uo) is det.
:- mode binary_input_stream_foldl((pred(in, in, out) is cc_multi),
    in, out, di, uo) is cc_multi.
:- pred binary_input_stream_foldl(io.binary_input_stream,
    pred(int, T, T), T, maybe_partial_res(T), io, io).
:- mode binary_input_stream_foldl(in, in(pred(in, in, out) is det),
    in, out, di, uo) is det.
:- mode binary_input_stream_foldl(in, in(pred(in, in, out) is cc_multi),
    in, out, di, uo) is cc_multi.
:- pred binary_input_stream_foldl_io(pred(int, io, io),
    io.res, io, io).
:- mode binary_input_stream_foldl_io((pred(in, di, uo) is det),
    out, di, uo) is det.
:- mode binary_input_stream_foldl_io((pred(in, di, uo) is cc_multi),
    out, di, uo) is cc_multi.
:- pred binary_input_stream_foldl_io(io.binary_input_stream,
    pred(int, io, io), io.res, io, io).
:- mode binary_input_stream_foldl_io(in, in(pred(in, di, uo) is det),
    out, di, uo) is det.
:- mode binary_input_stream_foldl_io(in, in(pred(in, di, uo) is cc_multi),
    out, di, uo) is cc_multi.
:- pred binary_input_stream_foldl2_io(
    pred(int, T, T, io, io), T, maybe_partial_res(T), io, io).
:- mode binary_input_stream_foldl2_io(
    in(pred(in, in, out, di, uo) is det), in, out, di, uo) is det.
:- mode binary_input_stream_foldl2_io(
    in(pred(in, in, out, di, uo) is cc_multi), in, out, di, uo) is cc_multi.
:- pred binary_input_stream_foldl2_io(io.binary_input_stream,
    pred(int, T, T, io, io), T, maybe_partial_res(T), io, io).
:- mode binary_input_stream_foldl2_io(in,
    (pred(in, in, out, di, uo) is det), in, out, di, uo) is det.
:- mode binary_input_stream_foldl2_io(in,
    (pred(in, in, out, di, uo) is cc_multi), in, out, di, uo) is cc_multi.
:- pred binary_input_stream_foldl2_io_maybe_stop(
    pred(int, bool, T, T, io, io), T, maybe_partial_res(T), io, io).
:- mode binary_input_stream_foldl2_io_maybe_stop(
    (pred(in, out, in, out, di, uo) is det), in, out, di, uo) is det.
:- mode binary_input_stream_foldl2_io_maybe_stop(
    (pred(in, out, in, out, di, uo) is cc_multi), in, out, di, uo) is cc_multi.
:- pred binary_input_stream_foldl2_io_maybe_stop(io.binary_input_stream,
    pred(int, bool, T, T, io, io), T, maybe_partial_res(T), io, io).
:- mode binary_input_stream_foldl2_io_maybe_stop(in,
    (pred(in, out, in, out, di, uo) is det), in, out, di, uo) is det.
:- mode binary_input_stream_foldl2_io_maybe_stop(in,
    (pred(in, out, in, out, di, uo) is cc_multi), in, out, di, uo) is cc_multi.

    % Change the file system. make_symlink takes the target first.
:- pred remove_file(string::in, io.res::out, io::di, io::uo) is det.
:- pred remove_file_recursively(string::in, io.res::out, io::di, io::uo)
    is det.
:- pred rename_file(string::in, string::in, io.res::out, io::di, io::uo)
    is det.
:- pred have_symlinks is semidet.
:- pred make_symlink(string::in, string::in, io.res::out, io::di, io::uo)
    is det.
:- pred read_symlink(string::in, io.res(string)::out, io::di, io::uo) is det.

    % Ask about a file. The bool says whether to follow a symbolic link.
:- type access_type
    --->    read
    ;       write
    ;       execute.
:- pred check_file_accessibility(string::in, list(access_type)::in,
    io.res::out, io::di, io::uo) is det.
:- type file_type
    --->    regular_file
    ;       directory
    ;       symbolic_link
    ;       named_pipe
    ;       socket
    ;       character_device
    ;       block_device
    ;       message_queue
    ;       semaphore
    ;       shared_memory
    ;       unknown.
:- pred file_type(bool::in, string::in, io.res(file_type)::out,
    io::di, io::uo) is det.
:- pred file_modification_time(string::in, io.res(time_t)::out,
    io::di, io::uo) is det.

    % Create a file or directory with a fresh name, optionally given a
    % directory, a prefix and a suffix.
:- pred make_temp_file(io.res(string)::out, io::di, io::uo) is det.
:- pred make_temp_file(string::in, string::in, string::in, io.res(string)::out,
    io::di, io::uo) is det.
:- pred make_temp_directory(io.res(string)::out, io::di, io::uo) is det.
:- pred make_temp_directory(string::in, string::in, string::in,
    io.res(string)::out, io::di, io::uo) is det.
:- pred have_make_temp_directory is semidet.
:- pred get_temp_directory(string::out, io::di, io::uo) is det.

    % The program's name, or the given default, and its arguments.
:- pred progname(string::in, string::out, io::di, io::uo) is det.
:- pred progname_base(string::in, string::out, io::di, io::uo) is det.
:- pred command_line_arguments(list(string)::out, io::di, io::uo) is det.

    % The status with which the program will end.
:- pred get_exit_status(int::out, io::di, io::uo) is det.
:- pred set_exit_status(int::in, io::di, io::uo) is det.

    % The environment. A change is seen by Mercury code and the commands that
    % it runs, but not by Java code.
:- pred get_environment_var(string::in, maybe(string)::out,
    io::di, io::uo) is det.
:- pred set_environment_var(string::in, string::in, io.res::out,
    io::di, io::uo) is det.
:- pred set_environment_var(string::in, string::in, io::di, io::uo) is det.
:- pred have_set_environment_var is semidet.
:- type environment_var_map == map(string, string).
:- pred get_environment_var_map(environment_var_map::out,
    io::di, io::uo) is det.

    % Run a shell command. A JVM reports death by signal N as the exit status
    % 128 + N.
:- pred call_system(string::in, io.res(int)::out, io::di, io::uo) is det.
:- type system_result
    --->    exited(int)
    ;       signalled(int).
:- pred call_system_return_signal(string::in,
    io.res(system_result)::out, io::di, io::uo) is det.

    % One value that the application may keep in the I/O state.
:- pred get_globals(univ::out, io::di, io::uo) is det.
:- pred set_globals(univ::in, io::di, io::uo) is det.
:- pred update_globals(pred(univ, univ)::in(pred(in, out) is det),
    io::di, io::uo) is det.

    % Write statistics, by default to standard error. The selectors are
    % "standard", "full_memory_stats" and "tabling".
:- pred report_stats(io.text_output_stream::in, string::in,
    io::di, io::uo) is det.
:- pred report_stats(string::in, io::di, io::uo) is det.
:- pred report_standard_stats(io.text_output_stream::in,
    io::di, io::uo) is det.
:- pred report_standard_stats(io::di, io::uo) is det.
:- pred report_full_memory_stats(io.text_output_stream::in,
    io::di, io::uo) is det.
:- pred report_full_memory_stats(io::di, io::uo) is det.
:- pred report_tabling_statistics(io.text_output_stream::in,
    io::di, io::uo) is det.
:- pred report_tabling_statistics(io::di, io::uo) is det.

    % Between an error and its message.
:- func make_io_error(string) = io.error.
:- func error_message(io.error) = string.
:- pred error_message(io.error::in, string::out) is det.

    % The streams of this module as instances of the classes in stream.
:- instance stream.error(io.error).
:- instance stream.stream(text_output_stream, io).
:- instance stream.output(text_output_stream, io).
:- instance stream.writer(text_output_stream, char,   io).
:- instance stream.writer(text_output_stream, float,  io).
:- instance stream.writer(text_output_stream, int,    io).
:- instance stream.writer(text_output_stream, int8,   io).
:- instance stream.writer(text_output_stream, int16,  io).
:- instance stream.writer(text_output_stream, int32,  io).
:- instance stream.writer(text_output_stream, int64,  io).
:- instance stream.writer(text_output_stream, uint,   io).
:- instance stream.writer(text_output_stream, uint8,  io).
:- instance stream.writer(text_output_stream, uint16, io).
:- instance stream.writer(text_output_stream, uint32,  io).
:- instance stream.writer(text_output_stream, uint64,  io).
:- instance stream.writer(text_output_stream, string, io).
:- instance stream.writer(text_output_stream, univ,   io).
:- instance stream.line_oriented(text_output_stream, io).
:- instance stream.stream(text_input_stream, io).
:- instance stream.input(text_input_stream, io).
:- instance stream.reader(text_input_stream, char, io, io.error).
:- instance stream.unboxed_reader(text_input_stream, char, io, io.error).
:- instance stream.reader(text_input_stream, line, io, io.error).
:- instance stream.reader(text_input_stream, text_file, io, io.error).
:- instance stream.line_oriented(text_input_stream, io).
:- instance stream.putback(text_input_stream, char, io, io.error).
:- instance stream.stream(binary_output_stream, io).
:- instance stream.output(binary_output_stream, io).
:- instance stream.writer(binary_output_stream, byte, io).
:- instance stream.writer(binary_output_stream, int8, io).
:- instance stream.writer(binary_output_stream, uint8, io).
:- instance stream.writer(binary_output_stream, bitmap, io).
:- instance stream.writer(binary_output_stream, bitmap.slice, io).
:- instance stream.seekable(binary_output_stream, io).
:- instance stream.stream(binary_input_stream,  io).
:- instance stream.input(binary_input_stream, io).
:- instance stream.reader(binary_input_stream, int, io, io.error).
:- instance stream.reader(binary_input_stream, int8, io, io.error).
:- instance stream.reader(binary_input_stream, uint8, io, io.error).
:- instance stream.unboxed_reader(binary_input_stream, int8, io, io.error).
:- instance stream.unboxed_reader(binary_input_stream, uint8, io, io.error).
:- instance stream.bulk_reader(binary_input_stream, int, bitmap, io, io.error).
:- instance stream.putback(binary_input_stream, int, io, io.error).
:- instance stream.putback(binary_input_stream, int8, io, io.error).
:- instance stream.putback(binary_input_stream, uint8, io, io.error).
:- instance stream.seekable(binary_input_stream, io).

    % Not in the library reference, but used by existing programs: the
    % operators of read and write.
:- pred get_op_table(ops.table::out, io::di, io::uo) is det.

:- pragma later_additions.

    % There is only one table of that type, so this changes nothing.
:- pred set_op_table(ops.table::di, io::di, io::uo) is det.

    % Whether the program was built against these platforms: never, on a JVM.
:- pred have_win32 is semidet.
:- pred have_cygwin is semidet.
:- pred have_dotnet is semidet.

    % A value that is equal for all the names of one file.
:- type file_id.
:- pred file_id(string::in, io.res(file_id)::out, io::di, io::uo) is det.

    % The meaning of the status with which a java.lang.Process ended.
:- func decode_system_command_exit_code(int) = io.res(io.system_result).

    % The I/O state from nowhere, and its disposal.
:- semipure pred unsafe_get_io_state(io::uo) is det.
:- impure pred unsafe_set_io_state(io::di) is det.

    % The start of a string, for read_from_string.
:- func init_posn = posn.

    % Write a string as UTF-8 on a binary stream.
:- pred write_binary_string_utf8(string::in, io::di, io::uo) is det.
:- pred write_binary_string_utf8(io.binary_output_stream::in, string::in, io::di, io::uo) is det.

    % Write each of some strings as a line that starts with a prefix.
:- pred write_prefixed_lines(string::in, list(string)::in, io::di, io::uo) is det.
:- pred write_prefixed_lines(io.text_output_stream::in, string::in, list(string)::in,
    io::di, io::uo) is det.

    % Reading that refuses ill-formed text, as the versions without _wf do too.
:- pred read_named_file_as_string_wf(string::in, io.res(string)::out, io::di, io::uo) is det.
:- pred read_named_file_as_lines_wf(string::in, io.res(list(string))::out, io::di, io::uo) is det.
:- pred read_file_as_string_wf(io.maybe_partial_res(string)::out, io::di, io::uo) is det.
:- pred read_file_as_string_wf(io.text_input_stream::in, io.maybe_partial_res(string)::out,
    io::di, io::uo) is det.
:- pred read_file_as_string_and_num_code_units_wf(io.maybe_partial_res_2(string, int)::out,
    io::di, io::uo) is det.
:- pred read_file_as_string_and_num_code_units_wf(io.text_input_stream::in,
    io.maybe_partial_res_2(string, int)::out, io::di, io::uo) is det.

    % What foreign code caught, or null if all went well.
:- type system_error.
:- pragma foreign_type("Java", system_error, "java.lang.Exception").
:- pred system_error_is_success(system_error::in) is semidet.

    % The error for one, or just its message, which follows a given prefix.
    % The is_ predicates give no for a success. A JVM has no Windows error
    % codes, so make_io_error_from_windows_error throws.
:- pred make_io_error_from_system_error(system_error::in, string::in, io.error::out,
    io::di, io::uo) is det.
:- pred make_io_error_from_windows_error(system_error::in, string::in, io.error::out,
    io::di, io::uo) is det.
:- pred is_error(system_error::in, string::in, maybe(io.error)::out, io::di, io::uo) is det.
:- pred is_maybe_win32_error(system_error::in, string::in, maybe(io.error)::out,
    io::di, io::uo) is det.
:- pred make_err_msg(system_error::in, string::in, string::out, io::di, io::uo) is det.
:- pred make_maybe_win32_err_msg(system_error::in, string::in, string::out, io::di, io::uo) is det.

    % What make_io_error_from_system_error was given, and the name of its class.
    % Other errors hold only a message. None is an errno or a Windows code.
:- pred get_system_error(io.error::in, system_error::out) is semidet.
:- pred get_exception_object_error(io.error::in, system_error::out) is semidet.
:- pred get_errno_error(io.error::in, system_error::out) is semidet.
:- pred get_windows_error(io.error::in, system_error::out) is semidet.
:- pred get_system_error_name(io.error::in, string::out) is semidet.

:- implementation.

:- include_module private_reader.

:- import_module exception.
:- import_module int.
:- import_module private_stream.
:- import_module require.
:- use_module dir.
:- use_module int16.
:- use_module int32.
:- use_module int64.
:- use_module int8.
:- use_module io.private_reader.
:- use_module private_bits.
:- use_module private_system.
:- use_module private_writer.
:- use_module uint16.
:- use_module uint32.
:- use_module uint64.
:- use_module uint8.

    % The interface allows for less determinism than this implementation has.
:- pragma no_determinism_warning(pred(print/5)).
:- pragma no_determinism_warning(pred(write/5)).

:- type state
    --->    state.

:- type io.error
    --->    io_error(string)
    ;       io_error_exception_object(string, system_error).

:- type stream_id == int.

:- type file_id
    --->    file_id(string).

:- pragma foreign_type("Java", input_stream, "dev.cinnabar.library.internal.jdk.Source").
:- pragma foreign_type("Java", binary_input_stream, "dev.cinnabar.library.internal.jdk.Source").
:- pragma foreign_type("Java", output_stream, "dev.cinnabar.library.internal.jdk.Sink").
:- pragma foreign_type("Java", binary_output_stream, "dev.cinnabar.library.internal.jdk.Sink").

%-----------------------------------------------------------------------------%
% Errors

make_io_error(Message) = io_error(Message).

:- pragma no_inline(func(error_message/1)).

error_message(io_error(Message)) = Message.
error_message(io_error_exception_object(Message, _)) = Message.
error_message(Error, io.error_message(Error)).

make_io_error_from_system_error(Cause, Prefix, io_error_exception_object(Message, Cause), !IO) :-
    make_err_msg(Cause, Prefix, Message, !IO).
make_io_error_from_windows_error(_, _, func_error($pred, "the JVM has no such errors"), !IO).

is_error(Cause, Prefix, Result, !IO) :-
    make_err_msg(Cause, Prefix, Message, !IO),
    Result = ( if system_error_is_success(Cause) then no else yes(io_error(Message)) ).
is_maybe_win32_error(Cause, Prefix, Result, !IO) :- is_error(Cause, Prefix, Result, !IO).
make_maybe_win32_err_msg(Cause, Prefix, Message, !IO) :- make_err_msg(Cause, Prefix, Message, !IO).

get_system_error(io_error_exception_object(_, Cause), Cause).
get_exception_object_error(Error, Cause) :- get_system_error(Error, Cause).
get_errno_error(Error, Cause) :- get_system_error(Error, Cause), semidet_false.
get_windows_error(Error, Cause) :- get_errno_error(Error, Cause).
get_system_error_name(Error, class_name(Cause)) :- get_system_error(Error, Cause).

:- pragma foreign_proc("Java",
    system_error_is_success(Cause::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = Cause == null;").

:- pragma foreign_proc("Java",
    make_err_msg(Cause::in, Prefix::in, Message::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Message = Prefix;
    if (Cause != null) {
        Message += dev.cinnabar.library.internal.jdk.Problems.describe(Cause);
    }
").

:- func class_name(system_error::in) = (string::out) is det.
:- pragma foreign_proc("Java",
    class_name(Cause::in) = (Name::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Name = Cause == null ? ""null"" : Cause.getClass().getName();").

%-----------------------------------------------------------------------------%
% Streams

:- func opened(string, string, T) = io.res(T).

opened(Kind, Problem, Stream) =
    ( if Problem = "" then
        ok(Stream)
    else
        error(io_error("can't open " ++ Kind ++ ": " ++ Problem))
    ).

open_input(Path, opened("input file", Problem, text_input(Stream)), !IO) :-
    open_source(Path, Stream, Problem, !IO).
open_binary_input(Path, opened("input file", Problem, binary_input(Stream)), !IO) :-
    open_source(Path, Stream, Problem, !IO).
open_output(Path, opened("output file", Problem, text_output(Stream)), !IO) :-
    create_sink(Path, Stream, Problem, !IO).
open_binary_output(Path, opened("output file", Problem, binary_output(Stream)), !IO) :-
    create_sink(Path, Stream, Problem, !IO).
open_append(Path, opened("append file", Problem, text_output(Stream)), !IO) :-
    append_sink(Path, Stream, Problem, !IO).
open_binary_append(Path, opened("append file", Problem, binary_output(Stream)), !IO) :-
    append_sink(Path, Stream, Problem, !IO).

close_input(Stream, !IO) :- close_source(text_source(Stream), !IO).
close_binary_input(Stream, !IO) :- close_source(binary_source(Stream), !IO).
close_output(Stream, !IO) :- close_sink(text_sink(Stream), !IO).
close_binary_output(Stream, !IO) :- close_sink(binary_sink(Stream), !IO).

:- pragma foreign_proc("Java",
    stdin_stream = (Stream::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Stream = dev.cinnabar.library.internal.jdk.Streams.STDIN;").

:- pragma foreign_proc("Java",
    stdout_stream = (Stream::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Stream = dev.cinnabar.library.internal.jdk.Streams.STDOUT;").

:- pragma foreign_proc("Java",
    stderr_stream = (Stream::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Stream = dev.cinnabar.library.internal.jdk.Streams.STDERR;").

stdin_stream(stdin_stream, !IO).
stdout_stream(stdout_stream, !IO).
stderr_stream(stderr_stream, !IO).
stdin_binary_stream(binary_input(text_source(stdin_stream)), !IO).
stdout_binary_stream(binary_output(text_sink(stdout_stream)), !IO).

:- pragma foreign_proc("Java",
    input_stream(Stream::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Stream = dev.cinnabar.library.internal.jdk.Streams.INPUT.get();").

:- pragma foreign_proc("Java",
    set_input_stream(New::in, Old::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Old = dev.cinnabar.library.internal.jdk.Streams.INPUT.swap(New);").

:- pragma foreign_proc("Java",
    binary_input_stream(Stream::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Stream = dev.cinnabar.library.internal.jdk.Streams.BINARY_INPUT.get();").

:- pragma foreign_proc("Java",
    set_binary_input_stream(New::in, Old::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Old = dev.cinnabar.library.internal.jdk.Streams.BINARY_INPUT.swap(New);").

:- pragma foreign_proc("Java",
    output_stream(Stream::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Stream = dev.cinnabar.library.internal.jdk.Streams.OUTPUT.get();").

:- pragma foreign_proc("Java",
    set_output_stream(New::in, Old::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Old = dev.cinnabar.library.internal.jdk.Streams.OUTPUT.swap(New);").

:- pragma foreign_proc("Java",
    binary_output_stream(Stream::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Stream = dev.cinnabar.library.internal.jdk.Streams.BINARY_OUTPUT.get();").

:- pragma foreign_proc("Java",
    set_binary_output_stream(New::in, Old::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Old = dev.cinnabar.library.internal.jdk.Streams.BINARY_OUTPUT.swap(New);").

see(Path, Result, !IO) :- private_stream.see(Path, Result, !IO).
see_binary(Path, Result, !IO) :- private_stream.see_binary(Path, Result, !IO).
seen(!IO) :- private_stream.seen(!IO).
seen_binary(!IO) :- private_stream.seen_binary(!IO).
tell(Path, Result, !IO) :- private_stream.tell(Path, Result, !IO).
tell_binary(Path, Result, !IO) :- private_stream.tell_binary(Path, Result, !IO).
told(!IO) :- private_stream.told(!IO).
told_binary(!IO) :- private_stream.told_binary(!IO).

seek_binary_input(Stream, Whence, Offset, !IO) :-
    seek_source(binary_source(Stream), Whence, Offset, !IO).
seek_binary_input64(Stream, Whence, Offset, !IO) :-
    seek_binary_input(Stream, Whence, int64.cast_to_int(Offset), !IO).
binary_input_stream_offset(Stream, Offset, !IO) :-
    source_offset(binary_source(Stream), Offset, !IO).
binary_input_stream_offset64(Stream, int64.from_int(Offset), !IO) :-
    binary_input_stream_offset(Stream, Offset, !IO).
input_stream_name(Stream, source_name(text_source(Stream)), !IO).
binary_input_stream_name(Stream, source_name(binary_source(Stream)), !IO).

seek_binary_output(Stream, Whence, Offset, !IO) :-
    seek_sink(binary_sink(Stream), Whence, Offset, !IO).
seek_binary_output64(Stream, Whence, Offset, !IO) :-
    seek_binary_output(Stream, Whence, int64.cast_to_int(Offset), !IO).
binary_output_stream_offset(Stream, Offset, !IO) :- sink_offset(binary_sink(Stream), Offset, !IO).
binary_output_stream_offset64(Stream, int64.from_int(Offset), !IO) :-
    binary_output_stream_offset(Stream, Offset, !IO).
output_stream_name(Stream, sink_name(text_sink(Stream)), !IO).
binary_output_stream_name(Stream, sink_name(binary_sink(Stream)), !IO).

get_line_number(Stream, Line, !IO) :- source_line(text_source(Stream), Line, !IO).
set_line_number(Stream, Line, !IO) :- set_source_line(text_source(Stream), Line, !IO).
get_output_line_number(Stream, Line, !IO) :- sink_line(text_sink(Stream), Line, !IO).
set_output_line_number(Stream, Line, !IO) :- set_sink_line(text_sink(Stream), Line, !IO).

flush_output(Stream, !IO) :- flush_sink(text_sink(Stream), !IO).
flush_binary_output(Stream, !IO) :- flush_sink(binary_sink(Stream), !IO).

%-----------------------------------------------------------------------------%
% Reading text

    % Why a source gave nothing.
:- pred stopped(source::in, io.result(T)::out, io::di, io::uo) is det.

stopped(Source, ( if Problem = "" then eof else error(io_error(Problem)) ), !IO) :-
    problem(Source, Problem, !IO).

:- func map_result(func(A) = B, io.result(A)) = io.result(B).

map_result(F, ok(X)) = ok(F(X)).
map_result(_, eof) = eof.
map_result(_, error(Error)) = error(Error).

:- pred unbox(io.result(T)::in, T::in, io.result::out, T::out) is det.

unbox(ok(X), _, ok, X).
unbox(eof, Default, eof, Default).
unbox(error(Error), Default, error(Error), Default).

read_char(Stream, Result, !IO) :-
    next_code(text_source(Stream), Code, !IO),
    ( if char.from_int(Code, Char) then
        Result = ok(Char)
    else
        stopped(text_source(Stream), Result, !IO)
    ).

read_char_unboxed(Stream, Result, Char, !IO) :-
    read_char(Stream, Read, !IO),
    unbox(Read, ' ', Result, Char).

putback_char(Stream, Char, !IO) :- unread_char(text_source(Stream), Char, !IO).

read_line_as_string(Stream, Result, !IO) :-
    next_line(text_source(Stream), Line, !IO),
    ( if Line = "" then stopped(text_source(Stream), Result, !IO) else Result = ok(Line) ).

read_line(Stream, Result, !IO) :- extend_line(Stream, [], Result, !IO).

    % Not by way of a string, which cannot hold a null character.
:- pred extend_line(input_stream::in, list(char)::in, io.result(list(char))::out, io::di, io::uo)
    is det.

extend_line(Stream, Backwards, Result, !IO) :-
    read_char(Stream, Read, !IO),
    ( Read = ok(Char),
        ( if Char = '\n' then
            Result = ok(reverse([Char | Backwards]))
        else
            extend_line(Stream, [Char | Backwards], Result, !IO)
        )
    ; Read = eof, Result = ( if Backwards = [] then eof else ok(reverse(Backwards)) )
    ; Read = error(Error), Result = error(Error)
    ).

ignore_whitespace(Stream, Result, !IO) :-
    stream.ignore_whitespace(Stream, Skipped, !IO),
    ( Skipped = ok, Result = ok
    ; Skipped = eof, Result = eof
    ; Skipped = error(Error), Result = error(Error)
    ).

read_word(Stream, Result, !IO) :- extend_word(Stream, [], Result, !IO).

:- pred extend_word(input_stream::in, list(char)::in, io.result(list(char))::out, io::di, io::uo)
    is det.

extend_word(Stream, Backwards, Result, !IO) :-
    read_char(Stream, Read, !IO),
    ( Read = ok(Char),
        ( if not is_whitespace(Char) then
            extend_word(Stream, [Char | Backwards], Result, !IO)
        else if Backwards = [] then
            extend_word(Stream, [], Result, !IO)
        else
            putback_char(Stream, Char, !IO),
            Result = ok(reverse(Backwards))
        )
    ; Read = eof, Result = ( if Backwards = [] then eof else ok(reverse(Backwards)) )
    ; Read = error(Error), Result = error(Error)
    ).

read_file_as_string(Stream, Result, !IO) :-
    remaining_text(text_source(Stream), Text, !IO),
    problem(text_source(Stream), Problem, !IO),
    Result = ( if Problem = "" then ok(Text) else error(Text, io_error(Problem)) ).

read_file_as_string_and_num_code_units(Stream, Result, !IO) :-
    read_file_as_string(Stream, Read, !IO),
    ( Read = ok(Text), Result = ok2(Text, string.length(Text))
    ; Read = error(Text, Error), Result = error2(Text, string.length(Text), Error)
    ).

read_file(Stream, Result, !IO) :-
    input_stream_foldl(Stream, list.cons, [], Read, !IO),
    ( Read = ok(Backwards), Result = ok(reverse(Backwards))
    ; Read = error(Backwards, Error), Result = error(reverse(Backwards), Error)
    ).

read_named_file_as_string(Path, Result, !IO) :-
    open_input(Path, Opened, !IO),
    ( Opened = ok(Stream),
        read_file_as_string(Stream, Read, !IO),
        close_input(Stream, !IO),
        ( Read = ok(Text), Result = ok(Text)
        ; Read = error(_, Error), Result = error(Error)
        )
    ; Opened = error(Error), Result = error(Error)
    ).

read_named_file_as_lines(Path, map_res(split_into_lines, Read), !IO) :-
    read_named_file_as_string(Path, Read, !IO).

read_named_file_as_string_wf(Path, Result, !IO) :- read_named_file_as_string(Path, Result, !IO).
read_named_file_as_lines_wf(Path, Result, !IO) :- read_named_file_as_lines(Path, Result, !IO).
read_file_as_string_wf(Result, !IO) :- read_file_as_string(Result, !IO).
read_file_as_string_wf(Stream, Result, !IO) :- read_file_as_string(Stream, Result, !IO).
read_file_as_string_and_num_code_units_wf(Result, !IO) :-
    read_file_as_string_and_num_code_units(Result, !IO).
read_file_as_string_and_num_code_units_wf(Stream, Result, !IO) :-
    read_file_as_string_and_num_code_units(Stream, Result, !IO).

:- func map_res(func(A) = B, io.res(A)) = io.res(B).

map_res(F, ok(X)) = ok(F(X)).
map_res(_, error(Error)) = error(Error).

%-----------------------------------------------------------------------------%
% Reading bytes

read_byte(Stream, Result, !IO) :-
    next_byte(binary_source(Stream), Byte, !IO),
    ( if Byte >= 0 then Result = ok(Byte) else stopped(binary_source(Stream), Result, !IO) ).

putback_byte(Stream, Byte, !IO) :- unread_byte(binary_source(Stream), Byte, !IO).

read_binary_int8(Stream, map_result(int8.cast_from_int, Read), !IO) :- read_byte(Stream, Read, !IO).

read_binary_int8_unboxed(Stream, Result, N, !IO) :-
    read_binary_int8(Stream, Read, !IO),
    unbox(Read, 0i8, Result, N).

putback_int8(Stream, N, !IO) :- putback_byte(Stream, int8.to_int(N), !IO).

read_binary_uint8(Stream, map_result(uint8.cast_from_int, Read), !IO) :-
    read_byte(Stream, Read, !IO).

read_binary_uint8_unboxed(Stream, Result, N, !IO) :-
    read_binary_uint8(Stream, Read, !IO),
    unbox(Read, 0u8, Result, N).

putback_uint8(Stream, N, !IO) :- putback_byte(Stream, uint8.to_int(N), !IO).

:- type byte_order
    --->    little_endian
    ;       big_endian.

:- pred read_number(binary_input_stream::in, byte_order::in, int::in, (func(int) = T)::in,
    list(uint8)::in, maybe_incomplete_result(T)::out, io::di, io::uo) is det.

read_number(Stream, Order, Missing, Cast, Backwards, Result, !IO) :-
    ( if Missing = 0 then
        Bytes = ( if Order = big_endian then reverse(Backwards) else Backwards ),
        Result = ok(Cast(private_bits.join_bytes(Bytes)))
    else
        read_binary_uint8(Stream, Read, !IO),
        ( Read = ok(Byte),
            read_number(Stream, Order, Missing - 1, Cast, [Byte | Backwards], Result, !IO)
        ; Read = eof, Result = ( if Backwards = [] then eof else incomplete(reverse(Backwards)) )
        ; Read = error(Error), Result = error(Error)
        )
    ).

read_binary_int16(Stream, Result, !IO) :- read_binary_int16_le(Stream, Result, !IO).
read_binary_int16_le(Stream, Result, !IO) :-
    read_number(Stream, little_endian, 2, int16.cast_from_int, [], Result, !IO).
read_binary_int16_be(Stream, Result, !IO) :-
    read_number(Stream, big_endian, 2, int16.cast_from_int, [], Result, !IO).

read_binary_uint16(Stream, Result, !IO) :- read_binary_uint16_le(Stream, Result, !IO).
read_binary_uint16_le(Stream, Result, !IO) :-
    read_number(Stream, little_endian, 2, uint16.cast_from_int, [], Result, !IO).
read_binary_uint16_be(Stream, Result, !IO) :-
    read_number(Stream, big_endian, 2, uint16.cast_from_int, [], Result, !IO).

read_binary_int32(Stream, Result, !IO) :- read_binary_int32_le(Stream, Result, !IO).
read_binary_int32_le(Stream, Result, !IO) :-
    read_number(Stream, little_endian, 4, int32.cast_from_int, [], Result, !IO).
read_binary_int32_be(Stream, Result, !IO) :-
    read_number(Stream, big_endian, 4, int32.cast_from_int, [], Result, !IO).

read_binary_uint32(Stream, Result, !IO) :- read_binary_uint32_le(Stream, Result, !IO).
read_binary_uint32_le(Stream, Result, !IO) :-
    read_number(Stream, little_endian, 4, uint32.cast_from_int, [], Result, !IO).
read_binary_uint32_be(Stream, Result, !IO) :-
    read_number(Stream, big_endian, 4, uint32.cast_from_int, [], Result, !IO).

read_binary_int64(Stream, Result, !IO) :- read_binary_int64_le(Stream, Result, !IO).
read_binary_int64_le(Stream, Result, !IO) :-
    read_number(Stream, little_endian, 8, int64.cast_from_int, [], Result, !IO).
read_binary_int64_be(Stream, Result, !IO) :-
    read_number(Stream, big_endian, 8, int64.cast_from_int, [], Result, !IO).

read_binary_uint64(Stream, Result, !IO) :- read_binary_uint64_le(Stream, Result, !IO).
read_binary_uint64_le(Stream, Result, !IO) :-
    read_number(Stream, little_endian, 8, uint64.cast_from_int, [], Result, !IO).
read_binary_uint64_be(Stream, Result, !IO) :-
    read_number(Stream, big_endian, 8, uint64.cast_from_int, [], Result, !IO).

read_bitmap(Stream, !Bitmap, Count, Result, !IO) :-
    read_bitmap(Stream, 0, det_num_bytes(!.Bitmap), !Bitmap, Count, Result, !IO).

read_bitmap(Stream, Start, Wanted, !Bitmap, Count, Result, !IO) :-
    check_bytes($pred, !.Bitmap, Start, Wanted),
    fill_bitmap(Stream, Start + Wanted, Start, End, !Bitmap, Result, !IO),
    Count = End - Start.

:- pred check_bytes(string::in, bitmap::in, int::in, int::in) is det.

check_bytes(Caller, Bitmap, Start, Count) :-
    ( if Start >= 0, Count >= 0, 8 * (Start + Count) =< num_bits(Bitmap) then
        true
    else
        throw(bitmap_error(Caller ++ ": the bytes are out of bounds"))
    ).

:- pred fill_bitmap(binary_input_stream::in, int::in, int::in, int::out, bitmap::bitmap_di,
    bitmap::bitmap_uo, io.res::out, io::di, io::uo) is det.

fill_bitmap(Stream, Limit, !At, !Bitmap, Result, !IO) :-
    ( if !.At = Limit then
        Result = ok
    else
        read_byte(Stream, Read, !IO),
        ( Read = ok(Byte),
            unsafe_set_byte(!.At, Byte, !Bitmap),
            fill_bitmap(Stream, Limit, !.At + 1, !:At, !Bitmap, Result, !IO)
        ; Read = eof, Result = ok
        ; Read = error(Error), Result = error(Error)
        )
    ).

read_binary_file(Stream, Result, !IO) :-
    binary_input_stream_foldl(Stream, list.cons, [], Read, !IO),
    ( Read = ok(Backwards), Result = ok(reverse(Backwards))
    ; Read = error(_, Error), Result = error(Error)
    ).

read_binary_file_as_bitmap(Stream, Result, !IO) :-
    grow_bitmap(Stream, 0, bitmap.init(8 * 4096), Result, !IO).

:- pred grow_bitmap(binary_input_stream::in, int::in, bitmap::bitmap_di, io.res(bitmap)::out,
    io::di, io::uo) is det.

grow_bitmap(Stream, Start, !.Bitmap, Result, !IO) :-
    Limit = det_num_bytes(!.Bitmap),
    fill_bitmap(Stream, Limit, Start, End, !Bitmap, Read, !IO),
    ( if Read = error(Error) then
        Result = error(Error)
    else if End < Limit then
        Result = ok(bitmap.resize(!.Bitmap, 8 * End, no))
    else
        grow_bitmap(Stream, End, bitmap.resize(!.Bitmap, 16 * End, no), Result, !IO)
    ).

%-----------------------------------------------------------------------------%
% Folds over streams

:- func whole(stream.res(io.error)) = io.res.

whole(ok) = ok.
whole(error(Error)) = error(Error).

:- func partial(stream.maybe_partial_res(T, io.error)) = io.maybe_partial_res(T).

partial(ok(X)) = ok(X).
partial(error(X, Error)) = error(X, Error).

input_stream_foldl(Stream, P, Acc, partial(Result), !IO) :-
    input_stream_fold(Stream, P, Acc, Result, !IO).
input_stream_foldl_io(Stream, P, whole(Result), !IO) :-
    input_stream_fold_state(Stream, P, Result, !IO).
input_stream_foldl2_io(Stream, P, Acc, partial(Result), !IO) :-
    input_stream_fold2_state(Stream, P, Acc, Result, !IO).
input_stream_foldl2_io_maybe_stop(Stream, P, Acc, partial(Result), !IO) :-
    input_stream_fold2_state_maybe_stop(Stream, P, Acc, Result, !IO).

binary_input_stream_foldl(Stream, P, Acc, partial(Result), !IO) :-
    input_stream_fold(Stream, P, Acc, Result, !IO).
binary_input_stream_foldl_io(Stream, P, whole(Result), !IO) :-
    input_stream_fold_state(Stream, P, Result, !IO).
binary_input_stream_foldl2_io(Stream, P, Acc, partial(Result), !IO) :-
    input_stream_fold2_state(Stream, P, Acc, Result, !IO).
binary_input_stream_foldl2_io_maybe_stop(Stream, P, Acc, partial(Result), !IO) :-
    input_stream_fold2_state_maybe_stop(Stream, P, Acc, Result, !IO).

%-----------------------------------------------------------------------------%
% Reading terms

read(Stream, Result, !IO) :- io.private_reader.from_stream(Stream, Result, !IO).

init_posn = posn(1, 0, 0).

read_from_string(Name, Text, Limit, Result, !Posn) :-
    io.private_reader.from_string(Name, Text, Limit, Result, !Posn).

read_binary(Stream, Result, !IO) :-
    AsText = text_input(binary_source(Stream)),
    io.read(AsText, Read, !IO),
    ( Read = ok(Value),
        read_char(AsText, _Newline, !IO),
        Result = ok(Value)
    ; Read = eof, Result = eof
    ; Read = error(Message, _), Result = error(io_error(Message))
    ).

%-----------------------------------------------------------------------------%
% Writing

write_string(Stream, Text, !IO) :- put_text(text_sink(Stream), Text, !IO).
write_char(Stream, Char, !IO) :- put_code(text_sink(Stream), Char, !IO).
nl(Stream, !IO) :- write_char(Stream, '\n', !IO).
write_int(Stream, X, !IO) :- write_string(Stream, int_to_string(X), !IO).
write_uint(Stream, X, !IO) :- write_string(Stream, uint_to_string(X), !IO).
write_int8(Stream, X, !IO) :- write_string(Stream, int8_to_string(X), !IO).
write_uint8(Stream, X, !IO) :- write_string(Stream, uint8_to_string(X), !IO).
write_int16(Stream, X, !IO) :- write_string(Stream, int16_to_string(X), !IO).
write_uint16(Stream, X, !IO) :- write_string(Stream, uint16_to_string(X), !IO).
write_int32(Stream, X, !IO) :- write_string(Stream, int32_to_string(X), !IO).
write_uint32(Stream, X, !IO) :- write_string(Stream, uint32_to_string(X), !IO).
write_int64(Stream, X, !IO) :- write_string(Stream, int64_to_string(X), !IO).
write_uint64(Stream, X, !IO) :- write_string(Stream, uint64_to_string(X), !IO).
write_float(Stream, X, !IO) :- write_string(Stream, float_to_string(X), !IO).

format(Stream, Format, Values, !IO) :- write_string(Stream, string.format(Format, Values), !IO).
write_strings(Stream, Strings, !IO) :- write_string(Stream, string.append_list(Strings), !IO).
write_many(Stream, Values, !IO) :- write_strings(Stream, list.map(plain, Values), !IO).

write_prefixed_lines(Stream, Prefix, Lines, !IO) :-
    write_strings(Stream, list.map((func(Line) = Prefix ++ Line ++ "\n"), Lines), !IO).

:- func plain(poly_type) = string.

plain(s(Text)) = Text.
plain(c(X)) = char_to_string(X).
plain(f(X)) = float_to_string(X).
plain(i(X)) = int_to_string(X).
plain(i8(X)) = int8_to_string(X).
plain(i16(X)) = int16_to_string(X).
plain(i32(X)) = int32_to_string(X).
plain(i64(X)) = int64_to_string(X).
plain(u(X)) = uint_to_string(X).
plain(u8(X)) = uint8_to_string(X).
plain(u16(X)) = uint16_to_string(X).
plain(u32(X)) = uint32_to_string(X).
plain(u64(X)) = uint64_to_string(X).

print(Stream, X, !IO) :- io.print(Stream, canonicalize, X, !IO).
print(Stream, Handling, X, !IO) :-
    write_string(Stream, private_writer.printed(Handling, univ(X)), !IO).
print_line(Stream, X, !IO) :- print_line(Stream, canonicalize, X, !IO).
print_line(Stream, Handling, X, !IO) :- io.print(Stream, Handling, X, !IO), nl(Stream, !IO).

write(Stream, X, !IO) :- io.write(Stream, canonicalize, X, !IO).
write(Stream, Handling, X, !IO) :-
    write_string(Stream, private_writer.written(Handling, univ(X)), !IO).
write_line(Stream, X, !IO) :- write_line(Stream, canonicalize, X, !IO).
write_line(Stream, Handling, X, !IO) :- io.write(Stream, Handling, X, !IO), nl(Stream, !IO).

print_cc(X, !IO) :- output_stream(Stream, !IO), io.print(Stream, include_details_cc, X, !IO).
print_line_cc(X, !IO) :- print_cc(X, !IO), nl(!IO).
write_cc(Stream, X, !IO) :- io.write(Stream, include_details_cc, X, !IO).
write_line_cc(Stream, X, !IO) :- write_line(Stream, include_details_cc, X, !IO).

write_list([], _, _, !IO).
write_list([X | Xs], Separator, Write, !IO) :-
    Write(X, !IO),
    ( Xs = []
    ; Xs = [_ | _], write_string(Separator, !IO), write_list(Xs, Separator, Write, !IO)
    ).

:- pragma promise_equivalent_clauses(write_list/6).
write_list(Stream::in, List::in, Separator::in, Write::(pred(in, di, uo) is det), !.IO::di,
    !:IO::uo) :-
    set_output_stream(Stream, Old, !IO),
    WriteAll = ( pred({}::out, !.S::di, !:S::uo) is det :- write_list(List, Separator, Write, !S) ),
    Restore = ( pred(ok::out, !.S::di, !:S::uo) is det :- set_output_stream(Old, _, !S) ),
    finally(WriteAll, _, Restore, _, !IO).
write_list(Stream::in, List::in, Separator::in, Write::(pred(in, di, uo) is cc_multi), !.IO::di,
    !:IO::uo) :-
    set_output_stream(Stream, Old, !IO),
    WriteAll = ( pred({}::out, !.S::di, !:S::uo) is cc_multi :-
        write_list(List, Separator, Write, !S) ),
    Restore = ( pred(ok::out, !.S::di, !:S::uo) is cc_multi :- set_output_stream(Old, _, !S) ),
    finally(WriteAll, _, Restore, _, !IO).

write_array(Array, Separator, Write, !IO) :-
    write_list(array.to_list(Array), Separator, Write, !IO).
write_array(Stream, Array, Separator, Write, !IO) :-
    write_list(Stream, array.to_list(Array), Separator, Write, !IO).

write_byte(Stream, Byte, !IO) :- put_le(binary_sink(Stream), Byte, 1, !IO).
write_binary_int8(Stream, N, !IO) :- write_byte(Stream, int8.to_int(N), !IO).
write_binary_uint8(Stream, N, !IO) :- write_byte(Stream, uint8.to_int(N), !IO).

write_binary_int16(Stream, N, !IO) :- write_binary_int16_le(Stream, N, !IO).
write_binary_int16_le(Stream, N, !IO) :-
    put_le(binary_sink(Stream), int16.cast_to_int(N), 2, !IO).
write_binary_int16_be(Stream, N, !IO) :-
    put_be(binary_sink(Stream), int16.cast_to_int(N), 2, !IO).

write_binary_uint16(Stream, N, !IO) :- write_binary_uint16_le(Stream, N, !IO).
write_binary_uint16_le(Stream, N, !IO) :-
    put_le(binary_sink(Stream), uint16.cast_to_int(N), 2, !IO).
write_binary_uint16_be(Stream, N, !IO) :-
    put_be(binary_sink(Stream), uint16.cast_to_int(N), 2, !IO).

write_binary_int32(Stream, N, !IO) :- write_binary_int32_le(Stream, N, !IO).
write_binary_int32_le(Stream, N, !IO) :-
    put_le(binary_sink(Stream), int32.cast_to_int(N), 4, !IO).
write_binary_int32_be(Stream, N, !IO) :-
    put_be(binary_sink(Stream), int32.cast_to_int(N), 4, !IO).

write_binary_uint32(Stream, N, !IO) :- write_binary_uint32_le(Stream, N, !IO).
write_binary_uint32_le(Stream, N, !IO) :-
    put_le(binary_sink(Stream), uint32.cast_to_int(N), 4, !IO).
write_binary_uint32_be(Stream, N, !IO) :-
    put_be(binary_sink(Stream), uint32.cast_to_int(N), 4, !IO).

write_binary_int64(Stream, N, !IO) :- write_binary_int64_le(Stream, N, !IO).
write_binary_int64_le(Stream, N, !IO) :-
    put_le(binary_sink(Stream), int64.cast_to_int(N), 8, !IO).
write_binary_int64_be(Stream, N, !IO) :-
    put_be(binary_sink(Stream), int64.cast_to_int(N), 8, !IO).

write_binary_uint64(Stream, N, !IO) :- write_binary_uint64_le(Stream, N, !IO).
write_binary_uint64_le(Stream, N, !IO) :-
    put_le(binary_sink(Stream), uint64.cast_to_int(N), 8, !IO).
write_binary_uint64_be(Stream, N, !IO) :-
    put_be(binary_sink(Stream), uint64.cast_to_int(N), 8, !IO).

write_bitmap(Stream, Bitmap, !IO) :- write_bitmap(Stream, Bitmap, 0, det_num_bytes(Bitmap), !IO).
write_bitmap(Stream, Bitmap, Start, Count, !IO) :-
    check_bytes($pred, Bitmap, Start, Count),
    WriteAt = ( pred(At::in, !.S::di, !:S::uo) is det :-
        write_byte(Stream, unsafe_get_byte(Bitmap, At), !S) ),
    fold_up(WriteAt, Start, Start + Count - 1, !IO).

write_binary_string_utf8(Stream, Text, !IO) :- put_text(binary_sink(Stream), Text, !IO).
write_binary(Stream, X, !IO) :-
    write_binary_string_utf8(Stream, private_writer.written(canonicalize, univ(X)) ++ ".\n", !IO).

%-----------------------------------------------------------------------------%
% The same on the current streams

input_stream_name(Name, !IO) :- input_stream(Stream, !IO), io.input_stream_name(Stream, Name, !IO).
get_line_number(Line, !IO) :- input_stream(Stream, !IO), io.get_line_number(Stream, Line, !IO).
set_line_number(Line, !IO) :- input_stream(Stream, !IO), io.set_line_number(Stream, Line, !IO).
read_char(Result, !IO) :- input_stream(Stream, !IO), io.read_char(Stream, Result, !IO).
putback_char(Char, !IO) :- input_stream(Stream, !IO), io.putback_char(Stream, Char, !IO).
read_word(Result, !IO) :- input_stream(Stream, !IO), io.read_word(Stream, Result, !IO).
read_line(Result, !IO) :- input_stream(Stream, !IO), io.read_line(Stream, Result, !IO).
read_line_as_string(Result, !IO) :-
    input_stream(Stream, !IO), io.read_line_as_string(Stream, Result, !IO).
ignore_whitespace(Result, !IO) :-
    input_stream(Stream, !IO), io.ignore_whitespace(Stream, Result, !IO).
read(Result, !IO) :- input_stream(Stream, !IO), io.read(Stream, Result, !IO).
read_file(Result, !IO) :- input_stream(Stream, !IO), io.read_file(Stream, Result, !IO).
read_file_as_string(Result, !IO) :-
    input_stream(Stream, !IO), io.read_file_as_string(Stream, Result, !IO).
read_file_as_string_and_num_code_units(Result, !IO) :-
    input_stream(Stream, !IO), io.read_file_as_string_and_num_code_units(Stream, Result, !IO).
input_stream_foldl(P, Acc, Result, !IO) :-
    input_stream(Stream, !IO), io.input_stream_foldl(Stream, P, Acc, Result, !IO).
input_stream_foldl_io(P, Result, !IO) :-
    input_stream(Stream, !IO), io.input_stream_foldl_io(Stream, P, Result, !IO).
input_stream_foldl2_io(P, Acc, Result, !IO) :-
    input_stream(Stream, !IO), io.input_stream_foldl2_io(Stream, P, Acc, Result, !IO).
input_stream_foldl2_io_maybe_stop(P, Acc, Result, !IO) :-
    input_stream(Stream, !IO), io.input_stream_foldl2_io_maybe_stop(Stream, P, Acc, Result, !IO).

binary_input_stream_name(Name, !IO) :-
    binary_input_stream(Stream, !IO), binary_input_stream_name(Stream, Name, !IO).
read_byte(Result, !IO) :- binary_input_stream(Stream, !IO), read_byte(Stream, Result, !IO).
read_binary_int8(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_int8(Stream, Result, !IO).
read_binary_uint8(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_uint8(Stream, Result, !IO).
putback_byte(Byte, !IO) :- binary_input_stream(Stream, !IO), putback_byte(Stream, Byte, !IO).
putback_int8(N, !IO) :- binary_input_stream(Stream, !IO), putback_int8(Stream, N, !IO).
putback_uint8(N, !IO) :- binary_input_stream(Stream, !IO), putback_uint8(Stream, N, !IO).
read_bitmap(!Bitmap, Count, Result, !IO) :-
    binary_input_stream(Stream, !IO), read_bitmap(Stream, !Bitmap, Count, Result, !IO).
read_bitmap(Start, Wanted, !Bitmap, Count, Result, !IO) :-
    binary_input_stream(Stream, !IO),
    read_bitmap(Stream, Start, Wanted, !Bitmap, Count, Result, !IO).
read_binary(Result, !IO) :- binary_input_stream(Stream, !IO), read_binary(Stream, Result, !IO).
read_binary_file(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_file(Stream, Result, !IO).
read_binary_file_as_bitmap(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_file_as_bitmap(Stream, Result, !IO).
binary_input_stream_foldl(P, Acc, Result, !IO) :-
    binary_input_stream(Stream, !IO), binary_input_stream_foldl(Stream, P, Acc, Result, !IO).
binary_input_stream_foldl_io(P, Result, !IO) :-
    binary_input_stream(Stream, !IO), binary_input_stream_foldl_io(Stream, P, Result, !IO).
binary_input_stream_foldl2_io(P, Acc, Result, !IO) :-
    binary_input_stream(Stream, !IO), binary_input_stream_foldl2_io(Stream, P, Acc, Result, !IO).
binary_input_stream_foldl2_io_maybe_stop(P, Acc, Result, !IO) :-
    binary_input_stream(Stream, !IO),
    binary_input_stream_foldl2_io_maybe_stop(Stream, P, Acc, Result, !IO).
read_binary_int16(Result, !IO) :- read_binary_int16_le(Result, !IO).
read_binary_int16_le(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_int16_le(Stream, Result, !IO).
read_binary_int16_be(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_int16_be(Stream, Result, !IO).
read_binary_uint16(Result, !IO) :- read_binary_uint16_le(Result, !IO).
read_binary_uint16_le(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_uint16_le(Stream, Result, !IO).
read_binary_uint16_be(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_uint16_be(Stream, Result, !IO).
read_binary_int32(Result, !IO) :- read_binary_int32_le(Result, !IO).
read_binary_int32_le(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_int32_le(Stream, Result, !IO).
read_binary_int32_be(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_int32_be(Stream, Result, !IO).
read_binary_uint32(Result, !IO) :- read_binary_uint32_le(Result, !IO).
read_binary_uint32_le(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_uint32_le(Stream, Result, !IO).
read_binary_uint32_be(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_uint32_be(Stream, Result, !IO).
read_binary_int64(Result, !IO) :- read_binary_int64_le(Result, !IO).
read_binary_int64_le(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_int64_le(Stream, Result, !IO).
read_binary_int64_be(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_int64_be(Stream, Result, !IO).
read_binary_uint64(Result, !IO) :- read_binary_uint64_le(Result, !IO).
read_binary_uint64_le(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_uint64_le(Stream, Result, !IO).
read_binary_uint64_be(Result, !IO) :-
    binary_input_stream(Stream, !IO), read_binary_uint64_be(Stream, Result, !IO).

nl(!IO) :- output_stream(Stream, !IO), nl(Stream, !IO).
flush_output(!IO) :- output_stream(Stream, !IO), flush_output(Stream, !IO).
output_stream_name(Name, !IO) :-
    output_stream(Stream, !IO), io.output_stream_name(Stream, Name, !IO).
get_output_line_number(Line, !IO) :-
    output_stream(Stream, !IO), io.get_output_line_number(Stream, Line, !IO).
set_output_line_number(Line, !IO) :-
    output_stream(Stream, !IO), io.set_output_line_number(Stream, Line, !IO).
write_string(Text, !IO) :- output_stream(Stream, !IO), io.write_string(Stream, Text, !IO).
write_char(Char, !IO) :- output_stream(Stream, !IO), io.write_char(Stream, Char, !IO).
write_int(N, !IO) :- output_stream(Stream, !IO), io.write_int(Stream, N, !IO).
write_uint(N, !IO) :- output_stream(Stream, !IO), io.write_uint(Stream, N, !IO).
write_int8(N, !IO) :- output_stream(Stream, !IO), io.write_int8(Stream, N, !IO).
write_uint8(N, !IO) :- output_stream(Stream, !IO), io.write_uint8(Stream, N, !IO).
write_int16(N, !IO) :- output_stream(Stream, !IO), io.write_int16(Stream, N, !IO).
write_uint16(N, !IO) :- output_stream(Stream, !IO), io.write_uint16(Stream, N, !IO).
write_int32(N, !IO) :- output_stream(Stream, !IO), io.write_int32(Stream, N, !IO).
write_uint32(N, !IO) :- output_stream(Stream, !IO), io.write_uint32(Stream, N, !IO).
write_int64(N, !IO) :- output_stream(Stream, !IO), io.write_int64(Stream, N, !IO).
write_uint64(N, !IO) :- output_stream(Stream, !IO), io.write_uint64(Stream, N, !IO).
write_float(X, !IO) :- output_stream(Stream, !IO), io.write_float(Stream, X, !IO).
write_strings(Strings, !IO) :- output_stream(Stream, !IO), io.write_strings(Stream, Strings, !IO).
write_prefixed_lines(Prefix, Lines, !IO) :-
    output_stream(Stream, !IO), write_prefixed_lines(Stream, Prefix, Lines, !IO).
write_many(Values, !IO) :- output_stream(Stream, !IO), io.write_many(Stream, Values, !IO).
format(Format, Values, !IO) :- output_stream(Stream, !IO), io.format(Stream, Format, Values, !IO).
print(X, !IO) :- output_stream(Stream, !IO), io.print(Stream, X, !IO).
print_line(X, !IO) :- output_stream(Stream, !IO), io.print_line(Stream, X, !IO).
write(X, !IO) :- output_stream(Stream, !IO), io.write(Stream, X, !IO).
write_cc(X, !IO) :- output_stream(Stream, !IO), io.write_cc(Stream, X, !IO).
write_line(X, !IO) :- output_stream(Stream, !IO), io.write_line(Stream, X, !IO).
write_line_cc(X, !IO) :- output_stream(Stream, !IO), io.write_line_cc(Stream, X, !IO).

flush_binary_output(!IO) :- binary_output_stream(Stream, !IO), flush_binary_output(Stream, !IO).
binary_output_stream_name(Name, !IO) :-
    binary_output_stream(Stream, !IO), binary_output_stream_name(Stream, Name, !IO).
write_byte(Byte, !IO) :- binary_output_stream(Stream, !IO), write_byte(Stream, Byte, !IO).
write_binary_int8(N, !IO) :- binary_output_stream(Stream, !IO), write_binary_int8(Stream, N, !IO).
write_binary_uint8(N, !IO) :- binary_output_stream(Stream, !IO), write_binary_uint8(Stream, N, !IO).
write_bitmap(Bitmap, !IO) :- binary_output_stream(Stream, !IO), write_bitmap(Stream, Bitmap, !IO).
write_bitmap(Bitmap, Start, Count, !IO) :-
    binary_output_stream(Stream, !IO), write_bitmap(Stream, Bitmap, Start, Count, !IO).
write_binary_string_utf8(Text, !IO) :-
    binary_output_stream(Stream, !IO), write_binary_string_utf8(Stream, Text, !IO).
write_binary(X, !IO) :- binary_output_stream(Stream, !IO), write_binary(Stream, X, !IO).
write_binary_int16(N, !IO) :- write_binary_int16_le(N, !IO).
write_binary_int16_le(N, !IO) :-
    binary_output_stream(Stream, !IO), write_binary_int16_le(Stream, N, !IO).
write_binary_int16_be(N, !IO) :-
    binary_output_stream(Stream, !IO), write_binary_int16_be(Stream, N, !IO).
write_binary_uint16(N, !IO) :- write_binary_uint16_le(N, !IO).
write_binary_uint16_le(N, !IO) :-
    binary_output_stream(Stream, !IO), write_binary_uint16_le(Stream, N, !IO).
write_binary_uint16_be(N, !IO) :-
    binary_output_stream(Stream, !IO), write_binary_uint16_be(Stream, N, !IO).
write_binary_int32(N, !IO) :- write_binary_int32_le(N, !IO).
write_binary_int32_le(N, !IO) :-
    binary_output_stream(Stream, !IO), write_binary_int32_le(Stream, N, !IO).
write_binary_int32_be(N, !IO) :-
    binary_output_stream(Stream, !IO), write_binary_int32_be(Stream, N, !IO).
write_binary_uint32(N, !IO) :- write_binary_uint32_le(N, !IO).
write_binary_uint32_le(N, !IO) :-
    binary_output_stream(Stream, !IO), write_binary_uint32_le(Stream, N, !IO).
write_binary_uint32_be(N, !IO) :-
    binary_output_stream(Stream, !IO), write_binary_uint32_be(Stream, N, !IO).
write_binary_int64(N, !IO) :- write_binary_int64_le(N, !IO).
write_binary_int64_le(N, !IO) :-
    binary_output_stream(Stream, !IO), write_binary_int64_le(Stream, N, !IO).
write_binary_int64_be(N, !IO) :-
    binary_output_stream(Stream, !IO), write_binary_int64_be(Stream, N, !IO).
write_binary_uint64(N, !IO) :- write_binary_uint64_le(N, !IO).
write_binary_uint64_le(N, !IO) :-
    binary_output_stream(Stream, !IO), write_binary_uint64_le(Stream, N, !IO).
write_binary_uint64_be(N, !IO) :-
    binary_output_stream(Stream, !IO), write_binary_uint64_be(Stream, N, !IO).

%-----------------------------------------------------------------------------%
% Files

remove_file(Path, private_system.done("remove failed: ", Outcome), !IO) :-
    private_system.remove(Path, Outcome, !IO).
remove_file_recursively(Path, private_system.done("remove failed: ", Outcome), !IO) :-
    private_system.remove_tree(Path, Outcome, !IO).
rename_file(From, To, private_system.done("rename failed: ", Outcome), !IO) :-
    private_system.rename(From, To, Outcome, !IO).

have_symlinks :- semidet_true.
make_symlink(Target, Path, private_system.done("io.make_symlink failed: ", Outcome), !IO) :-
    private_system.make_link(Target, Path, Outcome, !IO).
read_symlink(Path, private_system.text("io.read_symlink failed: ", Outcome), !IO) :-
    private_system.read_link(Path, Outcome, !IO).

check_file_accessibility(Path, Accesses, Result, !IO) :-
    private_system.check_access(Path, from_char_list(list.map(letter, Accesses)), Outcome, !IO),
    Result = private_system.done("file not accessible: ", Outcome).

:- func letter(access_type) = char.

letter(read) = 'r'.
letter(write) = 'w'.
letter(execute) = 'x'.

file_type(FollowLinks, Path, Result, !IO) :-
    ( FollowLinks = yes, private_system.type_of_target(Path, Outcome, !IO)
    ; FollowLinks = no, private_system.type_of_entry(Path, Outcome, !IO)
    ),
    Decode = ( func(Code) = ( if unix_type(Code, Type) then Type else unknown ) ),
    Result = map_res(Decode, private_system.number("can't find file type: ", Outcome)).

:- pred unix_type(int::in, file_type::out) is semidet.

unix_type(1, named_pipe).
unix_type(2, character_device).
unix_type(4, directory).
unix_type(6, block_device).
unix_type(8, regular_file).
unix_type(10, symbolic_link).
unix_type(12, socket).

file_modification_time(Path, Result, !IO) :-
    private_system.modification_millis(Path, Outcome, !IO),
    Result = map_res(instant, private_system.number("can't get file modification time: ", Outcome)).

file_id(Path, map_res((func(Key) = file_id(Key)), Result), !IO) :-
    private_system.identity(Path, Outcome, !IO),
    Result = private_system.text("can't get file id: ", Outcome).

:- func instant(int::in) = (time_t::out) is det.
:- pragma foreign_proc("Java",
    instant(Millis::in) = (Time::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Time = java.time.Instant.ofEpochMilli(Millis);").

:- pragma foreign_proc("Java",
    get_temp_directory(Dir::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Dir = dev.cinnabar.library.internal.jdk.FileRequests.temporaryDirectory();").

have_make_temp_directory :- semidet_true.

make_temp_file(Result, !IO) :-
    get_temp_directory(Dir, !IO),
    make_temp_file(Dir, "mtmp", "", Result, !IO).

make_temp_file(Dir, Prefix, Suffix, Result, !IO) :-
    private_system.temporary_file(Dir, string.left(Prefix, 5), Suffix, Outcome, !IO),
    Result = private_system.text("error creating temporary file: ", Outcome).

make_temp_directory(Result, !IO) :-
    get_temp_directory(Dir, !IO),
    make_temp_directory(Dir, "mtmp", "", Result, !IO).

make_temp_directory(Dir, Prefix, Suffix, Result, !IO) :-
    private_system.temporary_directory(Dir, string.left(Prefix, 5), Suffix, Outcome, !IO),
    Result = private_system.text("error creating temporary directory: ", Outcome).

%-----------------------------------------------------------------------------%
% The process

progname(Default, ( if Name = "" then Default else Name ), !IO) :- program_name(Name, !IO).

progname_base(Default, ( if Base = dir.basename(Name) then Base else Name ), !IO) :-
    progname(Default, Name, !IO).

command_line_arguments(array.to_list(Words), !IO) :- arguments(Words, !IO).

:- pred program_name(string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    program_name(Name::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Name = dev.cinnabar.runtime.internal.Launcher.programName();").

:- pred arguments(array(string)::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    arguments(Words::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Words = dev.cinnabar.library.internal.jdk.Inherited.arguments().toArray();").

:- pragma foreign_proc("Java",
    get_exit_status(Status::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Status = dev.cinnabar.runtime.internal.Launcher.exitStatus();").

:- pragma foreign_proc("Java",
    set_exit_status(Status::in, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "dev.cinnabar.runtime.internal.Launcher.setExitStatus((int) Status);").

get_environment_var(Name, ( if IsSet = yes then yes(Value) else no ), !IO) :-
    environment(Name, IsSet, Value, !IO).

get_environment_var_map(Map, !IO) :-
    environment_names(Names, !IO),
    Add =
        ( pred(Name::in, Old::in, New::out, !.S::di, !:S::uo) is det :-
            get_environment_var(Name, Found, !S),
            New = ( if Found = yes(Value) then map.set(Old, Name, Value) else Old )
        ),
    list.foldl2(Add, split_at_char(('='), Names), map.init, Map, !IO).

have_set_environment_var :- semidet_true.

set_environment_var(Name, Value, Result, !IO) :-
    ( if ( Name = "" ; contains_char(Name, ('=')) ) then
        Result = error(io_error("invalid name of an environment variable: " ++ Name))
    else
        put_environment(Name, Value, !IO),
        Result = ok
    ).

set_environment_var(Name, Value, !IO) :-
    set_environment_var(Name, Value, Result, !IO),
    ( if Result = error(io_error(Message)) then error(Message) else true ).

:- pred environment(string::in, bool::out, string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    environment(Name::in, IsSet::out, Value::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Value = dev.cinnabar.library.internal.jdk.Processes.variable(Name);
    IsSet = Value == null ? 0 : 1;
").

:- pred environment_names(string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    environment_names(Names::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Names = dev.cinnabar.library.internal.jdk.Processes.environmentNames();").

:- pred put_environment(string::in, string::in, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    put_environment(Name::in, Value::in, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "dev.cinnabar.library.internal.jdk.Processes.ENVIRONMENT.put(Name, Value);").

call_system(Command, private_system.number("error invoking system command: ", Outcome), !IO) :-
    private_system.shell(Command, Outcome, !IO).

call_system_return_signal(Command, map_res((func(Status) = exited(Status)), Result), !IO) :-
    call_system(Command, Result, !IO).

decode_system_command_exit_code(Status) = ok(exited(Status)).

get_op_table(ops.init_mercury_op_table, !IO).
set_op_table(_, !IO).

have_win32 :- semidet_false.
have_cygwin :- semidet_false.
have_dotnet :- semidet_false.

unsafe_get_io_state(IO) :- semipure semipure_true, private_builtin.some_state(IO).

:- pragma foreign_proc("Java",
    unsafe_set_io_state(_IO::di),
    [will_not_call_mercury, thread_safe, int_as_long],
    "").

:- mutable(user_globals, univ, univ("<globals>"), ground, [untrailed, attach_to_io_state]).

get_globals(Globals, !IO) :- get_user_globals(Globals, !IO).
set_globals(Globals, !IO) :- update_globals((pred(_::in, New::out) is det :- New = Globals), !IO).

update_globals(Update, !IO) :-
    Change =
        ( pred({}::out, !.S::di, !:S::uo) is det :-
            get_user_globals(Old, !S),
            Update(Old, New),
            set_user_globals(New, !S)
        ),
    lock_globals(!IO),
    finally(Change, _, (pred(ok::out, !.S::di, !:S::uo) is det :- unlock_globals(!S)), _, !IO).

:- pred lock_globals(io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    lock_globals(_IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "dev.cinnabar.library.internal.jdk.Processes.GLOBALS_LOCK.lock();").

:- pred unlock_globals(io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    unlock_globals(_IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "dev.cinnabar.library.internal.jdk.Processes.GLOBALS_LOCK.unlock();").

report_stats(Stream, Selector, !IO) :-
    ( if Selector = "standard" then report_standard_stats(Stream, !IO)
    else if Selector = "full_memory_stats" then report_full_memory_stats(Stream, !IO)
    else if Selector = "tabling" then report_tabling_statistics(Stream, !IO)
    else unexpected($pred, "unknown selector `" ++ Selector ++ "'")
    ).

report_standard_stats(Stream, !IO) :- statistics(Text, !IO), write_string(Stream, Text, !IO).
report_full_memory_stats(Stream, !IO) :-
    memory_statistics(Text, !IO), write_string(Stream, Text, !IO).
report_tabling_statistics(Stream, !IO) :-
    write_string(Stream, "Statistics of the tabling system are not kept on the JVM.\n", !IO).

report_stats(Selector, !IO) :- report_stats(stderr_stream, Selector, !IO).
report_standard_stats(!IO) :- report_standard_stats(stderr_stream, !IO).
report_full_memory_stats(!IO) :- report_full_memory_stats(stderr_stream, !IO).
report_tabling_statistics(!IO) :- report_tabling_statistics(stderr_stream, !IO).

:- pred statistics(string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    statistics(Text::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = dev.cinnabar.library.internal.jdk.Processes.statistics();").

:- pred memory_statistics(string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    memory_statistics(Text::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = dev.cinnabar.library.internal.jdk.Processes.memoryStatistics();").

%-----------------------------------------------------------------------------%
% Instances

:- func generic(io.result(T)) = stream.result(T, io.error).

generic(ok(X)) = ok(X).
generic(eof) = eof.
generic(error(Error)) = error(Error).

:- func generic_status(io.result) = stream.result(io.error).

generic_status(ok) = ok.
generic_status(eof) = eof.
generic_status(error(Error)) = error(Error).

:- func own_whence(stream.whence) = io.whence.

own_whence(set) = set.
own_whence(cur) = cur.
own_whence(end) = end.

:- instance stream.error(io.error) where [func(error_message/1) is io.error_message].

:- instance stream.stream(input_stream, io) where [pred(name/4) is input_stream_name].
:- instance stream.stream(output_stream, io) where [pred(name/4) is output_stream_name].
:- instance stream.stream(binary_input_stream, io) where [pred(name/4) is binary_input_stream_name].
:- instance stream.stream(binary_output_stream, io) where [pred(name/4)
    is binary_output_stream_name].
:- instance stream.input(input_stream, io) where [].
:- instance stream.input(binary_input_stream, io) where [].
:- instance stream.output(output_stream, io) where [pred(flush/3) is flush_output].
:- instance stream.output(binary_output_stream, io) where [pred(flush/3) is flush_binary_output].

:- instance stream.writer(output_stream, char, io) where [pred(put/4) is write_char].
:- instance stream.writer(output_stream, float, io) where [pred(put/4) is write_float].
:- instance stream.writer(output_stream, int, io) where [pred(put/4) is write_int].
:- instance stream.writer(output_stream, int8, io) where [pred(put/4) is write_int8].
:- instance stream.writer(output_stream, int16, io) where [pred(put/4) is write_int16].
:- instance stream.writer(output_stream, int32, io) where [pred(put/4) is write_int32].
:- instance stream.writer(output_stream, int64, io) where [pred(put/4) is write_int64].
:- instance stream.writer(output_stream, uint, io) where [pred(put/4) is write_uint].
:- instance stream.writer(output_stream, uint8, io) where [pred(put/4) is write_uint8].
:- instance stream.writer(output_stream, uint16, io) where [pred(put/4) is write_uint16].
:- instance stream.writer(output_stream, uint32, io) where [pred(put/4) is write_uint32].
:- instance stream.writer(output_stream, uint64, io) where [pred(put/4) is write_uint64].
:- instance stream.writer(output_stream, string, io) where [pred(put/4) is write_string].
:- instance stream.writer(output_stream, univ, io) where [
    ( put(Stream, Univ, !IO) :- io.write(Stream, univ_value(Univ), !IO) )
].

:- instance stream.writer(binary_output_stream, int, io) where [pred(put/4) is write_byte].
:- instance stream.writer(binary_output_stream, int8, io) where [pred(put/4) is write_binary_int8].
:- instance stream.writer(binary_output_stream, uint8, io) where [pred(put/4)
    is write_binary_uint8].
:- instance stream.writer(binary_output_stream, bitmap, io) where [pred(put/4) is write_bitmap].
:- instance stream.writer(binary_output_stream, bitmap.slice, io) where [
    ( put(Stream, Slice, !IO) :-
        Start = Slice ^ slice_start_byte_index,
        write_bitmap(Stream, Slice ^ slice_bitmap, Start, Slice ^ slice_num_bytes, !IO)
    )
].

:- instance stream.reader(input_stream, char, io, io.error) where [
    ( get(Stream, generic(Result), !IO) :- read_char(Stream, Result, !IO) )
].
:- instance stream.putback(input_stream, char, io, io.error) where [
    pred(unget/4) is putback_char
].

:- instance stream.reader(binary_input_stream, int, io, io.error) where [
    ( get(Stream, generic(Result), !IO) :- read_byte(Stream, Result, !IO) )
].
:- instance stream.putback(binary_input_stream, int, io, io.error) where [
    pred(unget/4) is putback_byte
].

:- instance stream.reader(binary_input_stream, int8, io, io.error) where [
    ( get(Stream, generic(Result), !IO) :- read_binary_int8(Stream, Result, !IO) )
].
:- instance stream.putback(binary_input_stream, int8, io, io.error) where [
    pred(unget/4) is putback_int8
].

:- instance stream.reader(binary_input_stream, uint8, io, io.error) where [
    ( get(Stream, generic(Result), !IO) :- read_binary_uint8(Stream, Result, !IO) )
].
:- instance stream.putback(binary_input_stream, uint8, io, io.error) where [
    pred(unget/4) is putback_uint8
].

:- instance stream.unboxed_reader(input_stream, char, io, io.error) where [
    ( unboxed_get(Stream, generic_status(Result), Unit, !IO) :-
        read_char_unboxed(Stream, Result, Unit, !IO)
    )
].

:- instance stream.unboxed_reader(binary_input_stream, int8, io, io.error) where [
    ( unboxed_get(Stream, generic_status(Result), Unit, !IO) :-
        read_binary_int8_unboxed(Stream, Result, Unit, !IO)
    )
].

:- instance stream.unboxed_reader(binary_input_stream, uint8, io, io.error) where [
    ( unboxed_get(Stream, generic_status(Result), Unit, !IO) :-
        read_binary_uint8_unboxed(Stream, Result, Unit, !IO)
    )
].

:- instance stream.reader(input_stream, line, io, io.error) where [
    ( get(Stream, generic(map_result((func(Text) = line(Text)), Result)), !IO) :-
        read_line_as_string(Stream, Result, !IO)
    )
].

:- instance stream.reader(input_stream, text_file, io, io.error) where [
    ( get(Stream, Result, !IO) :-
        read_file_as_string(Stream, Read, !IO),
        ( Read = ok(Text), Result = ( if Text = "" then eof else ok(text_file(Text)) )
        ; Read = error(_, Error), Result = error(Error)
        )
    )
].

:- instance stream.bulk_reader(binary_input_stream, int, bitmap, io, io.error) where [
    ( bulk_get(Stream, Start, Wanted, !Bitmap, Count, Result, !IO) :-
        read_bitmap(Stream, Start, Wanted, !Bitmap, Count, Read, !IO),
        ( Read = ok, Result = ok
        ; Read = error(Error), Result = error(Error)
        )
    )
].

:- instance stream.line_oriented(input_stream, io) where [
    pred(get_line/4) is get_line_number,
    pred(set_line/4) is set_line_number
].

:- instance stream.line_oriented(output_stream, io) where [
    pred(get_line/4) is get_output_line_number,
    pred(set_line/4) is set_output_line_number
].

:- instance stream.seekable(binary_input_stream, io) where [
    ( seek(Stream, Whence, Offset, !IO) :-
        seek_binary_input(Stream, own_whence(Whence), Offset, !IO)
    ),
    ( seek64(Stream, Whence, Offset, !IO) :-
        seek_binary_input64(Stream, own_whence(Whence), Offset, !IO)
    )
].

:- instance stream.seekable(binary_output_stream, io) where [
    ( seek(Stream, Whence, Offset, !IO) :-
        seek_binary_output(Stream, own_whence(Whence), Offset, !IO)
    ),
    ( seek64(Stream, Whence, Offset, !IO) :-
        seek_binary_output64(Stream, own_whence(Whence), Offset, !IO)
    )
].
