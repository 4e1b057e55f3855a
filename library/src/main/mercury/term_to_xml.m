% Values as XML: through a class whose instances choose their own elements, or
% for any type with an element for each functor.
:- module term_to_xml.
:- interface.

:- import_module deconstruct.
:- import_module list.
:- import_module maybe.
:- import_module stream.
:- import_module type_desc.

    % Documents. Data is escaped, and raw text is not.
:- typeclass xmlable(T) where [
    func to_xml(T::in) = (xml::out(xml_doc)) is det
].
:- type xml
    --->    elem(
                element_name    :: string,
                attributes      :: list(attr),
                children        :: list(xml)
            )
    ;       data(string)
    ;       cdata(string)
    ;       comment(string)
    ;       entity(string)
    ;       raw(string).
:- inst xml_doc for xml/0
    --->    elem(
                ground,
                ground,
                ground
            ).
:- type attr
    --->    attr(string, string).

    % What may come before the root element. Only the general predicates can
    % embed a DTD.
:- type doctype
    --->    public(string)
    ;       public_system(string, string)
    ;       system(string).
:- type maybe_dtd
    --->    embed_dtd
    ;       external_dtd(doctype)
    ;       no_dtd.
:- inst non_embedded_dtd for maybe_dtd/0
    --->    external_dtd(ground)
    ;       no_dtd.
:- type maybe_stylesheet
    --->    with_stylesheet(
                stylesheet_type :: string,
                stylesheet_href :: string
            )
    ;       no_stylesheet.

    % Write a document, a header with an optional encoding, or an element
    % indented by so many tabs.
:- pred write_xml_doc(Stream::in, T::in, State::di, State::uo)
    is det <= (xmlable(T), stream.writer(Stream, string, State)).
:- pred write_xml_doc_style_dtd(Stream::in, T::in, maybe_stylesheet::in,
    maybe_dtd::in(non_embedded_dtd), State::di, State::uo) is det
    <= (xmlable(T), stream.writer(Stream, string, State)).
:- pred write_xml_header(Stream::in, maybe(string)::in,
    State::di, State::uo) is det <= stream.writer(Stream, string, State).
:- pred write_xml_element(Stream::in, int::in, T::in,
    State::di, State::uo) is det
    <= (xmlable(T), stream.writer(Stream, string, State)).

    % How functors become elements: named after the functor, also after its
    % arity and type, or as a predicate says.
:- type element_mapping
    --->    simple
    ;       unique
    ;       custom(element_pred).
:- inst element_mapping for element_mapping/0
    --->    simple
    ;       unique
    ;       custom(element_pred).
:- type element_pred == (pred(type_desc, maybe_functor_info, string,
    list(attr_from_source))).
:- inst element_pred == (pred(in, in, out, out) is det).
:- type maybe_functor_info
    --->    du_functor(
                functor_name    :: string,
                functor_arity   :: int
            )
    ;       non_du.
:- type attr_from_source
    --->    attr_from_source(
                attr_name   :: string,
                attr_source :: attr_source
            ).
:- type attr_source
    --->    functor
    ;       field_name
    ;       type_name
    ;       arity.

    % The same for a value of any type. Nothing is written if a DTD is to be
    % embedded and cannot be made.
:- type dtd_generation_result
    --->    ok
    ;       multiple_functors_for_root
    ;       duplicate_elements(
                duplicate_element   :: string,
                duplicate_types     :: list(type_desc)
            )
    ;       unsupported_dtd_type(type_desc)
    ;       type_not_ground(pseudo_type_desc).
:- pred write_xml_doc_general(Stream::in, T::in,
    element_mapping::in(element_mapping), maybe_stylesheet::in,
    maybe_dtd::in, dtd_generation_result::out, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred write_xml_doc_general_cc(Stream::in, T::in,
    element_mapping::in(element_mapping), maybe_stylesheet::in,
    maybe_dtd::in, dtd_generation_result::out, State::di, State::uo)
    is cc_multi <= stream.writer(Stream, string, State).
:- pred write_xml_element_general(Stream, deconstruct.noncanon_handling,
    element_mapping, int, T, State, State)
    <= stream.writer(Stream, string, State).
:- mode write_xml_element_general(in, in(do_not_allow), in(element_mapping),
    in, in, di, uo) is det.
:- mode write_xml_element_general(in, in(canonicalize), in(element_mapping),
    in, in, di, uo) is det.
:- mode write_xml_element_general(in, in(include_details_cc),
    in(element_mapping), in, in, di, uo) is cc_multi.
:- mode write_xml_element_general(in, in, in(element_mapping),
    in, in, di, uo) is cc_multi.

    % The DTD of a type. It needs one functor at the root, distinct elements,
    % and only unions, arrays and primitive types within.
:- func can_generate_dtd(element_mapping::in(element_mapping),
    type_desc::in) = (dtd_generation_result::out) is det.
:- pred write_dtd(Stream::in, T::unused,
    element_mapping::in(element_mapping), dtd_generation_result::out,
    State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred write_dtd_from_type(Stream::in, type_desc::in,
    element_mapping::in(element_mapping), dtd_generation_result::out,
    State::di, State::uo) is det <= stream.writer(Stream, string, State).

:- implementation.

:- import_module char.
:- import_module construct.
:- import_module int.
:- import_module map.
:- import_module pair.
:- import_module private_rtti.
:- import_module string.
:- import_module univ.
:- use_module multi_map.
:- use_module private_writer.

    % The interface allows for less determinism than this implementation has.
:- pragma no_determinism_warning(pred(write_xml_doc_general_cc/8)).
:- pragma no_determinism_warning(pred(write_xml_element_general/7)).

write_xml_doc(Stream, X, !State) :-
    write_xml_doc_style_dtd(Stream, X, no_stylesheet, no_dtd, !State).

write_xml_doc_style_dtd(Stream, X, Style, Dtd, !State) :-
    Root = to_xml(X),
    Root = elem(Name, _, _),
    put(Stream, prologue(Style, Dtd, Name), !State),
    put_node(Stream, 0, own_line, Root, !State).

write_xml_header(Stream, Encoding, !State) :- put(Stream, header(Encoding), !State).
write_xml_element(Stream, Indent, X, !State) :-
    put_node(Stream, Indent, own_line, to_xml(X), !State).

:- func header(maybe(string)) = string.

header(no) = "<?xml version=\"1.0\"?>\n".
header(yes(Encoding)) = "<?xml version=\"1.0\" encoding=\"" ++ Encoding ++ "\"?>\n".

:- func prologue(maybe_stylesheet, maybe_dtd, string) = string.

prologue(Style, Dtd, Root) = header(no) ++ Sheet ++ Doctype :-
    ( Style = no_stylesheet, Sheet = ""
    ; Style = with_stylesheet(Type, Href),
    Sheet = format("<?xml-stylesheet type=\"%s\" href=\"%s\"?>\n", [s(Type), s(Href)])
    ),
    Doctype =
        ( if Dtd = external_dtd(Source) then
            "<!DOCTYPE " ++ Root ++ " " ++ external_id(Source) ++ ">\n"
        else
            ""
        ).

:- func external_id(doctype) = string.

external_id(public(Id)) = format("PUBLIC \"%s\"", [s(Id)]).
external_id(public_system(Id, Url)) = format("PUBLIC \"%s\" \"%s\"", [s(Id), s(Url)]).
external_id(system(Url)) = format("SYSTEM \"%s\"", [s(Url)]).

:- type placing
    --->    own_line
    ;       inline.

:- pred put_node(Stream::in, int::in, placing::in, xml::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

put_node(Stream, Level, Placing, Xml, !State) :-
    Tabs = duplicate_char('\t', Level),
    ( if Placing = own_line then put(Stream, Tabs, !State) else true ),
    (
        Xml = elem(Name, Attrs, Children),
        Open = "<" ++ Name ++ append_list(list.map(attribute, Attrs)),
        ( if Children = [] then
            put(Stream, Open ++ " />", !State)
        else if list.member(Child, Children),
        ( Child = data(_) ; Child = entity(_) ; Child = raw(_) ) then
            % White space among text would change it.
            put(Stream, Open ++ ">", !State),
            list.foldl(put_node(Stream, Level + 1, inline), Children, !State),
            put(Stream, "</" ++ Name ++ ">", !State)
        else
            put(Stream, Open ++ ">\n", !State),
            list.foldl(put_node(Stream, Level + 1, own_line), Children, !State),
            put(Stream, Tabs ++ "</" ++ Name ++ ">", !State)
        )
    ;
        ( Xml = data(Data), Text = escape(Data)
        ; Xml = cdata(Data), Text = "<![CDATA[" ++ Data ++ "]]>"
        ; Xml = comment(Remark), Text = "<!-- " ++ replace_all(Remark, "--", " - ") ++ " -->"
        ; Xml = entity(Entity), Text = "&" ++ Entity ++ ";"
        ; Xml = raw(Text)
        ),
        put(Stream, Text, !State)
    ),
    ( if Placing = own_line then put(Stream, "\n", !State) else true ).

:- func attribute(attr) = string.

attribute(attr(Name, Value)) = " " ++ Name ++ "=\"" ++ escape(Value) ++ "\"".

:- func escape(string) = string.

escape(Text) = list.foldl((func(Old - New, Done) = replace_all(Done, Old, New)), Entities, Text) :-
    Entities = ["&" - "&amp;", "<" - "&lt;", ">" - "&gt;", "'" - "&apos;", "\"" - "&quot;"].

%-----------------------------------------------------------------------------%
% Values of any type

write_xml_doc_general(Stream, X, Mapping, Style, Dtd, Result, !State) :-
    put_document(Stream, canonicalize, univ(X), namer(Mapping), Style, Dtd, Result, !State).
write_xml_doc_general_cc(Stream, X, Mapping, Style, Dtd, Result, !State) :-
    put_document(Stream, include_details_cc, univ(X), namer(Mapping), Style, Dtd, Result, !State).
write_xml_element_general(Stream, Handling, Mapping, Level, X, !State) :-
    put_node(Stream, Level, own_line, element(Handling, namer(Mapping), no, univ(X)), !State).

:- pred put_document(Stream::in, noncanon_handling::in, univ::in, namer::in, maybe_stylesheet::in,
    maybe_dtd::in, dtd_generation_result::out, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

put_document(Stream, Handling, Univ, Namer, Style, Dtd, Result, !State) :-
    ( if Dtd = embed_dtd then
        dtd(Namer, univ_type(Univ), Result, Embedded)
    else
        Result = ok, Embedded = ""
    ),
    ( if Result = ok, Root = element(Handling, Namer, no, Univ), Root = elem(Name, _, _) then
        put(Stream, prologue(Style, Dtd, Name) ++ Embedded, !State),
        put_node(Stream, 0, own_line, Root, !State)
    else
        true
    ).

:- type namer == (func(type_desc, maybe_functor_info) = pair(string, list(attr_from_source))).

:- func namer(element_mapping::in(element_mapping)) = (namer::out) is det.

namer(simple) = ( func(Type, Info) = simple_name(Type, Info) - standard_attributes(Type) ).
namer(unique) = ( func(Type, Info) = unique_name(Type, Info) - standard_attributes(Type) ).
namer(custom(P)) = ( func(Type, Info) = Name - Attrs :- P(Type, Info, Name, Attrs) ).

:- pred primitive(type_desc::in, string::out) is semidet.

primitive(Type, Element) :-
    Names = ["Int", "Int8", "Int16", "Int32", "Int64",
        "UInt", "UInt8", "UInt16", "UInt32", "UInt64", "String", "Float"],
    ( if type_name(Type) = "character" then
        Element = "Char"
    else
        NamesType = ( pred(Name::in) is semidet :- to_lower(Name) = type_name(Type) ),
        find_first_match(NamesType, Names, Element)
    ).

:- pred array_of(type_desc::in, type_desc::out) is semidet.

array_of(Type, Element) :-
    type_ctor_module_name(type_ctor(Type)) = "array", type_args(Type) = [Element].

:- func simple_name(type_desc, maybe_functor_info) = string.

simple_name(Type, non_du) =
    ( if primitive(Type, Name) then Name else if array_of(Type, _) then "Array" else "Unknown" ).
simple_name(_, du_functor(Functor, _)) =
    ( if Functor = "[|]" then
        "List"
    else if Functor = "[]" then
        "Nil"
    else if Functor = "{}" then
        "Tuple"
    else
        mangle(Functor)
    ).

:- func unique_name(type_desc, maybe_functor_info) = string.

unique_name(Type, Info) = Name :-
    Arity = ( if Info = du_functor(_, N) then "--" ++ int_to_string(N) else "" ),
    Name = simple_name(Type, Info) ++ ( if primitive(Type, _) then "" else Arity ++ "--" ++
        mangle(type_name(Type)) ).

    % A well-formed name that no other text gives, and that is none of the
    % capitalised ones above.
:- func mangle(string) = string.

mangle(Text) = Tag ++ append_list(list.map(Safe, to_char_list(Text))) :-
    Tag = ( if index(Text, 0, First), is_lower(First) then "" else "Tag_" ),
    Safe = ( func(Char) = ( if is_alnum_or_underscore(Char) then from_char(Char) else "-" ++
        int_to_string(char.to_int(Char)) ) ).

:- func standard_attributes(type_desc) = list(attr_from_source).

standard_attributes(Type) =
    ( if primitive(Type, _) then
        [attr_from_source("type", type_name), attr_from_source("field", field_name)]
    else
        [attr_from_source("functor", functor), attr_from_source("field", field_name),
            attr_from_source("type", type_name), attr_from_source("arity", arity)]
    ).

:- func element(noncanon_handling, namer, maybe(string), univ) = xml.

element(Handling, Namer, Field, Univ) = elem(Name, list.filter_map(Attribute, Sources), Children) :-
    Type = univ_type(Univ),
    promise_equivalent_solutions [Functor, Arity, Args] deconstruct(univ_value(Univ), Handling,
        Functor, Arity, Args),
    ( if constructor_number(Handling, Univ, N), get_functor_with_names(Type, N, _, _, _, Names) then
        Info = du_functor(Functor, Arity),
        Fields = Names
    else
        Info = non_du,
        Fields = duplicate(Arity, no)
    ),
    Namer(Type, Info) = Name - Sources,
    Attribute =
        ( func(attr_from_source(Key, Source)) = attr(Key, Value) is semidet :-
            ( Source = functor, Value = Functor
            ; Source = field_name, Field = yes(Value)
            ; Source = type_name, Value = type_name(Type)
            ; Source = arity, Value = int_to_string(Arity)
            )
        ),
    Children =
        ( if primitive(Type, _) then
            [data(private_writer.printed(Handling, Univ))]
        else
            map_corresponding(element(Handling, Namer), Fields, Args)
        ).

%-----------------------------------------------------------------------------%
% DTDs

can_generate_dtd(Mapping, Type) = Result :- dtd(namer(Mapping), Type, Result, _).
write_dtd(Stream, X, Mapping, Result, !State) :-
    write_dtd_from_type(Stream, type_of(X), Mapping, Result, !State).
write_dtd_from_type(Stream, Type, Mapping, Result, !State) :-
    dtd(namer(Mapping), Type, Result, Text), put(Stream, Text, !State).

    % One functor of a type, with the types of what it holds.
:- type form
    --->    form(type_desc, maybe_functor_info, list(pseudo_type_desc)).

:- func forms(type_desc) = list(form).

forms(Type) =
    ( if primitive(Type, _) then
        [form(Type, non_du, [])]
    else if array_of(Type, Element) then
        [form(Type, non_du, [type_desc_to_pseudo_type_desc(Element)])]
    else if Count = num_functors(Type) then
        list.filter_map((func(N) = form(Type, du_functor(Name, Arity), Args) is semidet :-
            get_functor(Type, N, Name, Arity, Args)), 0 .. Count - 1)
    else
        []
    ).

    % The forms of all the types that some types may hold, unless one is
    % unsuitable.
:- pred reach(list(pseudo_type_desc)::in, list(type_desc)::in, dtd_generation_result::out,
    list(form)::out) is det.

reach([], _, ok, []).
reach([Pseudo | Pseudos], Seen, Result, Forms) :-
    ( if Type = ground_pseudo_type_desc_to_type_desc(Pseudo) then
        Own = forms(Type),
        ( if list.member(Type, Seen) then
            reach(Pseudos, Seen, Result, Forms)
        else if Own = [] then
            Result = unsupported_dtd_type(Type),
            Forms = []
        else
            reach(condense(list.map((func(form(_, _, Args)) = Args), Own)) ++ Pseudos,
                [Type | Seen], Result, Others),
            Forms = Own ++ Others
        )
    else
        Result = type_not_ground(Pseudo),
        Forms = []
    ).

:- func form_name(namer, form) = string.

form_name(Namer, form(Type, Info, _)) = fst(Namer(Type, Info)).

:- pred dtd(namer::in, type_desc::in, dtd_generation_result::out, string::out) is det.

dtd(Namer, Type, Result, Text) :-
    reach([type_desc_to_pseudo_type_desc(Type)], [], Reached, Forms),
    Own = ( func(Form @ form(Owner, _, _), Map) =
        multi_map.add(Map, form_name(Namer, Form), Owner) ),
    Owners = map.to_assoc_list(list.foldl(Own, Forms, map.init)),
    Result =
        ( if forms(Type) = [_, _ | _] then multiple_functors_for_root
        else if Reached \= ok then Reached
        else if find_first_match((pred((_ - Types)::in) is semidet :- Types = [_, _ | _]), Owners,
            Name - Clash) then
            duplicate_elements(Name, Clash)
        else ok
        ),
    ( if Result = ok, Forms = [Root | _] then
        Text = "<!DOCTYPE " ++ form_name(Namer, Root) ++ " [\n\n" ++
            append_list(list.map(declaration(Namer), Forms)) ++ "]>\n"
    else
        Text = ""
    ).

:- func declaration(namer, form) = string.

declaration(Namer, form(Type, Info, Args)) =
    Heading ++ Element ++ append_list(list.map(Attlist, Sources)) ++ "\n" :-
    Namer(Type, Info) = Name - Sources,
    Heading = "<!-- Element for type " ++ replace_all(type_name(Type), "--", " - ") ++ " -->\n",
    Choice =
        ( func(Arg) = "(" ++ join_list("|", list.map(form_name(Namer), ArgForms)) ++ ")" :-
            ArgForms = forms(det_ground_pseudo_type_desc_to_type_desc(Arg))
        ),
    Content =
        ( if primitive(Type, _) then "(#PCDATA)"
        else if Args = [] then "EMPTY"
        else "(" ++ join_list(",", list.map(Choice, Args)) ++ ")" ++
            ( if Info = non_du then "*" else "" )
        ),
    Element = "<!ELEMENT " ++ Name ++ " " ++ Content ++ ">\n",
    Attlist = ( func(attr_from_source(Key, _)) = "<!ATTLIST " ++ Name ++ " " ++ Key ++
        " CDATA #IMPLIED>\n" ).
