% Each of these mistakes has a hint that mends it.
:- module common_slips.
:- interface.
:- func twice(int) = int.
:- implementation.
:- import_module bool, int, string.
:- use_module list.

twice(N) = N * 2.

:- type money ---> int.
:- type parcel ---> some [T] parcel(T).

:- func raised(money) = int.
raised(Money) = Money + 1.

:- func is_big(int) = bool.
is_big(N) = (N > 10).

:- func is_ten(int) = bool.
is_ten(N) = (N = 10).

:- pred holds(bool::in, int::in) is semidet.
holds(Flag, N) :- Flag, is_big(N).

:- func wrapped = parcel.
wrapped = parcel(1).

:- func pair = list.list(int).
pair = [1, 2].

:- func middle(string) = string.
middle(Text) = unsafe_substring(Text, 1, 2).

:- pred greet(string::out) is det.
greet(Text) :-
    Name = "you", Text = Name.
    append("hello ", Name, Text).
