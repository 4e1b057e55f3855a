% Lays out documents, and values of any type, within a line width.
%
% The line breaks of a group are all omitted if the group, and what follows it
% up to the next break, fits on the line. Output past a limit is replaced by
% "...".
:- module pretty_printer.
:- interface.

:- import_module deconstruct.
:- import_module io.
:- import_module list.
:- import_module stream.
:- import_module type_desc.
:- import_module univ.
:- use_module array.
:- use_module one_or_more.
:- use_module tree234.
:- use_module version_array.

    % Text; a break, which hard_nl forces; a sequence; a value; values with a
    % separator; a name with arguments; and a document made on demand.
:- type doc
    --->    str(string)
    ;       nl
    ;       hard_nl
    ;       docs(docs)
    ;       format_univ(univ)
    ;       format_list(list(univ), doc)
    ;       format_term(string, list(univ))
    ;       format_susp((func) = doc)
    ;       pp_internal(pp_internal).
:- type docs == list(doc).
:- type pp_internal.

    % Indent the lines within, by two spaces unless a string is given; make a
    % group.
:- func indent(string, docs) = doc.
:- func indent(docs) = doc.
:- func group(list(doc)) = doc.

    % The document of a value; a document whose values get the parentheses that
    % an argument needs.
:- func format(T) = doc.
:- func format_arg(doc) = doc.

    % Write a document with the thread's default settings, by default to
    % standard output, or with given settings.
:- pred write_doc(doc::in, io::di, io::uo) is det.
:- pred write_doc(io.output_stream::in, doc::in, io::di, io::uo) is det.
:- pred put_doc(Stream, noncanon_handling, formatter_map, pp_params,
    doc, State, State)
    <= stream.writer(Stream, string, State).
:- mode put_doc(in, in(canonicalize), in, in, in, di, uo) is det.
:- mode put_doc(in, in(include_details_cc), in, in, in, di, uo) is cc_multi.

    % Functions that show particular types, found by module, name and arity.
    % Each gets the value and its type's arguments.
:- type formatter == ( func(univ, list(type_desc)) = doc ).
:- type formatter_map.
:- func new_formatter_map = formatter_map.
:- pred set_formatter(string::in, string::in, int::in, formatter::in,
    formatter_map::in, formatter_map::out) is det.

    % The settings. A linear limit counts all the functors shown; a triangular
    % one gives each argument one less than the argument or functor before it.
:- type func_symbol_limit
    --->    linear(int)
    ;       triangular(int).
:- type pp_params
    --->    pp_params(
                pp_line_width   :: int,
                pp_max_lines    :: int,
                pp_limit        :: func_symbol_limit
            ).

    % The calling thread's settings, at first pp_params(78, 100,
    % triangular(100)).
:- pred get_default_formatter_map(formatter_map::out, io::di, io::uo) is det.
:- pred set_default_formatter_map(formatter_map::in, io::di, io::uo) is det.
:- pred set_default_formatter(string::in, string::in, int::in, formatter::in,
    io::di, io::uo) is det.
:- pred get_default_params(pp_params::out, io::di, io::uo) is det.
:- pred set_default_params(pp_params::in, io::di, io::uo) is det.

:- pragma later_additions.

    % write_doc for the document of a value.
:- pred write_doc_formatted(T::in, io::di, io::uo) is det.
:- pred write_doc_formatted(io.text_output_stream::in, T::in, io::di, io::uo) is det.

    % The module, name and arity of each type that has a formatter, in order.
:- type formatter_map_entry
    --->    formatter_map_entry(string, string, int).
:- func get_formatter_map_entry_types(formatter_map) = list(formatter_map_entry).

    % The functions that each type's own module has, in their newer home.
:- func char_to_doc(character) = doc.
:- func string_to_doc(string) = doc.
:- func float_to_doc(float) = doc.
:- func int_to_doc(int) = doc.
:- func int8_to_doc(int8) = doc.
:- func int16_to_doc(int16) = doc.
:- func int32_to_doc(int32) = doc.
:- func int64_to_doc(int64) = doc.
:- func uint_to_doc(uint) = doc.
:- func uint8_to_doc(uint8) = doc.
:- func uint16_to_doc(uint16) = doc.
:- func uint32_to_doc(uint32) = doc.
:- func uint64_to_doc(uint64) = doc.
:- func list_to_doc(list(T)) = doc.
:- func one_or_more_to_doc(one_or_more.one_or_more(T)) = doc.
:- func tree234_to_doc(tree234.tree234(K, V)) = doc.
:- func array_to_doc(array.array(T)) = doc.
:- func version_array_to_doc(version_array.version_array(T)) = doc.

:- implementation.

:- import_module int.
:- import_module map.
:- import_module ops.
:- import_module private_rtti.
:- import_module string.
:- use_module char.
:- use_module float.
:- use_module int16.
:- use_module int32.
:- use_module int64.
:- use_module int8.
:- use_module private_docs.
:- use_module private_quoting.
:- use_module private_syntax.
:- use_module uint.
:- use_module uint16.
:- use_module uint32.
:- use_module uint64.
:- use_module uint8.

    % The interface allows for less determinism than this implementation has.
:- pragma no_determinism_warning(pred(put_doc/7)).

:- type pp_internal
    --->    open_group
    ;       close_group
    ;       push_indent(string)
    ;       pop_indent
    ;       set_priority(priority)
    ;       set_limit(func_symbol_limit).

:- type formatter_map
    --->    formatters(map({string, string, int}, formatter)).

:- mutable(formatters, formatter_map, private_docs.standard_formatters, ground,
    [untrailed, attach_to_io_state, thread_local]).
:- mutable(params, pp_params, pp_params(78, 100, triangular(100)), ground,
    [untrailed, attach_to_io_state, thread_local]).

indent(Docs) = indent("  ", Docs).
indent(Prefix, Docs) =
    docs([pp_internal(push_indent(Prefix)), docs(Docs), pp_internal(pop_indent)]).
group(Docs) = docs([pp_internal(open_group), docs(Docs), pp_internal(close_group)]).
format(X) = format_univ(univ(X)).
format_arg(Doc) = docs([pp_internal(set_priority(arg_priority(init_mercury_op_table))), Doc]).

new_formatter_map = formatters(map.init).
set_formatter(Module, Name, Arity, Formatter, formatters(Map),
    formatters(map.set(Map, {Module, Name, Arity}, Formatter))).

get_formatter_map_entry_types(formatters(Map)) = list.map(Entry, map.keys(Map)) :-
    Entry = ( func({Module, Name, Arity}) = formatter_map_entry(Module, Name, Arity) ).

get_default_formatter_map(Formatters, !IO) :- get_formatters(Formatters, !IO).
set_default_formatter_map(Formatters, !IO) :- set_formatters(Formatters, !IO).
get_default_params(Params, !IO) :- get_params(Params, !IO).
set_default_params(Params, !IO) :- set_params(Params, !IO).

set_default_formatter(Module, Name, Arity, Formatter, !IO) :-
    get_formatters(Old, !IO),
    set_formatter(Module, Name, Arity, Formatter, Old, New),
    set_formatters(New, !IO).

write_doc_formatted(X, !IO) :- write_doc(format(X), !IO).
write_doc_formatted(Stream, X, !IO) :- write_doc(Stream, format(X), !IO).

write_doc(Doc, !IO) :- write_doc(stdout_stream, Doc, !IO).
write_doc(Stream, Doc, !IO) :-
    get_formatters(Formatters, !IO),
    get_params(Params, !IO),
    promise_equivalent_solutions [!:IO]
        put_doc(Stream, include_details_cc, Formatters, Params, Doc, !IO).

put_doc(Stream, Handling, Formatters, pp_params(Width, Lines, Limit), Doc, !State) :-
    Expander = expander(Handling, Formatters, Limit, max_priority(init_mercury_op_table)),
    lay_out(Stream, [Doc], Expander, page(Width, Width, Lines, [], 0), 0, !State).

%-----------------------------------------------------------------------------%
% Layout

:- type page
    --->    page(
                width       :: int,
                room        :: int,             % On this line.
                lines_left  :: int,
                indents     :: list(string),    % Innermost first.
                margin      :: int              % Their total width.
            ).

    % Flat counts the open groups whose breaks are omitted.
:- pred lay_out(Stream::in, docs::in, expander::in, page::in, int::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

lay_out(_, [], _, _, _, !State).
lay_out(Stream, [Doc | !.Docs], !.Expander, !.Page, !.Flat, !State) :-
    ( if !.Page ^ lines_left =< 0 then
        put(Stream, "...", !State)
    else
        ( if expand(Doc, Expansion, !Expander) then
            !:Docs = Expansion ++ !.Docs
        else if Doc = str(Text) then
            put(Stream, Text, !State),
            !Page ^ room := !.Page ^ room - count_codepoints(Text)
        else if Doc = pp_internal(open_group) then
            ( if !.Flat > 0 then
                !:Flat = !.Flat + 1
            else
                look_ahead(1, !.Page ^ room, Room, [], !Docs, !Expander),
                !:Flat = ( if Room >= 0 then 1 else 0 )
            )
        else if Doc = pp_internal(close_group) then
            !:Flat = max(!.Flat - 1, 0)
        else if Doc = pp_internal(push_indent(Prefix)) then
            !Page ^ indents := [Prefix | !.Page ^ indents],
            !Page ^ margin := !.Page ^ margin + count_codepoints(Prefix)
        else if Doc = pp_internal(pop_indent) then
            !Page ^ margin := !.Page ^ margin - count_codepoints(det_head(!.Page ^ indents)),
            !Page ^ indents := det_tail(!.Page ^ indents)
        else if ( Doc = hard_nl ; !.Flat = 0 ) then
            break_line(Stream, Doc, !Page, !State)
        else
            true
        ),
        lay_out(Stream, !.Docs, !.Expander, !.Page, !.Flat, !State)
    ).

:- pred break_line(Stream::in, doc::in, page::in, page::out, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

break_line(Stream, Break, !Page, !State) :-
    Room = !.Page ^ width - !.Page ^ margin,
    ( if ( Break = hard_nl ; Room > !.Page ^ room ) then
        put(Stream, append_list(["\n" | reverse(!.Page ^ indents)]), !State),
        !Page ^ room := Room,
        !Page ^ lines_left := !.Page ^ lines_left - 1
    else
        true
    ).

    % Expand documents up to the first break after the open groups close, or
    % until they overflow, and say how much room they would leave.
:- pred look_ahead(int::in, int::in, int::out, docs::in, docs::in, docs::out, expander::in,
    expander::out) is det.

look_ahead(Open, !Room, Seen, !Docs, !Expander) :-
    ( if !.Room >= 0, !.Docs = [Doc | Later], Doc \= hard_nl, not ( Doc = nl, Open = 0 ) then
        ( if expand(Doc, Expansion, !Expander) then
            look_ahead(Open, !Room, Seen, Expansion ++ Later, !:Docs, !Expander)
        else
            StillOpen =
                ( if Open = 0 then 0
                else if Doc = pp_internal(open_group) then Open + 1
                else if Doc = pp_internal(close_group) then Open - 1
                else Open
                ),
            Used = ( if Doc = str(Text) then count_codepoints(Text) else 0 ),
            look_ahead(StillOpen, !.Room - Used, !:Room, [Doc | Seen], Later, !:Docs, !Expander)
        )
    else
        !:Docs = reverse_prepend(Seen, !.Docs)
    ).

%-----------------------------------------------------------------------------%
% Expansion

:- type expander
    --->    expander(
                handling    :: noncanon_handling,
                special     :: formatter_map,
                limit       :: func_symbol_limit,
                priority    :: priority
            ).

    % One step towards text, breaks and brackets, for which it fails.
:- pred expand(doc::in, docs::out, expander::in, expander::out) is semidet.

expand(docs(Docs), Docs, !Expander).
expand(pp_internal(set_priority(Priority)), [], Expander, Expander ^ priority := Priority).
expand(pp_internal(set_limit(Limit)), [], Expander, Expander ^ limit := Limit).
expand(format_list(Univs, Separator), Docs, Expander, Expander) :-
    (
        Univs = [],
        Docs = []
    ;
        Univs = [Univ | Rest],
        ( if is_spent(Expander) then
            Docs = [str("...")]
        else
            After = ( if Rest = [] then [] else [Separator] ),
            Docs = [format_arg(group([nl, format_univ(Univ) | After])),
                format_list(Rest, Separator)]
        )
    ).
expand(format_univ(Univ), Docs, !Expander) :- spend(value_doc(!.Expander, Univ), Docs, !Expander).
expand(format_term(Name, Args), Docs, !Expander) :-
    Priority = !.Expander ^ priority,
    spend((func) = term_doc(Priority, Name, Args), Docs, !Expander).
expand(format_susp(Make), Docs, !Expander) :- spend(Make, Docs, !Expander).

:- pred is_spent(expander::in) is semidet.

is_spent(Expander) :- ( Expander ^ limit = linear(N) ; Expander ^ limit = triangular(N) ), N =< 0.

:- pred spend(((func) = doc)::in, docs::out, expander::in, expander::out) is det.

spend(Make, Docs, !Expander) :-
    ( if is_spent(!.Expander) then
        Docs = [str("...")]
    else
        Old = !.Expander ^ limit,
        ( Old = linear(N), Limit = linear(N - 1), Docs = [apply(Make)]
        ; Old = triangular(N),
        Limit = triangular(N - 1),
        Docs = [apply(Make), pp_internal(set_limit(Limit))]
        ),
        !Expander ^ limit := Limit
    ).

:- func value_doc(expander, univ) = ((func) = doc).

value_doc(expander(Handling, formatters(Formatters), _, Priority), Univ) =
    ( (func) = Doc :-
        type_ctor_and_args(univ_type(Univ), Ctor, ArgTypes),
        type_ctor_name_and_arity(Ctor, Module, Name, Arity),
        ( if map.search(Formatters, {Module, Name, Arity}, Formatter) then
            Doc = Formatter(Univ, ArgTypes)
        else
            Doc = view_doc(Priority, view(Handling, Univ))
        )
    ).

:- func view_doc(priority, view) = doc.

view_doc(Priority, constructor(Name, Args)) = term_doc(Priority, Name, Args).
view_doc(_, literal(Text)) = str(Text).
view_doc(Priority, opaque(Text)) = term_doc(Priority, Text, []).
view_doc(_, collection(Name, Elements)) = enclosed(Name ++ "([", Elements, "])").

:- func enclosed(string, list(univ), string) = doc.

enclosed(Open, Args, Close) = docs([str(Open), indent([format_list(Args, str(", "))]), str(Close)]).

:- func term_doc(priority, string, list(univ)) = doc.

term_doc(Context, Name, Args) =
    ( if Args = [] then
        str(private_quoting.quoted_atom(Name))
    else if Name = "{}" then
        enclosed("{", Args, "}")
    else if
        private_syntax.operator(init_mercury_op_table, Name, list.length(Args),
            op_info(Class, Priority)),
        operation(Class, Priority, Name, Args, Docs)
    then
        ( if Priority > Context then docs([str("("), group(Docs), str(")")]) else group(Docs) )
    else
        enclosed(private_quoting.quoted_atom(Name) ++ "(", Args, ")")
    ).

:- pred operation(class::in, priority::in, string::in, list(univ)::in, docs::out) is semidet.

operation(prefix(A), P, Name, [X], [str(Name ++
    ( if is_all_alpha_or_underscore(Name) then " " else "" )), operand(P, A, X)]).
operation(postfix(A), P, Name, [X], [operand(P, A, X), str(Name)]).
operation(infix(A, B), P, Name, [X, Y], [operand(P, A, X), str(Between),
    indent([nl, operand(P, B, Y)])]) :-
    Between = ( if Name = "." then Name else " " ++ Name ++ " " ).
operation(binary_prefix(A, B), P, Name, [X, Y], Docs) :-
    Docs = [str(Name ++ " "), operand(P, A, X), str(" "), indent([nl, operand(P, B, Y)])].

:- func operand(priority, assoc, univ) = doc.

operand(Priority, Assoc, Univ) = docs([pp_internal(set_priority(Limit)), format_univ(Univ)]) :-
    Limit = private_syntax.operand_priority(Priority, Assoc).

%-----------------------------------------------------------------------------%
% The documents of the library's types

char_to_doc(X) = char.char_to_doc(X).
string_to_doc(X) = string.string_to_doc(X).
float_to_doc(X) = float.float_to_doc(X).
int_to_doc(X) = int.int_to_doc(X).
int8_to_doc(X) = int8.int8_to_doc(X).
int16_to_doc(X) = int16.int16_to_doc(X).
int32_to_doc(X) = int32.int32_to_doc(X).
int64_to_doc(X) = int64.int64_to_doc(X).
uint_to_doc(X) = uint.uint_to_doc(X).
uint8_to_doc(X) = uint8.uint8_to_doc(X).
uint16_to_doc(X) = uint16.uint16_to_doc(X).
uint32_to_doc(X) = uint32.uint32_to_doc(X).
uint64_to_doc(X) = uint64.uint64_to_doc(X).
list_to_doc(X) = list.list_to_doc(X).
one_or_more_to_doc(X) = one_or_more.one_or_more_to_doc(X).
tree234_to_doc(X) = tree234.tree234_to_doc(X).
array_to_doc(X) = array.array_to_doc(X).
version_array_to_doc(X) = version_array.version_array_to_doc(X).
