% A supply of term variables, with their names and bindings.
:- module varset.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module map.
:- import_module maybe.
:- import_module set.
:- import_module term.

    % A varset, and one that has made no variables.
:- type varset(T).
:- type varset == varset(generic).
:- func init = varset(T).
:- pred init(varset(T)::out) is det.
:- pred is_empty(varset(T)::in) is semidet.

    % Make variables. A uniquely named one has its number added to the name.
:- pred new_var(var(T)::out, varset(T)::in, varset(T)::out) is det.
:- pred new_named_var(string::in, var(T)::out,
    varset(T)::in, varset(T)::out) is det.
:- pred new_uniquely_named_var(string::in, var(T)::out,
    varset(T)::in, varset(T)::out) is det.
:- pred new_maybe_named_var(maybe(string)::in, var(T)::out,
    varset(T)::in, varset(T)::out) is det.
:- pred new_vars(int::in, list(var(T))::out,
    varset(T)::in, varset(T)::out) is det.

    % Forget the names and bindings of some variables, or of all others.
:- func delete_var(varset(T), var(T)) = varset(T).
:- pred delete_var(var(T)::in, varset(T)::in, varset(T)::out) is det.
:- func delete_vars(varset(T), list(var(T))) = varset(T).
:- pred delete_vars(list(var(T))::in, varset(T)::in, varset(T)::out)
    is det.
:- func delete_sorted_vars(varset(T), list(var(T))) = varset(T).
:- pred delete_sorted_vars(list(var(T))::in,
    varset(T)::in, varset(T)::out) is det.
:- func select(varset(T), set(var(T))) = varset(T).
:- pred select(set(var(T))::in, varset(T)::in, varset(T)::out) is det.

    % All the variables made so far.
:- func vars(varset(T)) = list(var(T)).
:- pred vars(varset(T)::in, list(var(T))::out) is det.

    % Names. lookup_name makes one up from a prefix, by default V_, and the
    % variable's number.
:- func name_var(varset(T), var(T), string) = varset(T).
:- pred name_var(var(T)::in, string::in,
    varset(T)::in, varset(T)::out) is det.
:- func unname_var(varset(T), var(T)) = varset(T).
:- pred unname_var(var(T)::in, varset(T)::in, varset(T)::out) is det.
:- func lookup_name(varset(T), var(T)) = string.
:- pred lookup_name(varset(T)::in, var(T)::in, string::out) is det.
:- func lookup_name(varset(T), var(T), string) = string.
:- pred lookup_name(varset(T)::in, var(T)::in, string::in, string::out)
    is det.
:- pred search_name(varset(T)::in, var(T)::in, string::out) is semidet.

    % Bindings.
:- func bind_var(varset(T), var(T), term(T)) = varset(T).
:- pred bind_var(var(T)::in, term(T)::in,
    varset(T)::in, varset(T)::out) is det.
:- func bind_vars(varset(T), substitution(T)) = varset(T).
:- pred bind_vars(substitution(T)::in,
    varset(T)::in, varset(T)::out) is det.
:- pred search_var(varset(T)::in, var(T)::in, term(T)::out) is semidet.
:- func lookup_vars(varset(T)) = substitution(T).
:- pred lookup_vars(varset(T)::in, substitution(T)::out) is det.
:- func get_bindings(varset(T)) = substitution(T).
:- pred get_bindings(varset(T)::in, substitution(T)::out) is det.
:- func set_bindings(varset(T), substitution(T)) = varset(T).
:- pred set_bindings(varset(T)::in, substitution(T)::in,
    varset(T)::out) is det.

    % Add a fresh variable to the first varset for each of the second, giving
    % the renaming or applying it to terms.
:- pred merge_renaming(varset(T)::in, varset(T)::in, varset(T)::out,
    renaming(T)::out) is det.
:- pred merge_renaming_without_names(varset(T)::in,
    varset(T)::in, varset(T)::out, renaming(T)::out) is det.
:- pred merge(varset(T)::in, varset(T)::in, list(term(T))::in,
    varset(T)::out, list(term(T))::out) is det.
:- pred merge_without_names(varset(T)::in, varset(T)::in,
    list(term(T))::in, varset(T)::out, list(term(T))::out) is det.

    % The named variables.
:- func create_name_var_map(varset(T)) = map(string, var(T)).
:- pred create_name_var_map(varset(T)::in, map(string, var(T))::out)
    is det.
:- func var_name_list(varset(T)) = assoc_list(var(T), string).
:- pred var_name_list(varset(T)::in, assoc_list(var(T), string)::out)
    is det.

    % Give variables distinct names, by adding a suffix as often as needed;
    % forget the names that lookup_name would make up.
:- func ensure_unique_names(list(var(T)), string, varset(T))
    = varset(T).
:- pred ensure_unique_names(list(var(T))::in,
    string::in, varset(T)::in, varset(T)::out) is det.
:- pred undo_default_names(varset(T)::in, varset(T)::out) is det.

    % A varset of just these variables, renumbered in order.
:- pred squash(varset(T)::in, list(var(T))::in,
    varset(T)::out, renaming(T)::out) is det.

    % Change the type parameter.
:- func coerce(varset(T)) = varset(U).
:- pred coerce(varset(T)::in, varset(U)::out) is det.

:- pragma later_additions.

    % The last variable made, and how many have been.
:- func max_var(varset(T)) = var(T).
:- func num_allocated(varset(T)) = int.

    % lookup_name with a prefix, by its newer name.
:- func lookup_name_default_prefix(varset(T), var(T), string) = string.
:- pred lookup_name_default_prefix(varset(T)::in, var(T)::in, string::in, string::out) is det.

:- implementation.

:- import_module enum.
:- import_module int.
:- import_module require.
:- import_module string.

:- type varset(T)
    --->    varset(
                supply      :: var_supply(T),
                names       :: map(var(T), string),
                bindings    :: substitution(T)
            ).

init = varset(init_var_supply, map.init, map.init).
init(varset.init).
is_empty(VarSet) :- num_allocated(VarSet) = 0.
vars(VarSet) = list.map(enum.det_from_int, 1 .. num_allocated(VarSet)).

max_var(VarSet) = var_supply_max_var(VarSet ^ supply).
num_allocated(VarSet) = var_supply_num_allocated(VarSet ^ supply).

new_var(Var, VarSet, VarSet ^ supply := Supply) :- create_var(Var, VarSet ^ supply, Supply).
new_named_var(Name, Var, !VarSet) :- new_var(Var, !VarSet), name_var(Var, Name, !VarSet).
new_uniquely_named_var(Name, Var, !VarSet) :-
    new_named_var(Name ++ "_" ++ int_to_string(num_allocated(!.VarSet) + 1), Var, !VarSet).
new_maybe_named_var(no, Var, !VarSet) :- new_var(Var, !VarSet).
new_maybe_named_var(yes(Name), Var, !VarSet) :- new_named_var(Name, Var, !VarSet).

new_vars(Count, Vars, !VarSet) :-
    ( if Count < 0 then
        unexpected($pred, "invalid call")
    else
        list.map_foldl(new_maybe_named_var, duplicate(Count, no), Vars, !VarSet)
    ).

delete_var(Var, !VarSet) :- delete_vars([Var], !VarSet).
delete_sorted_vars(Vars, !VarSet) :- delete_vars(Vars, !VarSet).
delete_vars(Vars, varset(Supply, Names, Bindings), VarSet) :-
    VarSet = varset(Supply, map.delete_list(Names, Vars), map.delete_list(Bindings, Vars)).
select(Vars, varset(Supply, Names, Bindings), VarSet) :-
    VarSet = varset(Supply, map.select(Names, Vars), map.select(Bindings, Vars)).
delete_var(VarSet, Var) = Result :- delete_var(Var, VarSet, Result).
delete_vars(VarSet, Vars) = Result :- delete_vars(Vars, VarSet, Result).
delete_sorted_vars(VarSet, Vars) = Result :- delete_sorted_vars(Vars, VarSet, Result).
select(VarSet, Vars) = Result :- varset.select(Vars, VarSet, Result).

%-----------------------------------------------------------------------------%
% Names

name_var(Var, Name, VarSet, VarSet ^ names ^ elem(Var) := Name).
unname_var(Var, VarSet, VarSet ^ names := map.delete(VarSet ^ names, Var)).
search_name(VarSet, Var, Name) :- map.search(VarSet ^ names, Var, Name).
lookup_name(VarSet, Var) = lookup_name(VarSet, Var, "V_").
lookup_name(VarSet, Var, Prefix) =
    ( if search_name(VarSet, Var, Name) then Name else Prefix ++ int_to_string(var_to_int(Var)) ).
var_name_list(VarSet) = map.to_assoc_list(VarSet ^ names).
create_name_var_map(VarSet) = map.from_assoc_list(reverse_members(var_name_list(VarSet))).

ensure_unique_names(Vars, Suffix, !VarSet) :-
    list.foldl2(name_uniquely(Suffix), Vars, map.init, _, !VarSet).

:- pred name_uniquely(string::in, var(T)::in, map(string, {})::in, map(string, {})::out,
    varset(T)::in, varset(T)::out) is det.

name_uniquely(Suffix, Var, !Taken, !VarSet) :-
    Wanted = lookup_name(!.VarSet, Var, "Var_"),
    Name = ( if map.contains(!.Taken, Wanted) then
        untaken(!.Taken, Suffix, Wanted ++ "_" ++ int_to_string(var_to_int(Var)))
    else
        Wanted
    ),
    map.set(Name, {}, !Taken),
    name_var(Var, Name, !VarSet).

:- func untaken(map(string, {}), string, string) = string.

untaken(Taken, Suffix, Name) =
    ( if map.contains(Taken, Name) then
        untaken(Taken, Suffix, Name ++ ( if Suffix = "" then "_" else Suffix ))
    else
        Name
    ).

undo_default_names(VarSet, VarSet ^ names := Names) :-
    Chosen = ( pred(Name::in, Name::out) is semidet :-
        not ( remove_prefix("V_", Name, N), string.to_int(N, _) ) ),
    map.filter_map_values_only(Chosen, VarSet ^ names, Names).

name_var(VarSet, Var, Name) = Result :- name_var(Var, Name, VarSet, Result).
unname_var(VarSet, Var) = Result :- unname_var(Var, VarSet, Result).
ensure_unique_names(Vars, Suffix, VarSet) = Result :-
    ensure_unique_names(Vars, Suffix, VarSet, Result).
vars(VarSet, varset.vars(VarSet)).
lookup_name(VarSet, Var, lookup_name(VarSet, Var)).
lookup_name(VarSet, Var, Prefix, lookup_name(VarSet, Var, Prefix)).
lookup_name_default_prefix(VarSet, Var, Prefix) = lookup_name(VarSet, Var, Prefix).
lookup_name_default_prefix(VarSet, Var, Prefix, lookup_name(VarSet, Var, Prefix)).
var_name_list(VarSet, var_name_list(VarSet)).
create_name_var_map(VarSet, create_name_var_map(VarSet)).

%-----------------------------------------------------------------------------%
% Bindings

bind_var(Var, Term, VarSet, VarSet ^ bindings ^ elem(Var) := Term).
bind_vars(Subst, !VarSet) :- map.foldl(bind_var, Subst, !VarSet).
search_var(VarSet, Var, Term) :- map.search(VarSet ^ bindings, Var, Term).
get_bindings(VarSet) = VarSet ^ bindings.
lookup_vars(VarSet) = VarSet ^ bindings.
set_bindings(VarSet, Subst) = VarSet ^ bindings := Subst.
bind_var(VarSet, Var, Term) = Result :- bind_var(Var, Term, VarSet, Result).
bind_vars(VarSet, Subst) = Result :- bind_vars(Subst, VarSet, Result).
get_bindings(VarSet, get_bindings(VarSet)).
lookup_vars(VarSet, lookup_vars(VarSet)).
set_bindings(VarSet, Subst, set_bindings(VarSet, Subst)).

%-----------------------------------------------------------------------------%
% Renaming

    % Add a copy of each of these variables of another varset.
:- pred adopt(varset(T)::in, list(var(T))::in, varset(T)::in, varset(T)::out, renaming(T)::out)
    is det.

adopt(Other, Vars, !VarSet, map.from_corresponding_lists(Vars, Copies)) :-
    NameOf = ( func(Var) = ( if search_name(Other, Var, Name) then yes(Name) else no ) ),
    list.map_foldl(new_maybe_named_var, list.map(NameOf, Vars), Copies, !VarSet).

merge_renaming(VarSet, Other, Merged, Renaming) :-
    adopt(Other, varset.vars(Other), VarSet, Merged, Renaming).
merge_renaming_without_names(VarSet, Other, Merged, Renaming) :-
    merge_renaming(VarSet, Other ^ names := map.init, Merged, Renaming).

merge(VarSet, Other, Terms, Merged, Renamed) :-
    merge_renaming(VarSet, Other, Merged, Renaming),
    apply_renaming_in_terms(Renaming, Terms, Renamed).
merge_without_names(VarSet, Other, Terms, Merged, Renamed) :-
    varset.merge(VarSet, Other ^ names := map.init, Terms, Merged, Renamed).

squash(VarSet, Vars, Squashed, Renaming) :-
    adopt(VarSet, sort_and_remove_dups(Vars), varset.init, Squashed, Renaming).

    % No value has the type of the parameter, so nothing need be copied.
coerce(VarSet) = Same :- private_builtin.unsafe_cast(VarSet, Same).
coerce(VarSet, varset.coerce(VarSet)).
