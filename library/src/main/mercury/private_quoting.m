% Mercury's syntax for names, strings and characters. Not for use outside the
% library.
:- module private_quoting.
:- interface.

:- func quoted_string(string) = string.
:- func quoted_char(character) = string.
:- func escaped_string(string) = string.
:- func escaped_char(character) = string.
:- func octal_escape(character) = string.

    % A name, in quotes unless it reads back without them.
:- func quoted_atom(string) = string.

    % The same where a symbol may follow, which would merge with a name made of
    % symbols.
:- func separated_atom(string) = string.

:- pred is_graphic(character::in) is semidet.

    % A character and the one that stands for it after a backslash.
:- pred escape(character, character).
:- mode escape(in, out) is semidet.
:- mode escape(out, in) is semidet.

:- implementation.

:- import_module char.
:- import_module list.
:- import_module private_text.
:- import_module string.

quoted_string(Text) = "\"" ++ escaped_string(Text) ++ "\"".
quoted_char(Char) = "'" ++ escaped_char(Char) ++ "'".

escaped_string(Text) = contents(Buffer) :- string.foldl(add_escaped, Text, new_buffer, Buffer).
escaped_char(Char) = contents(Buffer) :- add_escaped(Char, new_buffer, Buffer).

:- pred add_escaped(char::in, buffer::di, buffer::uo) is det.

add_escaped(Char, !Buffer) :-
    ( if escape(Char, Letter) then
        add("\\", !Buffer),
        add_char(Letter, !Buffer)
    else if is_control(Char) then
        add(octal_escape(Char), !Buffer)
    else
        add_char(Char, !Buffer)
    ).

octal_escape(Char) = format("\\%03o\\", [i(char.to_int(Char))]).

escape('\a', 'a').
escape('\b', 'b').
escape('\f', 'f').
escape('\n', 'n').
escape('\r', 'r').
escape('\t', 't').
escape('\v', 'v').
escape('\\', '\\').
escape('\'', '\'').
escape('"', '"').

quoted_atom(Name) = ( if is_symbolic(Name) then Name else separated_atom(Name) ).

separated_atom(Name) =
    ( if
        ( index(Name, 0, First), is_lower(First), is_all_alnum_or_underscore(Name)
        ; Name = "[]" ; Name = "{}" ; Name = ";" ; Name = "!"
        )
    then
        Name
    else
        "'" ++ escaped_string(Name) ++ "'"
    ).

:- pred is_symbolic(string::in) is semidet.

is_symbolic(Name) :-
    all_match(is_graphic, Name),
    Name \= "",
    Name \= ".",
    not prefix(Name, "#"),
    not prefix(Name, "/*").

is_graphic(Char) :- contains_char("!#$&*+-./:<=>?@^~\\", Char).
