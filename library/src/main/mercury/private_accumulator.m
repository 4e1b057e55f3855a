% What stands in for a string or a list that a loop appends to. The optimiser
% calls this module, and sees to it that only the newest version of a builder
% is used.
:- module private_accumulator.
:- interface.

:- import_module list.

:- type builder.

    % Neither this nor built copies the string, if nothing is added to it.
:- func builder(string) = builder.

:- func add_string(builder, string) = builder.
:- func add_char(builder, character) = builder.
:- func add_chars(builder, list(character)) = builder.
:- func add_int(builder, int) = builder.

    % The number of code units. rewind drops those that were added since.
:- func extent(builder) = int.
:- impure pred rewind(builder::in, int::in) is det.

:- func built(builder) = string.

    % As built, but these throw as from_char_list and from_rev_char_list do.
:- func built_from_chars(builder) = string.
:- func built_from_rev_chars(builder) = string.

    % A string itself, unless from_char_list would throw for its characters.
:- func from_chars(string) = string.

    % Join some lists, of which the last comes first. That one is not copied.
:- func joined_backwards(list(list(T))) = list(T).

:- implementation.

:- import_module char.
:- import_module string.

:- pragma foreign_type("Java", builder, "dev.cinnabar.library.internal.jdk.TextBuilder").

:- pragma foreign_proc("Java",
    builder(Text::in) = (Builder::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Builder = new dev.cinnabar.library.internal.jdk.TextBuilder(Text);").

:- pragma foreign_proc("Java",
    add_string(Builder0::in, Text::in) = (Builder::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Builder = Builder0.add(Text);").

:- pragma foreign_proc("Java",
    add_char(Builder0::in, Char::in) = (Builder::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Builder = Builder0.addCodePoint(Char);").

:- pragma foreign_proc("Java",
    add_int(Builder0::in, N::in) = (Builder::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Builder = Builder0.addDecimal(N);").

:- pragma foreign_proc("Java",
    extent(Builder::in) = (Extent::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Extent = Builder.extent();").

:- pragma foreign_proc("Java",
    rewind(Builder::in, Extent::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Builder.rewind(Extent);").

:- pragma foreign_proc("Java",
    built(Builder::in) = (Text::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = Builder.toString();").

add_chars(Builder, []) = Builder.
add_chars(Builder, [Char | Chars]) = add_chars(add_char(Builder, Char), Chars).

:- pragma no_inline(func(from_chars/1)).
:- pragma no_inline(func(built_from_chars/1)).
:- pragma no_inline(func(built_from_rev_chars/1)).

from_chars(Text) = ( if has_null(Text) then from_char_list([null]) else Text ).
built_from_chars(Builder) = from_chars(built(Builder)).

built_from_rev_chars(Builder) = ( if has_null(Text) then from_rev_char_list([null]) else Text ) :-
    Text = built(Builder).

:- func null = char.

null = char.det_from_int(0).

:- pred has_null(string::in) is semidet.
:- pragma foreign_proc("Java",
    has_null(Text::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = Text.indexOf(0) >= 0;").

:- pragma no_inline(func(joined_backwards/1)).

joined_backwards(Lists) = foldl(put_before, Lists, []).

:- func put_before(list(T), list(T)) = list(T).

put_before(Front, Back) = ( if Back = [] then Front else Front ++ Back ).
