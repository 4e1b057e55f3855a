% Environment variables: part of the io module, in its newer home.
:- module io.environment.
:- interface.

:- import_module maybe.

:- pragma later_additions.

    % The value of one variable, and of all.
:- pred get_environment_var(string::in, maybe(string)::out, io::di, io::uo) is det.
:- pred get_environment_var_map(environment_var_map::out, io::di, io::uo) is det.

    % Set a variable for Mercury code and its commands. Without a result, an error throws.
:- pred set_environment_var(string::in, string::in, io.res::out, io::di, io::uo) is det.
:- pred set_environment_var(string::in, string::in, io::di, io::uo) is det.
:- pred have_set_environment_var is semidet.

:- implementation.

get_environment_var(Name, Value, !IO) :- io.get_environment_var(Name, Value, !IO).
get_environment_var_map(Map, !IO) :- io.get_environment_var_map(Map, !IO).

set_environment_var(Name, Value, Result, !IO) :- io.set_environment_var(Name, Value, Result, !IO).
set_environment_var(Name, Value, !IO) :- io.set_environment_var(Name, Value, !IO).
have_set_environment_var :- io.have_set_environment_var.
