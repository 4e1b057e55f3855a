% Which objects can each variable of a small program point to? The rules are
% recursive through themselves and through the heap, and end only because they
% are tabled.
:- module points_to.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module list.
:- import_module solutions.
:- import_module string.

:- type variable == string.
:- type field == string.
:- type object == string.

:- type statement
    --->    new(variable, object)               % x = new Object()
    ;       copy(variable, variable)            % x = y
    ;       load(variable, variable, field)     % x = y.f
    ;       store(variable, field, variable).   % x.f = y

    % A ring of two nodes, and a cursor that goes round it.
:- pred statement(statement::out) is multi.

statement(new("head", "FirstNode")).
statement(new("tail", "SecondNode")).
statement(new("name", "Text")).
statement(store("head", "next", "tail")).
statement(store("tail", "next", "head")).
statement(store("tail", "value", "name")).
statement(copy("cursor", "head")).
statement(load("cursor", "cursor", "next")).
statement(load("found", "cursor", "value")).
statement(load("missing", "head", "value")).

:- pred points_to(variable::in, object::out) is nondet.
:- pragma minimal_model(points_to/2).

points_to(X, Object) :- statement(new(X, Object)).
points_to(X, Object) :- statement(copy(X, Y)), points_to(Y, Object).
points_to(X, Object) :-
    statement(load(X, Y, Field)),
    points_to(Y, Owner),
    holds(Owner, Field, Object).

:- pred holds(object::in, field::in, object::out) is nondet.
:- pragma minimal_model(holds/3).

holds(Owner, Field, Object) :-
    statement(store(X, Field, Y)),
    points_to(X, Owner),
    points_to(Y, Object).

:- pred report(variable::in, io::di, io::uo) is det.

report(X, !IO) :-
    solutions(points_to(X), Objects),
    Targets = ( if Objects = [] then "nothing" else join_list(" or ", Objects) ),
    format("%s points to %s\n", [s(X), s(Targets)], !IO).

main(!IO) :- foldl(report, ["head", "cursor", "found", "missing"], !IO).
