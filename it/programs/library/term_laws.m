% Laws of terms and their variables, of run-time types, and of the printers.
:- module term_laws.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module array, checks, construct, deconstruct, enum, int, list, map, maybe.
:- import_module mercury_term_lexer, mercury_term_parser, ops, pair, seeded, set, string.
:- import_module string.builder, term, term_conversion, term_io, type_desc, univ, varset.
:- use_module pprint, pretty_printer.

main(!IO) :-
    verify("syntax", [always(rereading), law(quoting)], !IO),
    verify("term", [law(unification), law(variables)], !IO),
    verify("varset", [law(names), law(merging)], !IO),
    verify("types", [law(rebuilding), law(descriptions), law(arrays)], !IO),
    verify("printers", [always(layout), combinators], !IO).

:- func v(int) = var.

v(N) = enum.det_from_int(N).

:- func here = context.

here = context_init("", 1).

    % A term of the variables 1 to 3, and of functors with these names. A minus sign before a
    % number is left out, since it reads back as part of that number.
:- func term(list(string), int, int) = term.

term(Names, Depth, Seed) =
    ( if Kind = 0 then variable(v(ranged(Seed, 2, 1, 3)), here)
    else if Kind = 1 then int_to_decimal_term(ranged(Seed, 2, -1, 1), here)
    else if Name = "-", Args = [Number @ functor(integer(_, _, _, _), _, _)] then Number
    else functor(atom(Name), Args, here)
    ) :-
    Name = pick(Seed, 2, Names),
    Kind = ranged(Seed, 1, 0, 5),
    Arity = ( if Depth = 0 then 0 else pick(Seed, 3, [0, 1, 2, 2, 2, 3]) ),
    Args = list.map((func(N) = term(Names, Depth - 1, bits(Seed, 3 + N))), 1 .. Arity).

:- func plain(int) = term.

plain(Seed) = term(["f"], 2, Seed).

:- func named = varset.

named = VarSet :- list.map_foldl(new_named_var, ["X", "Y", "Z"], _, varset.init, VarSet).

    % The first three arguments fix the numbers of the variables.
:- func rereading(int) = check.

rereading(Seed) = each(list.map(Same, [Whole, Part, Both, WithTable, Lexed, LexedWithTable])) :-
    Names = ["f", "A b", "[]", "[|]", "{}", "+", "-", "*", "^", "**", "=", ",", ";", ":-", "\\+",
        "mod", "if", "some", "!", "|", "@"],
    Vars = list.map((func(N) = variable(v(N), here)), 1 .. 3),
    Term = functor(atom("f"), Vars ++ [term(Names, 3, Seed)], here),
    Text = term_nl_to_string(named, Term),
    Same = ( func(Read) =
        ( if Read = term(named, Term) then Text == Text else Text == shown(Read) ) ),
    Ops = init_mercury_op_table,
    read_term_from_string("", Text, _, Whole),
    read_term_from_substring("", "?" ++ Text, string.length(Text) + 1, posn(1, 0, 1), _, Part),
    read_term_from_string_with_op_table(Ops, "", Text, _, WithTable),
    read_term_from_substring_with_op_table(Ops, "", Text, string.length(Text), init_posn, _, Both),
    string_get_token_list(Text, Tokens, init_posn, _),
    parse_tokens("", Tokens, Lexed),
    parse_tokens_with_op_table(Ops, "", Tokens, LexedWithTable).

:- func shown(read_term) = string.

shown(Read) = ( if Read = term(VarSet, Term) then term_to_string(VarSet, Term) else string(Read) ).

:- pred lexed(string::in, token::out) is semidet.

lexed(Text, Token) :-
    string_get_token_list_max(Text, string.length(Text), token_cons(Token, 1, token_nil),
        init_posn, _).

:- pred quoting(int::in) is semidet.

quoting(Seed) :-
    Text = text(Seed, 3, ["a", "A", "+", " ", "\n", "\\", "'", "\"", "\1\", "é", "%"]),
    lexed(quoted_string(Text), string(Text)),
    lexed(format_constant(atom(Text)), name(Text)),
    quoted_string(Text) = "\"" ++ escaped_string(Text) ++ "\"",
    token_to_string(name(Text), Description), sub_string_search(Description, Text, _),
    all [Char] (
        member(Char, to_char_list(Text))
    =>
        ( lexed(quoted_char(Char), name(from_char(Char))),
            string_is_escaped_char(Back, escaped_char(Char)), Back = Char )
    ).

%-----------------------------------------------------------------------------%

:- func applied(substitution, term) = term.

applied(Subst, Term) = Result :- apply_rec_substitution_in_term(Subst, Term, Result).

    % Whether some ground values of the variables, from a few, make two terms equal.
:- pred have_common_instance(term::in, term::in) is semidet.

have_common_instance(A, B) :-
    Values = [functor(atom("f"), [], here) | list.map((func(N) = int_to_decimal_term(N, here)),
        -1 .. 1)],
    list.member(X, Values), list.member(Y, Values), list.member(Z, Values),
    substitute_corresponding_in_terms([v(1), v(2), v(3)], [X, Y, Z], [A, B], [Same, Same]).

:- pred unification(int::in) is semidet.

unification(Seed) :-
    A = plain(Seed),
    B = plain(-Seed),
    ( if unify_term(A, B, map.init, Unifier) then
        applied(Unifier, A) = applied(Unifier, B),
        unify_term_list([B], [A], Unifier, Unifier),
        ( is_ground_in_bindings(A, Unifier) <=> is_ground(applied(Unifier, A)) ),
        ( unify_term_dont_bind(A, B, [v(1), v(2), v(3)], map.init, _) <=> A = B )
    else
        not have_common_instance(A, B)
    ),
    substitute_var_in_term(v(1), functor(atom("g"), [], here), A, Instance),
    list_subsumes([A], [Instance], Subst),
    applied(Subst, A) = Instance,
    ( list_subsumes([Instance], [A], _) <=> not contains_var(A, v(1)) ).

:- pred variables(int::in) is semidet.

variables(Seed) :-
    Term = plain(Seed),
    term.vars(Term, Vars),
    Letters = words_separator((pred(C::in) is semidet :- not contains_char("XYZ", C)),
        term_to_string(named, Term)),
    list.map(lookup_name(named), Vars) = Letters,
    vars_2(Term, [v(9)], Vars ++ [v(9)]), vars_list([Term, Term], Vars ++ Vars),
    ( contains_var_list([Term], v(1)) <=> member(v(1), Vars) ),
    ( occurs_list([Term], v(1), map.singleton(v(2), variable(v(1), here)))
        <=> ( member(v(1), Vars) ; member(v(2), Vars) ) ),
    rename_var_in_term(v(1), v(9), Term, Renamed), not contains_var(Renamed, v(1)),
    apply_renaming_in_term(map.singleton(v(9), v(1)), Renamed, Term),
    term.coerce(Term, Other : term(int)), term.coerce(Other) = Term,
    list.map(coerce_var, term.vars(Other)) = Vars,
    get_term_context(Term) = here, context_line(here, 1), context_file(here, ""),
    is_dummy_context(dummy_context_init),
    create_var(_, init_var_supply, Supply : var_supply(int)),
    create_var(v(2), coerce_var_supply(Supply), _).

%-----------------------------------------------------------------------------%

    % A varset, and the name if any of each of its variables.
:- pred sample(int::in, list(maybe(string))::out, list(var)::out, varset::out) is det.

sample(Seed, Names, Vars, VarSet) :-
    Names = list.map(det_index0([no, yes("A"), yes("B"), yes("V_7")]), numbers(Seed, 6, 4)),
    list.map_foldl(new_maybe_named_var, Names, Vars, varset.init, VarSet).

:- func name_of(varset, var) = maybe(string).

name_of(VarSet, Var) = ( if search_name(VarSet, Var, Name) then yes(Name) else no ).

:- pred names(int::in) is semidet.

names(Seed) :-
    sample(Seed, Names, Vars, VarSet),
    varset.vars(VarSet, Vars), list.map(name_of(VarSet), Vars) = Names,
    ( varset.is_empty(VarSet) <=> Vars = [] ),
    var_name_list(VarSet, Listed),
    list.map((func(_ - Name) = yes(Name)), Listed) = list.delete_all(Names, no),
    all [Name, Var] ( map.member(create_name_var_map(VarSet), Name, Var)
        => member(Var - Name, Listed) ),
    ensure_unique_names(Vars, "x", VarSet, Unique),
    map.count(create_name_var_map(Unique), list.length(Vars)),
    undo_default_names(VarSet, Undone),
    list.map(name_of(Undone), Vars) = list.replace_all(Names, yes("V_7"), no),
    new_uniquely_named_var("A", Fresh, VarSet, Grown),
    not member(name_of(Grown, Fresh), [no | Names]),
    new_vars(1, [Fresh], VarSet, Unnamed),
    var_name_list(unname_var(Grown, Fresh), Listed),
    name_var(Unnamed, Fresh, lookup_name(Grown, Fresh)) = Grown,
    lookup_name(Unnamed, Fresh, "V_" ++ from_int(var_to_int(Fresh))),
    Binding = map.singleton(Fresh, plain(Seed)),
    Bound = bind_var(Grown, Fresh, plain(Seed)),
    search_var(Bound, Fresh, plain(Seed)), get_bindings(Bound, Binding),
        lookup_vars(Bound, Binding),
    bind_vars(Grown, Binding) = Bound, set_bindings(Grown, Binding, Bound),
    [delete_var(Bound, Fresh), delete_vars(Bound, [Fresh]), delete_sorted_vars(Bound, [Fresh]),
        varset.select(Bound, set.from_list(Vars))] = [W, X, Y, Z],
    all [Left] (
        member(Left, [W, X, Y, Z]) => ( var_name_list(Left, Listed), get_bindings(Left, map.init) )
    ),
    varset.coerce(VarSet, Other : varset(int)), varset.coerce(Other) = VarSet.

:- pred merging(int::in) is semidet.

merging(Seed) :-
    sample(Seed, Names, Vars, VarSet),
    merge_renaming(VarSet, named, Merged, Renaming),
    Fresh = map.values(Renaming),
    varset.vars(Merged, Vars ++ Fresh),
    list.map(name_of(Merged), Vars ++ Fresh) = Names ++ [yes("X"), yes("Y"), yes("Z")],
    merge_renaming_without_names(VarSet, named, Nameless, Renaming),
    list.map(name_of(Nameless), Fresh) = [no, no, no],
    varset.merge(VarSet, named, [plain(Seed)], Merged, [Moved]),
    merge_without_names(VarSet, named, [plain(Seed)], Nameless, [Moved]),
    term_to_string(Merged, Moved) = term_to_string(named, plain(Seed)),
    squash(Merged, Fresh, named, Back),
    apply_renaming_in_term(Back, Moved, plain(Seed)).

%-----------------------------------------------------------------------------%

:- type tree(T)
    --->    tip
    ;       leaf(item :: T)
    ;       tree(T) + tree(T)
    ;       'A branch'(list(tree(T)), {string, character}).

:- func tree(int, int) = tree(int).

tree(Depth, Seed) =
    ( if Depth = 0 then pick(Seed, 1, [tip, leaf(ranged(Seed, 2, -999, 999))])
    else if even(bits(Seed, 1)) then Below(1) + Below(2)
    else 'A branch'(list.map(Below, 1 .. ranged(Seed, 5, 0, 3)), {"a\"b", '\n'})
    ) :-
    Below = ( func(N) = tree(ranged(Seed, 5 + N, 0, Depth - 1), bits(Seed, 1 + N)) ).

:- pred rebuilding(int::in) is semidet.

rebuilding(Seed) :-
    Tree = tree(Seed mod 3, Seed),
    Type = type_of(Tree),
    deconstruct(Tree, do_not_allow, Name, Arity, Args),
    functor(Tree, canonicalize, Name, Arity), functor_number(Tree, N, Arity),
    promise_equivalent_solutions [Again] functor_number_cc(Tree, Again, _), Again = N,
    limited_deconstruct(Tree, canonicalize, Arity, Name, Arity, Args),
    not limited_deconstruct(Tree, canonicalize, Arity - 1, _, _, _),
    det_univ_to_type(construct(Type, N, Args), Tree),
    find_functor(Type, Name, Arity, N, list.map(univ_type, Args)),
    get_functor_with_names(Type, N, Name, Arity, _, Fields),
    ( Fields = [yes("item")] <=> named_arg(Tree, canonicalize, "item", _) ),
    det_num_functors(Type) = 4, get_functor_ordinal(Type, N, Ordinal),
    get_functor_lex(Type, Ordinal) = N, det_index0(["tip", "leaf", "+", "A branch"], Ordinal, Name),
    deconstruct(univ_value(construct_tuple(Args)), canonicalize, "{}", Arity, Args),
    type_to_term(Tree, Term : term), univ_to_term(univ(Tree), Term), term_to_type(Term, Tree),
    try_term_to_type(Term, ok(Tree)), not term_to_type(Term, _ : int),
    Text = string(Tree) ++ ".",
    read_from_string("", Text, string.length(Text), ok(Tree), init_posn, _).

:- pred descriptions(int::in) is semidet.

descriptions(Seed) :-
    Type - Text = pick(Seed, 1, [type_of(1) - "int", type_of(["a"]) - "list.list(string)",
        type_of(1 - 1.0) - "pair.pair(int, float)"]),
    type_name(Type) = Text,
    type_ctor_and_args(Type, Ctor, Args), det_make_type(Ctor, Args) = Type,
    type_ctor_name_and_arity(Ctor, Module, Name, list.length(Args)),
    prefix(Text, remove_prefix_if_present("builtin.", Module ++ "." ++ Name)),
    Pseudo = type_desc_to_pseudo_type_desc(Type),
    det_ground_pseudo_type_desc_to_type_desc(Pseudo) = Type,
    pseudo_type_ctor_and_args(Pseudo, Ctor, Parts), pseudo_type_desc_to_rep(Pseudo) =
        bound(Ctor, Parts),
    list.map(ground_pseudo_type_desc_to_type_desc, Parts, Args),
    has_type(X, Type), same_type(X, Y), type_of(Y) = Type.

:- pred arrays(int::in) is semidet.

arrays(Seed) :-
    Items = numbers(Seed, 5, 9),
    Array = array(Items),
    Size = list.length(Items),
    deconstruct(Array, canonicalize, Name, Size, Args), functor(Array, canonicalize, Name, Size),
    not limited_deconstruct(Array, canonicalize, Size - 1, _, _, _),
    Index = ranged(Seed, 1, -1, 5),
    ( if index0(Args, Index, Arg) then
        deconstruct.arg(Array, canonicalize, Index, Item), univ(Item) = Arg
    else
        not deconstruct.arg(Array, canonicalize, Index, _)
    ).

%-----------------------------------------------------------------------------%

:- func laid_out(int, pretty_printer.doc) = string.

laid_out(Width, Doc) = builder.to_string(State) :-
    Params = pretty_printer.pp_params(Width, 9999, pretty_printer.linear(9999)),
    pretty_printer.put_doc(builder.handle, canonicalize, pretty_printer.new_formatter_map, Params,
        Doc, builder.init, State).

:- func squeezed(string) = string.

squeezed(Text) = append_list(words(Text)).

    % The width decides only the white space, and what fits is not broken.
:- func layout(int) = check.

layout(Seed) = each([
    list.map(squeezed, [laid_out(Width, New), pprint.to_string(Width, Old)])
        == list.map(squeezed, [NewFlat, OldFlat]),
    [laid_out(string.length(NewFlat), New), pprint.to_string(string.length(OldFlat) + 1, Old)]
        == [NewFlat, OldFlat],
    fails(contains_char(NewFlat ++ OldFlat, '\n')),
    laid_out(999, pretty_printer.format(Value)) == string(Value),
    pprint.to_string(999, pprint.to_doc(Value)) == string(Value)
]) :-
    Width = ranged(Seed, 9, 1, 40),
    New = pretty_printer.group([pretty_printer.format(tree(3, Seed))]),
    Old = pprint.to_doc(tree(3, Seed)),
    NewFlat = laid_out(9999, New),
    OldFlat = pprint.to_string(9999, Old),
    Value = {yes(Seed), "a", pair(1, pair(2, 3))}.

:- func combinators = check.

combinators = each([
    Shown([pprint.comma, pprint.semic, pprint.colon, pprint.space, pprint.ellipsis, pprint.nil])
        == [",", ";", ":", " ", "...", ""],
    Shown([pprint.comma_space, pprint.semic_space, pprint.colon_space]) == [", ", "; ", ": "],
    Shown([pprint.comma_line, pprint.semic_line, pprint.colon_line, pprint.space_line, pprint.line])
        == [",\n", ";\n", ":\n", " \n", "\n"],
    Shown([pprint.comma_space_line, pprint.semic_space_line, pprint.colon_space_line])
        == [", \n", "; \n", ": \n"],
    Shown([pprint.parentheses(1), pprint.brackets(1), pprint.braces(1), pprint.bracketed(1, 3, 2),
        pprint.poly(i(1)), pprint.'++'(1, "a")]) == ["(1)", "[1]", "{1}", "123", "1", "1a"],
    Shown([Broken, pprint.nest(2, Broken), pprint.label("> ", Broken), pprint.group(Broken)])
        == ["a\nb", "a\n  b", "a\n> b", "ab"],
    Shown([pprint.packed_cs([1, 2]), pprint.packed(", ", [1, 2]),
        pprint.packed_cs_to_depth(9, [1, 2]),
        pprint.packed_cs_univ_args(9, [univ(1), univ(2)]), pprint.word_wrapped(" 1,\n2"),
        pprint.separated(pprint.doc, ", ", [1, 2])]) == duplicate(6, "1, 2"),
    Shown([pprint.packed_cs(1, [1, 2]), pprint.packed(1, ", ", [1, 2])]) == ["1, ...", "1, ..."],
    list.map(laid_out(1), [pretty_printer.indent(Lines), pretty_printer.indent("> ", Lines),
        pretty_printer.format_arg(pretty_printer.format_term(";", [univ(1), univ(2)]))])
        == ["a\n  b", "a\n> b", "(1 ; \n  2)"]
]) :-
    Shown = list.map(pprint.to_string(80)),
    Broken = pprint.'</>'(pprint.text("a"), pprint.text("b")),
    Lines = [pretty_printer.str("a"), pretty_printer.hard_nl, pretty_printer.str("b")].
