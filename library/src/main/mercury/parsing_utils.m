% Parts for recursive descent parsers over a string. A parser is a semidet
% predicate over the source, its result and the offset reached; those for
% tokens also skip the white space that follows.
:- module parsing_utils.
:- interface.

:- import_module char.
:- import_module list.
:- import_module maybe.
:- import_module unit.

    % The input, the position in it, and parsers, optionally with a state of
    % their own.
:- type src.
:- type ps.
:- type parser(T) == pred(src, T, ps, ps).
:- inst parser == (pred(in, out, in, out) is semidet).
:- type parser_with_state(T, S) == pred(src, T, S, S, ps, ps).
:- inst parser_with_state == (pred(in, out, in, out, in, out) is semidet).
:- type skip_whitespace_pred == parser(unit).

    % Run a parser, optionally with another that skips white space. An error
    % gives the position of the last fail_with_message if nothing past it
    % was read later, and otherwise that of the furthest character read.
:- type parse_result(T)
    --->    ok(T)
    ;       error(
                error_message :: maybe(string),
                error_line    :: int,
                error_col     :: int
            ).
:- pred parse(string::in, skip_whitespace_pred::in(parser),
    parser(T)::in(parser), parse_result(T)::out) is cc_multi.
:- pred parse(string::in, parser(T)::in(parser), parse_result(T)::out)
    is cc_multi.

    % Start by hand, and look at the source.
:- pred new_src_and_ps(string::in, skip_whitespace_pred::in(parser),
    src::out, ps::out) is det.
:- pred new_src_and_ps(string::in, src::out, ps::out) is det.
:- pred input_string(src::in, string::out, int::out) is det.
:- pred input_substring(src::in, int::in, int::in, string::out) is semidet.
:- pred current_offset(src::in, int::out, ps::in, ps::out) is det.
:- pred get_skip_whitespace_pred(src::in, skip_whitespace_pred::out(parser))
    is det.

    % From an offset to a line and a column, both from 1.
:- type line_numbers.
:- func src_to_line_numbers(src) = line_numbers.
:- pred offset_to_line_number_and_position(line_numbers::in, int::in,
    int::out, int::out) is det.

    % Characters. next_char_no_progress does not count towards the furthest
    % position.
:- pred next_char(src::in, char::out, ps::in, ps::out) is semidet.
:- pred next_char_no_progress(src::in, char::out, ps::in, ps::out) is semidet.
:- pred char_in_class(string::in, src::in, char::out,
    ps::in, ps::out) is semidet.
:- pred whitespace(src::in, unit::out,
    ps::in, ps::out) is semidet.
:- pred skip_to_eol(src::in, unit::out,
    ps::in, ps::out) is semidet.
:- pred eof(src::in, unit::out, ps::in, ps::out) is semidet.

    % Tokens. keyword(IdChars, Word, ...) must not be followed by one of
    % IdChars, and ikeyword ignores ASCII case; identifier takes the first
    % characters and the later ones.
:- pred punct(string::in, src::in, unit::out, ps::in, ps::out) is semidet.
:- pred keyword(string::in, string::in, src::in, unit::out,
    ps::in, ps::out) is semidet.
:- pred ikeyword(string::in, string::in, src::in, unit::out,
    ps::in, ps::out) is semidet.
:- pred identifier(string::in, string::in, src::in, string::out,
    ps::in, ps::out) is semidet.

    % Numbers, and a string within the given quote, whose backslashes are kept.
:- pred float_literal_as_string(src::in, string::out,
    ps::in, ps::out) is semidet.
:- pred float_literal(src::in, float::out,
    ps::in, ps::out) is semidet.
:- pred int_literal_as_string(src::in, string::out,
    ps::in, ps::out) is semidet.
:- pred int_literal(src::in, int::out,
    ps::in, ps::out) is semidet.
:- pred string_literal(char::in, src::in, string::out,
    ps::in, ps::out) is semidet.

    % Combinators.
:- pred optional(parser(T)::in(parser), src::in, maybe(T)::out,
    ps::in, ps::out) is semidet.
:- pred optional(parser_with_state(T, S)::in(parser_with_state), src::in,
    maybe(T)::out, S::in, S::out, ps::in, ps::out) is semidet.
:- pred zero_or_more(parser(T)::in(parser), src::in, list(T)::out,
    ps::in, ps::out) is semidet.
:- pred zero_or_more(parser_with_state(T, S)::in(parser_with_state), src::in,
    list(T)::out, S::in, S::out, ps::in, ps::out) is semidet.
:- pred one_or_more(parser(T)::in(parser), src::in, list(T)::out,
    ps::in, ps::out) is semidet.
:- pred one_or_more(parser_with_state(T, S)::in(parser_with_state), src::in,
    list(T)::out, S::in, S::out, ps::in, ps::out) is semidet.
:- pred brackets(string::in, string::in, parser(T)::in(parser), src::in,
    T::out, ps::in, ps::out) is semidet.
:- pred brackets(string::in, string::in,
    parser_with_state(T, S)::in(parser_with_state), src::in,
    T::out, S::in, S::out, ps::in, ps::out) is semidet.
:- pred separated_list(string::in, parser(T)::in(parser), src::in,
    list(T)::out, ps::in, ps::out) is semidet.
:- pred separated_list(string::in,
    parser_with_state(T, S)::in(parser_with_state),
    src::in, list(T)::out, S::in, S::out, ps::in, ps::out) is semidet.
:- pred comma_separated_list(parser(T)::in(parser), src::in, list(T)::out,
    ps::in, ps::out) is semidet.
:- pred comma_separated_list(parser_with_state(T, S)::in(parser_with_state),
    src::in, list(T)::out, S::in, S::out, ps::in, ps::out) is semidet.

    % Fail, leaving a message about the current offset or a given one.
:- pred fail_with_message(string::in, src::in, T::out, ps::in, ps::out)
    is semidet.
:- pred fail_with_message(string::in, int::in, src::in, T::out,
    ps::in, ps::out) is semidet.

:- implementation.

:- import_module int.
:- import_module mutvar.
:- import_module string.
:- use_module array.

    % The interface allows for less determinism than this implementation has.
:- pragma no_determinism_warning(pred(parse/4)).

:- type src
    --->    src(
                text        :: string,
                skip        :: func(src, int) = maybe(int),
                furthest    :: mutvar(int),
                complaint   :: mutvar(maybe(string))
            ).

:- type ps == int.

    % The offsets at which lines start.
:- type line_numbers == array.array(int).

new_src_and_ps(Text, Src, PS) :- new_src_and_ps(Text, whitespace, Src, PS).

new_src_and_ps(Text, P, src(Text, Skip, Furthest, Complaint), 0) :-
    Skip = ( func(Src, Start) = ( if P(Src, _, Start, End) then yes(End) else no ) ),
    promise_pure ( impure new_mutvar(0, Furthest), impure new_mutvar(no, Complaint) ).

input_string(Src, Src ^ text, length(Src ^ text)).
current_offset(_, At, At, At).
get_skip_whitespace_pred(_, skip_whitespace).

input_substring(Src, Start, End, between(Src ^ text, Start, End)) :-
    0 =< Start, Start =< End, End =< length(Src ^ text).

:- pred skip_whitespace(src::in, unit::out, ps::in, ps::out) is semidet.

skip_whitespace(Src, unit, Start, End) :- apply(Src ^ skip, Src, Start) = yes(End).

parse(Text, Parser, Result) :- parse(Text, whitespace, Parser, Result).

:- pragma promise_pure(parse/4).

parse(Text, Skip, Parser, Result) :-
    new_src_and_ps(Text, Skip, Src, Start),
    ( if Parser(Src, X, Start, _) then
        Result = ok(X)
    else
        impure get_mutvar(Src ^ furthest, At),
        impure get_mutvar(Src ^ complaint, Message),
        offset_to_line_number_and_position(src_to_line_numbers(Src), At, Line, Column),
        Result = error(Message, Line, Column)
    ).

    % Getting past a complaint makes it stale.
:- impure pred record_progress(src::in, int::in) is det.

record_progress(Src, At) :-
    impure get_mutvar(Src ^ furthest, Furthest),
    ( if At > Furthest then
        impure set_mutvar(Src ^ furthest, At),
        impure set_mutvar(Src ^ complaint, no)
    else
        true
    ).

fail_with_message(Message, Src, X, At, End) :- fail_with_message(Message, At, Src, X, At, End).

:- pragma promise_pure(fail_with_message/6).

fail_with_message(Message, Where, Src, X, At, At) :-
    impure set_mutvar(Src ^ furthest, Where),
    impure set_mutvar(Src ^ complaint, yes(Message)),
    X = head([]).

src_to_line_numbers(Src) = array.from_list([0 | line_starts(Src ^ text, 0)]).

:- func line_starts(string, int) = list(int).

line_starts(Text, From) =
    ( if sub_string_search_start(Text, "\n", From, At) then
        [At + 1 | line_starts(Text, At + 1)]
    else
        []
    ).

offset_to_line_number_and_position(Starts, At, Index + 1, At - array.lookup(Starts, Index) + 1) :-
    Index = ( if array.approx_binary_search(Starts, At, Found) then Found else 0 ).

%-----------------------------------------------------------------------------%
% Characters and tokens

next_char_no_progress(Src, Char, !At) :- index_next(Src ^ text, !At, Char).

:- pragma promise_pure(next_char/4).

next_char(Src, Char, At, Next) :-
    ( if next_char_no_progress(Src, Found, At, After) then
        impure record_progress(Src, At),
        Char = Found,
        Next = After
    else
        fail
    ).

char_in_class(Class, Src, Char, !At) :- next_char(Src, Char, !At), contains_char(Class, Char).
eof(Src, unit, At, At) :- At = length(Src ^ text).

:- pred skip_while(pred(char)::in(pred(in) is semidet), src::in, ps::in, ps::out) is det.

skip_while(Test, Src, !At) :-
    ( if next_char(Src, Char, !At), Test(Char) then skip_while(Test, Src, !At) else true ).

whitespace(Src, unit, !At) :- skip_while(is_whitespace, Src, !At), semidet_true.
skip_to_eol(Src, unit, !At) :-
    skip_while((pred(Char::in) is semidet :- Char \= '\n'), Src, !At), next_char(Src, _, !At).

:- pred literally((func(char) = char)::in, string::in, src::in, ps::in, ps::out) is semidet.

literally(Normal, Text, Src, !At) :-
    Match =
        ( pred(Wanted::in, !.A::in, !:A::out) is semidet :-
            next_char(Src, Char, !A),
            Normal(Char) = Normal(Wanted)
        ),
    string.foldl(Match, Text, !At).

punct(Text, Src, Unit, !At) :-
    literally((func(Char) = Char), Text, Src, !At), skip_whitespace(Src, Unit, !At).

keyword(IdChars, Word, Src, Unit, !At) :-
    literally((func(Char) = Char), Word, Src, !At),
    not char_in_class(IdChars, Src, _, !.At, _),
    skip_whitespace(Src, Unit, !At).

ikeyword(IdChars, Word, Src, Unit, !At) :-
    literally(char.to_lower, Word, Src, !At),
    not char_in_class(IdChars, Src, _, !.At, _),
    skip_whitespace(Src, Unit, !At).

    % The text from an offset up to here, after which white space is skipped.
:- pred token(src::in, int::in, string::out, ps::in, ps::out) is semidet.

token(Src, Start, between(Src ^ text, Start, !.At), !At) :- skip_whitespace(Src, _, !At).

identifier(Initials, IdChars, Src, Name, Start, !:At) :-
    char_in_class(Initials, Src, _, Start, !:At),
    skip_while(contains_char(IdChars), Src, !At),
    token(Src, Start, Name, !At).

:- pred digits(src::in, ps::in, ps::out) is semidet.

digits(Src, Start, End) :- skip_while(is_digit, Src, Start, End), End > Start.

:- pred signed_digits(string::in, src::in, ps::in, ps::out) is semidet.

signed_digits(Signs, Src, !At) :-
    ( if char_in_class(Signs, Src, _, !At) then true else true ), digits(Src, !At).

:- pred fraction(src::in, ps::in, ps::out) is semidet.

fraction(Src, !At) :- char_in_class(".", Src, _, !At), digits(Src, !At).

int_literal_as_string(Src, Text, Start, End) :-
    signed_digits("-", Src, Start, At),
    not fraction(Src, At, _),
    token(Src, Start, Text, At, End).

float_literal_as_string(Src, Text, Start, !:At) :-
    signed_digits("-", Src, Start, !:At),
    fraction(Src, !At),
    ( if char_in_class("eE", Src, _, !At), signed_digits("+-", Src, !At) then true else true ),
    token(Src, Start, Text, !At).

int_literal(Src, X, !At) :- int_literal_as_string(Src, Text, !At), string.to_int(Text, X).
float_literal(Src, X, !At) :- float_literal_as_string(Src, Text, !At), string.to_float(Text, X).

string_literal(Quote, Src, between(Src ^ text, Start, End), !At) :-
    next_char(Src, Quote, !.At, Start),
    closing_quote(Quote, Src, End, Start, !:At),
    skip_whitespace(Src, _, !At).

:- pred closing_quote(char::in, src::in, int::out, ps::in, ps::out) is semidet.

closing_quote(Quote, Src, End, Here, !:At) :-
    next_char(Src, Char, Here, !:At),
    ( if Char = Quote then
        End = Here
    else
        ( if Char = ('\\') then next_char(Src, _, !At) else true ),
        closing_quote(Quote, Src, End, !At)
    ).

%-----------------------------------------------------------------------------%
% Combinators

optional(P, Src, Result, !At) :-
    ( if P(Src, X, !At) then Result = yes(X) else Result = no ),
    semidet_true.

zero_or_more(P, Src, Xs, !At) :-
    ( if P(Src, X, !At) then
        zero_or_more(P, Src, Later, !At),
        Xs = [X | Later]
    else
        semidet_true,
        Xs = []
    ).

one_or_more(P, Src, [X | Xs], !At) :- P(Src, X, !At), zero_or_more(P, Src, Xs, !At).

brackets(Open, Close, P, Src, X, !At) :-
    punct(Open, Src, _, !At), P(Src, X, !At), punct(Close, Src, _, !At).

comma_separated_list(P, Src, Xs, !At) :- separated_list(",", P, Src, Xs, !At).

separated_list(Separator, P, Src, Xs, !At) :-
    ( if P(Src, X, !At) then
        zero_or_more(preceded(Separator, P), Src, Later, !At),
        Xs = [X | Later]
    else
        Xs = []
    ).

preceded(Separator, P, Src, X, !At) :- punct(Separator, Src, _, !At), P(Src, X, !At).

optional(P, Src, Result, !S, !At) :-
    ( if P(Src, X, !S, !At) then Result = yes(X) else Result = no ),
    semidet_true.

zero_or_more(P, Src, Xs, !S, !At) :-
    ( if P(Src, X, !S, !At) then
        zero_or_more(P, Src, Later, !S, !At),
        Xs = [X | Later]
    else
        semidet_true,
        Xs = []
    ).

one_or_more(P, Src, [X | Xs], !S, !At) :- P(Src, X, !S, !At), zero_or_more(P, Src, Xs, !S, !At).

brackets(Open, Close, P, Src, X, !S, !At) :-
    punct(Open, Src, _, !At), P(Src, X, !S, !At), punct(Close, Src, _, !At).

comma_separated_list(P, Src, Xs, !S, !At) :- separated_list(",", P, Src, Xs, !S, !At).

separated_list(Separator, P, Src, Xs, !S, !At) :-
    ( if P(Src, X, !S, !At) then
        zero_or_more(preceded(Separator, P), Src, Later, !S, !At),
        Xs = [X | Later]
    else
        Xs = []
    ).

preceded(Separator, P, Src, X, !S, !At) :- punct(Separator, Src, _, !At), P(Src, X, !S, !At).

:- pred preceded(string::in, parser(T)::in(parser), src::in, T::out, ps::in, ps::out) is semidet.
:- pred preceded(string::in, parser_with_state(T, S)::in(parser_with_state), src::in, T::out, S::in,
    S::out, ps::in, ps::out) is semidet.
