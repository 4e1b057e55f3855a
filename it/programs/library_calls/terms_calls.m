% Calls the procedures of these modules that need no I/O, each once on small arguments. A name that
% ends in = is a function.
:- module terms_calls.
:- interface.

:- use_module io.

:- pred main(io.io::di, io.io::uo) is cc_multi.

:- implementation.

:- import_module list.
:- import_module outcomes.
:- use_module construct.
:- use_module deconstruct.
:- use_module enum.
:- use_module map.
:- use_module maybe.
:- use_module mercury_term_lexer.
:- use_module mercury_term_parser.
:- use_module ops.
:- use_module pair.
:- use_module pprint.
:- use_module pretty_printer.
:- use_module set.
:- use_module string.
:- use_module term.
:- use_module term_conversion.
:- use_module term_io.
:- use_module type_desc.
:- use_module univ.
:- use_module varset.

main(!IO) :-
    univ_calls(!IO),
    type_desc_calls(!IO),
    construct_calls(!IO),
    deconstruct_calls(!IO),
    term_calls(!IO),
    varset_calls(!IO),
    term_conversion_calls(!IO),
    term_io_calls(!IO),
    ops_calls(!IO),
    mercury_term_lexer_calls(!IO),
    mercury_term_parser_calls(!IO),
    pprint_calls(!IO),
    pretty_printer_calls(!IO).

:- pred univ_calls(io.io::di, io.io::uo) is cc_multi.

univ_calls(!IO) :-
    show("univ.type_to_univ/2", (pred(A::out) is nondet :-
        univ.type_to_univ(1, A : univ.univ)), !IO),
    show("univ.univ_to_type/2", (pred(A::out) is nondet :-
        univ.univ_to_type(univ.univ(1), A : int)), !IO),
    show("univ.univ/1=", (pred(A::out) is nondet :- A : univ.univ = univ.univ(1)), !IO),
    show("univ.det_univ_to_type/2", (pred(A::out) is nondet :-
        univ.det_univ_to_type(univ.univ(1), A : int)), !IO),
    show("univ.univ_type/1=", (pred(A::out) is nondet :-
        A : type_desc.type_desc = univ.univ_type(univ.univ(1))), !IO).

:- pred type_desc_calls(io.io::di, io.io::uo) is cc_multi.

type_desc_calls(!IO) :-
    show("type_desc.pseudo_type_desc_is_ground/1", (pred({}::out) is nondet :-
        type_desc.pseudo_type_desc_is_ground(type_desc.type_desc_to_pseudo_type_desc(type_desc.type_of([1])))), !IO),
    show("type_desc.pseudo_type_desc_to_rep/1=", (pred(A::out) is nondet :-
        A : type_desc.pseudo_type_rep =
            type_desc.pseudo_type_desc_to_rep(type_desc.type_desc_to_pseudo_type_desc(type_desc.type_of([1])))), !IO),
    show("type_desc.type_desc_to_pseudo_type_desc/1=", (pred(A::out) is nondet :-
        A : type_desc.pseudo_type_desc =
            type_desc.type_desc_to_pseudo_type_desc(type_desc.type_of([1]))), !IO),
    show("type_desc.ground_pseudo_type_desc_to_type_desc/1=", (pred(A::out) is nondet :-
        A : type_desc.type_desc = type_desc.ground_pseudo_type_desc_to_type_desc(type_desc.type_desc_to_pseudo_type_desc(type_desc.type_of([1])))), !IO),
    show("type_desc.ground_pseudo_type_desc_to_type_desc/2", (pred(A::out) is nondet :-
        type_desc.ground_pseudo_type_desc_to_type_desc(type_desc.type_desc_to_pseudo_type_desc(type_desc.type_of([1])), A)), !IO),
    show("type_desc.det_ground_pseudo_type_desc_to_type_desc/1=", (pred(A::out) is nondet :-
        A : type_desc.type_desc = type_desc.det_ground_pseudo_type_desc_to_type_desc(type_desc.type_desc_to_pseudo_type_desc(type_desc.type_of([1])))), !IO),
    show("type_desc.type_of/1=", (pred(A::out) is nondet :-
        A : type_desc.type_desc = type_desc.type_of(1)), !IO),
    show("type_desc.same_type/2", (pred({}::out) is nondet :- type_desc.same_type(1, 2)), !IO),
    show("type_desc.type_name/1=", (pred(A::out) is nondet :-
        A : string = type_desc.type_name(type_desc.type_of([1]))), !IO),
    show("type_desc.type_ctor_and_args/3", (pred({A, B}::out) is nondet :-
        type_desc.type_ctor_and_args(type_desc.type_of([1]), A, B)), !IO),
    show("type_desc.pseudo_type_ctor_and_args/3", (pred({A, B}::out) is nondet :-
        type_desc.pseudo_type_ctor_and_args(type_desc.type_desc_to_pseudo_type_desc(type_desc.type_of([1])), A, B)), !IO),
    show("type_desc.type_ctor/1=", (pred(A::out) is nondet :-
        A : type_desc.type_ctor_desc = type_desc.type_ctor(type_desc.type_of([1]))), !IO),
    show("type_desc.pseudo_type_ctor/1=", (pred(A::out) is nondet :-
        A : type_desc.type_ctor_desc =
            type_desc.pseudo_type_ctor(type_desc.type_desc_to_pseudo_type_desc(type_desc.type_of([1])))), !IO),
    show("type_desc.type_args/1=", (pred(A::out) is nondet :-
        A : list.list(type_desc.type_desc) = type_desc.type_args(type_desc.type_of([1]))), !IO),
    show("type_desc.pseudo_type_args/1=", (pred(A::out) is nondet :-
        A : list.list(type_desc.pseudo_type_desc) =
            type_desc.pseudo_type_args(type_desc.type_desc_to_pseudo_type_desc(type_desc.type_of([1])))), !IO),
    show("type_desc.type_ctor_name/1=", (pred(A::out) is nondet :-
        A : string = type_desc.type_ctor_name(type_desc.type_ctor(type_desc.type_of([1])))), !IO),
    show("type_desc.type_ctor_module_name/1=", (pred(A::out) is nondet :-
        A : string = type_desc.type_ctor_module_name(type_desc.type_ctor(type_desc.type_of([1])))),
            !IO),
    show("type_desc.type_ctor_arity/1=", (pred(A::out) is nondet :-
        A : int = type_desc.type_ctor_arity(type_desc.type_ctor(type_desc.type_of([1])))), !IO),
    show("type_desc.type_ctor_name_and_arity/4", (pred({A, B, C}::out) is nondet :-
        type_desc.type_ctor_name_and_arity(type_desc.type_ctor(type_desc.type_of([1])), A, B, C)),
            !IO),
    show("type_desc.make_type/2=", (pred(A::out) is nondet :-
        A : type_desc.type_desc = type_desc.make_type(type_desc.type_ctor(type_desc.type_of([1])),
            [type_desc.type_of([1]), type_desc.type_of([1]), type_desc.type_of([1])])), !IO),
    show("type_desc.det_make_type/2=", (pred(A::out) is nondet :-
        A : type_desc.type_desc = type_desc.det_make_type(type_desc.type_ctor(type_desc.type_of([1])), [type_desc.type_of([1]), type_desc.type_of([1]), type_desc.type_of([1])])), !IO).

:- pred construct_calls(io.io::di, io.io::uo) is cc_multi.

construct_calls(!IO) :-
    show("construct.num_functors/1=", (pred(A::out) is nondet :-
        A : int = construct.num_functors(type_desc.type_of([1]))), !IO),
    show("construct.det_num_functors/1=", (pred(A::out) is nondet :-
        A : int = construct.det_num_functors(type_desc.type_of([1]))), !IO),
    show("construct.get_functor/5", (pred({A, B, C}::out) is nondet :-
        construct.get_functor(type_desc.type_of([1]), 1, A, B, C)), !IO),
    show("construct.get_functor_with_names/6", (pred({A, B, C, D}::out) is nondet :-
        construct.get_functor_with_names(type_desc.type_of([1]), 1, A, B, C, D)), !IO),
    show("construct.get_functor_ordinal/2=", (pred(A::out) is nondet :-
        A : int = construct.get_functor_ordinal(type_desc.type_of([1]), 1)), !IO),
    show("construct.get_functor_ordinal/3", (pred(A::out) is nondet :-
        construct.get_functor_ordinal(type_desc.type_of([1]), 1, A)), !IO),
    show("construct.get_functor_lex/2=", (pred(A::out) is nondet :-
        A : int = construct.get_functor_lex(type_desc.type_of([1]), 1)), !IO),
    show("construct.find_functor/5", (pred({A, B}::out) is nondet :-
        construct.find_functor(type_desc.type_of([1]), "12 ab", 1, A, B)), !IO),
    show("construct.construct/3=", (pred(A::out) is nondet :-
        A : univ.univ = construct.construct(type_desc.type_of([1]), 1, [univ.univ(1), univ.univ(2),
            univ.univ(3)])), !IO),
    show("construct.construct_tuple/1=", (pred(A::out) is nondet :-
        A : univ.univ = construct.construct_tuple([univ.univ(1), univ.univ(2), univ.univ(3)])), !IO).

:- pred deconstruct_calls(io.io::di, io.io::uo) is cc_multi.

deconstruct_calls(!IO) :-
    show("deconstruct.functor/4", (pred({A, B}::out) is nondet :-
        deconstruct.functor(1, deconstruct.canonicalize, A, B)), !IO),
    show("deconstruct.functor_number/3", (pred({A, B}::out) is nondet :-
        deconstruct.functor_number(1, A, B)), !IO),
    show("deconstruct.functor_number_cc/3", (pred({A, B}::out) is nondet :-
        promise_equivalent_solutions [A, B] deconstruct.functor_number_cc(1, A, B)), !IO),
    show("deconstruct.arg_cc/3", (pred(A::out) is nondet :-
        promise_equivalent_solutions [A] deconstruct.arg_cc(1, 2, A)), !IO),
    show("deconstruct.named_arg_cc/3", (pred(A::out) is nondet :-
        promise_equivalent_solutions [A] deconstruct.named_arg_cc(1, "12 ab", A)), !IO),
    show("deconstruct.deconstruct/5", (pred({A, B, C}::out) is nondet :-
        deconstruct.deconstruct(1, deconstruct.canonicalize, A, B, C)), !IO),
    show("deconstruct.limited_deconstruct/6", (pred({A, B, C}::out) is nondet :-
        deconstruct.limited_deconstruct(1, deconstruct.canonicalize, 2, A, B, C)), !IO),
    show("deconstruct.limited_deconstruct_cc/3", (pred(A::out) is nondet :-
        promise_equivalent_solutions [A] deconstruct.limited_deconstruct_cc(1, 2, A)), !IO).

:- pred term_calls(io.io::di, io.io::uo) is cc_multi.

term_calls(!IO) :-
    show("term.init_var_supply/0=", (pred(A::out) is nondet :-
        A : term.var_supply(int) = term.init_var_supply), !IO),
    show("term.init_var_supply/1", (pred(A::out) is nondet :-
        term.init_var_supply(A : term.var_supply(int))), !IO),
    show("term.create_var/3", (pred({A, B}::out) is nondet :-
        term.create_var(A : term.var(int), term.init_var_supply : term.var_supply(int),
            B : term.var_supply(int))), !IO),
    show("term.var_to_int/1=", (pred(A::out) is nondet :-
        A : int = term.var_to_int(variable(1))), !IO),
    show("term.var_to_int/2", (pred(A::out) is nondet :-
        term.var_to_int(variable(1), A : int)), !IO),
    show("term.term_to_int/2", (pred(A::out) is nondet :-
        term.term_to_int(parsed(1), A : int)), !IO),
    show("term.term_to_int8/2", (pred(A::out) is nondet :-
        term.term_to_int8(parsed(1), A : int8)), !IO),
    show("term.term_to_int16/2", (pred(A::out) is nondet :-
        term.term_to_int16(parsed(1), A : int16)), !IO),
    show("term.term_to_int32/2", (pred(A::out) is nondet :-
        term.term_to_int32(parsed(1), A : int32)), !IO),
    show("term.term_to_int64/2", (pred(A::out) is nondet :-
        term.term_to_int64(parsed(1), A : int64)), !IO),
    show("term.term_to_uint/2", (pred(A::out) is nondet :-
        term.term_to_uint(parsed(1), A : uint)), !IO),
    show("term.term_to_uint8/2", (pred(A::out) is nondet :-
        term.term_to_uint8(parsed(1), A : uint8)), !IO),
    show("term.term_to_uint16/2", (pred(A::out) is nondet :-
        term.term_to_uint16(parsed(1), A : uint16)), !IO),
    show("term.term_to_uint32/2", (pred(A::out) is nondet :-
        term.term_to_uint32(parsed(1), A : uint32)), !IO),
    show("term.term_to_uint64/2", (pred(A::out) is nondet :-
        term.term_to_uint64(parsed(1), A : uint64)), !IO),
    show("term.decimal_term_to_int/2", (pred(A::out) is nondet :-
        term.decimal_term_to_int(parsed(1), A : int)), !IO),
    show("term.int_to_decimal_term/2=", (pred(A::out) is nondet :-
        A : term.term(int) = term.int_to_decimal_term(1, term.context("f", 3))), !IO),
    show("term.int8_to_decimal_term/2=", (pred(A::out) is nondet :-
        A : term.term(int) = term.int8_to_decimal_term(5i8, term.context("f", 3))), !IO),
    show("term.int16_to_decimal_term/2=", (pred(A::out) is nondet :-
        A : term.term(int) = term.int16_to_decimal_term(5i16, term.context("f", 3))), !IO),
    show("term.int32_to_decimal_term/2=", (pred(A::out) is nondet :-
        A : term.term(int) = term.int32_to_decimal_term(5i32, term.context("f", 3))), !IO),
    show("term.int64_to_decimal_term/2=", (pred(A::out) is nondet :-
        A : term.term(int) = term.int64_to_decimal_term(5i64, term.context("f", 3))), !IO),
    show("term.uint_to_decimal_term/2=", (pred(A::out) is nondet :-
        A : term.term(int) = term.uint_to_decimal_term(5u, term.context("f", 3))), !IO),
    show("term.uint8_to_decimal_term/2=", (pred(A::out) is nondet :-
        A : term.term(int) = term.uint8_to_decimal_term(5u8, term.context("f", 3))), !IO),
    show("term.uint16_to_decimal_term/2=", (pred(A::out) is nondet :-
        A : term.term(int) = term.uint16_to_decimal_term(5u16, term.context("f", 3))), !IO),
    show("term.uint32_to_decimal_term/2=", (pred(A::out) is nondet :-
        A : term.term(int) = term.uint32_to_decimal_term(5u32, term.context("f", 3))), !IO),
    show("term.uint64_to_decimal_term/2=", (pred(A::out) is nondet :-
        A : term.term(int) = term.uint64_to_decimal_term(5u64, term.context("f", 3))), !IO),
    show("term.unify_term/4", (pred(A::out) is nondet :-
        term.unify_term(parsed(1), parsed(2), map.singleton(variable(1), parsed(3)),
            A : map.map(term.var(int), term.term(int)))), !IO),
    show("term.unify_term_list/4", (pred(A::out) is nondet :-
        term.unify_term_list([parsed(1), parsed(2), parsed(1)], [parsed(2), parsed(1), parsed(2)],
            map.singleton(variable(1), parsed(3)), A : map.map(term.var(int), term.term(int)))),
            !IO),
    show("term.unify_term_dont_bind/5", (pred(A::out) is nondet :-
        term.unify_term_dont_bind(parsed(1), parsed(2), [variable(1), variable(2), variable(3)],
            map.singleton(variable(1), parsed(3)), A : map.map(term.var(int), term.term(int)))),
            !IO),
    show("term.unify_term_list_dont_bind/5", (pred(A::out) is nondet :-
        term.unify_term_list_dont_bind([parsed(1), parsed(2), parsed(1)],
            [parsed(2), parsed(1), parsed(2)], [variable(1), variable(2), variable(3)],
            map.singleton(variable(1), parsed(3)), A : map.map(term.var(int), term.term(int)))),
            !IO),
    show("term.list_subsumes/3", (pred(A::out) is nondet :-
        term.list_subsumes([parsed(1), parsed(2), parsed(1)], [parsed(2), parsed(1), parsed(2)],
            A : map.map(term.var(int), term.term(int)))), !IO),
    show("term.vars/1=", (pred(A::out) is nondet :-
        A : list.list(term.var(int)) = term.vars(parsed(1))), !IO),
    show("term.vars/2", (pred(A::out) is nondet :-
        term.vars(parsed(1), A : list.list(term.var(int)))), !IO),
    show("term.vars_2/2=", (pred(A::out) is nondet :-
        A : list.list(term.var(int)) =
            term.vars_2(parsed(1), [variable(1), variable(2), variable(3)])), !IO),
    show("term.vars_2/3", (pred(A::out) is nondet :-
        term.vars_2(parsed(1), [variable(1), variable(2), variable(3)],
            A : list.list(term.var(int)))), !IO),
    show("term.vars_list/1=", (pred(A::out) is nondet :-
        A : list.list(term.var(int)) = term.vars_list([parsed(1), parsed(2), parsed(1)])), !IO),
    show("term.vars_list/2", (pred(A::out) is nondet :-
        term.vars_list([parsed(1), parsed(2), parsed(1)], A : list.list(term.var(int)))), !IO),
    show("term.contains_var/2", (pred({}::out) is nondet :-
        term.contains_var(parsed(1), variable(1))), !IO),
    show("term.contains_var_list/2", (pred({}::out) is nondet :-
        term.contains_var_list([parsed(1), parsed(2), parsed(1)], variable(1))), !IO),
    show("term.occurs/3", (pred({}::out) is nondet :-
        term.occurs(parsed(1), variable(1), map.singleton(variable(1), parsed(3)))), !IO),
    show("term.occurs_list/3", (pred({}::out) is nondet :-
        term.occurs_list([parsed(1), parsed(2), parsed(1)], variable(1), map.singleton(variable(1),
            parsed(3)))), !IO),
    show("term.is_ground/1", (pred({}::out) is nondet :- term.is_ground(parsed(1))), !IO),
    show("term.is_ground_in_bindings/2", (pred({}::out) is nondet :-
        term.is_ground_in_bindings(parsed(1), map.singleton(variable(1), parsed(3)))), !IO),
    show("term.rename_var_in_term/4", (pred(A::out) is nondet :-
        term.rename_var_in_term(variable(1), variable(2), parsed(1), A : term.term(int))), !IO),
    show("term.rename_var_in_terms/4", (pred(A::out) is nondet :-
        term.rename_var_in_terms(variable(1), variable(2), [parsed(1), parsed(2), parsed(1)],
            A : list.list(term.term(int)))), !IO),
    show("term.apply_renaming_in_var/3", (pred(A::out) is nondet :-
        term.apply_renaming_in_var(map.from_assoc_list([pair.pair(variable(1), variable(2)),
            pair.pair(variable(2), variable(3)), pair.pair(variable(3), variable(4))]), variable(1),
            A : term.var(int))), !IO),
    show("term.apply_renaming_in_vars/3", (pred(A::out) is nondet :-
        term.apply_renaming_in_vars(map.from_assoc_list([pair.pair(variable(1), variable(2)),
            pair.pair(variable(2), variable(3)), pair.pair(variable(3), variable(4))]),
            [variable(1), variable(2), variable(3)], A : list.list(term.var(int)))), !IO),
    show("term.apply_renaming_in_term/3", (pred(A::out) is nondet :-
        term.apply_renaming_in_term(map.from_assoc_list([pair.pair(variable(1), variable(2)),
            pair.pair(variable(2), variable(3)), pair.pair(variable(3), variable(4))]), parsed(1),
            A : term.term(int))), !IO),
    show("term.apply_renaming_in_terms/3", (pred(A::out) is nondet :-
        term.apply_renaming_in_terms(map.from_assoc_list([pair.pair(variable(1), variable(2)),
            pair.pair(variable(2), variable(3)), pair.pair(variable(3), variable(4))]),
            [parsed(1), parsed(2), parsed(1)], A : list.list(term.term(int)))), !IO),
    show("term.substitute_var_in_term/4", (pred(A::out) is nondet :-
        term.substitute_var_in_term(variable(1), parsed(1), parsed(2), A : term.term(int))), !IO),
    show("term.substitute_var_in_terms/4", (pred(A::out) is nondet :-
        term.substitute_var_in_terms(variable(1), parsed(1), [parsed(1), parsed(2), parsed(1)],
            A : list.list(term.term(int)))), !IO),
    show("term.substitute_corresponding_in_term/4", (pred(A::out) is nondet :-
        term.substitute_corresponding_in_term([variable(1), variable(2), variable(3)],
            [parsed(1), parsed(2), parsed(1)], parsed(1), A : term.term(int))), !IO),
    show("term.substitute_corresponding_in_terms/4", (pred(A::out) is nondet :-
        term.substitute_corresponding_in_terms([variable(1), variable(2), variable(3)],
            [parsed(1), parsed(2), parsed(1)], [parsed(2), parsed(1), parsed(2)],
            A : list.list(term.term(int)))), !IO),
    show("term.apply_substitution_in_term/3", (pred(A::out) is nondet :-
        term.apply_substitution_in_term(map.singleton(variable(1), parsed(3)), parsed(1),
            A : term.term(int))), !IO),
    show("term.apply_substitution_in_terms/3", (pred(A::out) is nondet :-
        term.apply_substitution_in_terms(map.singleton(variable(1), parsed(3)),
            [parsed(1), parsed(2), parsed(1)], A : list.list(term.term(int)))), !IO),
    show("term.apply_rec_substitution_in_term/3", (pred(A::out) is nondet :-
        term.apply_rec_substitution_in_term(map.singleton(variable(1), parsed(3)), parsed(1),
            A : term.term(int))), !IO),
    show("term.apply_rec_substitution_in_terms/3", (pred(A::out) is nondet :-
        term.apply_rec_substitution_in_terms(map.singleton(variable(1), parsed(3)),
            [parsed(1), parsed(2), parsed(1)], A : list.list(term.term(int)))), !IO),
    show("term.term_list_to_var_list/1=", (pred(A::out) is nondet :-
        A : list.list(term.var(int)) =
            term.term_list_to_var_list([parsed(1), parsed(2), parsed(1)])), !IO),
    show("term.term_list_to_var_list/2", (pred(A::out) is nondet :-
        term.term_list_to_var_list([parsed(1), parsed(2), parsed(1)],
            A : list.list(term.var(int)))), !IO),
    show("term.var_list_to_term_list/1=", (pred(A::out) is nondet :-
        A : list.list(term.term(int)) = term.var_list_to_term_list([variable(1), variable(2),
            variable(3)])), !IO),
    show("term.var_list_to_term_list/2", (pred(A::out) is nondet :-
        term.var_list_to_term_list([variable(1), variable(2), variable(3)],
            A : list.list(term.term(int)))), !IO),
    show("term.coerce/1=", (pred(A::out) is nondet :-
        A : term.term(int) = term.coerce(parsed(1))), !IO),
    show("term.coerce/2", (pred(A::out) is nondet :-
        term.coerce(parsed(1), A : term.term(int))), !IO),
    show("term.coerce_var/1=", (pred(A::out) is nondet :-
        A : term.var(int) = term.coerce_var(variable(1))), !IO),
    show("term.coerce_var/2", (pred(A::out) is nondet :-
        term.coerce_var(variable(1), A : term.var(int))), !IO),
    show("term.coerce_var_supply/1=", (pred(A::out) is nondet :-
        A : term.var_supply(int) = term.coerce_var_supply(term.init_var_supply : term.var_supply(int))), !IO),
    show("term.coerce_var_supply/2", (pred(A::out) is nondet :-
        term.coerce_var_supply(term.init_var_supply : term.var_supply(int),
            A : term.var_supply(int))), !IO),
    show("term.get_term_context/1=", (pred(A::out) is nondet :-
        A : term.context = term.get_term_context(parsed(1))), !IO),
    show("term.context_init/2=", (pred(A::out) is nondet :-
        A : term.context = term.context_init("12 ab", 1)), !IO),
    show("term.context_init/3", (pred(A::out) is nondet :-
        term.context_init("12 ab", 1, A : term.context)), !IO),
    show("term.dummy_context_init/0=", (pred(A::out) is nondet :-
        A : term.context = term.dummy_context_init), !IO),
    show("term.context_init/0=", (pred(A::out) is nondet :-
        A : term.context = term.context_init), !IO),
    show("term.context_init/1", (pred(A::out) is nondet :-
        term.context_init(A : term.context)), !IO),
    show("term.is_dummy_context/1", (pred({}::out) is nondet :-
        term.is_dummy_context(term.context("f", 3))), !IO),
    show("term.context_line/1=", (pred(A::out) is nondet :-
        A : int = term.context_line(term.context("f", 3))), !IO),
    show("term.context_line/2", (pred(A::out) is nondet :-
        term.context_line(term.context("f", 3), A : int)), !IO),
    show("term.context_file/1=", (pred(A::out) is nondet :-
        A : string = term.context_file(term.context("f", 3))), !IO),
    show("term.context_file/2", (pred(A::out) is nondet :-
        term.context_file(term.context("f", 3), A : string)), !IO).

:- pred varset_calls(io.io::di, io.io::uo) is cc_multi.

varset_calls(!IO) :-
    show("varset.init/0=", (pred(A::out) is nondet :- A : varset.varset(int) = varset.init), !IO),
    show("varset.init/1", (pred(A::out) is nondet :- varset.init(A : varset.varset(int))), !IO),
    show("varset.is_empty/1", (pred({}::out) is nondet :- varset.is_empty(variables)), !IO),
    show("varset.new_var/3", (pred({A, B}::out) is nondet :-
        varset.new_var(A : term.var(int), variables, B : varset.varset(int))), !IO),
    show("varset.new_named_var/4", (pred({A, B}::out) is nondet :-
        varset.new_named_var("12 ab", A : term.var(int), variables, B : varset.varset(int))), !IO),
    show("varset.new_uniquely_named_var/4", (pred({A, B}::out) is nondet :-
        varset.new_uniquely_named_var("12 ab", A : term.var(int), variables,
            B : varset.varset(int))), !IO),
    show("varset.new_maybe_named_var/4", (pred({A, B}::out) is nondet :-
        varset.new_maybe_named_var(maybe.yes("12 ab"), A : term.var(int), variables,
            B : varset.varset(int))), !IO),
    show("varset.new_vars/4", (pred({A, B}::out) is nondet :-
        varset.new_vars(1, A : list.list(term.var(int)), variables, B : varset.varset(int))), !IO),
    show("varset.delete_var/2=", (pred(A::out) is nondet :-
        A : varset.varset(int) = varset.delete_var(variables, variable(1))), !IO),
    show("varset.delete_var/3", (pred(A::out) is nondet :-
        varset.delete_var(variable(1), variables, A : varset.varset(int))), !IO),
    show("varset.delete_vars/2=", (pred(A::out) is nondet :-
        A : varset.varset(int) = varset.delete_vars(variables, [variable(1), variable(2),
            variable(3)])), !IO),
    show("varset.delete_vars/3", (pred(A::out) is nondet :-
        varset.delete_vars([variable(1), variable(2), variable(3)], variables,
            A : varset.varset(int))), !IO),
    show("varset.delete_sorted_vars/2=", (pred(A::out) is nondet :-
        A : varset.varset(int) = varset.delete_sorted_vars(variables, [variable(1), variable(2),
            variable(3)])), !IO),
    show("varset.delete_sorted_vars/3", (pred(A::out) is nondet :-
        varset.delete_sorted_vars([variable(1), variable(2), variable(3)], variables,
            A : varset.varset(int))), !IO),
    show("varset.vars/1=", (pred(A::out) is nondet :-
        A : list.list(term.var(int)) = varset.vars(variables)), !IO),
    show("varset.vars/2", (pred(A::out) is nondet :-
        varset.vars(variables, A : list.list(term.var(int)))), !IO),
    show("varset.name_var/3=", (pred(A::out) is nondet :-
        A : varset.varset(int) = varset.name_var(variables, variable(1), "12 ab")), !IO),
    show("varset.name_var/4", (pred(A::out) is nondet :-
        varset.name_var(variable(1), "12 ab", variables, A : varset.varset(int))), !IO),
    show("varset.unname_var/2=", (pred(A::out) is nondet :-
        A : varset.varset(int) = varset.unname_var(variables, variable(1))), !IO),
    show("varset.unname_var/3", (pred(A::out) is nondet :-
        varset.unname_var(variable(1), variables, A : varset.varset(int))), !IO),
    show("varset.lookup_name/2=", (pred(A::out) is nondet :-
        A : string = varset.lookup_name(variables, variable(1))), !IO),
    show("varset.lookup_name/3", (pred(A::out) is nondet :-
        varset.lookup_name(variables, variable(1), A : string)), !IO),
    show("varset.lookup_name/3=", (pred(A::out) is nondet :-
        A : string = varset.lookup_name(variables, variable(1), "12 ab")), !IO),
    show("varset.lookup_name/4", (pred(A::out) is nondet :-
        varset.lookup_name(variables, variable(1), "12 ab", A : string)), !IO),
    show("varset.search_name/3", (pred(A::out) is nondet :-
        varset.search_name(variables, variable(1), A : string)), !IO),
    show("varset.bind_var/3=", (pred(A::out) is nondet :-
        A : varset.varset(int) = varset.bind_var(variables, variable(1), parsed(1))), !IO),
    show("varset.bind_var/4", (pred(A::out) is nondet :-
        varset.bind_var(variable(1), parsed(1), variables, A : varset.varset(int))), !IO),
    show("varset.bind_vars/2=", (pred(A::out) is nondet :-
        A : varset.varset(int) = varset.bind_vars(variables, map.singleton(variable(1),
            parsed(3)))), !IO),
    show("varset.bind_vars/3", (pred(A::out) is nondet :-
        varset.bind_vars(map.singleton(variable(1), parsed(3)), variables, A : varset.varset(int))),
            !IO),
    show("varset.search_var/3", (pred(A::out) is nondet :-
        varset.search_var(variables, variable(1), A : term.term(int))), !IO),
    show("varset.lookup_vars/1=", (pred(A::out) is nondet :-
        A : map.map(term.var(int), term.term(int)) = varset.lookup_vars(variables)), !IO),
    show("varset.lookup_vars/2", (pred(A::out) is nondet :-
        varset.lookup_vars(variables, A : map.map(term.var(int), term.term(int)))), !IO),
    show("varset.get_bindings/1=", (pred(A::out) is nondet :-
        A : map.map(term.var(int), term.term(int)) = varset.get_bindings(variables)), !IO),
    show("varset.get_bindings/2", (pred(A::out) is nondet :-
        varset.get_bindings(variables, A : map.map(term.var(int), term.term(int)))), !IO),
    show("varset.set_bindings/2=", (pred(A::out) is nondet :-
        A : varset.varset(int) = varset.set_bindings(variables, map.singleton(variable(1),
            parsed(3)))), !IO),
    show("varset.set_bindings/3", (pred(A::out) is nondet :-
        varset.set_bindings(variables, map.singleton(variable(1), parsed(3)),
            A : varset.varset(int))), !IO),
    show("varset.merge_renaming/4", (pred({A, B}::out) is nondet :-
        varset.merge_renaming(variables, variables, A : varset.varset(int),
            B : map.map(term.var(int), term.var(int)))), !IO),
    show("varset.merge_renaming_without_names/4", (pred({A, B}::out) is nondet :-
        varset.merge_renaming_without_names(variables, variables, A : varset.varset(int),
            B : map.map(term.var(int), term.var(int)))), !IO),
    show("varset.merge/5", (pred({A, B}::out) is nondet :-
        varset.merge(variables, variables, [parsed(1), parsed(2), parsed(1)],
            A : varset.varset(int), B : list.list(term.term(int)))), !IO),
    show("varset.merge_without_names/5", (pred({A, B}::out) is nondet :-
        varset.merge_without_names(variables, variables, [parsed(1), parsed(2), parsed(1)],
            A : varset.varset(int), B : list.list(term.term(int)))), !IO),
    show("varset.create_name_var_map/1=", (pred(A::out) is nondet :-
        A : map.map(string, term.var(int)) = varset.create_name_var_map(variables)), !IO),
    show("varset.create_name_var_map/2", (pred(A::out) is nondet :-
        varset.create_name_var_map(variables, A : map.map(string, term.var(int)))), !IO),
    show("varset.var_name_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(term.var(int), string)) = varset.var_name_list(variables)), !IO),
    show("varset.var_name_list/2", (pred(A::out) is nondet :-
        varset.var_name_list(variables, A : list.list(pair.pair(term.var(int), string)))), !IO),
    show("varset.ensure_unique_names/3=", (pred(A::out) is nondet :-
        A : varset.varset(int) = varset.ensure_unique_names([variable(1), variable(2), variable(3)],
            "12 ab", variables)), !IO),
    show("varset.ensure_unique_names/4", (pred(A::out) is nondet :-
        varset.ensure_unique_names([variable(1), variable(2), variable(3)], "12 ab", variables,
            A : varset.varset(int))), !IO),
    show("varset.undo_default_names/2", (pred(A::out) is nondet :-
        varset.undo_default_names(variables, A : varset.varset(int))), !IO),
    show("varset.select/2=", (pred(A::out) is nondet :-
        A : varset.varset(int) = varset.select(variables,
            set.list_to_set([variable(1), variable(2), variable(3)]))), !IO),
    show("varset.select/3", (pred(A::out) is nondet :-
        varset.select(set.list_to_set([variable(1), variable(2), variable(3)]), variables,
            A : varset.varset(int))), !IO),
    show("varset.squash/4", (pred({A, B}::out) is nondet :-
        varset.squash(variables, [variable(1), variable(2), variable(3)], A : varset.varset(int),
            B : map.map(term.var(int), term.var(int)))), !IO),
    show("varset.coerce/1=", (pred(A::out) is nondet :-
        A : varset.varset(int) = varset.coerce(variables)), !IO),
    show("varset.coerce/2", (pred(A::out) is nondet :-
        varset.coerce(variables, A : varset.varset(int))), !IO).

:- pred term_conversion_calls(io.io::di, io.io::uo) is cc_multi.

term_conversion_calls(!IO) :-
    show("term_conversion.try_term_to_type/1=", (pred(A::out) is nondet :-
        A : term_conversion.term_to_type_result(int, int) =
            term_conversion.try_term_to_type(parsed(1))), !IO),
    show("term_conversion.try_term_to_type/2", (pred(A::out) is nondet :-
        term_conversion.try_term_to_type(parsed(1), A : term_conversion.term_to_type_result(int,
            int))), !IO),
    show("term_conversion.term_to_type/2", (pred(A::out) is nondet :-
        term_conversion.term_to_type(parsed(1), A : int)), !IO),
    show("term_conversion.det_term_to_type/1=", (pred(A::out) is nondet :-
        A : int = term_conversion.det_term_to_type(parsed(1))), !IO),
    show("term_conversion.det_term_to_type/2", (pred(A::out) is nondet :-
        term_conversion.det_term_to_type(parsed(1), A : int)), !IO),
    show("term_conversion.type_to_term/1=", (pred(A::out) is nondet :-
        A : term.term(int) = term_conversion.type_to_term(1)), !IO),
    show("term_conversion.type_to_term/2", (pred(A::out) is nondet :-
        term_conversion.type_to_term(1, A : term.term(int))), !IO),
    show("term_conversion.univ_to_term/1=", (pred(A::out) is nondet :-
        A : term.term(int) = term_conversion.univ_to_term(univ.univ(1))), !IO),
    show("term_conversion.univ_to_term/2", (pred(A::out) is nondet :-
        term_conversion.univ_to_term(univ.univ(1), A : term.term(int))), !IO).

:- pred term_io_calls(io.io::di, io.io::uo) is cc_multi.

term_io_calls(!IO) :-
    show("term_io.format_constant/1=", (pred(A::out) is nondet :-
        A : string = term_io.format_constant(term.atom("A b"))), !IO),
    show("term_io.quoted_char/1=", (pred(A::out) is nondet :-
        A : string = term_io.quoted_char('a')), !IO),
    show("term_io.escaped_char/1=", (pred(A::out) is nondet :-
        A : string = term_io.escaped_char('a')), !IO),
    show("term_io.string_is_escaped_char/2", (pred(A::out) is nondet :-
        term_io.string_is_escaped_char('a', A : string)), !IO),
    show("term_io.quoted_string/1=", (pred(A::out) is nondet :-
        A : string = term_io.quoted_string("12 ab")), !IO),
    show("term_io.escaped_string/1=", (pred(A::out) is nondet :-
        A : string = term_io.escaped_string("12 ab")), !IO),
    show("term_io.quoted_atom/1=", (pred(A::out) is nondet :-
        A : string = term_io.quoted_atom("12 ab")), !IO).

:- pred ops_calls(io.io::di, io.io::uo) is cc_multi.

ops_calls(!IO) :-
    show("ops.init_mercury_op_table/0=", (pred(A::out) is nondet :-
        A : ops.mercury_op_table = ops.init_mercury_op_table), !IO).

:- pred mercury_term_lexer_calls(io.io::di, io.io::uo) is cc_multi.

mercury_term_lexer_calls(!IO) :-
    show("mercury_term_lexer.string_get_token_list_max/5", (pred({A, B}::out) is nondet :-
        mercury_term_lexer.string_get_token_list_max("12 ab", 1, A, io.posn(1, 0, 0), B)), !IO),
    show("mercury_term_lexer.string_get_token_list/4", (pred({A, B}::out) is nondet :-
        mercury_term_lexer.string_get_token_list("12 ab", A, io.posn(1, 0, 0), B)), !IO),
    show("mercury_term_lexer.token_to_string/2", (pred(A::out) is nondet :-
        mercury_term_lexer.token_to_string(mercury_term_lexer.name("n"), A)), !IO).

:- pred mercury_term_parser_calls(io.io::di, io.io::uo) is cc_multi.

mercury_term_parser_calls(!IO) :-
    show("mercury_term_parser.read_term_from_string/4", (pred({A, B}::out) is nondet :-
        mercury_term_parser.read_term_from_string("12 ab", "12", A : io.posn,
            B : term_io.read_term(int))), !IO),
    show("mercury_term_parser.read_term_from_string_with_op_table/5", (pred({A, B}::out) is nondet :-
        mercury_term_parser.read_term_from_string_with_op_table(ops.init_mercury_op_table, "12 ab",
            "12", A : io.posn, B : term_io.read_term(int))), !IO),
    show("mercury_term_parser.read_term_from_substring/6", (pred({A, B}::out) is nondet :-
        mercury_term_parser.read_term_from_substring("12 ab", "12", 1, io.posn(1, 0, 0),
            A : io.posn, B : term_io.read_term(int))), !IO),
    show("mercury_term_parser.read_term_from_substring_with_op_table/7", (pred({A, B}::out) is nondet :-
        mercury_term_parser.read_term_from_substring_with_op_table(ops.init_mercury_op_table,
            "12 ab", "12", 1, io.posn(1, 0, 0), A : io.posn, B : term_io.read_term(int))), !IO),
    show("mercury_term_parser.parse_tokens/3", (pred(A::out) is nondet :-
        mercury_term_parser.parse_tokens("12 ab", mercury_term_lexer.token_nil,
            A : term_io.read_term(int))), !IO),
    show("mercury_term_parser.parse_tokens_with_op_table/4", (pred(A::out) is nondet :-
        mercury_term_parser.parse_tokens_with_op_table(ops.init_mercury_op_table, "12 ab",
            mercury_term_lexer.token_nil, A : term_io.read_term(int))), !IO).

:- pred pprint_calls(io.io::di, io.io::uo) is cc_multi.

pprint_calls(!IO) :-
    show("pprint.doc/1=", (pred(A::out) is nondet :- A : pprint.doc = pprint.doc(1)), !IO),
    show("pprint.++/2=", (pred(A::out) is nondet :- A : pprint.doc = pprint.'++'(1, 2)), !IO),
    show("pprint.nil/0=", (pred(A::out) is nondet :- A : pprint.doc = pprint.nil), !IO),
    show("pprint.text/1=", (pred(A::out) is nondet :- A : pprint.doc = pprint.text("12 ab")), !IO),
    show("pprint.<>/2=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.'<>'(pprint.text("d0"), pprint.text("d1"))), !IO),
    show("pprint.line/0=", (pred(A::out) is nondet :- A : pprint.doc = pprint.line), !IO),
    show("pprint.nest/2=", (pred(A::out) is nondet :- A : pprint.doc = pprint.nest(1, 2)), !IO),
    show("pprint.label/2=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.label("12 ab", 1)), !IO),
    show("pprint.group/1=", (pred(A::out) is nondet :- A : pprint.doc = pprint.group(1)), !IO),
    show("pprint.poly/1=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.poly(string.i(0))), !IO),
    show("pprint.</>/2=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.'</>'(pprint.text("d0"), pprint.text("d1"))), !IO),
    show("pprint.bracketed/3=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.bracketed(1, 2, 3)), !IO),
    show("pprint.parentheses/1=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.parentheses(1)), !IO),
    show("pprint.brackets/1=", (pred(A::out) is nondet :- A : pprint.doc = pprint.brackets(1)), !IO),
    show("pprint.braces/1=", (pred(A::out) is nondet :- A : pprint.doc = pprint.braces(1)), !IO),
    show("pprint.packed/2=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.packed(1, [1, 2, 3])), !IO),
    show("pprint.packed/3=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.packed(1, 2, [1, 2, 3])), !IO),
    show("pprint.packed_cs/1=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.packed_cs([1, 2, 3])), !IO),
    show("pprint.packed_cs/2=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.packed_cs(1, [1, 2, 3])), !IO),
    show("pprint.packed_cs_to_depth/2=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.packed_cs_to_depth(1, [1, 2, 3])), !IO),
    show("pprint.packed_cs_univ_args/2=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.packed_cs_univ_args(1, [univ.univ(1), univ.univ(2), univ.univ(3)])),
            !IO),
    show("pprint.separated/3=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.separated((func(_) = pprint.text("d0")), 1, [1, 2, 3])), !IO),
    show("pprint.comma/0=", (pred(A::out) is nondet :- A : pprint.doc = pprint.comma), !IO),
    show("pprint.semic/0=", (pred(A::out) is nondet :- A : pprint.doc = pprint.semic), !IO),
    show("pprint.colon/0=", (pred(A::out) is nondet :- A : pprint.doc = pprint.colon), !IO),
    show("pprint.space/0=", (pred(A::out) is nondet :- A : pprint.doc = pprint.space), !IO),
    show("pprint.comma_space/0=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.comma_space), !IO),
    show("pprint.semic_space/0=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.semic_space), !IO),
    show("pprint.colon_space/0=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.colon_space), !IO),
    show("pprint.comma_line/0=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.comma_line), !IO),
    show("pprint.semic_line/0=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.semic_line), !IO),
    show("pprint.colon_line/0=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.colon_line), !IO),
    show("pprint.space_line/0=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.space_line), !IO),
    show("pprint.comma_space_line/0=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.comma_space_line), !IO),
    show("pprint.semic_space_line/0=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.semic_space_line), !IO),
    show("pprint.colon_space_line/0=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.colon_space_line), !IO),
    show("pprint.ellipsis/0=", (pred(A::out) is nondet :- A : pprint.doc = pprint.ellipsis), !IO),
    show("pprint.word_wrapped/1=", (pred(A::out) is nondet :-
        A : pprint.doc = pprint.word_wrapped("12 ab")), !IO),
    show("pprint.to_doc/1=", (pred(A::out) is nondet :- A : pprint.doc = pprint.to_doc(1)), !IO),
    show("pprint.to_doc/2=", (pred(A::out) is nondet :- A : pprint.doc = pprint.to_doc(1, 2)), !IO),
    show("pprint.to_string/2=", (pred(A::out) is nondet :-
        A : string = pprint.to_string(1, pprint.text("d0"))), !IO).

:- pred pretty_printer_calls(io.io::di, io.io::uo) is cc_multi.

pretty_printer_calls(!IO) :-
    show("pretty_printer.indent/2=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = pretty_printer.indent("12 ab", [pretty_printer.str("d0"),
            pretty_printer.str("d1"), pretty_printer.str("d2")])), !IO),
    show("pretty_printer.indent/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = pretty_printer.indent([pretty_printer.str("d0"),
            pretty_printer.str("d1"), pretty_printer.str("d2")])), !IO),
    show("pretty_printer.group/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = pretty_printer.group([pretty_printer.str("d0"),
            pretty_printer.str("d1"), pretty_printer.str("d2")])), !IO),
    show("pretty_printer.format/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = pretty_printer.format(1)), !IO),
    show("pretty_printer.format_arg/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = pretty_printer.format_arg(pretty_printer.str("d0"))), !IO),
    show("pretty_printer.new_formatter_map/0=", (pred(A::out) is nondet :-
        A : pretty_printer.formatter_map = pretty_printer.new_formatter_map), !IO).

:- func parsed(int) = term.term(int).

parsed(N) = term.functor(term.atom("f"), [term.variable(variable(N), Context)], Context) :-
    Context = term.context("f", N).

:- func variable(int) = term.var(int).

variable(N) = enum.det_from_int(N).

:- func variables = varset.varset(int).

variables = VarSet :-
    varset.new_named_var("X", _, varset.init, Named),
    varset.new_var(_, Named, VarSet).
