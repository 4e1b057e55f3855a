:- module coercions.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module list.

:- type light ---> red ; amber ; green.
:- type stop =< light ---> red ; amber.

:- func wait(stop) = int.
wait(red) = 30.
wait(amber) = 3.

:- func wait_at(light) = int.
wait_at(Light) = Seconds :-
    ( ( Light = red ; Light = amber ), Seconds = wait(coerce(Light))
    ; Light = green, Seconds = 0
    ).

:- func widen(list(stop)) = list(light).
widen(Stops) = coerce(Stops).

main(!IO) :- io.print_line(list.map(wait_at, [green | widen([amber, red])]), !IO).
