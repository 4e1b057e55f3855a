% A det procedure succeeds whatever its code says, and that draws a warning.
:- module ignored_success.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.

:- pred check(io::ui) is det.
:- pragma foreign_proc("Java", check(_IO::ui), [promise_pure], "SUCCESS_INDICATOR = false;").

main(!IO) :- check(!.IO), print_line("went on", !IO).
