% A stream whose output becomes a string, in time linear in its length.
:- module string.builder.
:- interface.

:- import_module char.
:- import_module stream.

    % The stream, and its state with nothing written.
:- type handle
    --->    handle.
:- type state.
:- func init = (string.builder.state::uo) is det.

    % It accepts strings and characters.
:- instance stream.stream(string.builder.handle, string.builder.state).
:- instance stream.output(string.builder.handle, string.builder.state).
:- instance stream.writer(string.builder.handle, string, string.builder.state).
:- instance stream.writer(string.builder.handle, char, string.builder.state).

    % All that was written.
:- func to_string(string.builder.state::di) = (string::uo) is det.

:- implementation.

:- import_module private_text.

:- type state
    --->    state(buffer).

init = state(new_buffer).

to_string(state(Buffer)) = contents(Buffer).

:- instance stream.stream(string.builder.handle, string.builder.state) where [
    name(_, "<<string builder stream>>", !State)
].

:- instance stream.output(string.builder.handle, string.builder.state) where [
    flush(_, !State)
].

:- instance stream.writer(string.builder.handle, string, string.builder.state) where [
    ( put(_, Text, state(Buffer0), state(Buffer)) :- add(Text, Buffer0, Buffer) )
].

:- instance stream.writer(string.builder.handle, char, string.builder.state) where [
    ( put(_, Char, state(Buffer0), state(Buffer)) :- add_char(Char, Buffer0, Buffer) )
].
