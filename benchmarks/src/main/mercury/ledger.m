    % Formats numbers as lines of text, joins them, and then parses the text again.
:- module ledger.
:- interface.
:- import_module list.

:- func round_trip(list(int)) = int.

:- implementation.
:- import_module int, string.

round_trip(Amounts) = list.foldl(add_line, string.split_at_char('\n', Text), 0) :-
    Text = string.join_list("\n", list.map(line, Amounts)).

:- func line(int) = string.
line(Amount) = string.format("%s-%d: %d", [s(account(Amount)), i(Amount rem 100), i(Amount)]).

:- func account(int) = string.
account(Amount) = ( if Amount rem 2 = 0 then "debit" else "credit" ).

:- func add_line(string, int) = int.
add_line(Line, Balance) =
    ( if
        string.sub_string_search(Line, ": ", Colon),
        string.to_int(string.between(Line, Colon + 2, string.length(Line)), Amount)
    then
        ( if string.prefix(Line, "debit") then Balance - Amount else Balance + Amount )
    else
        Balance
    ).
