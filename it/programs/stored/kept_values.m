% One value of each storable type of the library that is not a collection, and a description that
% uses it. The stored forms beside this module were written by the first release. Never write them
% again.
:- module kept_values.
:- interface.

:- import_module calendar, dir, getopt, integer, io, list, mercury_term_lexer, ops, pretty_printer.
:- import_module random, random.sfc16, rational, term, term_io, varset.

:- type kept
    --->    problems(io.error, io.res(int), file_error, token)
    ;       times(date, duration)
    ;       numbers(integer, rational, sfc16.random)
    ;       terms(read_term, var_supply(generic), term.context, op_info)
    ;       settings(option_table(string), option_error(string), pp_params).

:- func samples = list(kept).
:- func describe(kept) = string.

    % For Java callers.
:- func problem(string) = io.error.
:- func explain(io.error) = string.

:- implementation.

:- import_module bool, map, maybe, mercury_term_parser, pair, string.

samples = [
    problems(Problem, error(Problem), file_error("here", file_open, Problem), io_error(Problem)),
    times(det_date_from_string("2024-02-29 23:59:60.25"), det_duration_from_string("-P1Y2DT3.5S")),
    numbers(pow(integer(-7), integer(41)), rational(6, -8), sfc16.seed(42u64)),
    terms(Read, Supply, context_init("notes", 7), op_info(infix(x, y), 200)),
    settings(map.from_assoc_list(["a" - bool(yes), "b" - maybe_int(yes(2))]),
        option_error("c", "-c", file_special_cannot_open("c.txt", Problem)),
        pp_params(40, 9, linear(3)))
] :-
    Problem = problem("it broke"),
    read_term_from_string("notes", "f(X, [_, 0x1f | X], \"s\").", _, Read),
    create_var(_, init_var_supply, Supply).

describe(problems(Error, Result, FileError, Token)) =
    string({explain(Error), Result, FileError, Text}) :-
    token_to_string(Token, Text).
describe(times(Date, Duration)) = date_to_string(Later) ++ " " ++ duration_to_string(Duration) :-
    add_duration(Duration, Date, Later).
describe(numbers(N, Fraction, Generator)) =
    string({integer.to_string(N + integer.one), integer.to_string(denom(Fraction)), Drawn}) :-
    sfc16.generate_uint32(Drawn, Generator, _).
describe(terms(Read, Supply, Context, Info)) =
    string({Names, var_to_int(Next) : int, context_line(Context) : int, Info}) :-
    create_var(Next, Supply, _),
    Names = ( if Read = term(Set, Term) then map(lookup_name(Set), term.vars(Term)) else [] ).
describe(settings(Table, Error, Params)) =
    string({Number, option_error_to_string(Error), Params}) :-
    lookup_maybe_int_option(Table, "b", Number).

problem(Message) = make_io_error(Message).
explain(Error) = error_message(Error).
