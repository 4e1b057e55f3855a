% Stopping with a software_error exception when something that must hold does
% not.
:- module require.
:- interface.

    % Throw software_error(Message), or software_error(Where ++ ": " ++
    % Message).
:- pred error(string::in) is erroneous.
:- func func_error(string) = _ is erroneous.
:- pred error(string::in, string::in) is erroneous.
:- func func_error(string, string) = _ is erroneous.

    % Throw a software_error that reports a missing feature, after a module's
    % name and perhaps a procedure's.
:- func sorry(string, string) = _ is erroneous.
:- pred sorry(string::in, string::in) is erroneous.
:- func sorry(string, string, string) = _ is erroneous.
:- pred sorry(string::in, string::in, string::in) is erroneous.

    % Likewise for a state that the program should never reach.
:- func unexpected(string, string) = _ is erroneous.
:- pred unexpected(string::in, string::in) is erroneous.
:- func unexpected(string, string, string) = _ is erroneous.
:- pred unexpected(string::in, string::in, string::in) is erroneous.

    % error(Message) unless the goal succeeds.
:- pred require((pred)::((pred) is semidet), string::in) is det.

    % unexpected(...) unless the goal succeeds, or for expect_not unless it
    % fails.
:- pred expect((pred)::((pred) is semidet), string::in, string::in) is det.
:- pred expect((pred)::((pred) is semidet), string::in, string::in,
    string::in) is det.
:- pred expect_not((pred)::((pred) is semidet), string::in, string::in) is det.
:- pred expect_not((pred)::((pred) is semidet), string::in, string::in,
    string::in) is det.

    % Throw a software_error that shows the key that was not found, its type
    % and perhaps the type of the values.
:- pred report_lookup_error(string::in, K::in) is erroneous.
:- pred report_lookup_error(string::in, K::in, V::unused) is erroneous.

:- implementation.

:- import_module exception.
:- import_module string.
:- import_module type_desc.

error(Message) :- throw(software_error(Message)).
error(Where, Message) :- error(Where ++ ": " ++ Message).

func_error(Message) = _ :- error(Message).
func_error(Where, Message) = _ :- error(Where, Message).

sorry(Module, What) :- error(Module, "Sorry, not implemented: " ++ What).
sorry(Module, Proc, What) :- sorry(Module ++ ": " ++ Proc, What).
sorry(Module, What) = _ :- sorry(Module, What).
sorry(Module, Proc, What) = _ :- sorry(Module, Proc, What).

unexpected(Module, What) :- error(Module, "Unexpected: " ++ What).
unexpected(Module, Proc, What) :- unexpected(Module ++ ": " ++ Proc, What).
unexpected(Module, What) = _ :- unexpected(Module, What).
unexpected(Module, Proc, What) = _ :- unexpected(Module, Proc, What).

require(Holds, Message) :-
    ( if call(Holds) then true else error(Message) ).

expect(Holds, Module, What) :-
    ( if call(Holds) then true else unexpected(Module, What) ).
expect(Holds, Module, Proc, What) :-
    ( if call(Holds) then true else unexpected(Module, Proc, What) ).

expect_not(Holds, Module, What) :-
    ( if call(Holds) then unexpected(Module, What) else true ).
expect_not(Holds, Module, Proc, What) :-
    ( if call(Holds) then unexpected(Module, Proc, What) else true ).

report_lookup_error(Message, Key) :-
    error(Message ++ describe_key(Key)).
report_lookup_error(Message, Key, Value) :-
    error(Message ++ describe_key(Key) ++ "\n\tValue Type: " ++ type_name(type_of(Value))).

:- func describe_key(K) = string.
describe_key(Key) =
    "\n\tKey Type: " ++ type_name(type_of(Key)) ++ "\n\tKey Value: " ++ string(Key).
