% Comments and literals of foreign code neither set nor declare SUCCESS_INDICATOR.
:- module success_in_comments.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.

:- func advice = string.
:- pragma foreign_proc("Java", advice = (Text::out), [promise_pure], "
    // Being det, this has no SUCCESS_INDICATOR = true.
    Text = ""end with SUCCESS_INDICATOR = true"";
").

:- func careless = int.
:- pragma foreign_proc("Java", careless = (N::out), [promise_pure], "
    N = 1;
    SUCCESS_INDICATOR = true; // the boolean SUCCESS_INDICATOR is ignored
").

main(!IO) :-
    io.print_line(advice, !IO),
    io.print_line(careless, !IO).
