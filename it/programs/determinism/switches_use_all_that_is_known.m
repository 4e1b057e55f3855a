% Each predicate here is det only if switch detection uses what earlier tests have shown.
:- module switches_use_all_that_is_known.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list, maybe, set.

:- type light ---> red ; amber ; green.
:- type post ---> post(light :: light, seen :: maybe(set(int))) ; gate(light, int) ; sign(light).

% The fields of a term that was matched before the disjunction.
:- func after_match(maybe(light)) = int.
after_match(Maybe) = N :-
    ( if Maybe = yes(_) then
        ( Maybe = yes(red), N = 1 ; Maybe = yes(amber), N = 2 ; Maybe = yes(green), N = 3 )
    else
        N = 0
    ).

% A second switch, on the functors that an arm leaves.
:- func twice(light) = int.
twice(Light) = N :-
    ( Light = green, N = 0
    ; ( Light = red ; Light = amber ), ( Light = red, N = 2 ; Light = amber, N = 1 )
    ).

% Two arms that share several functors, and differ only in the fields of those.
:- func shared(post) = string.
shared(Post) = Text :-
    ( ( Post = post(red, _) ; Post = gate(red, _) ; Post = sign(_) ), Text = "stop"
    ; ( Post = post(amber, _) ; Post = post(green, _) ; Post = gate(amber, _) ; Post = gate(green, _) ),
      Text = "go"
    ).

% A field that is read in each arm, of a type that holds one with its own equality.
:- type log ---> log(count :: int, last :: maybe(set(int))).

:- func by_field(log) = int.
by_field(Log) = N :- ( Log ^ last = yes(Set), N = count(Set) ; Log ^ last = no, N = Log ^ count ).

% The disjuncts that an outer case rules out leave no choice point, which I/O would forbid.
:- pred greet(list(string)::in, io::di, io::uo) is det.
greet(Names, !IO) :-
    ( ( Names = [], print("nobody", !IO)
      ; Names = [One], print(One, !IO)
      ; Names = [_, Two], print(Two, !IO)
      ),
      nl(!IO)
    ; Names = [_, _, _ | _], print_line("all", !IO)
    ).

% The test at the start of a `require_det` is a case, so it cannot fail there.
:- pred first(list(int)::in, int::out) is det.
first([], 0).
first(List, N) :- require_det ( List = [N | _] ).

main(!IO) :-
    first([5], First),
    print_line(First, !IO),
    foldl(greet, [[], ["a"], ["a", "b"], ["a", "b", "c"]], !IO),
    print_line(map(after_match, [no, yes(red), yes(amber), yes(green)]), !IO),
    print_line(map(twice, [red, amber, green]), !IO),
    print_line(map(shared, [post(red, no), post(green, no), gate(red, 1), gate(amber, 2), sign(green)]), !IO),
    print_line(map(by_field, [log(7, no), log(7, yes(list_to_set([1, 2])))]), !IO).
