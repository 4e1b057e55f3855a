    % Updates a list of records again and again: bank accounts, month by month.
:- module savings.
:- interface.
:- import_module list.

:- type customer
    --->    customer(name :: string, opening :: int, income :: int, spending :: int).

:- type bank ---> bank(months :: int, customers :: list(customer)).

    % The sums of the balances, the interest and the fees at the end, and the number of frozen accounts.
:- func project(bank) = list(int).

:- implementation.
:- import_module bool, int.

:- type account
    --->    account(
                owner           :: customer,
                balance         :: int,
                interest        :: int,
                fees            :: int,
                months_in_debt  :: int,
                frozen          :: bool
            ).

project(bank(Months, Customers)) = Totals :-
    Opened = list.map(func(C) = account(C, C ^ opening, 0, 0, 0, no), Customers),
    Accounts = int.fold_up(func(Month, Old) = list.map(close_month(Month), Old), 1, Months, Opened),
    Totals = [
        sum(func(A) = A ^ balance, Accounts),
        sum(func(A) = A ^ interest, Accounts),
        sum(func(A) = A ^ fees, Accounts),
        list.length(list.filter((pred(A::in) is semidet :- A ^ frozen = yes), Accounts))
    ].

:- func sum(func(account) = int, list(account)) = int.
sum(Amount, Accounts) = list.foldl(func(Account, Sum) = Sum + Amount(Account), Accounts, 0).

:- func close_month(int, account) = account.
close_month(Month, !.Account) = !:Account :-
    ( if !.Account ^ frozen = yes then
        true
    else
        Owner = !.Account ^ owner,
        Spent = ( if Month rem 12 = 0 then 2 * Owner ^ spending else Owner ^ spending ),
        !Account ^ balance := !.Account ^ balance + Owner ^ income - Spent,
        ( if !.Account ^ balance < 0 then charge_fee(!Account) else pay_interest(!Account) )
    ).

:- pred charge_fee(account::in, account::out) is det.
charge_fee(!Account) :-
    Fee = 500 - !.Account ^ balance // 100,
    !Account ^ balance := !.Account ^ balance - Fee,
    !Account ^ fees := !.Account ^ fees + Fee,
    !Account ^ months_in_debt := !.Account ^ months_in_debt + 1,
    ( if !.Account ^ months_in_debt >= 24 then !Account ^ frozen := yes else true ).

:- pred pay_interest(account::in, account::out) is det.
pay_interest(!Account) :-
    BasisPoints = ( if !.Account ^ balance > 1000000 then 25 else 10 ),
    Interest = !.Account ^ balance * BasisPoints // 10000,
    !Account ^ balance := !.Account ^ balance + Interest,
    !Account ^ interest := !.Account ^ interest + Interest,
    !Account ^ months_in_debt := 0.
