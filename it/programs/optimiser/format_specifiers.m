% The specifiers that the optimiser joins itself give what the interpreter gives, and floats are
% rounded as exact decimal arithmetic would round them.
:- module format_specifiers.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module float, int, list, math, string.

main(!IO) :-
    Ints = [0, 9, 10, -1, -9, -10, 99999, -99999, int.min_int, int.max_int] ++
        map(func(N) = int.hash(N) * int.hash(N + 1) >> (N mod 63), 1 .. 2000) ++
        map(func(N) = int.pow(10, N // 2) - N mod 2, 0 .. 37),
    count("ints", Ints, pred(N::in) is semidet :-
        format("%5d|%-7i|%05d|%02d|%100d|%0100d|%0d", [i(N), i(N), i(N), i(N), i(N), i(N), i(N)]) =
            interpreted("%5d|%-7i|%05d|%02d|%100d|%0100d|%0d", duplicate(7, i(N))), !IO),
    count("strings", ["", "abc", "\U0001F600\u00e9", "longer than nine"], pred(S::in) is semidet :-
        format("%4s|%-9s|%04s", [s(S), s(S), s(S)]) =
            interpreted("%4s|%-9s|%04s", duplicate(3, s(S))), !IO),
    Finite = [0.0, -0.0, 0.5, 1.5, 2.5, 0.125, 2.675, 1.005, -0.001, 1.0e15, 1.0e22, 1.0e-320] ++
        map(func(N) = float(N) / 1000.0, -3000 .. 3000) ++
        map(func(N) = float(N) * math.pow(1.7, float(N mod 90 - 30)), Ints),
    count("floats", [float.infinity, -float.infinity | Finite], pred(X::in) is semidet :-
        format("%f|%.2f|%9.0f|%-12.3f|%.20f", [f(X), f(X), f(X), f(X), f(X)]) =
            interpreted("%f|%.2f|%9.0f|%-12.3f|%.20f", duplicate(5, f(X))), !IO),
    count("rounding", map(float.abs, Finite), pred(X::in) is semidet :-
        all_true(pred(P::in) is semidet :- format("%.*f", [i(P), f(X)]) = exactly(X, P), 0 .. 17),
        !IO),
    count("read back", Finite, pred(X::in) is semidet :- to_float(float_to_string(X), X), !IO),
    Numerals = ["-0", "0.", ".5", "-.0", "999999999999999", "9007199254740993", "0.000000000000001"] ++
        map(func(X) = format("%.*f", [i(float.hash(X) mod 12), f(X)]), Finite),
    count("parsing", Numerals, pred(S::in) is semidet :-
        from_float(det_to_float(S)) = from_float(parsed(S)), !IO),
    count("not numbers", ["", "-", ".", "-.", "1.2.3", "1-", "--1"],
        pred(S::in) is semidet :- not to_float(S, _), !IO),
    Shortest = map(from_float, [100.0, 0.001, 0.1 + 0.2, 1234567.5, 1.0e7, -2.5]),
    io.print_line(join_list(" ", Shortest), !IO).

:- pred count(string::in, list(T)::in, pred(T)::in(pred(in) is semidet), io::di, io::uo) is det.
count(Title, Values, Holds, !IO) :-
    take_upto(3, negated_filter(Holds, Values), Wrong),
    io.format("%s: %d values, wrong for %s\n", [s(Title), i(length(Values)), s(string(Wrong))], !IO).

    % The optimiser cannot see the format through strip.
:- func interpreted(string, list(poly_type)) = string.
interpreted(Format, Values) = format(strip(Format), Values).

:- func exactly(float, int) = string.
:- pragma foreign_proc("Java", exactly(X::in, Places::in) = (Text::out), [promise_pure, thread_safe],
"
    var exact = new java.math.BigDecimal(X);
    Text = exact.setScale(Places, java.math.RoundingMode.HALF_EVEN).toPlainString();
").

:- func parsed(string) = float.
:- pragma foreign_proc("Java", parsed(Text::in) = (X::out), [promise_pure, thread_safe],
    "X = Double.parseDouble(Text);").
