:- module mismatches.
:- interface.
:- import_module io, list.
:- pred show(io::di, io::uo) is det.
:- func mixed = list(int).
:- func half = float.
:- func identity(T) = T.
:- pred knot(T::in) is semidet.
:- func sum(int, float) = int.
:- some [T] func choice(int) = T.
:- pred peek is semidet.
:- implementation.
:- import_module float, int.

show(!IO) :-
    Name = "Ada",
    io.write_int(Name, !IO),
    io.write_int(Name, !IO),
    io.write_string(3, !IO),
    Initial = 'A',
    io.write_string(
        Initial,
        !IO).

mixed = [1, 2, "three"].
half = 1.
identity(_) = 0.
knot(_) :- X = [X].
sum(A, B) = C :- D = A + B, C = D.
choice(N) = ( if N = 0 then 1 else "one" ).
peek :- choice(0) = 1.
