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

    % A newer scale counts from the other end: prio(0u) admits any term, and a
    % greater number binds more tightly. prio converts, in both directions.
:- func prio(uint) = priority.
:- mode prio(in) = out is det.
:- mode prio(out) = in is det.

    % Steps and comparisons on that scale, where to increase is to tighten.
:- func increment_priority(priority) = priority.
:- func decrement_priority(priority) = priority.
:- pred priority_lt(priority::in, priority::in) is semidet.
:- pred priority_le(priority::in, priority::in) is semidet.
:- pred priority_gt(priority::in, priority::in) is semidet.
:- pred priority_ge(priority::in, priority::in) is semidet.

    % The newer x and y, and adjust_priority_for_assoc for them.
:- type arg_prio_gt_or_ge
    --->    arg_gt
    ;       arg_ge.
:- func min_priority_for_arg(priority, arg_prio_gt_or_ge) = priority.

    % All the forms of one operator, and each of them if it has it.
:- type op_infos
    --->    op_infos(
                oi_infix            :: maybe_op_info_infix,
                oi_binary_prefix    :: maybe_op_info_binary_prefix,
                oi_prefix           :: maybe_op_info_prefix,
                oi_postfix          :: maybe_op_info_postfix
            ).
:- type maybe_op_info_infix
    --->    no_in
    ;       in(priority, arg_prio_gt_or_ge, arg_prio_gt_or_ge).
:- type maybe_op_info_binary_prefix
    --->    no_bin_pre
    ;       bin_pre(priority, arg_prio_gt_or_ge, arg_prio_gt_or_ge).
:- type maybe_op_info_prefix
    --->    no_pre
    ;       pre(priority, arg_prio_gt_or_ge).
:- type maybe_op_info_postfix
    --->    no_post
    ;       post(priority, arg_prio_gt_or_ge).
:- pred op_infos_infix_op(op_infos::in, priority::out,
    arg_prio_gt_or_ge::out, arg_prio_gt_or_ge::out) is semidet.
:- pred op_infos_binary_prefix_op(op_infos::in, priority::out,
    arg_prio_gt_or_ge::out, arg_prio_gt_or_ge::out) is semidet.
:- pred op_infos_prefix_op(op_infos::in, priority::out, arg_prio_gt_or_ge::out) is semidet.
:- pred op_infos_postfix_op(op_infos::in, priority::out, arg_prio_gt_or_ge::out) is semidet.

    % What the newer op_table class asks, worked out from the methods above.
:- pred is_op(Table::in, string::in) is semidet <= op_table(Table).
:- func universal_priority(Table) = priority <= op_table(Table).
:- func loosest_op_priority(Table) = priority <= op_table(Table).
:- func tightest_op_priority(Table) = priority <= op_table(Table).
:- func comma_priority(Table) = priority <= op_table(Table).

    % Questions about Mercury's own operators, with no table to pass.
:- pred mercury_op_table_is_op(string::in) is semidet.
:- pred mercury_op_table_search_op_infos(string::in, op_infos::out) is semidet.
:- pred mercury_op_table_search_infix_op(string::in, priority::out,
    arg_prio_gt_or_ge::out, arg_prio_gt_or_ge::out) is semidet.
:- pred mercury_op_table_search_binary_prefix_op(string::in, priority::out,
    arg_prio_gt_or_ge::out, arg_prio_gt_or_ge::out) is semidet.
:- pred mercury_op_table_search_prefix_op(string::in, priority::out, arg_prio_gt_or_ge::out)
    is semidet.
:- pred mercury_op_table_search_postfix_op(string::in, priority::out, arg_prio_gt_or_ge::out)
    is semidet.
:- pred mercury_op_table_lookup_operator_term(priority::out,
    arg_prio_gt_or_ge::out, arg_prio_gt_or_ge::out) is det.
:- func mercury_op_table_universal_priority = priority.
:- func mercury_op_table_loosest_op_priority = priority.
:- func mercury_op_table_tightest_op_priority = priority.
:- func mercury_op_table_comma_priority = priority.
:- func mercury_op_table_arg_priority = priority.

:- implementation.

:- import_module int.
:- use_module uint.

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
    ( lookup_operator_term(_, Priority, A, B) :- backquoted(Priority, A, B), semidet_true ),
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

:- pred backquoted(priority::out, assoc::out, assoc::out) is det.

backquoted(120, y, x).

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

%-----------------------------------------------------------------------------%
% The newer scale

:- func any_term = priority.

any_term = 1500.

:- pragma promise_equivalent_clauses(func(prio/1)).
prio(N::in) = (Priority::out) :- Priority = any_term - uint.cast_to_int(N).
prio(N::out) = (Priority::in) :- N = uint.cast_from_int(max(any_term - Priority, 0)).

increment_priority(Priority) = Priority - 1.
decrement_priority(Priority) = Priority + 1.
priority_lt(A, B) :- A > B.
priority_le(A, B) :- A >= B.
priority_gt(A, B) :- A < B.
priority_ge(A, B) :- A =< B.

min_priority_for_arg(Priority, arg_gt) = increment_priority(Priority).
min_priority_for_arg(Priority, arg_ge) = Priority.

op_infos_infix_op(op_infos(in(Priority, A, B), _, _, _), Priority, A, B).
op_infos_binary_prefix_op(op_infos(_, bin_pre(Priority, A, B), _, _), Priority, A, B).
op_infos_prefix_op(op_infos(_, _, pre(Priority, A), _), Priority, A).
op_infos_postfix_op(op_infos(_, _, _, post(Priority, A)), Priority, A).

is_op(Table, Name) :- lookup_op(Table, Name).
universal_priority(Table) = max(any_term, max_priority(Table) + 1).
loosest_op_priority(Table) = increment_priority(universal_priority(Table)).
tightest_op_priority(_) = 0.
comma_priority(Table) = decrement_priority(arg_priority(Table)).

mercury_op_table_is_op(Name) :- lookup_op(mercury_op_table, Name).

mercury_op_table_search_op_infos(Name, list.foldl(with_form, Infos, None)) :-
    Infos @ [_ | _] = infos(Name),
    None = op_infos(no_in, no_bin_pre, no_pre, no_post).

:- func with_form(op_info, op_infos) = op_infos.

with_form(op_info(infix(A, B), P), Infos) = Infos ^ oi_infix := in(P, newer(A), newer(B)).
with_form(op_info(binary_prefix(A, B), P), Infos) =
    Infos ^ oi_binary_prefix := bin_pre(P, newer(A), newer(B)).
with_form(op_info(prefix(A), P), Infos) = Infos ^ oi_prefix := pre(P, newer(A)).
with_form(op_info(postfix(A), P), Infos) = Infos ^ oi_postfix := post(P, newer(A)).

:- func newer(assoc) = arg_prio_gt_or_ge.

newer(x) = arg_gt.
newer(y) = arg_ge.

mercury_op_table_search_infix_op(Name, Priority, newer(A), newer(B)) :-
    infix_op(Name, Priority, A, B).
mercury_op_table_search_binary_prefix_op(Name, Priority, newer(A), newer(B)) :-
    lookup_binary_prefix_op(mercury_op_table, Name, Priority, A, B).
mercury_op_table_search_prefix_op(Name, Priority, newer(A)) :- prefix_op(Name, Priority, A).
mercury_op_table_search_postfix_op(Name, Priority, newer(A)) :-
    lookup_postfix_op(mercury_op_table, Name, Priority, A).
mercury_op_table_lookup_operator_term(Priority, newer(A), newer(B)) :- backquoted(Priority, A, B).

mercury_op_table_universal_priority = universal_priority(mercury_op_table).
mercury_op_table_loosest_op_priority = loosest_op_priority(mercury_op_table).
mercury_op_table_tightest_op_priority = tightest_op_priority(mercury_op_table).
mercury_op_table_comma_priority = comma_priority(mercury_op_table).
mercury_op_table_arg_priority = arg_priority(mercury_op_table).
