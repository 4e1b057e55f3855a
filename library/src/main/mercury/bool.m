% Truth values as data.
:- module bool.
:- interface.

:- import_module enum.
:- import_module list.

:- type bool
    --->    no
    ;       yes.
:- instance enum(bool).

    % The usual connectives.
:- func not(bool) = bool.
:- pred not(bool::in, bool::out) is det.
:- func or(bool, bool) = bool.
:- pred or(bool::in, bool::in, bool::out) is det.
:- func xor(bool, bool) = bool.
:- func and(bool, bool) = bool.
:- pred and(bool::in, bool::in, bool::out) is det.

    % Whether some element is yes, and whether all are.
:- func or_list(list(bool)) = bool.
:- pred or_list(list(bool)::in, bool::out) is det.
:- func and_list(list(bool)) = bool.
:- pred and_list(list(bool)::in, bool::out) is det.

    % Whether the goal succeeds.
:- func pred_to_bool((pred)::((pred) is semidet)) = (bool::out) is det.

:- implementation.

:- instance enum(bool) where [
    to_int(Flag) = ( if Flag = yes then 1 else 0 ),
    func(from_int/1) is from_bit
].

:- func from_bit(int) = bool is semidet.
from_bit(0) = no.
from_bit(1) = yes.

bool.not(Flag) = Result :- bool.not(Flag, Result).
bool.not(no, yes).
bool.not(yes, no).

bool.or(A, B) = Result :- bool.or(A, B, Result).
bool.or(A, B, ( if A = yes then yes else B )).

bool.and(A, B) = Result :- bool.and(A, B, Result).
bool.and(A, B, ( if A = yes then B else no )).

xor(A, B) = ( if A = B then no else yes ).

or_list(Flags) = ( if list.member(yes, Flags) then yes else no ).
and_list(Flags) = ( if list.member(no, Flags) then no else yes ).
or_list(List, or_list(List)).
and_list(List, and_list(List)).

pred_to_bool(P) = ( if call(P) then yes else no ).
