% Command line options: -x, -xVALUE, -xyz, --name, --name=VALUE and --name
% VALUE, anywhere before a -- argument. -x- and --no-name negate an option. A
% later value replaces an earlier one, unless the option accumulates.
:- module getopt.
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

:- import_module int.
:- import_module require.
:- import_module solutions.
:- import_module string.

%-----------------------------------------------------------------------------%
% Parsing arguments

    % What the option of a name is.
:- type names(O)
    --->    names(short_option(O), long_option(O), option_table(O)).
:- inst names for names/1
    --->    names(short_option, long_option, ground).

    % The values in one argument up to its first error, and that error.
:- type parsed(O)
    --->    parsed(list(option_value(O)), maybe(option_error(O))).

:- type on_error
    --->    stop
    ;       go_on.

:- func accepted(option_value(O)) = parsed(O).

accepted(Value) = parsed([Value], no).

:- func refused(option_error(O)) = parsed(O).

refused(Error) = parsed([], yes(Error)).

record_arguments(Short, Long, Table, Args, Operands, OptionArgs, Error, Values) :-
    scan(Args, names(Short, Long, Table), Operands, OptionArgs, Error, Values).

recognize_options(Short, Long, Table, Args, first_error(Errors), Values, OptionArgs, Operands) :-
    scan_until(stop, Args, names(Short, Long, Table), Operands, OptionArgs, Errors, Values, _).

recognize_all_options(Short, Long, Table, Args, Errors, Values, OptionArgs, Operands) :-
    scan_until(go_on, Args, names(Short, Long, Table), Operands, OptionArgs, Errors, Values, _).

:- func first_error(list(option_error(O))) = maybe_option_error(O).

first_error([]) = no_option_error.
first_error([Error | _]) = found_option_error(Error).

    % The arguments after an error count as operands.
:- pred scan(list(string)::in, names(O)::in(names), list(string)::out, list(string)::out,
    maybe_option_error(O)::out, list(option_value(O))::out) is det.

scan(Args, Names, Operands ++ Unread, OptionArgs, first_error(Errors), Values) :-
    scan_until(stop, Args, Names, Operands, OptionArgs, Errors, Values, Unread).

:- pred scan_until(on_error::in, list(string)::in, names(O)::in(names), list(string)::out,
    list(string)::out, list(option_error(O))::out, list(option_value(O))::out, list(string)::out)
    is det.

scan_until(_, [], _, [], [], [], [], []).
scan_until(OnError, [Arg | Args], Names, Operands, OptionArgs, Errors, Values, Unread) :-
    ( if Arg = "--" then
        Operands = Args, OptionArgs = [], Errors = [], Values = [], Unread = []
    else if Arg \= "-", remove_prefix("-", Arg, Body) then
        split_upto(1, Args, Next, Later),
        ( if remove_prefix("-", Body, Name) then
            long(Names, Name, parsed(Found, Fault), Next, Spare)
        else
            short(Names, to_char_list(Body), yes, parsed(Found, Fault), Next, Spare)
        ),
        Taken = [Arg | ( if Spare = [] then Next else [] )],
        ( if Fault = yes(Error), OnError = stop then
            Operands = [], OptionArgs = Taken, Errors = [Error], Values = Found,
            Unread = Spare ++ Later
        else
            scan_until(OnError, Spare ++ Later, Names, Operands, LaterArgs, LaterErrors,
                LaterValues, Unread),
            OptionArgs = Taken ++ LaterArgs,
            Errors = ( if Fault = yes(Error) then [Error | LaterErrors] else LaterErrors ),
            Values = Found ++ LaterValues
        )
    else
        scan_until(OnError, Args, Names, Later, OptionArgs, Errors, Values, Unread),
        Operands = [Arg | Later]
    ).

:- pred long(names(O)::in(names), string::in, parsed(O)::out, list(string)::in, list(string)::out)
    is det.

long(names(_, Long, Table), Text, Parsed, !Args) :-
    ( if sub_string_search(Text, "=", At) then
        Name = left(Text, At),
        Attached = yes(between(Text, At + 1, string.length(Text)))
    else
        Name = Text,
        Attached = no
    ),
    ( if remove_prefix("no-", Text, Positive), Long(Positive, Option) then
        Parsed = negated(Table, Option, "--" ++ Text)
    else if Long(Name, Option) then
        affirmed(Table, Option, "--" ++ Name, Attached, Parsed, !Args)
    else
        Parsed = refused(unrecognized_option("--" ++ Text))
    ).

    % The bool says whether the first letter is the argument's first. After any
    % other, a dash can be the option's value.
:- pred short(names(O)::in(names), list(char)::in, bool::in, parsed(O)::out, list(string)::in,
    list(string)::out) is det.

short(_, [], _, parsed([], no), !Args).
short(Names @ names(Short, _, Table), [Letter | Letters], IsFirst, Parsed, !Args) :-
    Shown = from_char_list([('-'), Letter]),
    ( if Short(Letter, Option) then
        ( if Letters = [('-')], ( IsFirst = yes ; not takes_value(Table, Option) ) then
            Parsed = negated(Table, Option, Shown ++ "-")
        else if Letters = [_ | _], takes_value(Table, Option) then
            affirmed(Table, Option, Shown, yes(from_char_list(Letters)), Parsed, !Args)
        else
            affirmed(Table, Option, Shown, no, First, !Args),
            ( if First = parsed(Values, no) then
                short(Names, Letters, no, parsed(Others, Fault), !Args),
                Parsed = parsed(Values ++ Others, Fault)
            else
                Parsed = First
            )
        )
    else
        Parsed = refused(unrecognized_option(Shown))
    ).

:- pred takes_value(option_table(O)::in, O::in) is semidet.

takes_value(Table, Option) :- map.search(Table, Option, Kind), not flag(Kind, Option, "", _).

:- func negated(option_table(O), O, string) = parsed(O).

negated(Table, Option, Shown) =
    ( if map.search(Table, Option, Kind) then
        ( if negation(Kind, Option, Shown, Value) then
            accepted(Value)
        else
            refused(option_error(Option, Shown, cannot_negate))
        )
    else
        refused(option_error(Option, Shown, unknown_type))
    ).

:- pred affirmed(option_table(O)::in, O::in, string::in, maybe(string)::in, parsed(O)::out,
    list(string)::in, list(string)::out) is det.

affirmed(Table, Option, Shown, Attached, Parsed, !Args) :-
    Refuse = ( func(Reason) = refused(option_error(Option, Shown, Reason)) ),
    ( if map.search(Table, Option, Kind) then
        ( if flag(Kind, Option, Shown, Value) then
            Parsed =
                ( if Attached = yes(Text) then
                    Refuse(does_not_allow_argument(Text))
                else
                    accepted(Value)
                )
        else if ( if Attached = yes(Given) then Text = Given else !.Args = [Text | !:Args] ) then
            Parsed =
                ( if valued(Kind, Option, Shown, Text, Value) then
                    accepted(Value)
                else
                    Refuse(requires_numeric_argument(Text))
                )
        else
            Parsed = Refuse(requires_argument)
        )
    else
        Parsed = Refuse(unknown_type)
    ).

:- pred flag(option_data::in, O::in, string::in, option_value(O)::out) is semidet.

flag(bool(_), O, Shown, ov_bool(O, Shown, yes)).
flag(bool_special, O, Shown, ov_bool_special(O, Shown, yes)).
flag(special, O, Shown, ov_special(O, Shown)).

:- pred negation(option_data::in, O::in, string::in, option_value(O)::out) is semidet.

negation(bool(_), O, Shown, ov_bool(O, Shown, no)).
negation(bool_special, O, Shown, ov_bool_special(O, Shown, no)).
negation(maybe_int(_), O, Shown, ov_maybe_int(O, Shown, no)).
negation(maybe_string(_), O, Shown, ov_maybe_string(O, Shown, no)).
negation(maybe_string_special, O, Shown, ov_maybe_string_special(O, Shown, no)).
negation(accumulating(_), O, Shown, ov_accumulating_reset(O, Shown)).

:- pred valued(option_data::in, O::in, string::in, string::in, option_value(O)::out) is semidet.

valued(int(_), O, Shown, Text, ov_int(O, Shown, N)) :- string.to_int(Text, N).
valued(int_special, O, Shown, Text, ov_int_special(O, Shown, N)) :- string.to_int(Text, N).
valued(maybe_int(_), O, Shown, Text, ov_maybe_int(O, Shown, yes(N))) :- string.to_int(Text, N).
valued(getopt.string(_), O, Shown, Text, ov_string(O, Shown, Text)).
valued(string_special, O, Shown, Text, ov_string_special(O, Shown, Text)).
valued(maybe_string(_), O, Shown, Text, ov_maybe_string(O, Shown, yes(Text))).
valued(maybe_string_special, O, Shown, Text, ov_maybe_string_special(O, Shown, yes(Text))).
valued(accumulating(_), O, Shown, Text, ov_accumulating(O, Shown, Text)).
valued(file_special, O, Shown, Text, ov_file_special(O, Shown, Text)).

%-----------------------------------------------------------------------------%
% Files of options

expand_file_specials(Short, Long, Table, Values, Error, without_files(Expanded), !IO) :-
    expand(names(Short, Long, Table), [], Values, Error, Expanded, !IO).

:- func without_files(list(option_value(O))::in) =
    (list(option_value(O))::out(list_skel(non_file_special))) is det.

:- pragma foreign_proc("Java",
    without_files(Values::in) = (Same::out(list_skel(non_file_special))),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Same = Values;").

:- pred expand(names(O)::in(names), list(string)::in, list(option_value(O))::in,
    maybe_option_error(O)::out, list(option_value(O))::out, io::di, io::uo) is det.

expand(_, _, [], no_option_error, [], !IO).
expand(Names, Open, [Value | Values], Error, First ++ Later, !IO) :-
    ( if Value = ov_file_special(Option, Shown, File) then
        words_of_file(Open, File, Read, !IO),
        (
            Read = ok(Words),
            scan(Words, Names, Operands, _, Scanned, Inner),
            ( if Scanned = found_option_error(_) then
                Fault = Scanned, First = []
            else if Operands = [] then
                expand(Names, [File | Open], Inner, Fault, First, !IO)
            else
                Fault = found_option_error(option_error(Option, Shown,
                    file_special_contains_non_option_args(File))),
                First = []
            )
        ;
            Read = error(Reason),
            Fault = found_option_error(option_error(Option, Shown, Reason)),
            First = []
        )
    else
        Fault = no_option_error, First = [Value]
    ),
    ( Fault = no_option_error, expand(Names, Open, Values, Error, Later, !IO)
    ; Fault = found_option_error(_), Error = Fault, Later = []
    ).

:- pred words_of_file(list(string)::in, string::in, maybe_error(list(string),
    option_error_reason)::out, io::di, io::uo) is det.

words_of_file(Open, File, Result, !IO) :-
    ( if list.member(File, Open) then
        Result = error(file_special_circular_inclusion(File))
    else
        open_input(File, Opened, !IO),
        ( Opened = ok(Stream),
            read_file_as_string(Stream, Read, !IO),
            close_input(Stream, !IO),
            ( Read = ok(Text), Result = ok(words(Text))
            ; Read = error(_, Error), Result = error(file_special_cannot_read(File, Error))
            )
        ; Opened = error(Error), Result = error(file_special_cannot_open(File, Error))
        )
    ).

%-----------------------------------------------------------------------------%
% Applying values

:- type progress(O, U)
    --->    progress(
                table   :: option_table(O),
                changed :: set(O),
                data    :: U,
                fault   :: maybe(option_error(O))
            ).

    % Every kind of handler in one form.
:- type handler(O, U) == (func(O, special_data, progress(O, U)) = maybe_error(progress(O, U),
    option_error_reason)).

:- func apply_all(handler(O, U), list(option_value(O)), maybe_option_error(O), option_table(O), U) =
    progress(O, U).

apply_all(Handler, Values, Error, Table, Data) = !:Done :-
    !:Done = list.foldl(apply_value(Handler), Values, progress(Table, set.init, Data, no)),
    ( if !.Done ^ fault = no, Error = found_option_error(Fault) then
        !Done ^ fault := yes(Fault)
    else
        true
    ).

:- func apply_value(handler(O, U), option_value(O), progress(O, U)) = progress(O, U).

apply_value(Handler, Value, Old) = New :-
    effect(Value, Old ^ table, Option, Shown, Effect),
    Noted = Old ^ changed := set.insert(Old ^ changed, Option),
    ( Effect = assign(Data), Result = ok(Noted ^ table ^ elem(Option) := Data)
    ; Effect = handle(Special),
        Result = ( if Old ^ fault = no then Handler(Option, Special, Noted) else ok(Old) )
    ; Effect = refuse(Why), Result = error(Why)
    ),
    ( Result = ok(Next)
    ; Result = error(Reason), Next = Old ^ fault := yes(option_error(Option, Shown, Reason))
    ),
    New = ( if Old ^ fault = no then Next else Old ).

:- type effect
    --->    assign(option_data)
    ;       handle(special_data)
    ;       refuse(option_error_reason).

:- pred effect(option_value(O)::in, option_table(O)::in, O::out, string::out, effect::out) is det.

effect(ov_bool(O, Shown, X), _, O, Shown, assign(bool(X))).
effect(ov_int(O, Shown, X), _, O, Shown, assign(int(X))).
effect(ov_string(O, Shown, X), _, O, Shown, assign(getopt.string(X))).
effect(ov_maybe_int(O, Shown, X), _, O, Shown, assign(maybe_int(X))).
effect(ov_maybe_string(O, Shown, X), _, O, Shown, assign(maybe_string(X))).
effect(ov_accumulating(O, Shown, X), Table, O, Shown,
    assign(accumulating(lookup_accumulating_option(Table, O) ++ [X]))).
effect(ov_accumulating_reset(O, Shown), _, O, Shown, assign(accumulating([]))).
effect(ov_special(O, Shown), _, O, Shown, handle(none)).
effect(ov_bool_special(O, Shown, X), _, O, Shown, handle(bool(X))).
effect(ov_int_special(O, Shown, X), _, O, Shown, handle(int(X))).
effect(ov_string_special(O, Shown, X), _, O, Shown, handle(getopt.string(X))).
effect(ov_maybe_string_special(O, Shown, X), _, O, Shown, handle(maybe_string(X))).
effect(ov_file_special(O, Shown, File), _, O, Shown, refuse(file_special_but_no_io(File))).

:- func handled(maybe_option_table(O), progress(O, U)) = maybe_error(progress(O, U),
    option_error_reason).

handled(ok(Table), Progress) = ok(Progress ^ table := Table).
handled(error(Message), _) = error(special_handler_error(Message)).

:- func user_handler(user_data_handler(O, U)::in(user_data_handler)) = (handler(O, U)::out) is det.

user_handler(P) =
    ( func(Option, Special, Old) =
        ( if P(Option, Special, Old ^ table, Result, Old ^ data, Data) then
            handled(Result, Old ^ data := Data)
        else
            error(special_handler_failed)
        )
    ).

:- func track_handler(special_handler_track(O)::in(special_handler_track)) = (handler(O, {})::out)
    is det.

track_handler(P) =
    ( func(Option, Special, Old) =
        ( if P(Option, Special, Old ^ table, Result, Changed) then
            handled(Result, Old ^ changed := set.union(Old ^ changed, Changed))
        else
            error(special_handler_failed)
        )
    ).

:- pred unpack(option_ops(O)::in(option_ops), names(O)::out(names), handler(O, {})::out) is det.

unpack(Ops, names(Short, Long, Table), Handler) :-
    (
        ( Ops = option_ops(Short, Long, Nondet), init_option_table(Nondet, Table)
        ; Ops = option_ops_multi(Short, Long, Multi), init_option_table_multi(Multi, Table)
        ),
        Handler = ( func(_, _, _) = error(special_handler_missing) )
    ;
        ( Ops = option_ops(Short, Long, Nondet, P), init_option_table(Nondet, Table)
        ; Ops = option_ops_multi(Short, Long, Multi, P), init_option_table_multi(Multi, Table)
        ),
        Handler =
            ( func(Option, Special, Old) =
                ( if P(Option, Special, Old ^ table, Result) then
                    handled(Result, Old)
                else
                    error(special_handler_failed)
                )
            )
    ).

option_ops_default_map(Short, Long, Defaults) = option_ops(Short, Long, Default) :-
    Default = ( pred(Option::out, Data::out) is nondet :- map.member(Defaults, Option, Data) ).
option_ops_default_map(Short, Long, Defaults, P) = option_ops(Short, Long, Default, P) :-
    Default = ( pred(Option::out, Data::out) is nondet :- map.member(Defaults, Option, Data) ).

init_option_table(Default, list.foldl(Enter, solutions(Entry), map.init)) :-
    Entry = ( pred({Option, Data}::out) is nondet :- Default(Option, Data) ),
    Enter = ( func({Option, Data}, Table) = map.set(Table, Option, Data) ).

init_option_table_multi(Default, list.foldl(Enter, solutions(Entry), map.init)) :-
    Entry = ( pred({Option, Data}::out) is nondet :- Default(Option, Data) ),
    Enter = ( func({Option, Data}, Table) = map.set(Table, Option, Data) ).

:- pred run(names(O)::in(names), handler(O, U)::in, U::in, list(string)::in, list(string)::out,
    list(string)::out, progress(O, U)::out) is det.

run(Names @ names(_, _, Table), Handler, Data, Args, OptionArgs, Operands, Done) :-
    scan(Args, Names, Operands, OptionArgs, Error, Values),
    Done = apply_all(Handler, Values, Error, Table, Data).

:- pred run_io(names(O)::in(names), handler(O, U)::in, U::in, list(string)::in, list(string)::out,
    list(string)::out, progress(O, U)::out, io::di, io::uo) is det.

run_io(Names @ names(_, _, Table), Handler, Data, Args, OptionArgs, Operands, Done, !IO) :-
    scan(Args, Names, Operands, OptionArgs, ScanError, Values),
    expand(Names, [], Values, FileError, Expanded, !IO),
    Error = ( if FileError = no_option_error then ScanError else FileError ),
    Done = apply_all(Handler, Expanded, Error, Table, Data).

:- func result(progress(O, U)) = maybe_option_table_se(O).

result(Done) = ( if Done ^ fault = yes(Fault) then error(Fault) else ok(Done ^ table) ).

process_options(Ops, Args, Operands, Result) :-
    process_options(Ops, Args, _, Operands, Result).

process_options(Ops, Args, OptionArgs, Operands, result(Done)) :-
    unpack(Ops, Names, Handler),
    run(Names, Handler, {}, Args, OptionArgs, Operands, Done).

process_options_track(Ops, Args, OptionArgs, Operands, Table, result(Done), Done ^ changed) :-
    Ops = option_ops_track(Short, Long, P),
    run(names(Short, Long, Table), track_handler(P), {}, Args, OptionArgs, Operands, Done).

process_options_userdata(Ops, Args, OptionArgs, Operands, Fault, Changed, !Table, !Data) :-
    Ops = option_ops_userdata(Short, Long, P),
    run(names(Short, Long, !.Table), user_handler(P), !.Data, Args, OptionArgs, Operands, Done),
    Done = progress(!:Table, Changed, !:Data, Fault).

process_options_io(Ops, Args, Operands, Result, !IO) :-
    process_options_io(Ops, Args, _, Operands, Result, !IO).

process_options_io(Ops, Args, OptionArgs, Operands, result(Done), !IO) :-
    unpack(Ops, Names, Handler),
    run_io(Names, Handler, {}, Args, OptionArgs, Operands, Done, !IO).

process_options_track_io(Ops, Args, OptionArgs, Operands, Table, result(Done), Changed, !IO) :-
    Ops = option_ops_track(Short, Long, P),
    run_io(names(Short, Long, Table), track_handler(P), {}, Args, OptionArgs, Operands, Done, !IO),
    Changed = Done ^ changed.

process_options_userdata_io(Ops, Args, OptionArgs, Operands, Fault, Changed, !Table, !Data, !IO) :-
    Ops = option_ops_userdata(Short, Long, P),
    Names = names(Short, Long, !.Table),
    run_io(Names, user_handler(P), !.Data, Args, OptionArgs, Operands, Done, !IO),
    Done = progress(!:Table, Changed, !:Data, Fault).

%-----------------------------------------------------------------------------%
% Results

lookup_bool_option(Table, Option) =
    ( if map.search(Table, Option, bool(X)) then
        X
    else
        unexpected($pred, "no such option of that kind")
    ).
lookup_bool_option(Table, Option, lookup_bool_option(Table, Option)).

lookup_int_option(Table, Option) =
    ( if map.search(Table, Option, int(X)) then
        X
    else
        unexpected($pred, "no such option of that kind")
    ).
lookup_int_option(Table, Option, lookup_int_option(Table, Option)).

lookup_string_option(Table, Option) =
    ( if map.search(Table, Option, getopt.string(X)) then
        X
    else
        unexpected($pred, "no such option of that kind")
    ).
lookup_string_option(Table, Option, lookup_string_option(Table, Option)).

lookup_maybe_int_option(Table, Option) =
    ( if map.search(Table, Option, maybe_int(X)) then
        X
    else
        unexpected($pred, "no such option of that kind")
    ).
lookup_maybe_int_option(Table, Option, lookup_maybe_int_option(Table, Option)).

lookup_maybe_string_option(Table, Option) =
    ( if map.search(Table, Option, maybe_string(X)) then
        X
    else
        unexpected($pred, "no such option of that kind")
    ).
lookup_maybe_string_option(Table, Option, lookup_maybe_string_option(Table, Option)).

lookup_accumulating_option(Table, Option) =
    ( if map.search(Table, Option, accumulating(X)) then
        X
    else
        unexpected($pred, "no such option of that kind")
    ).
lookup_accumulating_option(Table, Option, lookup_accumulating_option(Table, Option)).

convert_to_maybe_option_table(ok(Table)) = ok(Table).
convert_to_maybe_option_table(error(Error)) = error(option_error_to_string(Error)).

option_error_to_string(unrecognized_option(Shown)) = "unrecognized option `" ++ Shown ++ "'".
option_error_to_string(option_error(_, Shown, Reason)) =
    explain("option `" ++ Shown ++ "'", Reason).

:- func explain(string, option_error_reason) = string.

explain(Option, unknown_type) = "unknown type for " ++ Option.
explain(Option, requires_argument) = Option ++ " needs an argument".
explain(Option, does_not_allow_argument(_)) = Option ++ " does not allow an argument".
explain(Option, cannot_negate) =
    "cannot negate " ++ Option ++ " -- only boolean, maybe and accumulating options can be negated".
explain(Option, special_handler_failed) = "the handler of " ++ Option ++ " failed".
explain(Option, special_handler_missing) = Option ++ " has no handler".
explain(_, special_handler_error(Message)) = Message.
explain(Option, requires_numeric_argument(Text)) =
    Option ++ " requires a numeric argument; `" ++ Text ++ "' is not numeric".
explain(Option, file_special_but_no_io(File)) = Option ++ " needs I/O to read " ++ File.
explain(_, file_special_cannot_open(File, Error)) =
    "cannot open " ++ File ++ ": " ++ error_message(Error).
explain(_, file_special_cannot_read(File, Error)) =
    "cannot read " ++ File ++ ": " ++ error_message(Error).
explain(_, file_special_contains_non_option_args(File)) = File ++ " contains non-option arguments".
explain(Option, file_special_circular_inclusion(File)) =
    Option ++ " includes " ++ File ++ " within itself".
