% Values as terms and as text, and run-time types.
:- module terms.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module array.
:- import_module checks.
:- import_module construct.
:- import_module deconstruct.
:- import_module list.
:- import_module map.
:- import_module maybe.
:- import_module mercury_term_parser.
:- import_module pair.
:- import_module pprint.
:- import_module pretty_printer.
:- import_module prolog.
:- import_module set.
:- import_module string.
:- import_module string.builder.
:- import_module term.
:- import_module term_conversion.
:- import_module term_io.
:- import_module term_to_xml.
:- import_module type_desc.
:- import_module univ.
:- import_module varset.

main(!IO) :-
    verify("writing and reading", [
        string.string([pair(1, 2), pair(3, -4)]) == "[1 - 2, 3 - -4]",
        string.string('Odd one'('\'', "\t", [])) == "'Odd one'('\\'', \"\\t\", [])",
        reread(string.string(sample) ++ ".") == ok(sample),
        reread("0x1_F. ") == ok(31),
        reread(" % nothing\n") == (eof : io.read_result(int)),
        reread("\n\"a\".") == (error("io.read: the term read did not have the right type",
            2) : io.read_result(int)),
        parsed("a - b - c * d.") == parsed("-(-(a, b), *(c, d))."),
        parsed("[X | Y] `f` X.") == parsed("f('[|]'(X, Y), X)."),
        quoted_atom("hello world") == "'hello world'",
        det_term_to_type(type_to_term(sample) : term) == sample
    ], !IO),
    verify("terms", [
        holds(((pred) is semidet :- unify_term(parsed("f(X, b)."), parsed("f(a, b)."), map.init,
            _))),
        fails(((pred) is semidet :- unify_term(parsed("X."), parsed("f(X)."), map.init, _))),
        list.map(var_to_int, term.vars(parsed("f(A, g(B), A)."))) == [1, 2, 1],
        holds(((pred) is semidet :- new_var(V, varset.init : varset, S), lookup_name(S, V) = "V_1"))
    ], !IO),
    verify("types", [
        type_name(type_of([{1, "a"}])) == "list.list({int, string})",
        holds(((pred) is semidet :- get_functor_with_names(type_of(dot), 2, "square", 1, _,
            [yes("side")]))),
        holds(((pred) is semidet :- construct(type_of(dot), 2, [univ(2.0)]) = univ(square(2.0)))),
        fails(((pred) is semidet :- _ = construct(type_of(dot), 2, [univ(2)]))),
        holds(((pred) is semidet :-
            deconstruct(square(1.0), canonicalize, "square", 1, [univ(1.0)]))),
        construct_tuple([univ(1), univ("a")]) == univ({1, "a"}),
        holds(prolog.arg(1, square(1.0), univ(1.0)))
    ], !IO),
    verify("layout", [
        laid_out(80, yes({1, 2})) == "yes({1, 2})",
        laid_out(12, {1000, 2000, 3000}) == "{1000, \n  2000, \n  3000}",
        pprint.to_string(12, to_doc([1000, 2000, 3000])) == "[1000, \n 2000, 3000]",
        pprint.to_string(80, to_doc(3, 1 .. 9)) == "[1, 2, ...]",
        as_xml(yes("<")) == "<e>\n\t<e>&lt;</e>\n</e>\n"
    ], !IO).

:- type shape
    --->    square(side :: float)
    ;       'Odd one'(char, string, list(shape))
    ;       dot.

:- func sample = {shape, pair(int, uint8), array(maybe(int)), map(int, set(int))}.

sample = {'Odd one'('\n', "\"é\"", [dot, square(-1.5e-7)]), -1 - 2u8, array([no, yes(1)]),
    map.singleton(1, set.from_list(1 .. 40))}.

:- func reread(string) = io.read_result(T).

reread(Text) = Result :-
    read_from_string("text", Text, string.length(Text), Result, posn(1, 0, 0), _).

:- func parsed(string) = term.

parsed(Text) = ( if Result = term(_, Term) then Term else int_to_decimal_term(0, context_init) ) :-
    read_term_from_string("", Text, _, Result).

:- func laid_out(int, T) = string.

laid_out(Width, X) = builder.to_string(State) :-
    Params = pp_params(Width, 10, linear(100)),
    put_doc(builder.handle, canonicalize, new_formatter_map, Params, pretty_printer.format(X),
        builder.init, State).

:- func as_xml(T) = string.

as_xml(X) = builder.to_string(State) :-
    Bare = ( pred(_::in, _::in, "e"::out, []::out) is det ),
    write_xml_element_general(builder.handle, canonicalize, custom(Bare), 0, X, builder.init, State).
