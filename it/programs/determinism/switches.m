% Each of these is det only if its switch is found.
:- module switches.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, string.

:- type light ---> red ; amber ; green.
:- type shown ---> some [T] shown(light, T).
:- inst stop for light/0 ---> red ; amber.

:- func nested(list(light)) = string.
nested([]) = "none".
nested([red]) = "one red".
nested([Light]) = "one other" :- ( Light = amber ; Light = green ).
nested([_, _ | _]) = "several".

:- func aliased(light) = int.
aliased(Light) = N :-
    ( Light = red, N = 1
    ; Copy = Light, some [M] ( ( Copy = amber, M = 2 ; Copy = green, M = 3 ), N = M * 10 )
    ).

:- func narrow(light::in(stop)) = (int::out) is det.
narrow(red) = 1.
narrow(amber) = 2.

:- func merged(int) = int.
merged(N) = Wait :-
    ( if N > 0 then Light = red else Light = amber ),
    ( Light = red, Wait = 30 ; Light = amber, Wait = 3 ).

:- func hidden(shown) = string.
hidden(shown(red, Value)) = string.string(Value).
hidden(shown(amber, _)) = "amber".
hidden(shown(green, _)) = "green".

:- func both(light, light) = int.
both(A, B) = N :-
    ( ( A = red ; A = amber ), B = red, N = 1
    ; A = green, B = red, N = 2
    ; ( B = amber ; B = green ), N = 3
    ).

:- pred itself(int::in) is det.
itself(X) :- Y = X, X = Y.

main(!IO) :-
    io.print_line(list.map(nested, [[], [red], [green], [red, red]]), !IO),
    io.print_line(list.map(aliased, [red, amber, green]), !IO),
    itself(1),
    io.print_line([narrow(amber), merged(1), merged(0)], !IO),
    io.print_line(hidden('new shown'(red, [1.5])), !IO),
    io.print_line([both(amber, red), both(green, red), both(red, green)], !IO).
