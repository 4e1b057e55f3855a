% The text of io.write and of io.print. Not for use outside the library.
:- module private_writer.
:- interface.

:- import_module deconstruct.
:- import_module univ.

:- func written(noncanon_handling, univ) = string.
:- func printed(noncanon_handling, univ) = string.

:- implementation.

:- import_module list.
:- import_module ops.
:- import_module private_rtti.
:- import_module private_syntax.
:- import_module string.
:- use_module calendar.
:- use_module integer.

written(Handling, Univ) = render(init_mercury_op_table, look(Handling), Univ).

:- func look(noncanon_handling, univ) = node(univ).

look(Handling, Univ) = Node :-
    View = view(Handling, Univ),
    ( View = constructor(Name, Arguments), Node = compound(Name, Arguments)
    ; View = literal(Text), Node = token(Text)
    ; View = opaque(Description), Node = compound(Description, [])
    ; View = collection(Name, Elements), Node = wrapped_list(Name, Elements)
    ).

printed(Handling, Univ) = Text :-
    type_of_univ(Univ, Module, Name),
    ( if bare(Module, Name, Univ, Bare) then
        Text = Bare
    else if Module = "univ", Univ = univ(Inner) then
        Text = written(Handling, Inner)
    else
        Text = written(Handling, Univ)
    ).

:- pred bare(string::in, string::in, univ::in, string::out) is semidet.

bare("builtin", "string", univ(Text), Text).
bare("builtin", "character", univ(Char), char_to_string(Char)).
bare("builtin", "uint", univ(N), uint_to_string(N)).
bare("builtin", "int8", univ(N), int8_to_string(N)).
bare("builtin", "int16", univ(N), int16_to_string(N)).
bare("builtin", "int32", univ(N), int32_to_string(N)).
bare("builtin", "int64", univ(N), int64_to_string(N)).
bare("builtin", "uint8", univ(N), uint8_to_string(N)).
bare("builtin", "uint16", univ(N), uint16_to_string(N)).
bare("builtin", "uint32", univ(N), uint32_to_string(N)).
bare("builtin", "uint64", univ(N), uint64_to_string(N)).
bare("integer", "integer", univ(N), integer.to_string(N)).
bare("calendar", "date", univ(Date), calendar.date_to_string(Date)).
bare("calendar", "duration", univ(Duration), calendar.duration_to_string(Duration)).
