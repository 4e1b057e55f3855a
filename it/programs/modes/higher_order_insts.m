:- module higher_order_insts.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list.

:- type check ---> check(string, pred(int::in) is semidet).
:- type boxed ---> some [T] boxed(T).
:- inst test == (pred(in) is semidet).

:- pred positive(int::in) is semidet.
positive(N) :- N > 0.

:- pred swap({T, T}::in(bound({I, I})), {T, T}::out(bound({I, I}))) is det.
swap({A, B}, {B, A}).

:- pred all_hold(list(pred(int))::in(list(test)), int::in) is semidet.
all_hold([], _).
all_hold([Test | Tests], N) :- Test(N), all_hold(Tests, N).

:- pred rules(list(check)::out) is det.
rules([check("positive", positive), check("even", int.even)]).

:- pred numbered(int::out, string::in, io::di, io::uo) is det.
numbered(1, Text, !IO) :- io.print_line(Text, !IO).

:- pred is_one(boxed::in) is semidet.
is_one('new boxed'(1)).

main(!IO) :-
    swap({positive, int.odd}, {First, Second}),
    ( if all_hold([First, Second], 3) then io.print_line("both hold", !IO) else true ),
    rules(Rules),
    list.filter_map((pred(check(Name, Test)::in, Name::out) is semidet :- Test(3)), Rules, Names),
    io.print_line(Names, !IO),
    % Functions keep their default modes inside a merely ground list.
    io.print_line(list.map(func(F) = F(5), list.reverse([int.abs, int.plus(1)])), !IO),
    list.foldl(numbered(_), ["an ignored output can be curried"], !IO),
    ( if is_one('new boxed'(1)), not is_one('new boxed'("1")) then io.print_line("compared", !IO) else true ).
