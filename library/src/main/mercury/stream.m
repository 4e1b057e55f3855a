% Type classes for streams. A stream is a handle together with a unique state
% that its operations update.
:- module stream.
:- interface.

:- include_module string_writer.

:- import_module bool.
:- import_module char.
:- import_module list.

    % A stream's description, and the outcomes of operations. A partial result
    % holds what was done before the error.
:- type name == string.
:- type result(Error)
    --->    ok
    ;       eof
    ;       error(Error).
:- type result(T, Error)
    --->    ok(T)
    ;       eof
    ;       error(Error).
:- type res(Error)
    --->    ok
    ;       error(Error).
:- type res(T, Error)
    --->    ok(T)
    ;       error(Error).
:- type maybe_partial_res(T, Error)
    --->    ok(T)
    ;       error(T, Error).

    % Errors that can be put into words.
:- typeclass error(Error) where
[
    func error_message(Error) = string
].

    % Streams and their directions. Output streams report errors by throwing.
:- typeclass stream(Stream, State) <= (Stream -> State) where
[
    pred name(Stream::in, name::out, State::di, State::uo) is det
].
:- typeclass input(Stream, State) <= stream(Stream, State) where [].
:- typeclass output(Stream, State)
    <= stream(Stream, State) where
[
    pred flush(Stream::in, State::di, State::uo) is det
].
:- typeclass duplex(Stream, State)
    <= (input(Stream, State), output(Stream, State)) where
[
].

    % Input of one unit. Without a unit to give, unboxed_get gives an arbitrary
    % one.
:- typeclass reader(Stream, Unit, State, Error)
    <= (input(Stream, State), error(Error), (Stream, Unit -> Error)) where
[
    pred get(Stream::in, result(Unit, Error)::out,
        State::di, State::uo) is det
].
:- typeclass unboxed_reader(Stream, Unit, State, Error)
    <= (input(Stream, State), error(Error), (Stream, Unit -> Error)) where
[
    pred unboxed_get(Stream::in, result(Error)::out, Unit::out,
        State::di, State::uo) is det
].

    % bulk_get(Stream, Index, Wanted, !Store, Count, Result, !State) reads into
    % a store. At the end of the stream Count is less than Wanted.
:- typeclass bulk_reader(Stream, Index, Store, State, Error)
    <= (input(Stream, State), error(Error), (Stream, Index, Store -> Error))
    where
[
    pred bulk_get(Stream::in, Index::in, int::in,
        Store::bulk_get_di, Store::bulk_get_uo, int::out, res(Error)::out,
        State::di, State::uo) is det
].
:- mode bulk_get_di == in.
:- mode bulk_get_uo == out.

    % Output of one unit.
:- typeclass writer(Stream, Unit, State)
    <= output(Stream, State) where
[
    pred put(Stream::in, Unit::in, State::di, State::uo) is det
].

    % Pushback of one unit, or of any number.
:- typeclass putback(Stream, Unit, State, Error)
    <= reader(Stream, Unit, State, Error) where
[
    pred unget(Stream::in, Unit::in, State::di, State::uo) is det
].
:- typeclass unbounded_putback(Stream, Unit, State, Error)
    <= putback(Stream, Unit, State, Error) where
[
].

    % Moving to a byte offset from the start, the current position or the end.
:- type whence
    --->    set
    ;       cur
    ;       end.
:- typeclass seekable(Stream, State) <= stream(Stream, State)
    where
[
    pred seek(Stream::in, whence::in, int::in, State::di, State::uo) is det,
    pred seek64(Stream::in, whence::in, int64::in, State::di, State::uo) is det
].

    % Streams that count lines.
:- typeclass line_oriented(Stream, State) <= stream(Stream, State)
    where
[
    pred get_line(Stream::in, int::out, State::di, State::uo) is det,
    pred set_line(Stream::in, int::in,  State::di, State::uo) is det
].

    % Give each unit to a closure until the end, an error or, for maybe_stop,
    % an answer of no.
:- pred input_stream_fold(Stream, pred(Unit, T, T), T,
    maybe_partial_res(T, Error), State, State)
    <= reader(Stream, Unit, State, Error).
:- mode input_stream_fold(in, in(pred(in, in, out) is det),
    in, out, di, uo) is det.
:- mode input_stream_fold(in, in(pred(in, in, out) is cc_multi),
    in, out, di, uo) is cc_multi.
:- pred input_stream_fold_state(Stream, pred(Unit, State, State),
    res(Error), State, State)
    <= reader(Stream, Unit, State, Error).
:- mode input_stream_fold_state(in, in(pred(in, di, uo) is det),
    out, di, uo) is det.
:- mode input_stream_fold_state(in, in(pred(in, di, uo) is cc_multi),
    out, di, uo) is cc_multi.
:- pred input_stream_fold2_state(Stream,
    pred(Unit, T, T, State, State), T, maybe_partial_res(T, Error),
    State, State) <= reader(Stream, Unit, State, Error).
:- mode input_stream_fold2_state(in,
    in(pred(in, in, out, di, uo) is det),
    in, out, di, uo) is det.
:- mode input_stream_fold2_state(in,
    in(pred(in, in, out, di, uo) is cc_multi),
    in, out, di, uo) is cc_multi.
:- pred input_stream_fold2_state_maybe_stop(Stream,
    pred(Unit, bool, T, T, State, State),
    T, maybe_partial_res(T, Error), State, State)
    <= reader(Stream, Unit, State, Error).
:- mode input_stream_fold2_state_maybe_stop(in,
    in(pred(in, out, in, out, di, uo) is det), in, out, di, uo) is det.
:- mode input_stream_fold2_state_maybe_stop(in,
    in(pred(in, out, in, out, di, uo) is cc_multi), in, out, di, uo)
    is cc_multi.

    % Discard characters up to the next that is not white space.
:- pred ignore_whitespace(Stream::in, result(Error)::out,
    State::di, State::uo)
    is det <= putback(Stream, char, State, Error).

    % put_list(Stream, Put, Separate, List, !State) writes each element, with a
    % separator between them.
:- pred put_list(Stream, pred(Stream, T, State, State),
    pred(Stream, State, State), list(T), State, State)
    <= output(Stream, State).
:- mode put_list(in, pred(in, in, di, uo) is det, pred(in, di, uo) is det,
    in, di, uo) is det.
:- mode put_list(in, pred(in, in, di, uo) is cc_multi,
    pred(in, di, uo) is cc_multi, in, di, uo) is cc_multi.
:- mode put_list(in, pred(in, in, di, uo) is cc_multi,
    pred(in, di, uo) is det, in, di, uo) is cc_multi.

:- implementation.

input_stream_fold(Stream, P, !.Acc, Result, !State) :-
    get(Stream, Got, !State),
    ( Got = ok(Unit), P(Unit, !Acc), input_stream_fold(Stream, P, !.Acc, Result, !State)
    ; Got = eof, Result = ok(!.Acc)
    ; Got = error(Error), Result = error(!.Acc, Error)
    ).

input_stream_fold_state(Stream, P, Result, !State) :-
    get(Stream, Got, !State),
    ( Got = ok(Unit), P(Unit, !State), input_stream_fold_state(Stream, P, Result, !State)
    ; Got = eof, Result = ok
    ; Got = error(Error), Result = error(Error)
    ).

input_stream_fold2_state(Stream, P, !.Acc, Result, !State) :-
    get(Stream, Got, !State),
    ( Got = ok(Unit),
        P(Unit, !Acc, !State),
        input_stream_fold2_state(Stream, P, !.Acc, Result, !State)
    ; Got = eof, Result = ok(!.Acc)
    ; Got = error(Error), Result = error(!.Acc, Error)
    ).

input_stream_fold2_state_maybe_stop(Stream, P, !.Acc, Result, !State) :-
    get(Stream, Got, !State),
    ( Got = ok(Unit),
        P(Unit, More, !Acc, !State),
        ( More = yes, input_stream_fold2_state_maybe_stop(Stream, P, !.Acc, Result, !State)
        ; More = no, Result = ok(!.Acc)
        )
    ; Got = eof, Result = ok(!.Acc)
    ; Got = error(Error), Result = error(!.Acc, Error)
    ).

ignore_whitespace(Stream, Result, !State) :-
    get(Stream, Got, !State),
    ( Got = ok(Char),
        ( if is_whitespace(Char) then
            ignore_whitespace(Stream, Result, !State)
        else
            unget(Stream, Char, !State),
            Result = ok
        )
    ; Got = eof, Result = eof
    ; Got = error(Error), Result = error(Error)
    ).

put_list(_, _, _, [], !State).
put_list(Stream, Put, Separate, [X | Xs], !State) :-
    Put(Stream, X, !State),
    ( Xs = []
    ; Xs = [_ | _], Separate(Stream, !State), put_list(Stream, Put, Separate, Xs, !State)
    ).
