    % Threads a record through an interpreter of instructions.
:- module stack_machine.
:- interface.
:- import_module list.

:- type register ---> a ; b ; c.
:- type operator ---> add ; subtract ; multiply ; divide ; remainder.

:- type instruction
    --->    push(int)
    ;       load(register)
    ;       store(register)
    ;       calculate(operator)
    ;       jump(int)
    ;       jump_if_zero(int).

:- type code ---> code(instructions :: list(instruction)).

    % The three registers and the number of steps, once control has passed the last instruction.
:- func run(code) = list(int).

:- implementation.
:- import_module array, int, require.

:- type machine
    --->    machine(
                counter :: int,
                stack   :: list(int),
                reg_a   :: int,
                reg_b   :: int,
                reg_c   :: int,
                steps   :: int
            ).

run(code(Instructions)) = [End ^ reg_a, End ^ reg_b, End ^ reg_c, End ^ steps] :-
    interpret(array.from_list(Instructions), machine(0, [], 0, 0, 0, 0), End).

:- pred interpret(array(instruction)::in, machine::in, machine::out) is det.
interpret(Code, !Machine) :-
    Counter = !.Machine ^ counter,
    ( if Counter < array.size(Code) then
        !Machine ^ counter := Counter + 1,
        !Machine ^ steps := !.Machine ^ steps + 1,
        execute(array.lookup(Code, Counter), !Machine),
        interpret(Code, !Machine)
    else
        true
    ).

:- pred execute(instruction::in, machine::in, machine::out) is det.
execute(push(Value), !Machine) :-
    push_value(Value, !Machine).
execute(load(Register), !Machine) :-
    push_value(contents(Register, !.Machine), !Machine).
execute(store(Register), !Machine) :-
    pop_value(Value, !Machine),
    ( Register = a, !Machine ^ reg_a := Value
    ; Register = b, !Machine ^ reg_b := Value
    ; Register = c, !Machine ^ reg_c := Value
    ).
execute(calculate(Operator), !Machine) :-
    pop_value(Right, !Machine),
    pop_value(Left, !Machine),
    push_value(result(Operator, Left, Right), !Machine).
execute(jump(Target), !Machine) :-
    !Machine ^ counter := Target.
execute(jump_if_zero(Target), !Machine) :-
    pop_value(Value, !Machine),
    ( if Value = 0 then !Machine ^ counter := Target else true ).

:- func contents(register, machine) = int.
contents(a, Machine) = Machine ^ reg_a.
contents(b, Machine) = Machine ^ reg_b.
contents(c, Machine) = Machine ^ reg_c.

:- func result(operator, int, int) = int.
result(add, X, Y) = X + Y.
result(subtract, X, Y) = X - Y.
result(multiply, X, Y) = X * Y.
result(divide, X, Y) = X // Y.
result(remainder, X, Y) = X rem Y.

:- pred push_value(int::in, machine::in, machine::out) is det.
push_value(Value, !Machine) :-
    !Machine ^ stack := [Value | !.Machine ^ stack].

:- pred pop_value(int::out, machine::in, machine::out) is det.
pop_value(Value, !Machine) :-
    ( if !.Machine ^ stack = [Top | Rest] then
        Value = Top,
        !Machine ^ stack := Rest
    else
        error("the stack is empty")
    ).
