    % Groups sales by region and product, sorts each group by revenue, and formats a table.
:- module sales_report.
:- interface.
:- import_module list.

:- type sale
    --->    sale(region :: string, product :: string, quantity :: int, unit_cents :: int).

:- type quarter ---> quarter(sales :: list(sale)).

:- func report(quarter) = string.

:- implementation.
:- import_module int, map, pair, string.

:- type total ---> total(name :: string, units :: int, cents :: int).

report(quarter(Sales)) = string.append_list(list.condense(Sections)) :-
    list.foldl(group, Sales, map.init, Regions),
    Sections = list.map(section, map.to_assoc_list(Regions)).

:- pred group(sale::in, map(string, list(sale))::in, map(string, list(sale))::out) is det.
group(Sale, !Regions) :-
    Others = ( if map.search(!.Regions, Sale ^ region, Found) then Found else [] ),
    map.set(Sale ^ region, [Sale | Others], !Regions).

:- func section(pair(string, list(sale))) = list(string).
section(Region - Sales) = [Region ++ "\n" | list.map(row, Totals ++ [Sum])] :-
    list.foldl(add_sale, Sales, map.init, Products),
    Totals = list.sort(by_revenue, map.values(Products)),
    Sum = list.foldl(add_total, Totals, total("total", 0, 0)).

:- pred add_sale(sale::in, map(string, total)::in, map(string, total)::out) is det.
add_sale(sale(_, Product, Quantity, UnitCents), !Products) :-
    Old = ( if map.search(!.Products, Product, Found) then Found else total(Product, 0, 0) ),
    map.set(Product, add_total(total(Product, Quantity, Quantity * UnitCents), Old), !Products).

:- func add_total(total, total) = total.
add_total(More, total(Name, Units, Cents)) = total(Name, Units + More ^ units, Cents + More ^ cents).

:- func by_revenue(total, total) = comparison_result.
by_revenue(A, B) =
    ( if A ^ cents = B ^ cents then ordering(A ^ name, B ^ name) else ordering(B ^ cents, A ^ cents) ).

:- func row(total) = string.
row(total(Name, Units, Cents)) =
    string.format("  %-14s%8d%12d.%02d\n", [s(Name), i(Units), i(Cents // 100), i(Cents rem 100)]).
