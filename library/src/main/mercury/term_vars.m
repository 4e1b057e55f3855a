% The variables of terms: part of the term module, in its newer home.
:- module term_vars.
:- interface.

:- import_module list.
:- import_module term.

:- pragma later_additions.

    % Every occurrence, from left to right. The acc version puts them before a given list.
:- func vars_in_term(term(T)) = list(var(T)).
:- pred vars_in_term(term(T)::in, list(var(T))::out) is det.
:- pred vars_in_term_acc(term(T)::in, list(var(T))::in, list(var(T))::out) is det.
:- func vars_in_terms(list(term(T))) = list(var(T)).
:- pred vars_in_terms(list(term(T))::in, list(var(T))::out) is det.

    % The same one at a time, or as a test.
:- pred term_contains_var(term(T), var(T)).
:- mode term_contains_var(in, in) is semidet.
:- mode term_contains_var(in, out) is nondet.
:- pred terms_contain_var(list(term(T)), var(T)).
:- mode terms_contain_var(in, in) is semidet.
:- mode terms_contain_var(in, out) is nondet.

:- implementation.

vars_in_term(Term) = term.vars(Term).
vars_in_term(Term, Vars) :- term.vars(Term, Vars).
vars_in_term_acc(Term, !Vars) :- term.vars_2(Term, !Vars).
vars_in_terms(Terms) = term.vars_list(Terms).
vars_in_terms(Terms, Vars) :- term.vars_list(Terms, Vars).

term_contains_var(Term, Var) :- term.contains_var(Term, Var).
terms_contain_var(Terms, Var) :- term.contains_var_list(Terms, Var).
