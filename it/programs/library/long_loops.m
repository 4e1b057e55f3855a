% Loops whose every turn touches a little of something large. Were a turn to copy or scan it all,
% these would take hours.
:- module long_loops.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module array, checks, deconstruct, int, list, map, string, term, univ, varset.

main(!IO) :-
    Size = 500000,
    Text = duplicate_char('é', Size) ++ "😀",
    Other = "a" ++ Text,
    Array = array.generate(Size, (func(N) = N)),
    new_vars(Size, Vars, varset.init : varset, Bare),
    VarSet = list.foldl((func(Var, Old) = name_var(Old, Var, "V")), Vars, Bare),
    Terms = var_list_to_term_list(Vars),
    Term = functor(atom("f"), [det_head(Terms), functor(atom("g"), Terms, context_init)],
        context_init),
    verify("long loops", [
        each_below(Size, pred(N::in) is semidet :-
            compare_substrings((>), Text, N, Other, 0, Size - N)),
        each_below(Size, pred(N::in) is semidet :-
            compare_ignore_case_ascii((<), from_int(N), Text)),
        each_below(Size, pred(N::in) is semidet :- right_by_codepoint(Text, 1 + N mod 2) \= ""),
        each_below(Size, pred(N::in) is semidet :- not string.append(from_int(N), Text, Text)),
        each_below(Size, pred(N::in) is semidet :-
            ( deconstruct.arg(Array, canonicalize, N, Item), univ(Item) = univ(N) )),
        each_below(Size, pred(N::in) is semidet :-
            lookup_name(varset.coerce(VarSet) : varset(int), force_construct_var(N + 1), "V")),
        each_below(Size, pred(N::in) is semidet :-
            not is_ground(functor(atom(from_int(N)), [term.coerce(Term) : term(int)],
                context_init))),
        holds((pred) is semidet :- ( list_subsumes(Terms, Terms, Subst), map.is_empty(Subst) ))
    ], !IO).

:- func each_below(int::in, pred(int)::in(pred(in) is semidet)) = (check::out) is det.

each_below(Size, Step) = holds(all_true_in_range(Step, 0, Size - 1)).
