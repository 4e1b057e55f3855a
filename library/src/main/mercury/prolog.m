% Prolog's names for things that Mercury has, to help with porting.
:- module prolog.
:- interface.

:- import_module io.
:- import_module list.
:- import_module pair.
:- import_module univ.

    % Equality and its negation.
:- pred T =:= T.
:- mode in =:= in is semidet.
:- pred T =\= T.
:- mode in =\= in is semidet.
:- pred T == T.
:- mode in == in is semidet.
:- pred T \== T.
:- mode in \== in is semidet.
:- pred is(T, T).
:- mode is(uo, di) is det.
:- mode is(out, in) is det.

    % A value's functor and arguments, which count from 1.
:- type univ_result == pair(string, list(univ)).
:- pred T =.. univ_result.
:- mode in =.. out is det.
:- pred arg(int::in, T::in, univ::out) is semidet.
:- pred det_arg(int::in, T::in, univ::out) is det.

    % As in the io module.
:- pred see(string::in, io.res::out, io::di, io::uo) is det.
:- pred see_binary(string::in, io.res::out, io::di, io::uo) is det.
:- pred seen(io::di, io::uo) is det.
:- pred seen_binary(io::di, io::uo) is det.
:- pred tell(string::in, io.res::out, io::di, io::uo) is det.
:- pred tell_binary(string::in, io.res::out, io::di, io::uo) is det.
:- pred told(io::di, io::uo) is det.
:- pred told_binary(io::di, io::uo) is det.

:- implementation.

:- import_module deconstruct.
:- import_module int.
:- import_module require.
:- use_module private_stream.

X =:= X.
X =\= Y :- X \= Y.
X == X.
X \== Y :- X \= Y.
is(X, X).

X =.. Name - Args :- deconstruct(X, canonicalize, Name, _, Args).

arg(N, X, univ(Arg)) :- deconstruct.arg(X, canonicalize, N - 1, Arg).
det_arg(N, X, ( if prolog.arg(N, X, Arg) then Arg else unexpected($pred, "arg failed") )).

see(Path, Result, !IO) :- private_stream.see(Path, Result, !IO).
see_binary(Path, Result, !IO) :- private_stream.see_binary(Path, Result, !IO).
seen(!IO) :- private_stream.seen(!IO).
seen_binary(!IO) :- private_stream.seen_binary(!IO).
tell(Path, Result, !IO) :- private_stream.tell(Path, Result, !IO).
tell_binary(Path, Result, !IO) :- private_stream.tell_binary(Path, Result, !IO).
told(!IO) :- private_stream.told(!IO).
told_binary(!IO) :- private_stream.told_binary(!IO).
