% Replacing the variables of terms: part of the term module, in its newer home.
:- module term_subst.
:- interface.

:- import_module list.
:- import_module term.

:- pragma later_additions.

    % Whether a variable occurs, or none does, once a substitution is applied.
:- pred var_occurs_in_subst_term(var(T)::in, substitution(T)::in, term(T)::in) is semidet.
:- pred var_occurs_in_subst_terms(var(T)::in, substitution(T)::in, list(term(T))::in) is semidet.
:- pred term_is_ground(term(T)::in) is semidet.
:- pred term_is_ground_in_bindings(term(T)::in, substitution(T)::in) is semidet.

    % Exchange variables for variables.
:- pred rename_var_in_term(var(T)::in, var(T)::in, term(T)::in, term(T)::out) is det.
:- pred rename_var_in_terms(var(T)::in, var(T)::in, list(term(T))::in, list(term(T))::out) is det.
:- pred apply_renaming_in_var(renaming(T)::in, var(T)::in, var(T)::out) is det.
:- pred apply_renaming_in_vars(renaming(T)::in, list(var(T))::in, list(var(T))::out) is det.
:- pred apply_renaming_in_term(renaming(T)::in, term(T)::in, term(T)::out) is det.
:- pred apply_renaming_in_terms(renaming(T)::in, list(term(T))::in, list(term(T))::out) is det.

    % Exchange variables for terms; the rec versions go on into those terms.
:- pred substitute_var_in_term(var(T)::in, term(T)::in, term(T)::in, term(T)::out) is det.
:- pred substitute_var_in_terms(var(T)::in, term(T)::in, list(term(T))::in, list(term(T))::out)
    is det.
:- pred substitute_corresponding_in_term(list(var(T))::in, list(term(T))::in, term(T)::in,
    term(T)::out) is det.
:- pred substitute_corresponding_in_terms(list(var(T))::in, list(term(T))::in, list(term(T))::in,
    list(term(T))::out) is det.
:- pred apply_substitution_in_term(substitution(T)::in, term(T)::in, term(T)::out) is det.
:- pred apply_substitution_in_terms(substitution(T)::in, list(term(T))::in, list(term(T))::out)
    is det.
:- pred apply_rec_substitution_in_term(substitution(T)::in, term(T)::in, term(T)::out) is det.
:- pred apply_rec_substitution_in_terms(substitution(T)::in, list(term(T))::in, list(term(T))::out)
    is det.

    % Between variables and the terms that are just those variables.
:- func term_list_to_var_list(list(term(T))) = list(var(T)).
:- pred term_list_to_var_list(list(term(T))::in, list(var(T))::out) is semidet.
:- func var_list_to_term_list(list(var(T))) = list(term(T)).
:- pred var_list_to_term_list(list(var(T))::in, list(term(T))::out) is det.

:- implementation.

var_occurs_in_subst_term(Var, Subst, Term) :- term.occurs(Term, Var, Subst).
var_occurs_in_subst_terms(Var, Subst, Terms) :- term.occurs_list(Terms, Var, Subst).
term_is_ground(Term) :- term.is_ground(Term).
term_is_ground_in_bindings(Term, Subst) :- term.is_ground_in_bindings(Term, Subst).

rename_var_in_term(Old, New, !Term) :- term.rename_var_in_term(Old, New, !Term).
rename_var_in_terms(Old, New, !Terms) :- term.rename_var_in_terms(Old, New, !Terms).
apply_renaming_in_var(Renaming, !Var) :- term.apply_renaming_in_var(Renaming, !Var).
apply_renaming_in_vars(Renaming, !Vars) :- term.apply_renaming_in_vars(Renaming, !Vars).
apply_renaming_in_term(Renaming, !Term) :- term.apply_renaming_in_term(Renaming, !Term).
apply_renaming_in_terms(Renaming, !Terms) :- term.apply_renaming_in_terms(Renaming, !Terms).

substitute_var_in_term(Var, New, !Term) :- term.substitute_var_in_term(Var, New, !Term).
substitute_var_in_terms(Var, New, !Terms) :- term.substitute_var_in_terms(Var, New, !Terms).
substitute_corresponding_in_term(Vars, News, !Term) :-
    term.substitute_corresponding_in_term(Vars, News, !Term).
substitute_corresponding_in_terms(Vars, News, !Terms) :-
    term.substitute_corresponding_in_terms(Vars, News, !Terms).
apply_substitution_in_term(Subst, !Term) :- term.apply_substitution_in_term(Subst, !Term).
apply_substitution_in_terms(Subst, !Terms) :- term.apply_substitution_in_terms(Subst, !Terms).
apply_rec_substitution_in_term(Subst, !Term) :- term.apply_rec_substitution_in_term(Subst, !Term).
apply_rec_substitution_in_terms(Subst, !Terms) :-
    term.apply_rec_substitution_in_terms(Subst, !Terms).

term_list_to_var_list(Terms) = term.term_list_to_var_list(Terms).
term_list_to_var_list(Terms, Vars) :- term.term_list_to_var_list(Terms, Vars).
var_list_to_term_list(Vars) = term.var_list_to_term_list(Vars).
var_list_to_term_list(Vars, Terms) :- term.var_list_to_term_list(Vars, Terms).
