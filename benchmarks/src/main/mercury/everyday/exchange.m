    % A stock exchange. It checks orders against their traders' accounts, matches them by price and then by
    % time, settles the trades, and reports on the day. Prices and cash are in cents.
:- module exchange.
:- interface.
:- import_module list.

:- type side ---> buy ; sell.

    % What becomes of an order that cannot be filled at once.
:- type lifetime
    --->    good_till_cancelled     % The remainder waits in the book.
    ;       immediate_or_cancel     % The remainder is dropped.
    ;       fill_or_kill.           % None of it is traded.

:- type order
    --->    order(
                id          :: int,
                trader      :: string,
                symbol      :: string,
                side        :: side,
                price       :: int,
                quantity    :: int
            ).

:- type command
    --->    list_symbol(string, int)    % With its opening price.
    ;       deposit(string, int)
    ;       place(order, lifetime)
    ;       cancel(int)
    ;       amend(int, int).            % Gives an order a new price, and a new place in the queue.

:- type day ---> day(commands :: list(command)).

    % The closing report.
:- func trade(day) = string.

:- implementation.
:- import_module cord, int, map, maybe, pair, queue, string.

:- type exchange
    --->    exchange(
                books       :: map(string, book),
                accounts    :: map(string, account),
                waiting     :: map(int, location),
                trades      :: cord(trade),
                refusals    :: map(refusal, int)
            ).

:- type book ---> book(bids :: ladder, asks :: ladder, last_price :: int).

    % The orders at each price, oldest first. No queue is empty.
:- type ladder == map(int, queue(order)).

    % The symbol, side and price of an order in a book.
:- type location ---> location(string, side, int).

:- type account
    --->    account(
                cash        :: int,
                holdings    :: map(string, int),
                fees        :: int,
                open_orders :: int
            ).

:- type trade ---> trade(traded_symbol :: string, traded_price :: int, shares :: int).

:- type refusal
    --->    unknown_trader
    ;       unknown_symbol
    ;       unknown_order
    ;       outside_band
    ;       too_many_orders
    ;       over_position_limit
    ;       short_of_cash
    ;       cannot_fill.

trade(day(Commands)) = report(Closed) :-
    list.foldl(obey, Commands, exchange(map.init, map.init, map.init, cord.empty, map.init), Closed).

:- pred obey(command::in, exchange::in, exchange::out) is det.
obey(list_symbol(Symbol, Price), !Exchange) :-
    set_book(Symbol, book(map.init, map.init, Price), !Exchange).
obey(deposit(Trader, Cents), !Exchange) :-
    ( if map.search(!.Exchange ^ accounts, Trader, Old) then
        Account = Old ^ cash := Old ^ cash + Cents
    else
        Account = account(Cents, map.init, 0, 0)
    ),
    set_account(Trader, Account, !Exchange).
obey(place(Order, Lifetime), !Exchange) :-
    submit(Order, Lifetime, !Exchange).
obey(cancel(Id), !Exchange) :-
    ( if withdraw(Id, _, !Exchange) then true else refuse(unknown_order, !Exchange) ).
obey(amend(Id, Price), !Exchange) :-
    ( if withdraw(Id, Order, !Exchange) then
        submit(Order ^ price := Price, good_till_cancelled, !Exchange)
    else
        refuse(unknown_order, !Exchange)
    ).

:- pred set_book(string::in, book::in, exchange::in, exchange::out) is det.
set_book(Symbol, Book, !Exchange) :-
    !Exchange ^ books := map.set(!.Exchange ^ books, Symbol, Book).

:- pred set_account(string::in, account::in, exchange::in, exchange::out) is det.
set_account(Trader, Account, !Exchange) :-
    !Exchange ^ accounts := map.set(!.Exchange ^ accounts, Trader, Account).

:- pred refuse(refusal::in, exchange::in, exchange::out) is det.
refuse(Refusal, !Exchange) :-
    Count = ( if map.search(!.Exchange ^ refusals, Refusal, Found) then Found else 0 ),
    !Exchange ^ refusals := map.set(!.Exchange ^ refusals, Refusal, Count + 1).

%-----------------------------------------------------------------------------%
% Checks

:- func most_open_orders = int.
most_open_orders = 30.

:- func position_limit = int.
position_limit = 1500.

:- func check(exchange, order, lifetime) = maybe(refusal).
check(Exchange, Order, Lifetime) =
    ( if map.search(Exchange ^ accounts, Order ^ trader, Account) then
        ( if map.search(Exchange ^ books, Order ^ symbol, Book) then
            check_limits(Account, Book, Order, Lifetime)
        else
            yes(unknown_symbol)
        )
    else
        yes(unknown_trader)
    ).

:- func check_limits(account, book, order, lifetime) = maybe(refusal).
check_limits(Account, Book, Order, Lifetime) =
    ( if 10 * abs(Order ^ price - Book ^ last_price) > Book ^ last_price then
        yes(outside_band)
    else if Account ^ open_orders >= most_open_orders then
        yes(too_many_orders)
    else if
        abs(holding(Account, Order ^ symbol) + signed(Order ^ side, Order ^ quantity)) > position_limit
    then
        yes(over_position_limit)
    else if Order ^ side = buy, Order ^ price * Order ^ quantity > Account ^ cash then
        yes(short_of_cash)
    else if Lifetime = fill_or_kill, available(Book, Order) < Order ^ quantity then
        yes(cannot_fill)
    else
        no
    ).

:- func holding(account, string) = int.
holding(Account, Symbol) = ( if map.search(Account ^ holdings, Symbol, Shares) then Shares else 0 ).

:- func signed(side, int) = int.
signed(buy, Shares) = Shares.
signed(sell, Shares) = -Shares.

    % The shares that other traders offer at prices that the order accepts.
:- func available(book, order) = int.
available(Book, Order) = map.foldl(AddLevel, ladder(opposite(Order ^ side), Book), 0) :-
    AddOrder = (func(Other, Sum) =
        ( if Other ^ trader = Order ^ trader then Sum else Sum + Other ^ quantity )),
    AddLevel = (func(Price, Level, Sum) =
        ( if accepts(Order, Price) then list.foldl(AddOrder, queue.to_list(Level), Sum) else Sum )).

%-----------------------------------------------------------------------------%
% Books

:- func opposite(side) = side.
opposite(buy) = sell.
opposite(sell) = buy.

:- func ladder(side, book) = ladder.
ladder(buy, Book) = Book ^ bids.
ladder(sell, Book) = Book ^ asks.

:- pred best_price(side::in, book::in, int::out) is semidet.
best_price(buy, Book, map.max_key(Book ^ bids)).
best_price(sell, Book, map.min_key(Book ^ asks)).

:- func level(side, int, book) = queue(order).
level(Side, Price, Book) = ( if map.search(ladder(Side, Book), Price, Level) then Level else queue.init ).

:- pred set_level(side::in, int::in, queue(order)::in, book::in, book::out) is det.
set_level(Side, Price, Level, !Book) :-
    Old = ladder(Side, !.Book),
    New = ( if queue.is_empty(Level) then map.delete(Old, Price) else map.set(Old, Price, Level) ),
    ( Side = buy, !Book ^ bids := New
    ; Side = sell, !Book ^ asks := New
    ).

:- pred enqueue(order::in, book::in, book::out, exchange::in, exchange::out) is det.
enqueue(Order, !Book, !Exchange) :-
    Order = order(Id, Trader, Symbol, Side, Price, _),
    set_level(Side, Price, queue.put(level(Side, Price, !.Book), Order), !Book),
    !Exchange ^ waiting := map.set(!.Exchange ^ waiting, Id, location(Symbol, Side, Price)),
    count_open(Trader, 1, !Exchange).

    % Fails if the order is not in a book.
:- pred withdraw(int::in, order::out, exchange::in, exchange::out) is semidet.
withdraw(Id, Order, !Exchange) :-
    map.search(!.Exchange ^ waiting, Id, location(Symbol, Side, Price)),
    Book0 = map.lookup(!.Exchange ^ books, Symbol),
    IsIt = (pred(Each::in) is semidet :- Each ^ id = Id),
    list.filter(IsIt, queue.to_list(level(Side, Price, Book0)), [Order], Others),
    set_level(Side, Price, queue.from_list(Others), Book0, Book),
    set_book(Symbol, Book, !Exchange),
    forget(Order, !Exchange).

:- pred forget(order::in, exchange::in, exchange::out) is det.
forget(Order, !Exchange) :-
    !Exchange ^ waiting := map.delete(!.Exchange ^ waiting, Order ^ id),
    count_open(Order ^ trader, -1, !Exchange).

:- pred count_open(string::in, int::in, exchange::in, exchange::out) is det.
count_open(Trader, Change, !Exchange) :-
    Account = map.lookup(!.Exchange ^ accounts, Trader),
    set_account(Trader, Account ^ open_orders := Account ^ open_orders + Change, !Exchange).

%-----------------------------------------------------------------------------%
% Matching

:- pred submit(order::in, lifetime::in, exchange::in, exchange::out) is det.
submit(Order, Lifetime, !Exchange) :-
    Verdict = check(!.Exchange, Order, Lifetime),
    (
        Verdict = yes(Refusal),
        refuse(Refusal, !Exchange)
    ;
        Verdict = no,
        some [!Book] (
            !:Book = map.lookup(!.Exchange ^ books, Order ^ symbol),
            match(Order, Remainder, !Book, !Exchange),
            ( if Remainder ^ quantity > 0, Lifetime = good_till_cancelled then
                enqueue(Remainder, !Book, !Exchange)
            else
                true
            ),
            set_book(Order ^ symbol, !.Book, !Exchange)
        )
    ).

:- pred accepts(order::in, int::in) is semidet.
accepts(Order, Price) :-
    ( Order ^ side = buy, Price =< Order ^ price
    ; Order ^ side = sell, Price >= Order ^ price
    ).

    % Nobody trades with themselves: their older order is dropped instead.
:- pred match(order::in, order::out, book::in, book::out, exchange::in, exchange::out) is det.
match(!Taker, !Book, !Exchange) :-
    Side = opposite(!.Taker ^ side),
    ( if
        !.Taker ^ quantity > 0,
        best_price(Side, !.Book, Price),
        accepts(!.Taker, Price),
        queue.get(Maker, level(Side, Price, !.Book), Behind)
    then
        ( if Maker ^ trader = !.Taker ^ trader then
            Left = 0
        else
            Shares = min(Maker ^ quantity, !.Taker ^ quantity),
            Left = Maker ^ quantity - Shares,
            !Taker ^ quantity := !.Taker ^ quantity - Shares,
            !Book ^ last_price := Price,
            settle(Maker, Price, Shares, maker_fee, !Exchange),
            settle(!.Taker, Price, Shares, taker_fee, !Exchange),
            !Exchange ^ trades := cord.snoc(!.Exchange ^ trades, trade(Maker ^ symbol, Price, Shares))
        ),
        ( if Left = 0 then
            set_level(Side, Price, Behind, !Book),
            forget(Maker, !Exchange)
        else
            set_level(Side, Price, queue.put_on_front(Behind, Maker ^ quantity := Left), !Book)
        ),
        match(!Taker, !Book, !Exchange)
    else
        true
    ).

    % Fees are in hundredths of a per cent.
:- func maker_fee = int.
maker_fee = 1.

:- func taker_fee = int.
taker_fee = 3.

:- pred settle(order::in, int::in, int::in, int::in, exchange::in, exchange::out) is det.
settle(order(_, Trader, Symbol, Side, _, _), Price, Shares, Rate, !Exchange) :-
    Fee = Price * Shares * Rate // 10000,
    Bought = signed(Side, Shares),
    some [!Account] (
        !:Account = map.lookup(!.Exchange ^ accounts, Trader),
        !Account ^ cash := !.Account ^ cash - Bought * Price - Fee,
        !Account ^ fees := !.Account ^ fees + Fee,
        !Account ^ holdings := map.set(!.Account ^ holdings, Symbol, holding(!.Account, Symbol) + Bought),
        set_account(Trader, !.Account, !Exchange)
    ).

%-----------------------------------------------------------------------------%
% The closing report

:- type turnover ---> turnover(volume :: int, value :: int, low :: int, high :: int).

:- func report(exchange) = string.
report(exchange(Books, Accounts, _, Trades, Refusals)) = string.append_list(Lines) :-
    cord.foldl_pred(add_trade, Trades, map.init, Turnovers),
    Standings = list.sort(list.map(standing(Books), map.to_assoc_list(Accounts))),
    Lines =
        list.map(symbol_line(Books), map.to_assoc_list(Turnovers)) ++
        list.map(trader_line, Standings) ++
        list.map(refusal_line, map.to_assoc_list(Refusals)).

:- pred add_trade(trade::in, map(string, turnover)::in, map(string, turnover)::out) is det.
add_trade(trade(Symbol, Price, Shares), !Turnovers) :-
    ( if map.search(!.Turnovers, Symbol, turnover(Volume, Value, Low, High)) then
        New = turnover(Volume + Shares, Value + Shares * Price, min(Low, Price), max(High, Price))
    else
        New = turnover(Shares, Shares * Price, Price, Price)
    ),
    map.set(Symbol, New, !Turnovers).

:- func symbol_line(map(string, book), pair(string, turnover)) = string.
symbol_line(Books, Symbol - turnover(Volume, Value, Low, High)) = Line :-
    Book = map.lookup(Books, Symbol),
    Line = string.format("%s: %d shares at %d, from %d to %d; bid %s, ask %s\n",
        [s(Symbol), i(Volume), i(Value // Volume), i(Low), i(High),
        s(quote(buy, Book)), s(quote(sell, Book))]).

:- func quote(side, book) = string.
quote(Side, Book) =
    ( if best_price(Side, Book, Price) then
        string.format("%d in %d orders", [i(Price), i(queue.length(level(Side, Price, Book)))])
    else
        "none"
    ).

    % Worth, trader and fees: the standard order puts the poorest first.
:- type standing ---> standing(int, string, int).

:- func standing(map(string, book), pair(string, account)) = standing.
standing(Books, Trader - Account) = standing(Worth, Trader, Account ^ fees) :-
    AddHolding = (func(Symbol, Shares, Sum) = Sum + Shares * map.lookup(Books, Symbol) ^ last_price),
    Worth = map.foldl(AddHolding, Account ^ holdings, Account ^ cash).

:- func trader_line(standing) = string.
trader_line(standing(Worth, Trader, Fees)) =
    string.format("%s is worth %d after fees of %d\n", [s(Trader), i(Worth), i(Fees)]).

:- func refusal_line(pair(refusal, int)) = string.
refusal_line(Refusal - Count) = string.format("%s: %d\n", [s(string.string(Refusal)), i(Count)]).
