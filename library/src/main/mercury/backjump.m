% Failing straight back to an earlier place in a search, past the choices that
% were made since.
:- module backjump.
:- interface.

:- type choice_id.

    % Names this place. It has one solution, and the name is good until
    % execution backtracks past it or commits to a solution that depends on it.
:- impure pred get_choice_id(choice_id::out) is multi.

    % Goes on as if everything after that call of get_choice_id had failed.
    % Trailed state is restored, and no try goal catches the jump. Throws if the
    % name is no longer good, or belongs to another thread.
:- impure pred backjump(choice_id::in) is erroneous.

    % A number that is greater for a later choice.
:- func to_int(choice_id) = int.

:- implementation.

:- pragma foreign_type("Java", choice_id, "dev.cinnabar.library.internal.trailed.Choice").

get_choice_id(Choice) :- impure maker(Make), impure Make(Choice).

:- impure pred maker((impure pred(choice_id))::out(pred(out) is multi)) is det.
:- pragma foreign_proc("Java",
    maker(Make::out(pred(out) is multi)),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Make = dev.cinnabar.library.internal.trailed.Choice.MAKER;").

:- pragma foreign_proc("Java",
    backjump(Choice::in),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "throw Choice.jump();").

:- pragma foreign_proc("Java",
    to_int(Choice::in) = (Number::out),
    [promise_pure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Number = Choice.number();").
