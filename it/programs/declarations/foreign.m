:- module foreign.
:- interface.
:- type shade ---> dark ; light.
:- implementation.

:- pragma foreign_type("Java", undeclared, "Object").
:- type only_c.
:- pragma foreign_type("C", only_c, "int").
:- type alias == int.
:- pragma foreign_type("Java", alias, "Object").

:- pred many(int::out) is multi.
:- pragma foreign_proc("Java", many(X::out), [promise_pure], "X = 1;").
:- pred unpromised(int::out) is det.
:- pragma foreign_proc("Java", unpromised(X::out), [], "X = 1;").
:- pred repeated(int::in, int::out) is det.
:- pragma foreign_proc("Java", repeated(X::in, X::out), [promise_pure], "").
:- pred torn is det.
:- pragma foreign_proc("Java", torn, [may_call_mercury, will_not_call_mercury], "").
:- pred elsewhere is det.
:- pragma foreign_proc("C", elsewhere, [promise_pure], "").
:- some [T] pred hidden(T::out) is det.
:- pragma foreign_proc("Java", hidden(X::out), [promise_pure], "X = null;").
:- pragma foreign_code("Cobol", "").

:- pragma foreign_enum("C", shade/0, [dark - "0"]).
:- pragma foreign_enum("C#", shade/0, [dark - "0", light - "0"]).
:- pragma foreign_export_enum("C", int/0).
