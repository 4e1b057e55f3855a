% Foreign code and Java callers can use the names that the manual gives to classes.
:- module melbourne_names.
:- interface.
:- import_module io.
:- pred report(io::di, io::uo) is det.
:- implementation.
:- import_module bitmap.

:- pragma foreign_code("Java", "
    static final int SIDES = 6;
    public static final class Die {}
").

:- type die.
:- pragma foreign_type("Java", die, "jmercury.melbourne_names.Die").

:- func describe(die) = string.
:- pragma foreign_proc("Java", describe(Die::in) = (Text::out), [promise_pure], "
    if (Die == null) throw new jmercury.runtime.UnreachableDefault(""no die"");
    Text = ""jmercury.melbourne_names "" + jmercury.melbourne_names.SIDES;
").

:- func new_die = die.
:- pragma foreign_proc("Java", new_die = (Die::out), [promise_pure], "Die = new Die();").

:- func reversed(bitmap) = bitmap.
:- pragma foreign_proc("Java", reversed(Old::in) = (New::out), [promise_pure], "
    New = new jmercury.runtime.MercuryBitmap(Old.num_bits);
    for (int i = 0; i < Old.elements.length; i++) {
        New.elements[i] = Old.elements[Old.elements.length - 1 - i];
    }
").

:- initialise start/2.
:- pred start(io::di, io::uo) is det.
start(!IO) :- print_line("start", !IO).

:- finalise stop/2.
:- pred stop(io::di, io::uo) is det.
stop(!IO) :- print_line("stop", !IO), set_exit_status(3, !IO).

:- pragma foreign_export("Java", report(di, uo), "report").
report(!IO) :-
    print_line(describe(new_die), !IO),
    ( if Bits = from_string("<16:12AB>") then print_line(to_string(reversed(Bits)), !IO) else true ).
