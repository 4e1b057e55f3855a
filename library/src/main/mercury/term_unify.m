% Unifying terms: part of the term module, in its newer home.
:- module term_unify.
:- interface.

:- import_module list.
:- import_module term.

:- pragma later_additions.

    % Extend a substitution so that terms become equal, with the occurs check, and perhaps
    % leaving some variables unbound.
:- pred unify_terms(term(T)::in, term(T)::in, substitution(T)::in, substitution(T)::out) is semidet.
:- pred unify_term_lists(list(term(T))::in, list(term(T))::in, substitution(T)::in,
    substitution(T)::out) is semidet.
:- pred unify_terms_dont_bind(term(T)::in, term(T)::in, list(var(T))::in, substitution(T)::in,
    substitution(T)::out) is semidet.
:- pred unify_term_lists_dont_bind(list(term(T))::in, list(term(T))::in, list(var(T))::in,
    substitution(T)::in, substitution(T)::out) is semidet.

    % The substitution that turns the first terms into the second.
:- pred first_term_list_subsumes_second(list(term(T))::in, list(term(T))::in, substitution(T)::out)
    is semidet.

:- implementation.

unify_terms(A, B, !Subst) :- term.unify_term(A, B, !Subst).
unify_term_lists(As, Bs, !Subst) :- term.unify_term_list(As, Bs, !Subst).
unify_terms_dont_bind(A, B, Fixed, !Subst) :- term.unify_term_dont_bind(A, B, Fixed, !Subst).
unify_term_lists_dont_bind(As, Bs, Fixed, !Subst) :-
    term.unify_term_list_dont_bind(As, Bs, Fixed, !Subst).

first_term_list_subsumes_second(General, Specific, Subst) :-
    term.list_subsumes(General, Specific, Subst).
