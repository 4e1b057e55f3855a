    % Tallies the visits of each customer in a hash table.
:- module tally.
:- interface.
:- import_module list.

:- type visits ---> visits(customer_ids :: list(int)).

    % How many customers came, how many came only once, and the most visits that any made.
:- func loyalty(visits) = list(int).

:- implementation.
:- import_module hash_table, int.

:- type summary ---> summary(customers :: int, once :: int, most :: int).

loyalty(visits(Ids)) = [Customers, Once, Most] :-
    count_visits(Ids, hash_table.init_default(int.hash), Table),
    hash_table.fold(summarise, Table, summary(0, 0, 0)) = summary(Customers, Once, Most).

:- pred count_visits(list(int)::in,
    hash_table(int, int)::hash_table_di, hash_table(int, int)::hash_table_uo) is det.
count_visits([], !Table).
count_visits([Id | Ids], !Table) :-
    Count = ( if hash_table.search(!.Table, Id, Found) then Found else 0 ),
    hash_table.set(Id, Count + 1, !Table),
    count_visits(Ids, !Table).

:- func summarise(int, int, summary) = summary.
summarise(_, Count, summary(Customers, Once, Most)) =
    summary(Customers + 1, ( if Count = 1 then Once + 1 else Once ), max(Most, Count)).
