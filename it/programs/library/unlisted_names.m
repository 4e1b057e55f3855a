% What the library exports beyond its reference, and existing programs call.
:- module unlisted_names.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module bool, char, checks, dir, exception, float, int, integer, library, list.
:- import_module mercury_term_lexer, ops, solutions, stream, stream.string_writer, string.
:- import_module string.builder, term, term_io, thread, thread.semaphore, univ, varset.
:- use_module deconstruct.

main(!IO) :-
    verify("private_builtin", hidden, !IO),
    verify("numbers", numbers, !IO),
    verify("terms", terms, !IO),
    verify("modules", modules, !IO),
    promise_pure ( impure effects(Effects, !IO) ),
    verify("effects", Effects, !IO).

:- func hidden = list(check).

hidden = [
    holds((pred) is semidet :- ( List = 1 .. 9, private_builtin.pointer_equal(List, List) )),
    holds((pred) is semidet :- private_builtin.pointer_equal(1000000, 1000000)),
    fails((pred) is semidet :- private_builtin.pointer_equal(1 .. 9, 1 .. 8)),
    holds((pred) is semidet :- private_builtin.typed_unify([1], [1])),
    fails((pred) is semidet :- private_builtin.typed_unify([1], [2])),
    fails((pred) is semidet :- private_builtin.typed_unify(1, 1u)),
    holds((pred) is semidet :- private_builtin.typed_compare((<), 1, 2)),
    holds((pred) is semidet :- (
        private_builtin.typed_compare(One, 1, "a"),
        private_builtin.typed_compare(Other, "a", 1),
        One \= Other
    )),
    holds((pred) is semidet :- private_builtin.unsafe_type_cast(-1, 18446744073709551615u)),
    holds((pred) is semidet :- private_builtin.unsigned_lt(1, -1)),
    fails((pred) is semidet :- private_builtin.unsigned_le(-1, 1)),
    throws((func) = 1 :- private_builtin.sorry("this")),
    throws((func) = 1 :- private_builtin.unused),
    throws((func) = 1 :- unreachable),
    holds((pred) is semidet :- exc_univ_to_type(univ(3), 3)),
    string.string(exc_univ_value(univ(3))) == "3"
].

:- func numbers = list(check).

numbers = [
    each(map(ByWords, -130 .. 130)),
    float32_bits_string(-2.0) == "-1073741824",
    float64_bits_string(1.0) == "4607182418800017408",
    holds((pred) is semidet :- from_base_string_underscore(16, "-f_f", integer(-255)))
] :-
    ByWords = ( func(N) = (
        [floor_to_multiple_of_bits_per_int(N), quot_bits_per_int(N), times_bits_per_int(N),
            rem_bits_per_int(N)]
        == [N - N mod 64, N // 64, N * 64, N rem 64]
    ) ).

:- func terms = list(check).

terms = [
    max_var(VarSet) == det_last(Vars),
    num_allocated(VarSet) == 3,
    force_construct_var(3) == det_last(Vars),
    var_supply_num_allocated(force_construct_var_supply(4) : var_supply(generic)) == 4,
    quoted_atom_agt("+", maybe_adjacent_to_graphic_token) == "'+'",
    quoted_atom_agt("+", not_adjacent_to_graphic_token) == "+",
    integer_base_int(term.base_8) == 8,
    integer_base_prefix(term.base_16) == "0x",
    mercury_escape_char('A') == "\\101\\",
    length(filter(is_mercury_punctuation_char, Latin)) == 33,
    length(filter(graphic_token_char, Latin)) == 18,
    holds((pred) is semidet :- ( encode_escaped_char(Char, "\\n"), Char = '\n' )),
    fails((pred) is semidet :- encode_escaped_char('\1\', _)),
    holds((pred) is semidet :- adjust_priority_for_assoc(500, x, 499)),
    mercury_max_priority(init_mercury_op_table) == 1200,
    builder.to_string(Built) == "([1]"
] :-
    new_vars(3, Vars, varset.init : varset, VarSet),
    Latin = map(char.det_from_int, 1 .. 255),
    some [!State] (
        !:State = builder.init,
        maybe_write_paren(builder.handle, '(', 400, 500, !State),
        write_univ(builder.handle, deconstruct.canonicalize, univ([1]), !State),
        maybe_write_paren(builder.handle, ')', 500, 500, !.State, Built)
    ).

:- func modules = list(check).

modules = [
    length(solutions(pred(Name::out) is nondet :- stdlib_module_doc_undoc(Name, doc))) == 116,
    holds((pred) is semidet :- stdlib_module_doc_undoc("private_builtin", undoc)),
    fails((pred) is semidet :- mercury_std_library_module("lists")),
    fails((pred) is semidet :- ( have_win32 ; have_cygwin ; have_dotnet ; use_windows_paths )),
    decode_system_command_exit_code(3) == ok(exited(3))
].

:- impure pred effects(list(check)::out, io::di, io::uo) is det.

effects([First == 1, Taken == no, Again == yes, Here == Same, Differs], !IO) :-
    impure First = get_one_solution(pred(N::out) is cc_multi :- ( N = 1 ; N = 2 )),
    impure impure_init(1, Semaphore),
    impure impure_wait(Semaphore),
    impure impure_try_wait(Semaphore, Taken),
    impure impure_signal(Semaphore),
    impure impure_try_wait(Semaphore, Again),
    file_id(".", Here, !IO),
    file_id("./.", Same, !IO),
    file_id("..", Above, !IO),
    Differs = fails((pred) is semidet :- Here = Above).
