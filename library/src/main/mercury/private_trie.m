% Sets of ints as big-endian Patricia tries of 64-bit words. A set has only one
% representation. Not for use outside the library.
:- module private_trie.
:- interface.

:- import_module list.

:- type trie.

:- func empty = trie.
:- func singleton(int) = trie.

:- pred contains(trie::in, int::in) is semidet.
:- func count(trie) = int.
:- func least(trie) = int is semidet.
:- func to_list(trie) = list(int).

:- func union(trie, trie) = trie.
:- func intersect(trie, trie) = trie.
:- func difference(trie, trie) = trie.

    % The elements that do not exceed a number, and those that do.
:- func at_most(trie, int) = trie.
:- func above(trie, int) = trie.

    % The lesser and the greater elements of a trie that has several words. A
    % walk that lists one word at a time can stop early, and needs little room.
:- pred halves(trie::in, trie::out, trie::out) is semidet.

:- implementation.

:- import_module int.
:- import_module private_bits.

    % A key is a word's position, biased so that it is never negative. A fork's
    % keys agree with its prefix above its bit, which is clear in those on the
    % left.
:- type trie
    --->    nothing
    ;       word(int, int)                  % A key, and bits that are not all clear.
    ;       fork(int, int, trie, trie).     % A prefix, a bit, and two tries with elements.

:- func bias = int.

bias = 1 << 57.

:- func key(int) = int.

key(N) = (N >> 6) + bias.

:- func bit(int) = int.

bit(N) = 1 << (N /\ 63).

:- func element(int, int) = int.

element(Key, Offset) = ((Key - bias) << 6) + Offset.

empty = nothing.
singleton(N) = word(key(N), bit(N)).

contains(word(key(N), Bits), N) :- Bits /\ bit(N) \= 0.
contains(fork(_, Bit, Left, Right), N) :-
    contains(( if key(N) /\ Bit = 0 then Left else Right ), N).

count(nothing) = 0.
count(word(_, Bits)) = ones(Bits, 64).
count(fork(_, _, Left, Right)) = count(Left) + count(Right).

least(word(Key, Bits)) = element(Key, trailing_zeros(Bits, 64)).
least(fork(_, _, Left, _)) = least(Left).

to_list(Trie) = prepend(Trie, []).

:- func prepend(trie, list(int)) = list(int).

prepend(nothing, Later) = Later.
prepend(fork(_, _, Left, Right), Later) = prepend(Left, prepend(Right, Later)).
prepend(word(Key, Bits), Later) =
    prepend(make_word(Key, xor(Bits, 1 << Top)), [element(Key, Top) | Later]) :-
    Top = 63 - leading_zeros(Bits, 64).

at_most(nothing, _) = nothing.
at_most(Word @ word(Key, Bits), N) =
    ( if Key < key(N) then
        Word
    else if Key > key(N) then
        nothing
    else
        make_word(Key, Bits /\ (2 * bit(N) - 1))
    ).
at_most(fork(Prefix, Bit, Left, Right), N) =
    ( if key(N) < Prefix + Bit then
        at_most(Left, N)
    else
        make_fork(Prefix, Bit, Left, at_most(Right, N))
    ).

above(nothing, _) = nothing.
above(Word @ word(_, _), N) = difference(Word, at_most(Word, N)).
above(fork(Prefix, Bit, Left, Right), N) =
    ( if key(N) < Prefix + Bit then
        make_fork(Prefix, Bit, above(Left, N), Right)
    else
        above(Right, N)
    ).

halves(fork(_, _, Left, Right), Left, Right).

:- func make_word(int, int) = trie.

make_word(Key, Bits) = ( if Bits = 0 then nothing else word(Key, Bits) ).

:- func make_fork(int, int, trie, trie) = trie.

make_fork(Prefix, Bit, Left, Right) =
    ( if Left = nothing then
        Right
    else if Right = nothing then
        Left
    else
        fork(Prefix, Bit, Left, Right)
    ).

:- type operation
    --->    union
    ;       intersect
    ;       difference.

union(A, B) = combine(union, A, B).
intersect(A, B) = combine(intersect, A, B).
difference(A, B) = combine(difference, A, B).

    % Both tries are split at the highest bit on which their keys differ.
:- func combine(operation, trie, trie) = trie.

combine(Operation, A, B) = Result :-
    ( if span(A, PrefixA, BitA), span(B, PrefixB, BitB) then
        ( if A = word(Key, X), B = word(Key, Y) then
            ( Operation = union, Result = word(Key, X \/ Y)
            ; Operation = intersect, Result = make_word(Key, X /\ Y)
            ; Operation = difference, Result = make_word(Key, X /\ \ Y)
            )
        else
            Bit = 1 << (63 - leading_zeros(BitA \/ BitB \/ xor(PrefixA, PrefixB), 64)),
            split(A, PrefixA, Bit, LeftA, RightA),
            split(B, PrefixB, Bit, LeftB, RightB),
            Result = make_fork(PrefixA /\ -(2 * Bit), Bit, combine(Operation, LeftA, LeftB),
                combine(Operation, RightA, RightB))
        )
    else if Operation = intersect then
        Result = nothing
    else
        Result = ( if Operation = union, A = nothing then B else A )
    ).

:- pred span(trie::in, int::out, int::out) is semidet.

span(word(Key, _), Key, 0).
span(fork(Prefix, Bit, _, _), Prefix, Bit).

:- pred split(trie::in, int::in, int::in, trie::out, trie::out) is det.

split(Trie, Prefix, Bit, Left, Right) :-
    ( if Trie = fork(_, Bit, Low, High) then Left = Low, Right = High
    else if Prefix /\ Bit = 0 then Left = Trie, Right = nothing
    else Left = nothing, Right = Trie
    ).
