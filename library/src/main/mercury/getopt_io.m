% Command line options: the getopt module under its other name.
:- module getopt_io.
:- interface.

:- import_module bool.
:- import_module char.
:- import_module io.
:- import_module list.
:- import_module map.
:- import_module maybe.
:- import_module set.

    % The program's side: the option for each letter and for each long name,
    % the defaults, which also give each option's kind, and a handler for the
    % special kinds.
:- type short_option(OptionType) == (pred(char, OptionType)).
:- inst short_option ==             (pred(in, out) is semidet).
:- type long_option(OptionType) ==  (pred(string, OptionType)).
:- inst long_option ==              (pred(in, out) is semidet).
:- type option_default_value(OptionType) == (pred(OptionType, option_data)).
:- inst option_default_value_nondet ==      (pred(out, out) is nondet).
:- inst option_default_value_multi ==       (pred(out, out) is multi).
:- type special_handler(OptionType) ==
    (pred(OptionType, special_data,
        option_table(OptionType), maybe_option_table(OptionType))).
:- inst special_handler ==
    (pred(in, in, in, out) is semidet).
:- type special_handler_track(OptionType) ==
    (pred(OptionType, special_data,
        option_table(OptionType), maybe_option_table(OptionType),
        set(OptionType))).
:- inst special_handler_track ==
    (pred(in, in, in, out, out) is semidet).
:- type user_data_handler(OptionType, UserDataType) ==
    (pred(OptionType, special_data,
        option_table(OptionType), maybe_option_table(OptionType),
        UserDataType, UserDataType)).
:- inst user_data_handler ==
    (pred(in, in, in, out, in, out) is semidet).
:- type option_ops(OptionType)
    --->    option_ops(
                short_option(OptionType),
                long_option(OptionType),
                option_default_value(OptionType)
            )
    ;       option_ops(
                short_option(OptionType),
                long_option(OptionType),
                option_default_value(OptionType),
                special_handler(OptionType)
            )
    ;       option_ops_multi(
                short_option(OptionType),
                long_option(OptionType),
                option_default_value(OptionType)
            )
    ;       option_ops_multi(
                short_option(OptionType),
                long_option(OptionType),
                option_default_value(OptionType),
                special_handler(OptionType)
            ).
:- inst option_ops for option_ops/1
    --->    option_ops(
                short_option,
                long_option,
                option_default_value_nondet
            )
    ;       option_ops(
                short_option,
                long_option,
                option_default_value_nondet,
                special_handler
            )
    ;       option_ops_multi(
                short_option,
                long_option,
                option_default_value_multi
            )
    ;       option_ops_multi(
                short_option,
                long_option,
                option_default_value_multi,
                special_handler
            ).
:- type option_ops_track(OptionType)
    --->    option_ops_track(
                short_option(OptionType),
                long_option(OptionType),
                special_handler_track(OptionType)
            ).
:- inst option_ops_track for option_ops_track/1
    --->    option_ops_track(
                short_option,
                long_option,
                special_handler_track
            ).
:- type option_ops_userdata(OptionType, UserDataType)
    --->    option_ops_userdata(
                short_option(OptionType),
                long_option(OptionType),
                user_data_handler(OptionType, UserDataType)
            ).
:- inst option_ops_userdata for option_ops_userdata/2
    --->    option_ops_userdata(
                short_option,
                long_option,
                user_data_handler
            ).

    % An option's kind and value, and what a handler is given. A file_special
    % option names a file of more options.
:- type option_data
    --->    bool(bool)
    ;       int(int)
    ;       string(string)
    ;       maybe_int(maybe(int))
    ;       maybe_string(maybe(string))
    ;       accumulating(list(string))
    ;       special
    ;       bool_special
    ;       int_special
    ;       string_special
    ;       maybe_string_special
    ;       file_special.
:- type special_data
    --->    none
    ;       bool(bool)
    ;       int(int)
    ;       string(string)
    ;       maybe_string(maybe(string)).
:- type option_table(OptionType) == map(OptionType, option_data).
:- type maybe_option_table(OptionType)
    --->    ok(option_table(OptionType))
    ;       error(string).
:- type maybe_option_table_se(OptionType)
    --->    ok(option_table(OptionType))
    ;       error(option_error(OptionType)).

    % What can go wrong, and its message.
:- type option_error(OptionType)
    --->    unrecognized_option(string)
    ;       option_error(OptionType, string, option_error_reason).
:- type option_error_reason
    --->    unknown_type
    ;       requires_argument
    ;       does_not_allow_argument(string)
    ;       cannot_negate
    ;       special_handler_failed
    ;       special_handler_missing
    ;       special_handler_error(string)
    ;       requires_numeric_argument(string)
    ;       file_special_but_no_io(string)
    ;       file_special_cannot_open(string, io.error)
    ;       file_special_cannot_read(string, io.error)
    ;       file_special_contains_non_option_args(string)
    ;       file_special_circular_inclusion(string).
:- func option_error_to_string(option_error(OptionType)) = string.
:- func convert_to_maybe_option_table(maybe_option_table_se(OptionType))
    = maybe_option_table(OptionType).

    % Give the arguments that are not options, optionally after those that are,
    % and the table of values. Only the io versions can read files.
:- pred process_options(option_ops(OptionType)::in(option_ops),
    list(string)::in, list(string)::out,
    maybe_option_table_se(OptionType)::out) is det.
:- pred process_options(option_ops(OptionType)::in(option_ops),
    list(string)::in, list(string)::out, list(string)::out,
    maybe_option_table_se(OptionType)::out) is det.
:- pred process_options_io(option_ops(OptionType)::in(option_ops),
    list(string)::in, list(string)::out,
    maybe_option_table_se(OptionType)::out, io::di, io::uo) is det.
:- pred process_options_io(option_ops(OptionType)::in(option_ops),
    list(string)::in, list(string)::out, list(string)::out,
    maybe_option_table_se(OptionType)::out, io::di, io::uo) is det.

    % The same, starting from a given table and also giving the options that
    % were set. The userdata versions thread a value through the handler, and
    % give the table as it was at an error.
:- pred process_options_track(
    option_ops_track(OptionType)::in(option_ops_track),
    list(string)::in, list(string)::out, list(string)::out,
    option_table(OptionType)::in, maybe_option_table_se(OptionType)::out,
    set(OptionType)::out) is det.
:- pred process_options_track_io(
    option_ops_track(OptionType)::in(option_ops_track),
    list(string)::in, list(string)::out, list(string)::out,
    option_table(OptionType)::in, maybe_option_table_se(OptionType)::out,
    set(OptionType)::out, io::di, io::uo) is det.
:- pred process_options_userdata(
    option_ops_userdata(OptionType, UserDataType)::in(option_ops_userdata),
    list(string)::in, list(string)::out, list(string)::out,
    maybe(option_error(OptionType))::out, set(OptionType)::out,
    option_table(OptionType)::in, option_table(OptionType)::out,
    UserDataType::in, UserDataType::out) is det.
:- pred process_options_userdata_io(
    option_ops_userdata(OptionType, UserDataType)::in(option_ops_userdata),
    list(string)::in, list(string)::out, list(string)::out,
    maybe(option_error(OptionType))::out, set(OptionType)::out,
    option_table(OptionType)::in, option_table(OptionType)::out,
    UserDataType::in, UserDataType::out, io::di, io::uo) is det.
:- pred init_option_table(
    pred(OptionType, option_data)::in(pred(out, out) is nondet),
    option_table(OptionType)::out) is det.
:- pred init_option_table_multi(
    pred(OptionType, option_data)::in(pred(out, out) is multi),
    option_table(OptionType)::out) is det.

    % The first two steps alone: parsing the arguments, and replacing each file
    % by the options in it.
:- type option_value(OptionType)
    --->    ov_bool(OptionType, string, bool)
    ;       ov_int(OptionType, string, int)
    ;       ov_string(OptionType, string, string)
    ;       ov_maybe_int(OptionType, string, maybe(int))
    ;       ov_maybe_string(OptionType, string, maybe(string))
    ;       ov_accumulating(OptionType, string, string)
    ;       ov_accumulating_reset(OptionType, string)
    ;       ov_special(OptionType, string)
    ;       ov_bool_special(OptionType, string, bool)
    ;       ov_int_special(OptionType, string, int)
    ;       ov_string_special(OptionType, string, string)
    ;       ov_maybe_string_special(OptionType, string, maybe(string))
    ;       ov_file_special(OptionType, string, string).
:- type maybe_option_error(OptionType)
    --->    no_option_error
    ;       found_option_error(option_error(OptionType)).
:- inst non_file_special for option_value/1
    --->    ov_bool(ground, ground, ground)
    ;       ov_int(ground, ground, ground)
    ;       ov_string(ground, ground, ground)
    ;       ov_maybe_int(ground, ground, ground)
    ;       ov_maybe_string(ground, ground, ground)
    ;       ov_accumulating(ground, ground, ground)
    ;       ov_accumulating_reset(ground, ground)
    ;       ov_special(ground, ground)
    ;       ov_bool_special(ground, ground, ground)
    ;       ov_int_special(ground, ground, ground)
    ;       ov_string_special(ground, ground, ground)
    ;       ov_maybe_string_special(ground, ground, ground).
:- pred record_arguments(short_option(OptionType)::in(short_option),
    long_option(OptionType)::in(long_option), option_table(OptionType)::in,
    list(string)::in, list(string)::out, list(string)::out,
    maybe_option_error(OptionType)::out,
    list(option_value(OptionType))::out) is det.
:- pred expand_file_specials(short_option(OptionType)::in(short_option),
    long_option(OptionType)::in(long_option), option_table(OptionType)::in,
    list(option_value(OptionType))::in, maybe_option_error(OptionType)::out,
    list(option_value(OptionType))::out(list_skel(non_file_special)),
    io::di, io::uo) is det.

    % The value of an option, which must be of that kind.
:- func lookup_bool_option(option_table(Option), Option) = bool.
:- pred lookup_bool_option(option_table(Option)::in, Option::in,
    bool::out) is det.
:- func lookup_int_option(option_table(Option), Option) = int.
:- pred lookup_int_option(option_table(Option)::in, Option::in,
    int::out) is det.
:- func lookup_string_option(option_table(Option), Option) = string.
:- pred lookup_string_option(option_table(Option)::in, Option::in,
    string::out) is det.
:- func lookup_maybe_int_option(option_table(Option), Option) = maybe(int).
:- pred lookup_maybe_int_option(option_table(Option)::in, Option::in,
    maybe(int)::out) is det.
:- func lookup_maybe_string_option(option_table(Option), Option) =
    maybe(string).
:- pred lookup_maybe_string_option(option_table(Option)::in, Option::in,
    maybe(string)::out) is det.
:- func lookup_accumulating_option(option_table(Option), Option) =
    list(string).
:- pred lookup_accumulating_option(option_table(Option)::in, Option::in,
    list(string)::out) is det.

:- pragma later_additions.

    % option_ops with the defaults in a map. These only make a value.
:- type option_default_value_map(OptionType) == map(OptionType, option_data).
:- func option_ops_default_map(short_option(O)::in(short_option), long_option(O)::in(long_option),
    option_default_value_map(O)::in) = (option_ops(O)::out(option_ops)) is det.
:- func option_ops_default_map(short_option(O)::in(short_option), long_option(O)::in(long_option),
    option_default_value_map(O)::in, special_handler(O)::in(special_handler))
    = (option_ops(O)::out(option_ops)) is det.

    % record_arguments, giving the option arguments and then the others. The
    % first drops what follows an error, and the second goes on.
:- pred recognize_options(short_option(O)::in(short_option), long_option(O)::in(long_option),
    option_table(O)::in, list(string)::in, maybe_option_error(O)::out,
    list(option_value(O))::out, list(string)::out, list(string)::out) is det.
:- pred recognize_all_options(short_option(O)::in(short_option), long_option(O)::in(long_option),
    option_table(O)::in, list(string)::in, list(option_error(O))::out,
    list(option_value(O))::out, list(string)::out, list(string)::out) is det.

:- implementation.

:- use_module getopt.
:- use_module term.
:- use_module term_conversion.

    % The two modules' types have constructors of the same names.
:- func convert(A) = B.

convert(X) = term_conversion.det_term_to_type(term_conversion.type_to_term(X) : term.term).

    % Tables are converted for each lookup and each special option, so not by
    % way of terms.
:- pred same_data(option_data, getopt.option_data).
:- mode same_data(in, out) is det.
:- mode same_data(out, in) is det.

same_data(bool(X), getopt.bool(X)).
same_data(int(X), getopt.int(X)).
same_data(string(X), getopt.string(X)).
same_data(maybe_int(X), getopt.maybe_int(X)).
same_data(maybe_string(X), getopt.maybe_string(X)).
same_data(accumulating(X), getopt.accumulating(X)).
same_data(special, getopt.special).
same_data(bool_special, getopt.bool_special).
same_data(int_special, getopt.int_special).
same_data(string_special, getopt.string_special).
same_data(maybe_string_special, getopt.maybe_string_special).
same_data(file_special, getopt.file_special).

:- func to_getopt(option_table(O)) = getopt.option_table(O).

to_getopt(Table) = map.map_values_only((func(Ours) = Theirs :- same_data(Ours, Theirs)), Table).

:- func from_getopt(getopt.option_table(O)) = option_table(O).

from_getopt(Table) = map.map_values_only((func(Theirs) = Ours :- same_data(Ours, Theirs)), Table).

:- func answer(maybe_option_table(O)) = getopt.maybe_option_table(O).

answer(ok(Table)) = getopt.ok(to_getopt(Table)).
answer(error(Message)) = getopt.error(Message).

:- func result(getopt.maybe_option_table_se(O)) = maybe_option_table_se(O).

result(getopt.ok(Table)) = ok(from_getopt(Table)).
result(getopt.error(Error)) = error(convert(Error)).

:- func plain_ops(option_ops(O)::in(option_ops)) = (getopt.option_ops(O)::out(getopt.option_ops))
    is det.

plain_ops(Ops) = Converted :-
    (
        ( Ops = option_ops(Short, Long, Nondet), init_option_table(Nondet, Table)
        ; Ops = option_ops_multi(Short, Long, Multi), init_option_table_multi(Multi, Table)
        ),
        Converted = getopt.option_ops(Short, Long, default(Table))
    ;
        ( Ops = option_ops(Short, Long, Nondet, P), init_option_table(Nondet, Table)
        ; Ops = option_ops_multi(Short, Long, Multi, P), init_option_table_multi(Multi, Table)
        ),
        Converted = getopt.option_ops(Short, Long, default(Table),
            ( pred(Option::in, Special::in, Old::in, answer(New)::out) is semidet :-
                P(Option, convert(Special), from_getopt(Old), New)
            ))
    ).

:- pred default(option_table(O)::in, O::out, getopt.option_data::out) is nondet.

default(Table, Option, Data) :- map.member(to_getopt(Table), Option, Data).

:- func track_ops(option_ops_track(O)::in(option_ops_track)) =
    (getopt.option_ops_track(O)::out(getopt.option_ops_track)) is det.

track_ops(option_ops_track(Short, Long, P)) = getopt.option_ops_track(Short, Long,
    ( pred(Option::in, Special::in, Old::in, answer(New)::out, Changed::out) is semidet :-
        P(Option, convert(Special), from_getopt(Old), New, Changed)
    )).

:- func userdata_ops(option_ops_userdata(O, U)::in(option_ops_userdata)) =
    (getopt.option_ops_userdata(O, U)::out(getopt.option_ops_userdata)) is det.

userdata_ops(option_ops_userdata(Short, Long, P)) = getopt.option_ops_userdata(Short, Long,
    ( pred(Option::in, Special::in, Old::in, answer(New)::out, !.Data::in, !:Data::out)
        is semidet :-
        P(Option, convert(Special), from_getopt(Old), New, !Data)
    )).

process_options(Ops, Args, Operands, result(Result)) :-
    getopt.process_options(plain_ops(Ops), Args, Operands, Result).

process_options(Ops, Args, OptionArgs, Operands, result(Result)) :-
    getopt.process_options(plain_ops(Ops), Args, OptionArgs, Operands, Result).

process_options_track(Ops, Args, OptionArgs, Operands, Table, result(Result), Changed) :-
    getopt.process_options_track(track_ops(Ops), Args, OptionArgs, Operands, to_getopt(Table),
        Result, Changed).

process_options_userdata(Ops, Args, OptionArgs, Operands, convert(Fault), Changed, Old,
    from_getopt(New), !Data) :-
    getopt.process_options_userdata(userdata_ops(Ops), Args, OptionArgs, Operands, Fault, Changed,
        to_getopt(Old), New, !Data).

process_options_io(Ops, Args, Operands, result(Result), !IO) :-
    getopt.process_options_io(plain_ops(Ops), Args, Operands, Result, !IO).

process_options_io(Ops, Args, OptionArgs, Operands, result(Result), !IO) :-
    getopt.process_options_io(plain_ops(Ops), Args, OptionArgs, Operands, Result, !IO).

process_options_track_io(Ops, Args, OptionArgs, Operands, Table, result(Result), Changed, !IO) :-
    getopt.process_options_track_io(track_ops(Ops), Args, OptionArgs, Operands,
        to_getopt(Table), Result, Changed, !IO).

process_options_userdata_io(Ops, Args, OptionArgs, Operands, convert(Fault), Changed, Old,
    from_getopt(New), !Data, !IO) :-
    getopt.process_options_userdata_io(userdata_ops(Ops), Args, OptionArgs, Operands, Fault,
        Changed, to_getopt(Old), New, !Data, !IO).

init_option_table(Default, from_getopt(Table)) :-
    getopt.init_option_table((pred(Option::out, convert(Data)::out) is nondet :-
        Default(Option, Data)), Table).
init_option_table_multi(Default, Table) :-
    init_option_table((pred(Option::out, Data::out) is nondet :- Default(Option, Data)), Table).

record_arguments(Short, Long, Table, Args, Operands, OptionArgs, convert(Error), convert(Values)) :-
    getopt.record_arguments(Short, Long, to_getopt(Table), Args, Operands, OptionArgs, Error,
        Values).

recognize_options(Short, Long, Table, Args, convert(Error), convert(Values), Taken, Operands) :-
    getopt.recognize_options(Short, Long, to_getopt(Table), Args, Error, Values, Taken, Operands).

recognize_all_options(Short, Long, Table, Args, convert(Errors), convert(Values), Taken, Rest) :-
    getopt.recognize_all_options(Short, Long, to_getopt(Table), Args, Errors, Values, Taken, Rest).

option_ops_default_map(Short, Long, Defaults) = option_ops(Short, Long, Default) :-
    Default = ( pred(Option::out, Data::out) is nondet :- map.member(Defaults, Option, Data) ).
option_ops_default_map(Short, Long, Defaults, P) = option_ops(Short, Long, Default, P) :-
    Default = ( pred(Option::out, Data::out) is nondet :- map.member(Defaults, Option, Data) ).

expand_file_specials(Short, Long, Table, Values, convert(Error), without_files(convert(Expanded)),
    !IO) :-
    getopt.expand_file_specials(Short, Long, to_getopt(Table), convert(Values), Error, Expanded,
        !IO).

:- func without_files(list(option_value(O))::in) =
    (list(option_value(O))::out(list_skel(non_file_special))) is det.

:- pragma foreign_proc("Java",
    without_files(Values::in) = (Same::out(list_skel(non_file_special))),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Same = Values;").

:- func only(option_table(O), O) = getopt.option_table(O).

only(Table, Option) = to_getopt(map.select_sorted_list(Table, [Option])).

lookup_bool_option(Table, Option) = getopt.lookup_bool_option(only(Table, Option), Option).
lookup_bool_option(Table, Option, lookup_bool_option(Table, Option)).
lookup_int_option(Table, Option) = getopt.lookup_int_option(only(Table, Option), Option).
lookup_int_option(Table, Option, lookup_int_option(Table, Option)).
lookup_string_option(Table, Option) = getopt.lookup_string_option(only(Table, Option), Option).
lookup_string_option(Table, Option, lookup_string_option(Table, Option)).
lookup_maybe_int_option(Table, Option) =
    getopt.lookup_maybe_int_option(only(Table, Option), Option).
lookup_maybe_int_option(Table, Option, lookup_maybe_int_option(Table, Option)).
lookup_maybe_string_option(Table, Option) =
    getopt.lookup_maybe_string_option(only(Table, Option), Option).
lookup_maybe_string_option(Table, Option, lookup_maybe_string_option(Table, Option)).
lookup_accumulating_option(Table, Option) =
    getopt.lookup_accumulating_option(only(Table, Option), Option).
lookup_accumulating_option(Table, Option, lookup_accumulating_option(Table, Option)).

option_error_to_string(Error : option_error(O)) =
    getopt.option_error_to_string(convert(Error) : getopt.option_error(O)).

convert_to_maybe_option_table(ok(Table)) = ok(Table).
convert_to_maybe_option_table(error(Error)) = error(option_error_to_string(Error)).
