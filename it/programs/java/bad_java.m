% exit: 1
:- module bad_java.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.

:- pragma foreign_proc("Java", main(_IO0::di, _IO::uo), [promise_pure], "
    int fine = 1;
    String wrong = fine;
").

:- pragma foreign_code("Java", "static int other = missing();").
