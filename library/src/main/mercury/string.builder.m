% A stream whose output becomes a string, in time linear in its length.
:- module string.builder.
:- interface.

:- import_module char.
:- import_module list.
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
:- func to_string(string.builder.state::in) = (string::uo) is det.

:- pragma later_additions.

    % Write without the handle. append_strings_sep puts its first argument between the others.
:- pred append_char(char::in, string.builder.state::di, string.builder.state::uo) is det.
:- pred append_string(string::in, string.builder.state::di, string.builder.state::uo) is det.
:- pred append_strings(list(string)::in, string.builder.state::di, string.builder.state::uo) is det.
:- pred append_strings_sep(string::in, list(string)::in,
    string.builder.state::di, string.builder.state::uo) is det.
:- pred format(string::in, list(poly_type)::in, string.builder.state::di, string.builder.state::uo)
    is det.

    % How many code points were written, and whether that is within a limit.
:- func total_num_code_points(string.builder.state) = int.
:- pred total_num_code_points_is_at_most(string.builder.state::in, int::in) is semidet.

:- implementation.

:- import_module int.
:- import_module private_text.

:- type state
    --->    state(buffer).

init = state(new_buffer).

to_string(state(Buffer)) = contents(Buffer).

append_char(Char, state(!.Buffer), state(!:Buffer)) :- add_char(Char, !Buffer).
append_string(Text, state(!.Buffer), state(!:Buffer)) :- add(Text, !Buffer).
append_strings(Texts, !State) :- list.foldl(append_string, Texts, !State).
append_strings_sep(Separator, Texts, !State) :- append_string(join_list(Separator, Texts), !State).
format(Format, Values, !State) :- append_string(string.format(Format, Values), !State).

total_num_code_points(state(Buffer)) = code_points(Buffer).
total_num_code_points_is_at_most(State, Limit) :- total_num_code_points(State) =< Limit.

:- instance stream.stream(string.builder.handle, string.builder.state) where [
    name(_, "<<string builder stream>>", !State)
].

:- instance stream.output(string.builder.handle, string.builder.state) where [
    flush(_, !State)
].

:- instance stream.writer(string.builder.handle, string, string.builder.state) where [
    ( put(_, Text, !State) :- append_string(Text, !State) )
].

:- instance stream.writer(string.builder.handle, char, string.builder.state) where [
    ( put(_, Char, !State) :- append_char(Char, !State) )
].
