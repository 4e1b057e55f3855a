    % Writes a tree as JSON, gathering the pieces in a cord.
:- module json_writer.
:- interface.
:- import_module assoc_list, bool, list.

:- type json
    --->    flag(bool)
    ;       number(int)
    ;       text(string)
    ;       items(list(json))
    ;       members(assoc_list(string, json)).

:- func to_text(json) = string.

:- implementation.
:- import_module char, cord, pair, string.

to_text(Json) = string.append_list(cord.list(Pieces)) :-
    write_value(Json, cord.empty, Pieces).

:- pred write_value(json::in, cord(string)::in, cord(string)::out) is det.
write_value(flag(Flag), !Out) :-
    cord.snoc(( if Flag = yes then "true" else "false" ), !Out).
write_value(number(Number), !Out) :-
    cord.snoc(string.from_int(Number), !Out).
write_value(text(Text), !Out) :-
    write_quoted(Text, !Out).
write_value(items(Items), !Out) :-
    cord.snoc("[", !Out),
    write_separated(write_value, Items, !Out),
    cord.snoc("]", !Out).
write_value(members(Members), !Out) :-
    cord.snoc("{", !Out),
    write_separated(write_member, Members, !Out),
    cord.snoc("}", !Out).

:- pred write_member(pair(string, json)::in, cord(string)::in, cord(string)::out) is det.
write_member(Name - Value, !Out) :-
    write_quoted(Name, !Out),
    cord.snoc(":", !Out),
    write_value(Value, !Out).

:- pred write_separated(pred(T, cord(string), cord(string))::in(pred(in, in, out) is det),
    list(T)::in, cord(string)::in, cord(string)::out) is det.
write_separated(_, [], !Out).
write_separated(Write, [Item | Items], !Out) :-
    Write(Item, !Out),
    ( if Items = [] then true else cord.snoc(",", !Out) ),
    write_separated(Write, Items, !Out).

:- pred write_quoted(string::in, cord(string)::in, cord(string)::out) is det.
write_quoted(Text, !Out) :-
    Escaped = string.from_rev_char_list(string.foldl(escape, Text, [])),
    cord.snoc("\"" ++ Escaped ++ "\"", !Out).

:- func escape(char, list(char)) = list(char).
escape(Char, Reversed) =
    ( if ( Char = '"' ; Char = ('\\') ) then
        [Char, '\\' | Reversed]
    else if Char = '\n' then
        ['n', '\\' | Reversed]
    else
        [Char | Reversed]
    ).
