% Superclasses, constrained instances, functional dependencies and existential constraints.
:- module dispatch.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list, string.

:- typeclass named(T) where [func name(T) = string].
:- typeclass greeter(T) <= named(T) where [pred greet(T::in, io::di, io::uo) is det].
:- typeclass collection(C, E) <= (C -> E) where [func first(C) = E is semidet].

:- instance named(int) where [func(name/1) is int_to_string].
:- instance named(list(T)) <= named(T) where [name(Xs) = join_list("+", map(name, Xs))].
:- instance greeter(int) where [(greet(N) --> io.print_line("hello " ++ name(N)))].
:- instance collection(list(T), list(T)) where [first([X | _]) = [X]].

:- type guest ---> some [T] guest(T) => greeter(T).

:- func first_name(C) = string <= (collection(C, E), named(E)).
first_name(C) = ( if X = first(C) then name(X) else "nobody" ).

:- some [T] func secret = T => named(T).
secret = [[1, 2], [3]].

main(!IO) :-
    Guest = 'new guest'(7),
    Guest = guest(Inner),
    greet(Inner, !IO),
    io.print_line(name(Inner), !IO),
    io.print_line(first_name([[4, 5], [6]]), !IO),
    io.print_line(name(secret), !IO).
