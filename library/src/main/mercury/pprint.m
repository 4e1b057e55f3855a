% The older pretty printer, after Wadler. New programs should prefer
% pretty_printer.
%
% A group is set on one line, without its line breaks, if it fits there.
:- module pprint.
:- interface.

:- import_module char.
:- import_module io.
:- import_module list.
:- import_module stream.
:- import_module string.
:- import_module univ.

    % Documents, and the types that convert to them, given a limit on depth.
:- type doc.
:- typeclass doc(T) where [
    func doc(int, T) = doc
].
:- instance doc(doc).
:- instance doc(string).
:- instance doc(int).
:- instance doc(int8).
:- instance doc(int16).
:- instance doc(int32).
:- instance doc(int64).
:- instance doc(uint).
:- instance doc(uint8).
:- instance doc(uint16).
:- instance doc(uint32).
:- instance doc(uint64).
:- instance doc(float).
:- instance doc(char).
:- func doc(T) = doc <= (doc(T)).

    % Nothing, text, a line break, and concatenation; </> puts a break between.
:- func nil                 = doc.
:- func text(string)        = doc.
:- func poly(poly_type) = doc.
:- func line                = doc.
:- func T1 ++ T2 = doc <= (doc(T1), doc(T2)).
:- func doc `<>` doc        = doc.
:- func doc `</>` doc       = doc.

    % Indent the lines within by spaces or by a string; make a group.
:- func nest(int, T)        = doc <= (doc(T)).
:- func label(string, T)    = doc <= (doc(T)).
:- func group(T)            = doc <= (doc(T)).

    % Enclose a document.
:- func bracketed(T1, T2, T3)  = doc <= (doc(T1), doc(T2), doc(T3)).
:- func parentheses(T)         = doc <= (doc(T)).
:- func brackets(T)            = doc <= (doc(T)).
:- func braces(T)              = doc <= (doc(T)).

    % Items with a separator, as many on a line as fit. With a number, only so
    % many are shown.
:- func packed(T1, list(T2)) = doc <= (doc(T1), doc(T2)).
:- func packed(int, T1, list(T2)) = doc <= (doc(T1), doc(T2)).
:- func packed_cs(list(T)) = doc <= (doc(T)).
:- func packed_cs(int, list(T)) = doc <= (doc(T)).
:- func packed_cs_to_depth(int, list(T)) = doc.
:- func packed_cs_univ_args(int, list(univ)) = doc.
:- func separated(func(T1) = doc, T2, list(T1)) = doc <= (doc(T2)).
:- func word_wrapped(string) = doc.

    % Punctuation.
:- func comma               = doc.
:- func comma_space         = doc.
:- func comma_line          = doc.
:- func comma_space_line    = doc.
:- func semic               = doc.
:- func semic_space         = doc.
:- func semic_line          = doc.
:- func semic_space_line    = doc.
:- func colon               = doc.
:- func colon_space         = doc.
:- func colon_line          = doc.
:- func colon_space_line    = doc.
:- func space               = doc.
:- func space_line          = doc.
:- func ellipsis            = doc.

    % The document of any value, optionally only to some depth.
:- func to_doc(T)           = doc.
:- func to_doc(int, T)      = doc.

    % Lay a document out in a width.
:- func to_string(int, doc) = string.
:- pred write(int::in, T::in, io::di, io::uo) is det <= doc(T).
:- pred write(Stream::in, int::in, T::in, State::di, State::uo) is det
    <= ( doc(T), stream.writer(Stream, string, State) ).

:- implementation.

:- import_module int.
:- import_module ops.
:- import_module pair.
:- import_module private_rtti.
:- import_module type_desc.
:- use_module deconstruct.
:- use_module private_syntax.
:- use_module tree234.

:- type doc
    --->    text_doc(string)
    ;       break
    ;       sequence(list(doc))
    ;       labelled(string, doc)
    ;       grouped(doc)
    ;       deferred(int, priority, univ).      % A value, with a depth.

:- instance doc(doc) where [doc(_, Doc) = Doc].
:- instance doc(string) where [doc(_, Text) = text(Text)].
:- instance doc(int) where [doc(_, X) = text(int_to_string(X))].
:- instance doc(int8) where [doc(_, X) = text(int8_to_string(X))].
:- instance doc(int16) where [doc(_, X) = text(int16_to_string(X))].
:- instance doc(int32) where [doc(_, X) = text(int32_to_string(X))].
:- instance doc(int64) where [doc(_, X) = text(int64_to_string(X))].
:- instance doc(uint) where [doc(_, X) = text(uint_to_string(X))].
:- instance doc(uint8) where [doc(_, X) = text(uint8_to_string(X))].
:- instance doc(uint16) where [doc(_, X) = text(uint16_to_string(X))].
:- instance doc(uint32) where [doc(_, X) = text(uint32_to_string(X))].
:- instance doc(uint64) where [doc(_, X) = text(uint64_to_string(X))].
:- instance doc(float) where [doc(_, X) = text(float_to_string(X))].
:- instance doc(char) where [doc(_, X) = text(char_to_string(X))].

doc(X) = doc(max_int, X).

nil = sequence([]).
text(Text) = text_doc(Text).
line = break.
A ++ B = sequence([doc(A), doc(B)]).
A `<>` B = sequence([A, B]).
A `</>` B = sequence([A, break, B]).
nest(Spaces, X) = labelled(duplicate_char(' ', Spaces), doc(X)).
label(Prefix, X) = labelled(Prefix, doc(X)).
group(X) = grouped(doc(X)).

poly(s(X)) = doc(X).
poly(c(X)) = doc(X).
poly(f(X)) = doc(X).
poly(i(X)) = doc(X).
poly(i8(X)) = doc(X).
poly(i16(X)) = doc(X).
poly(i32(X)) = doc(X).
poly(i64(X)) = doc(X).
poly(u(X)) = doc(X).
poly(u8(X)) = doc(X).
poly(u16(X)) = doc(X).
poly(u32(X)) = doc(X).
poly(u64(X)) = doc(X).

bracketed(Open, Close, X) = sequence([doc(Open), doc(X), doc(Close)]).
parentheses(X) = bracketed("(", ")", X).
brackets(X) = bracketed("[", "]", X).
braces(X) = bracketed("{", "}", X).

ellipsis = text("...").
space = text(" ").
space_line = space `<>` break.
comma = text(",").
comma_space = text(", ").
comma_line = comma `<>` break.
comma_space_line = comma_space `<>` break.
semic = text(";").
semic_space = text("; ").
semic_line = semic `<>` break.
semic_space_line = semic_space `<>` break.
colon = text(":").
colon_space = text(": ").
colon_line = colon `<>` break.
colon_space_line = colon_space `<>` break.

packed(Separator, Xs) = packed(max_int, Separator, Xs).
packed(Limit, Separator, Xs) = sequence(pack(Limit, doc(Separator), map(doc, Xs))).
packed_cs(Xs) = packed(comma_space, Xs).
packed_cs(Limit, Xs) = packed(Limit, comma_space, Xs).
packed_cs_to_depth(Depth, Xs) = packed_cs(Depth, map(to_doc(Depth), Xs)).
packed_cs_univ_args(Depth, Univs) = packed_cs(Depth, map(argument(Depth), Univs)).

:- func pack(int, doc, list(doc)) = list(doc).

pack(_, _, []) = [].
pack(Limit, Separator, [Doc | Docs]) =
    ( if Limit =< 0 then [grouped(break `<>` ellipsis)]
    else if Docs = [] then [grouped(break `<>` Doc)]
    else [grouped(sequence([break, Doc, Separator])) | pack(Limit - 1, Separator, Docs)]
    ).

separated(_, _, []) = nil.
separated(F, Separator, [X | Xs]) =
    sequence([F(X) | map((func(Y) = doc(Separator) `<>` F(Y)), Xs)]).

word_wrapped(Text) = packed(space, words(Text)).

%-----------------------------------------------------------------------------%
% Values

to_doc(X) = to_doc(max_int, X).
to_doc(Depth, X) = argument(Depth, univ(X)).

:- func argument(int, univ) = doc.

argument(Depth, Univ) = deferred(Depth, 1000, Univ).

:- func value_doc(int, priority, univ) = doc.

value_doc(Depth, Context, Univ) = Doc :-
    type_of_univ(Univ, Module, Name),
    ( if Module = "list", Name = "list" then
        Doc = list_doc(Depth, map(argument(Depth - 1), elements(Univ)))
    else if Module = "tree234", type_args(univ_type(Univ)) = [KeyType, ValueType] then
        has_type(Key, KeyType),
        has_type(Value, ValueType),
        tree_of(Key, Value, Tree),
        det_univ_to_type(Univ, Tree),
        Entry = ( func(K - V) = to_doc(Depth - 3, K) `<>` text(" -> ") `<>`
            group(nest(2, break `<>` to_doc(Depth - 3, V))) ),
        Doc = wrapped("map", list_doc(Depth - 1, map(Entry, tree234.tree234_to_assoc_list(Tree))))
    else
        View = view(deconstruct.canonicalize, Univ),
        ( View = constructor(Functor, Args), Doc = term_doc(Depth, Context, Functor, Args)
        ; ( View = literal(Text) ; View = opaque(Text) ), Doc = text(Text)
        ; View = collection(Kind, Args),
        Doc = wrapped(Kind, list_doc(Depth - 1, map(argument(Depth - 2), Args)))
        )
    ).

:- pred tree_of(K::unused, V::unused, tree234.tree234(K, V)::unused) is det.

tree_of(_, _, _).

:- func elements(univ) = list(univ).

elements(List) =
    ( if view(deconstruct.canonicalize, List) = constructor(_, [Head, Tail]) then
        [Head | elements(Tail)]
    else
        []
    ).

:- func list_doc(int, list(doc)) = doc.

list_doc(Depth, Docs) = grouped(brackets(nest(1, packed_cs(Depth - 1, Docs)))).

:- func wrapped(string, doc) = doc.

wrapped(Name, Doc) = grouped(text(Name) `<>` parentheses(Doc)).

:- func term_doc(int, priority, string, list(univ)) = doc.

term_doc(Depth, Context, Name, Args) =
    ( if Args = [] then
        text(Name)
    else if Name = "{}" then
        grouped(braces(nest(1, packed_cs_univ_args(Depth - 1, Args))))
    else if Depth =< 0 then
        text(string.format("%s/%d", [s(Name), i(list.length(Args))]))
    else if
        private_syntax.operator(init_mercury_op_table, Name, list.length(Args),
            op_info(Class, Priority)),
        Operand = ( func(Assoc, X) =
            deferred(Depth - 1, private_syntax.operand_priority(Priority, Assoc), X) ),
        operation(Class, text(Name), Operand, Args, Docs)
    then
        grouped(( if Priority > Context then parentheses(sequence(Docs)) else sequence(Docs) ))
    else
        wrapped(Name, nest(2, packed_cs_univ_args(Depth - 1, Args)))
    ).

:- pred operation(class::in, doc::in, (func(assoc, univ) = doc)::in, list(univ)::in, list(doc)::out)
    is semidet.

operation(prefix(A), Name, F, [X], [Name, space, F(A, X)]).
operation(postfix(A), Name, F, [X], [F(A, X), space, Name]).
operation(infix(A, B), Name, F, [X, Y], [F(A, X), space, Name, space,
    group(nest(2, break `<>` F(B, Y)))]).
operation(binary_prefix(A, B), Name, F, [X, Y],
    [Name, space, F(A, X), space, group(nest(2, break `<>` F(B, Y)))]).

%-----------------------------------------------------------------------------%
% Layout

to_string(Width, Doc) = append_list(lay_out([item(broken(""), Doc)], Width, 0)).
write(Width, X, !IO) :- output_stream(Stream, !IO), pprint.write(Stream, Width, X, !IO).
write(Stream, Width, X, !State) :- put(Stream, pprint.to_string(Width, doc(X)), !State).

:- type item
    --->    item(style, doc).

:- type style
    --->    flat
    ;       broken(string).     % With this indentation.

:- func lay_out(list(item), int, int) = list(string).

lay_out([], _, _) = [].
lay_out([item(Style, Doc) | Items], Width, Column) = Pieces :-
    (
        Doc = text_doc(Text),
        Pieces = [Text | lay_out(Items, Width, Column + count_codepoints(Text))]
    ;
        Doc = break,
        ( Style = flat, Pieces = lay_out(Items, Width, Column)
        ; Style = broken(Indent),
        Pieces = ["\n", Indent | lay_out(Items, Width, count_codepoints(Indent))]
        )
    ;
        Doc = sequence(Docs),
        Parts = map((func(Part) = item(Style, Part)), Docs),
        Pieces = lay_out(list.append(Parts, Items), Width, Column)
    ;
        Doc = labelled(Prefix, Inner),
        Deeper = ( if Style = broken(Indent) then broken(string.append(Indent, Prefix)) else flat ),
        Pieces = lay_out([item(Deeper, Inner) | Items], Width, Column)
    ;
        Doc = grouped(Inner),
        Chosen = ( if ( Style = flat ; fits([Inner], Width - Column) ) then flat else Style ),
        Pieces = lay_out([item(Chosen, Inner) | Items], Width, Column)
    ;
        Doc = deferred(Depth, Priority, Univ),
        Pieces = lay_out([item(Style, value_doc(Depth, Priority, Univ)) | Items], Width, Column)
    ).

:- pred fits(list(doc)::in, int::in) is semidet.

fits(Docs, Room) :-
    Room > 0,
    (
        Docs = []
    ;
        Docs = [Doc | Later],
        ( Doc = text_doc(Text), fits(Later, Room - count_codepoints(Text))
        ; Doc = break, fits(Later, Room)
        ; Doc = sequence(Parts), fits(list.append(Parts, Later), Room)
        ; ( Doc = labelled(_, Inner) ; Doc = grouped(Inner) ), fits([Inner | Later], Room)
        ; Doc = deferred(Depth, Priority, Univ),
        fits([value_doc(Depth, Priority, Univ) | Later], Room)
        )
    ).
