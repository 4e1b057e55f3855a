    % A spreadsheet of whole numbers. It parses what is typed into each cell, keeps track of which cells read
    % which, and after each edit recalculates those that are affected, in an order that does each once.
:- module spreadsheet.
:- interface.
:- import_module list.

    % Columns count from 0, which formulas write as A, and rows from 1.
:- type address ---> address(row :: int, column :: int).

    % The text is empty, a number, a label, or a formula such as =IF(A1<0,0,SUM(B1:B9)*2).
:- type edit ---> edit(cell :: address, typed :: string).

:- type workbook ---> workbook(rows :: int, columns :: int, edits :: list(edit)).

    % The values after all the edits, with a line for each row and tabs between the columns.
:- func display(workbook) = string.

:- implementation.
:- import_module char, int, map, queue, set, string.

:- type formula
    --->    constant(value)
    ;       reference(address)
    ;       negation(formula)
    ;       operation(operator, formula, formula)
    ;       choice(formula, formula, formula)
    ;       aggregation(aggregate, address, address).

:- type operator ---> plus ; minus ; times ; over ; less ; greater.
:- type aggregate ---> sum ; least ; greatest ; count.

:- type value
    --->    blank
    ;       number(int)
    ;       label(string)
    ;       fault(fault).

:- type fault ---> bad_syntax ; not_a_number ; division_by_zero ; cycle.

:- type sheet
    --->    sheet(
                formulas    :: map(address, formula),
                values      :: map(address, value),
                readers     :: map(address, set(address))
            ).

display(workbook(Rows, Columns, Edits)) = string.append_list(Lines) :-
    list.foldl(enter, Edits, sheet(map.init, map.init, map.init), Sheet),
    Lines = list.map(show_row(Sheet, Columns), 1 .. Rows).

:- func show_row(sheet, int, int) = string.
show_row(Sheet, Columns, Row) = string.join_list("\t", Cells) ++ "\n" :-
    Cells = list.map(func(Column) = show(value_at(Sheet, address(Row, Column))), 0 .. Columns - 1).

:- func show(value) = string.
show(blank) = "".
show(number(Number)) = string.from_int(Number).
show(label(Text)) = Text.
show(fault(bad_syntax)) = "#SYNTAX".
show(fault(not_a_number)) = "#VALUE".
show(fault(division_by_zero)) = "#DIV/0".
show(fault(cycle)) = "#CYCLE".

:- func value_at(sheet, address) = value.
value_at(Sheet, Address) = ( if map.search(Sheet ^ values, Address, Value) then Value else blank ).

%-----------------------------------------------------------------------------%
% Parsing

:- func parse(string) = formula.
parse(Text) =
    ( if Text = "" then
        constant(blank)
    else if string.first_char(Text, '=', Source) then
        ( if comparison(Formula, string.to_char_list(Source), []) then
            Formula
        else
            constant(fault(bad_syntax))
        )
    else if string.is_all_digits(Text), string.to_int(Text, Number) then
        constant(number(Number))
    else
        constant(label(Text))
    ).

:- pred comparison(formula::out, list(char)::in, list(char)::out) is semidet.
comparison(Formula) -->
    terms(Left),
    ( if ['<'] then
        terms(Right),
        { Formula = operation(less, Left, Right) }
    else if ['>'] then
        terms(Right),
        { Formula = operation(greater, Left, Right) }
    else
        { Formula = Left }
    ).

:- pred terms(formula::out, list(char)::in, list(char)::out) is semidet.
terms(Formula) -->
    factors(First),
    more_terms(First, Formula).

:- pred more_terms(formula::in, formula::out, list(char)::in, list(char)::out) is semidet.
more_terms(Left, Formula) -->
    ( if [Char], { adding(Char, Operator) } then
        factors(Right),
        more_terms(operation(Operator, Left, Right), Formula)
    else
        { Formula = Left }
    ).

:- pred factors(formula::out, list(char)::in, list(char)::out) is semidet.
factors(Formula) -->
    operand(First),
    more_factors(First, Formula).

:- pred more_factors(formula::in, formula::out, list(char)::in, list(char)::out) is semidet.
more_factors(Left, Formula) -->
    ( if [Char], { multiplying(Char, Operator) } then
        operand(Right),
        more_factors(operation(Operator, Left, Right), Formula)
    else
        { Formula = Left }
    ).

:- pred adding(char::in, operator::out) is semidet.
adding('+', plus).
adding('-', minus).

:- pred multiplying(char::in, operator::out) is semidet.
multiplying('*', times).
multiplying('/', over).

:- pred operand(formula::out, list(char)::in, list(char)::out) is semidet.
operand(Formula) -->
    ( if ['-'] then
        operand(Negated),
        { Formula = negation(Negated) }
    else if ['('] then
        comparison(Formula),
        [')']
    else if natural(Number) then
        { Formula = constant(number(Number)) }
    else if cell_name(Address) then
        { Formula = reference(Address) }
    else
        span(char.is_upper, Letters),
        ['('],
        arguments(string.from_char_list(Letters), Formula),
        [')']
    ).

:- pred arguments(string::in, formula::out, list(char)::in, list(char)::out) is semidet.
arguments(Function, Formula) -->
    ( if { Function = "IF" } then
        comparison(Condition), [','],
        comparison(Then), [','],
        comparison(Else),
        { Formula = choice(Condition, Then, Else) }
    else
        { aggregate_name(Function, Aggregate) },
        cell_name(First), [':'],
        cell_name(Last),
        { Formula = aggregation(Aggregate, First, Last) }
    ).

:- pred aggregate_name(string::in, aggregate::out) is semidet.
aggregate_name("SUM", sum).
aggregate_name("MIN", least).
aggregate_name("MAX", greatest).
aggregate_name("COUNT", count).

:- pred cell_name(address::out, list(char)::in, list(char)::out) is semidet.
cell_name(address(Row, char.to_int(Letter) - char.to_int('A'))) -->
    [Letter],
    { char.is_upper(Letter) },
    natural(Row).

:- pred natural(int::out, list(char)::in, list(char)::out) is semidet.
natural(Number) -->
    span(char.is_digit, Digits),
    { string.to_int(string.from_char_list(Digits), Number) }.

:- pred span(pred(char)::in(pred(in) is semidet), list(char)::out, list(char)::in, list(char)::out) is det.
span(Test, Taken, !Chars) :-
    list.take_while(Test, !.Chars, Taken, !:Chars).

%-----------------------------------------------------------------------------%
% Evaluation

:- func evaluate(sheet, formula) = value.
evaluate(_, constant(Value)) = Value.
evaluate(Sheet, reference(Address)) = value_at(Sheet, Address).
evaluate(Sheet, negation(Formula)) = operate(minus, number(0), evaluate(Sheet, Formula)).
evaluate(Sheet, operation(Operator, Left, Right)) =
    operate(Operator, evaluate(Sheet, Left), evaluate(Sheet, Right)).
evaluate(Sheet, choice(Condition, Then, Else)) = Value :-
    Test = evaluate(Sheet, Condition),
    ( if numeric(Test, Number) then
        Value = evaluate(Sheet, ( if Number = 0 then Else else Then ))
    else
        Value = as_fault(Test)
    ).
evaluate(Sheet, aggregation(Aggregate, First, Last)) = Value :-
    Values = list.map(value_at(Sheet), range(First, Last)),
    ( if list.find_first_match(is_fault, Values, Fault) then
        Value = Fault
    else
        Numbers = list.filter_map(func(number(Number)) = Number is semidet, Values),
        Value = number(combine(Aggregate, Numbers))
    ).

:- func range(address, address) = list(address).
range(address(Top, Left), address(Bottom, Right)) = list.condense(list.map(Row, Top .. Bottom)) :-
    Row = (func(R) = list.map(func(C) = address(R, C), Left .. Right)).

:- pred is_fault(value::in) is semidet.
is_fault(fault(_)).

:- pred numeric(value::in, int::out) is semidet.
numeric(blank, 0).
numeric(number(Number), Number).

:- func as_fault(value) = value.
as_fault(Value) = ( if is_fault(Value) then Value else fault(not_a_number) ).

:- func operate(operator, value, value) = value.
operate(Operator, Left, Right) =
    ( if numeric(Left, X) then
        ( if numeric(Right, Y) then calculate(Operator, X, Y) else as_fault(Right) )
    else
        as_fault(Left)
    ).

:- func calculate(operator, int, int) = value.
calculate(plus, X, Y) = number(X + Y).
calculate(minus, X, Y) = number(X - Y).
calculate(times, X, Y) = number(X * Y).
calculate(over, X, Y) = ( if Y = 0 then fault(division_by_zero) else number(X // Y) ).
calculate(less, X, Y) = number(( if X < Y then 1 else 0 )).
calculate(greater, X, Y) = number(( if X > Y then 1 else 0 )).

:- func combine(aggregate, list(int)) = int.
combine(_, []) = 0.
combine(sum, [First | Others]) = list.foldl(int.plus, Others, First).
combine(least, [First | Others]) = list.foldl(int.min, Others, First).
combine(greatest, [First | Others]) = list.foldl(int.max, Others, First).
combine(count, Numbers @ [_ | _]) = list.length(Numbers).

%-----------------------------------------------------------------------------%
% Dependencies

:- pred enter(edit::in, sheet::in, sheet::out) is det.
enter(edit(Address, Text), !Sheet) :-
    Formula = parse(Text),
    ( if map.search(!.Sheet ^ formulas, Address, Old) then
        list.foldl(remove_reader(Address), inputs(Old), !Sheet)
    else
        true
    ),
    list.foldl(add_reader(Address), inputs(Formula), !Sheet),
    !Sheet ^ formulas := map.set(!.Sheet ^ formulas, Address, Formula),
    recalculate(Address, !Sheet).

:- func inputs(formula) = list(address).
inputs(constant(_)) = [].
inputs(reference(Address)) = [Address].
inputs(negation(Formula)) = inputs(Formula).
inputs(operation(_, Left, Right)) = inputs(Left) ++ inputs(Right).
inputs(choice(Condition, Then, Else)) = inputs(Condition) ++ inputs(Then) ++ inputs(Else).
inputs(aggregation(_, First, Last)) = range(First, Last).

:- func readers_of(sheet, address) = set(address).
readers_of(Sheet, Address) = ( if map.search(Sheet ^ readers, Address, Readers) then Readers else set.init ).

:- pred add_reader(address::in, address::in, sheet::in, sheet::out) is det.
add_reader(Reader, Input, !Sheet) :-
    !Sheet ^ readers := map.set(!.Sheet ^ readers, Input, set.insert(readers_of(!.Sheet, Input), Reader)).

:- pred remove_reader(address::in, address::in, sheet::in, sheet::out) is det.
remove_reader(Reader, Input, !Sheet) :-
    !Sheet ^ readers := map.set(!.Sheet ^ readers, Input, set.delete(readers_of(!.Sheet, Input), Reader)).

    % For each cell that is out of date, how many of its inputs are too.
:- type stale == map(address, int).

    % The cells that stay stale are in a cycle, or read one.
:- pred recalculate(address::in, sheet::in, sheet::out) is det.
recalculate(Edited, !Sheet) :-
    some [!Stale] (
        mark_readers(!.Sheet, Edited, map.singleton(Edited, 0), !:Stale),
        Ready = ( if map.lookup(!.Stale, Edited) = 0 then queue.from_list([Edited]) else queue.init ),
        refresh(Ready, !Stale, !Sheet),
        list.foldl(set_value(fault(cycle)), map.keys(!.Stale), !Sheet)
    ).

:- pred mark_readers(sheet::in, address::in, stale::in, stale::out) is det.
mark_readers(Sheet, Address, !Stale) :-
    set.fold(mark(Sheet), readers_of(Sheet, Address), !Stale).

:- pred mark(sheet::in, address::in, stale::in, stale::out) is det.
mark(Sheet, Address, !Stale) :-
    ( if map.search(!.Stale, Address, Count) then
        map.det_update(Address, Count + 1, !Stale)
    else
        map.det_insert(Address, 1, !Stale),
        mark_readers(Sheet, Address, !Stale)
    ).

:- pred refresh(queue(address)::in, stale::in, stale::out, sheet::in, sheet::out) is det.
refresh(!.Ready, !Stale, !Sheet) :-
    ( if queue.get(Address, !Ready) then
        set_value(evaluate(!.Sheet, map.lookup(!.Sheet ^ formulas, Address)), Address, !Sheet),
        map.delete(Address, !Stale),
        set.fold2(release, readers_of(!.Sheet, Address), !Ready, !Stale),
        refresh(!.Ready, !Stale, !Sheet)
    else
        true
    ).

:- pred release(address::in, queue(address)::in, queue(address)::out, stale::in, stale::out) is det.
release(Address, !Ready, !Stale) :-
    Count = map.lookup(!.Stale, Address) - 1,
    map.det_update(Address, Count, !Stale),
    ( if Count = 0 then queue.put(Address, !Ready) else true ).

:- pred set_value(value::in, address::in, sheet::in, sheet::out) is det.
set_value(Value, Address, !Sheet) :-
    !Sheet ^ values := map.set(!.Sheet ^ values, Address, Value).
