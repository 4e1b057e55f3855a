% Operator tables for reading and writing terms.
:- module ops.
:- interface.

:- import_module list.

    % An operator's form and priority; lower priorities bind more tightly. An x
    % operand has a lower priority than its operator, and a y operand may have
    % the same.
:- type class
    --->    infix(ops.assoc, ops.assoc)
    ;       prefix(ops.assoc)
    ;       binary_prefix(ops.assoc, ops.assoc)
    ;       postfix(ops.assoc).
:- type assoc
    --->    x
    ;       y.
:- type priority == int.
:- type op_info
    --->    op_info(
                ops.class,
                ops.priority
            ).

    % A table of operators. lookup_operator_term describes a name in
    % backquotes, and arg_priority is the highest priority of an argument.
:- typeclass op_table(Table) where [
    pred lookup_infix_op(Table::in, string::in, ops.priority::out,
        ops.assoc::out, ops.assoc::out) is semidet,
    pred lookup_prefix_op(Table::in, string::in,
        ops.priority::out, ops.assoc::out) is semidet,
    pred lookup_binary_prefix_op(Table::in, string::in,
        ops.priority::out, ops.assoc::out, ops.assoc::out) is semidet,
    pred lookup_postfix_op(Table::in, string::in, ops.priority::out,
        ops.assoc::out) is semidet,
    pred lookup_op(Table::in, string::in) is semidet,
    pred lookup_op_infos(Table::in, string::in,
        op_info::out, list(op_info)::out) is semidet,
    pred lookup_operator_term(Table::in, ops.priority::out,
        ops.assoc::out, ops.assoc::out) is semidet,
    func max_priority(Table) = ops.priority,
    func arg_priority(Table) = ops.priority
].

    % The operators of Mercury.
:- type mercury_op_table.
:- instance ops.op_table(ops.mercury_op_table).
:- func init_mercury_op_table = (ops.mercury_op_table::uo) is det.

    % The name under which string.string_ops takes that table.
:- type table == mercury_op_table.

:- pragma later_additions.

    % The highest priority of an operand, given its operator's.
:- pred adjust_priority_for_assoc(priority::in, assoc::in, priority::out) is det.

:- func mercury_max_priority(mercury_op_table) = priority.

:- implementation.

:- import_module int.

:- type mercury_op_table
    --->    mercury_op_table.

init_mercury_op_table = mercury_op_table.

:- instance op_table(mercury_op_table) where [
    ( lookup_infix_op(_, Name, Priority, Left, Right) :-
        infix_op(Name, Priority, Left, Right)
    ),
    ( lookup_prefix_op(_, Name, Priority, Operand) :- prefix_op(Name, Priority, Operand) ),
    ( lookup_binary_prefix_op(_, Name, 950, x, y) :- scope_op(Name) ),
    ( lookup_postfix_op(_, _, 0, x) :- semidet_false ),
    ( lookup_op(_, Name) :- infos(Name) = [_ | _] ),
    ( lookup_op_infos(_, Name, First, Others) :- infos(Name) = [First | Others] ),
    ( lookup_operator_term(_, 120, y, x) :- semidet_true ),
    max_priority(_) = 1200,
    arg_priority(_) = 999
].

adjust_priority_for_assoc(Priority, x, Priority - 1).
adjust_priority_for_assoc(Priority, y, Priority).

mercury_max_priority(Table) = max_priority(Table).

:- func infos(string) = list(op_info).

infos(Name) = Infix ++ Prefix ++ Scope :-
    Infix = ( if infix_op(Name, P, Left, Right) then [op_info(infix(Left, Right), P)] else [] ),
    Prefix = ( if prefix_op(Name, Q, Operand) then [op_info(prefix(Operand), Q)] else [] ),
    Scope = ( if scope_op(Name) then [op_info(binary_prefix(x, y), 950)] else [] ).

:- pred infix_op(string::in, priority::out, assoc::out, assoc::out) is semidet.

infix_op(".", 10, y, x).
infix_op("@", 90, x, x).
infix_op("^", 99, x, y).
infix_op(":", 120, y, x).
infix_op("**", 200, x, y).
infix_op("*", 400, y, x).
infix_op("/", 400, y, x).
infix_op("//", 400, y, x).
infix_op("<<", 400, y, x).
infix_op(">>", 400, y, x).
infix_op("div", 400, y, x).
infix_op("mod", 400, x, x).
infix_op("rem", 400, x, x).
infix_op("for", 500, x, x).
infix_op("+", 500, y, x).
infix_op("-", 500, y, x).
infix_op("--", 500, y, x).
infix_op("/\\", 500, y, x).
infix_op("\\/", 500, y, x).
infix_op("++", 500, x, y).
infix_op("..", 550, x, x).
infix_op(":=", 650, x, x).
infix_op("=^", 650, x, x).
infix_op("<", 700, x, x).
infix_op("=", 700, x, x).
infix_op("=..", 700, x, x).
infix_op("=:=", 700, x, x).
infix_op("=<", 700, x, x).
infix_op("==", 700, x, x).
infix_op("=\\=", 700, x, x).
infix_op(">", 700, x, x).
infix_op(">=", 700, x, x).
infix_op("@<", 700, x, x).
infix_op("@=<", 700, x, x).
infix_op("@>", 700, x, x).
infix_op("@>=", 700, x, x).
infix_op("\\=", 700, x, x).
infix_op("\\==", 700, x, x).
infix_op("~=", 700, x, x).
infix_op("is", 701, x, x).
infix_op("and", 720, x, y).
infix_op("or", 740, x, y).
infix_op("when", 900, x, x).
infix_op("<=", 920, x, y).
infix_op("<=>", 920, x, y).
infix_op("=>", 920, x, y).
infix_op(",", 1000, x, y).
infix_op("&", 1025, x, y).
infix_op("->", 1050, x, y).
infix_op(";", 1100, x, y).
infix_op("or_else", 1100, x, y).
infix_op("then", 1150, x, x).
infix_op("else", 1170, x, y).
infix_op("::", 1175, x, x).
infix_op("==>", 1175, x, x).
infix_op("where", 1175, x, x).
infix_op("--->", 1179, x, y).
infix_op("catch", 1180, x, y).
infix_op("catch_any", 1190, x, y).
infix_op("-->", 1200, x, x).
infix_op(":-", 1200, x, x).

:- pred prefix_op(string::in, priority::out, assoc::out) is semidet.

prefix_op("!", 40, x).
prefix_op("!.", 40, x).
prefix_op("!:", 40, x).
prefix_op("^", 100, x).
prefix_op("event", 100, x).
prefix_op("-", 200, x).
prefix_op("\\", 200, x).
prefix_op("+", 500, x).
prefix_op("func", 800, x).
prefix_op("pred", 800, x).
prefix_op("impure", 800, y).
prefix_op("semipure", 800, y).
prefix_op("\\+", 900, y).
prefix_op("not", 900, y).
prefix_op("~", 900, y).
prefix_op("promise_exclusive", 950, y).
prefix_op("promise_exclusive_exhaustive", 950, y).
prefix_op("promise_exhaustive", 950, y).
prefix_op("promise_impure", 950, x).
prefix_op("promise_pure", 950, x).
prefix_op("promise_semipure", 950, x).
prefix_op("require_det", 950, x).
prefix_op("require_semidet", 950, x).
prefix_op("require_multi", 950, x).
prefix_op("require_nondet", 950, x).
prefix_op("require_cc_multi", 950, x).
prefix_op("require_cc_nondet", 950, x).
prefix_op("require_erroneous", 950, x).
prefix_op("require_failure", 950, x).
prefix_op("if", 1160, x).
prefix_op("type", 1180, x).
prefix_op("solver", 1181, y).
prefix_op("end_module", 1199, x).
prefix_op("import_module", 1199, x).
prefix_op("include_module", 1199, x).
prefix_op("initialise", 1199, x).
prefix_op("initialize", 1199, x).
prefix_op("finalise", 1199, x).
prefix_op("finalize", 1199, x).
prefix_op("inst", 1199, x).
prefix_op("instance", 1199, x).
prefix_op("mode", 1199, x).
prefix_op("module", 1199, x).
prefix_op("pragma", 1199, x).
prefix_op("promise", 1199, x).
prefix_op("rule", 1199, x).
prefix_op("typeclass", 1199, x).
prefix_op("use_module", 1199, x).
prefix_op(":-", 1200, x).
prefix_op("?-", 1200, x).

:- pred scope_op(string::in) is semidet.

scope_op("all").
scope_op("arbitrary").
scope_op("atomic").
scope_op("disable_warning").
scope_op("disable_warnings").
scope_op("promise_equivalent_solutions").
scope_op("promise_equivalent_solution_sets").
scope_op("require_complete_switch").
scope_op("require_switch_arms_det").
scope_op("require_switch_arms_semidet").
scope_op("require_switch_arms_multi").
scope_op("require_switch_arms_nondet").
scope_op("require_switch_arms_cc_multi").
scope_op("require_switch_arms_cc_nondet").
scope_op("require_switch_arms_erroneous").
scope_op("require_switch_arms_failure").
scope_op("trace").
scope_op("try").
scope_op("some").
