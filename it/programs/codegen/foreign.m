% Java procedures get the manual's types, and a foreign value may be null.
:- module foreign.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module char, exception, list, map.

:- pragma foreign_decl("Java", "import java.util.Locale;").
:- pragma foreign_code("Java", "static int twice(int n) { return 2 * n; }").

:- type handle.
:- pragma foreign_type("Java", handle, "java.lang.StringBuilder").
:- type flag.
:- pragma foreign_type("Java", flag, "boolean").

main(!IO) :-
    io.print_line(twice(21), !IO),
    ( try [] N = twice(4294967296) then io.print_line(N, !IO) catch software_error(Why) -> io.print_line(Why, !IO) ),
    io.print_line(wide(4294967296), !IO),
    ( if split("hello", First, Rest) then io.write_line({First, Rest}, !IO) else true ),
    ( if split("", _, _) then true else io.print_line("empty", !IO) ),
    ( if map.search(map.singleton(1, nothing), 1, Handle), is_null(Handle, Flag), holds(Flag) then
        io.print_line("null survives", !IO)
    else
        io.print_line("null is lost", !IO)
    ),
    io.print_line(describe([1]), !IO).

:- func twice(int) = int.
:- pragma foreign_proc("Java", twice(N::in) = (M::out), [promise_pure], "M = twice(N);").

:- func wide(int) = int.
:- pragma foreign_proc("Java", wide(N::in) = (M::out), [promise_pure, int_as_long], "M = N + 1;").

:- pred split(string::in, char::out, string::out) is semidet.
:- pragma foreign_proc("Java", split(S::in, First::out, Rest::out), [promise_pure], "
    SUCCESS_INDICATOR = !S.isEmpty();
    if (SUCCESS_INDICATOR) {
        First = S.charAt(0);
        Rest = S.substring(1).toUpperCase(Locale.ROOT); // A comment may end the code.
    }").

:- func nothing = handle.
:- pragma foreign_proc("Java", nothing = (H::out), [promise_pure], "H = null;").

:- pred is_null(handle::in, flag::out) is det.
:- pragma foreign_proc("Java", is_null(H::in, F::out), [promise_pure], "F = H == null;").

:- pred holds(flag::in) is semidet.
:- pragma foreign_proc("Java", holds(F::in), [promise_pure], "SUCCESS_INDICATOR = F;").

:- func describe(T) = string.
:- pragma foreign_proc("Java", describe(_X::in) = (S::out), [promise_pure], "S = TypeInfo_for_T.toString();").
