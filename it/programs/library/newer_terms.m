% The development version's modules for terms, and its operator priorities.
:- module newer_terms.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module checks, enum, list, map, mercury_term_parser, ops, require, solutions, string.
:- import_module string.builder, term, term_context, term_int, term_io, term_subst, term_unify.
:- import_module term_vars, varset.

main(!IO) :-
    verify("contexts", contexts, !IO),
    verify("literals", literals, !IO),
    verify("variables", variables, !IO),
    verify("substitution", substitution, !IO),
    verify("unification", unification, !IO),
    verify("writing", writing, !IO),
    verify("operators", operators, !IO),
    Out = stdout_stream,
    write_quoted_atom("a b", !IO), write_quoted_atom(Out, "c", !IO),
    write_quoted_char('\n', !IO), write_quoted_char(Out, d, !IO),
    write_quoted_string("\t", !IO), write_quoted_string(Out, "e", !IO),
    write_quoted_atom_agt("+", maybe_adjacent_to_graphic_token, !IO),
    write_quoted_atom_agt(Out, "+", not_adjacent_to_graphic_token, !IO),
    nl(!IO).

    % In every text, X, Y and Z are the variables 1, 2 and 3.
:- pred parse(string::in, varset::out, term::out) is det.

parse(Text, VarSet, Term) :-
    read_term_from_string("", "f(X, Y, Z, " ++ Text ++ ").", _, Read : mercury_term_parser.read_term),
    ( if Read = term(Names, functor(_, [_, _, _, Last], _)) then
        VarSet = Names, Term = Last
    else
        error(Text)
    ).

:- func t(string) = term.

t(Text) = Term :- parse(Text, _, Term).

:- func v(int) = var.

v(N) = enum.det_from_int(N).

:- func contexts = list(check).

contexts = [
    Place == term.context("f", 3),
    holds((pred) is semidet :-
        ( Place = term_context.context(File, Line), {File, Line} = {"f", 3} )),
    {Place ^ context_filename, Place ^ context_linenumber} == {"f", 3},
    ((Place ^ context_filename := "g") ^ context_linenumber := 4) == context("g", 4),
    [term_context.context_file(Place), from_int(term_context.context_line(Place))] == ["f", "3"],
    holds(term_context.is_dummy_context(dummy_context)),
    fails(is_dummy_context(Place))
] :-
    Place = term_context.context_init("f", 3) : term_context.

:- func literals = list(check).

literals = [
    literal(term_int.int_to_decimal_term, term_int.term_to_int, 7, "7"),
    literal(term_int.int8_to_decimal_term, term_int.term_to_int8, 7i8, "7i8"),
    literal(term_int.int16_to_decimal_term, term_int.term_to_int16, 7i16, "7i16"),
    literal(term_int.int32_to_decimal_term, term_int.term_to_int32, 7i32, "7i32"),
    literal(term_int.int64_to_decimal_term, term_int.term_to_int64, 7i64, "7i64"),
    literal(term_int.uint_to_decimal_term, term_int.term_to_uint, 7u, "7u"),
    literal(term_int.uint8_to_decimal_term, term_int.term_to_uint8, 7u8, "7u8"),
    literal(term_int.uint16_to_decimal_term, term_int.term_to_uint16, 7u16, "7u16"),
    literal(term_int.uint32_to_decimal_term, term_int.term_to_uint32, 7u32, "7u32"),
    literal(term_int.uint64_to_decimal_term, term_int.term_to_uint64, 7u64, "7u64"),
    holds(term_int.decimal_term_to_int(t("16"), 16)),
    fails(term_int.decimal_term_to_int(t("0x10"), 16))
].

:- func literal((func(T, context) = term)::in, pred(term, T)::in(pred(in, out) is semidet), T::in,
    string::in) = (check::out) is det.

literal(Make, Take, N, Text) =
    each([Make(N, context("", 1)) == t(Text), holds((pred) is semidet :- Take(t(Text), N))]).

:- func variables = list(check).

variables = [
    [vars_in_term(Term), vars_in_terms([Term, t("Z")])] == [Vars, Vars ++ [v(3)]],
    holds((pred) is semidet :- (
        vars_in_term(Term, Vars), vars_in_terms([Term], Vars),
        vars_in_term_acc(t("Z"), Vars, [v(3) | Vars])
    )),
    solutions(pred(Var::out) is nondet :- term_contains_var(Term, Var)) == [v(1), v(2)],
    fails((pred) is semidet :- terms_contain_var([Term], v(3))),
    [var_to_uint(v(2)), enum.to_uint(v(3))] == [2u, 3u],
    holds((pred) is semidet :- ( var_to_uint(v(2), 2u), enum.from_uint(2u, v(2)) )),
    lookup_name_default_prefix(varset.init, v(2), "T") == "T2",
    holds((pred) is semidet :- lookup_name_default_prefix(VarSet, v(2), "T", "Y")),
    term_subst.term_list_to_var_list(term_subst.var_list_to_term_list(Vars)) == Vars,
    holds((pred) is semidet :- (
        term_subst.var_list_to_term_list(Vars, Terms), term_subst.term_list_to_var_list(Terms, Vars)
    ))
] :-
    parse("f(Y, g(X), Y)", VarSet, Term),
    Vars = [v(2), v(1), v(2)].

:- func substitution = list(check).

substitution = [
    holds(var_occurs_in_subst_term(v(3), Subst, t("X"))),
    fails(var_occurs_in_subst_terms(v(3), map.init, [t("X"), t("Y")])),
    holds(term_is_ground(t("f(a)"))),
    fails(term_is_ground_in_bindings(t("X"), Subst)),
    holds((pred) is semidet :- term_subst.apply_renaming_in_var(Renaming, v(1), v(2))),
    holds((pred) is semidet :-
        term_subst.apply_renaming_in_vars(Renaming, [v(1), v(3)], [v(2), v(3)])),
    changes(term_subst.rename_var_in_term(v(1), v(3)), term_subst.rename_var_in_terms(v(1), v(3)),
        "f(Z, Y)"),
    changes(term_subst.apply_renaming_in_term(Renaming),
        term_subst.apply_renaming_in_terms(Renaming), "f(Y, Y)"),
    changes(term_subst.substitute_var_in_term(v(2), t("a")),
        term_subst.substitute_var_in_terms(v(2), t("a")), "f(X, a)"),
    changes(term_subst.substitute_corresponding_in_term([v(1), v(2)], [t("Y"), t("X")]),
        term_subst.substitute_corresponding_in_terms([v(1), v(2)], [t("Y"), t("X")]), "f(Y, X)"),
    changes(term_subst.apply_substitution_in_term(Subst),
        term_subst.apply_substitution_in_terms(Subst), "f(g(Y), Z)"),
    changes(term_subst.apply_rec_substitution_in_term(Subst),
        term_subst.apply_rec_substitution_in_terms(Subst), "f(g(Z), Z)")
] :-
    Renaming = map.singleton(v(1), v(2)),
    Subst = map.from_corresponding_lists([v(1), v(2)], [t("g(Y)"), t("Z")]).

:- func changes(pred(term, term)::in(pred(in, out) is det),
    pred(list(term), list(term))::in(pred(in, out) is det), string::in) = (check::out) is det.

changes(One, Several, Wanted) = ([Term | Terms] == [t(Wanted), t(Wanted)]) :-
    One(t("f(X, Y)"), Term),
    Several([t("f(X, Y)")], Terms).

:- func unification = list(check).

unification = [
    holds(unify_terms(t("f(X)"), t("f(a)"), map.init, XIsA)),
    fails((pred) is semidet :- unify_terms(t("X"), t("f(X)"), map.init, _)),
    holds(unify_term_lists([t("a")], [t("X")], map.init, XIsA)),
    fails((pred) is semidet :- unify_terms_dont_bind(t("X"), t("a"), [v(1)], map.init, _)),
    holds(unify_term_lists_dont_bind([t("X")], [t("a")], [v(2)], map.init, XIsA)),
    holds(first_term_list_subsumes_second([t("X")], [t("a")], XIsA)),
    fails((pred) is semidet :- first_term_list_subsumes_second([t("a")], [t("X")], _))
] :-
    XIsA = map.singleton(v(1), t("a")).

:- func writing = list(check).

writing = [
    [term_to_string(VarSet, Term), term_with_op_table_to_string(Ops, VarSet, Term),
        built(format_term(handle, VarSet, Term)),
        built(format_term_with_op_table(handle, Ops, VarSet, Term))] == duplicate(4, Text),
    [term_nl_to_string(VarSet, Term), term_nl_with_op_table_to_string(Ops, VarSet, Term),
        built(format_term_nl(handle, VarSet, Term)),
        built(format_term_nl_with_op_table(handle, Ops, VarSet, Term))]
        == duplicate(4, Text ++ ".\n"),
    [variable_to_string(VarSet, v(2)), variable_with_op_table_to_string(Ops, VarSet, v(2)),
        built(format_variable(handle, VarSet, v(2))),
        built(format_variable_with_op_table(handle, Ops, VarSet, v(2)))] == duplicate(4, "Y"),
    [constant_to_string(atom("A")), built(format_constant(handle, atom("A"))),
        quoted_char_to_string('A'), built(format_quoted_char(handle, 'A')),
        built(format_quoted_atom(handle, "A")),
        built(format_quoted_atom_agt(handle, "A", not_adjacent_to_graphic_token))]
        == duplicate(6, "'A'"),
    [escaped_char_to_string('\n'), built(format_escaped_char(handle, '\n')),
        built(format_escaped_string(handle, "\n"))] == duplicate(3, "\\n"),
    built(format_quoted_string(handle, "s")) == "\"s\""
] :-
    Text = "(X + 1) * [a | Y]",
    Ops = init_mercury_op_table,
    parse(Text, VarSet, Term).

:- func built(pred(builder.state, builder.state)::in(pred(di, uo) is det)) = (string::out) is det.

built(Write) = builder.to_string(State) :- Write(builder.init, State).

:- func operators = list(check).

operators = [
    holds(mercury_op_table_search_infix_op("+", prio(1000u), arg_ge, arg_gt)),
    holds((pred) is semidet :- (
        mercury_op_table_search_infix_op("*", Times, _, _),
        Times = prio(N), N = 1100u,
        priority_lt(Plus, Times), priority_le(Plus, Plus), not priority_le(Times, Plus),
        priority_gt(Times, Plus), priority_ge(Plus, Plus), not priority_ge(Plus, Times)
    )),
    [increment_priority(Plus), decrement_priority(Plus)] == [prio(1001u), prio(999u)],
    list.map(min_priority_for_arg(Plus), [arg_gt, arg_ge]) == [prio(1001u), Plus],
    [mercury_op_table_universal_priority, mercury_op_table_loosest_op_priority,
        mercury_op_table_tightest_op_priority] == [prio(0u), prio(1u), prio(1500u)],
    [universal_priority(Ops), loosest_op_priority(Ops), tightest_op_priority(Ops)]
        == [prio(0u), prio(1u), prio(1500u)],
    holds((pred) is semidet :- (
        mercury_op_table_search_infix_op(",", Comma, _, _),
        Comma = mercury_op_table_comma_priority, Comma = comma_priority(Ops),
        increment_priority(Comma) = mercury_op_table_arg_priority
    )),
    holds((pred) is semidet :- (
        mercury_op_table_search_op_infos("-", Minus),
        op_infos_infix_op(Minus, Plus, arg_ge, arg_gt),
        op_infos_prefix_op(Minus, Negation, Operand),
        mercury_op_table_search_prefix_op("-", Negation, Operand),
        not op_infos_postfix_op(Minus, _, _), not mercury_op_table_search_postfix_op("-", _, _),
        mercury_op_table_search_op_infos("some", Some),
        op_infos_binary_prefix_op(Some, Scope, arg_gt, arg_ge),
        mercury_op_table_search_binary_prefix_op("some", Scope, arg_gt, arg_ge)
    )),
    holds((pred) is semidet :-
        mercury_op_table_lookup_operator_term(prio(1380u), arg_ge, arg_gt)),
    holds((pred) is semidet :- ( mercury_op_table_is_op("mod"), is_op(Ops, "mod") )),
    fails((pred) is semidet :- mercury_op_table_search_op_infos("f", _))
] :-
    Ops = init_mercury_op_table,
    Plus = prio(1000u).
