% Maps that run as hash tables. Not for use outside the library.
%
% A tree234 is either nodes, or a stand-in for them: one version of a table.
% Each search or update of a tree earns it credit, and one that has earned
% enough gets a table. The Java package internal.maps does the work. This module
% passes ints and floats to it unboxed, in code that knows their types.
:- module private_hashed.
:- interface.

:- import_module tree234.

    % An equal map, which is nodes or else a version that is cheap to read, or
    % to update.
:- func for_reading(tree234(K, V)) = tree234(K, V).
:- func for_writing(tree234(K, V)) = tree234(K, V).

:- pred is_hashed(tree234(K, V)::in) is semidet.

    % The second tree, which was made from the first and takes over its credit.
:- func heir(tree234(K, V), tree234(K, V)) = tree234(K, V).

    % The number of entries, if they need not be counted.
:- func known_size(tree234(K, V)) = int is semidet.

    % The place of a key in a table.
:- type entry == int32.

    % The entry of a key, which is vacant if the key is new. It fails if the
    % map is nodes, or if its table will not take the key.
:- func claim(tree234(K, V), K) = entry is semidet.

    % The rest are for maps that are hashed.

:- func entry_of(tree234(K, V), K) = entry is semidet.
:- pred is_vacant(tree234(K, V)::in, entry::in) is semidet.
:- func value_of(tree234(K, V), entry) = V.
:- func stored(tree234(K, V), entry, V) = tree234(K, V).
:- func vacated(tree234(K, V), entry) = tree234(K, V).

:- implementation.

:- import_module int.
:- import_module int32.

:- pragma foreign_decl("Java", "
import dev.cinnabar.library.internal.maps.HashedMap;
import dev.cinnabar.library.internal.maps.MapForms;
").

:- pragma foreign_proc("Java",
    for_reading(Map::in) = (Form::out),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Form = MapForms.forReading(Map, TypeInfo_for_K);").

:- pragma foreign_proc("Java",
    for_writing(Map::in) = (Form::out),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Form = MapForms.forWriting(Map, TypeInfo_for_K);").

:- pragma foreign_proc("Java",
    is_hashed(Form::in),
    [promise_pure, will_not_call_mercury, thread_safe],
    "SUCCESS_INDICATOR = Form instanceof HashedMap;").

:- pragma foreign_proc("Java",
    heir(Old::in, New::in) = (Heir::out),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Heir = MapForms.heir(Old, New);").

:- pragma inline(func(known_size/1)).

known_size(Map) = Size :- is_hashed(Map), Size = table_size(Map), Size >= 0.

:- func table_size(tree234(K, V)) = int.
:- pragma foreign_proc("Java",
    table_size(Form::in) = (Size::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Size = ((HashedMap) Form).knownSize();").

%-----------------------------------------------------------------------------%
% Keys

:- pragma inline(func(claim/2)).

claim(Form, Key) = Entry :-
    is_hashed(Form),
    ( if has_int_keys(Form) then
        private_builtin.unsafe_cast(Key, N),
        Entry = claim_int(Form, N)
    else
        Entry = claim_boxed(Form, Key)
    ),
    Entry >= 0i32.

:- pragma inline(func(entry_of/2)).

entry_of(Form, Key) = Entry :-
    ( if has_int_keys(Form) then
        private_builtin.unsafe_cast(Key, N),
        Entry = find_int(Form, N)
    else
        Entry = find_boxed(Form, Key)
    ),
    Entry >= 0i32.

:- pred has_int_keys(tree234(K, V)::in) is semidet.
:- pragma foreign_proc("Java",
    has_int_keys(Form::in),
    [promise_pure, will_not_call_mercury, thread_safe],
    "SUCCESS_INDICATOR = ((HashedMap) Form).hasIntKeys();").

:- func claim_int(tree234(K, V), int) = entry.
:- pragma foreign_proc("Java",
    claim_int(Form::in, Key::in) = (Entry::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Entry = ((HashedMap) Form).claimInt(Key);").

:- func claim_boxed(tree234(K, V), K) = entry.
:- pragma foreign_proc("Java",
    claim_boxed(Form::in, Key::in) = (Entry::out),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Entry = ((HashedMap) Form).claim(Key);").

:- func find_int(tree234(K, V), int) = entry.
:- pragma foreign_proc("Java",
    find_int(Form::in, Key::in) = (Entry::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Entry = ((HashedMap) Form).findInt(Key);").

:- func find_boxed(tree234(K, V), K) = entry.
:- pragma foreign_proc("Java",
    find_boxed(Form::in, Key::in) = (Entry::out),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Entry = ((HashedMap) Form).find(Key);").

:- pragma foreign_proc("Java",
    is_vacant(Form::in, Entry::in),
    [promise_pure, will_not_call_mercury, thread_safe],
    "SUCCESS_INDICATOR = !((HashedMap) Form).has(Entry);").

%-----------------------------------------------------------------------------%
% Values

:- pragma inline(func(value_of/2)).

value_of(Form, Entry) = Value :-
    ( if has_ints(Form) then
        private_builtin.unsafe_cast(int_at(Form, Entry), Value)
    else if has_floats(Form) then
        private_builtin.unsafe_cast(float_at(Form, Entry), Value)
    else
        Value = boxed_at(Form, Entry)
    ).

:- pragma inline(func(stored/3)).

stored(Form, Entry, Value) = Result :-
    ( if has_ints(Form), is_int(Value) then
        private_builtin.unsafe_cast(Value, N),
        Result = with_int(Form, Entry, N)
    else if has_floats(Form), is_float(Value) then
        private_builtin.unsafe_cast(Value, F),
        Result = with_float(Form, Entry, F)
    else
        Result = with_boxed(Form, Entry, Value)
    ).

:- pred has_ints(tree234(K, V)::in) is semidet.
:- pragma foreign_proc("Java",
    has_ints(Form::in),
    [promise_pure, will_not_call_mercury, thread_safe],
    "SUCCESS_INDICATOR = ((HashedMap) Form).hasInts();").

:- pred has_floats(tree234(K, V)::in) is semidet.
:- pragma foreign_proc("Java",
    has_floats(Form::in),
    [promise_pure, will_not_call_mercury, thread_safe],
    "SUCCESS_INDICATOR = ((HashedMap) Form).hasFloats();").

    % A table goes by its values, so that callers need not pass their type. The
    % values of a foreign type can be of several classes.
:- pred is_int(V::in) is semidet.
:- pragma foreign_proc("Java",
    is_int(Value::in),
    [promise_pure, will_not_call_mercury, thread_safe],
    "SUCCESS_INDICATOR = Value instanceof Long;").

:- pred is_float(V::in) is semidet.
:- pragma foreign_proc("Java",
    is_float(Value::in),
    [promise_pure, will_not_call_mercury, thread_safe],
    "SUCCESS_INDICATOR = Value instanceof Double;").

:- func int_at(tree234(K, V), entry) = int.
:- pragma foreign_proc("Java",
    int_at(Form::in, Entry::in) = (Value::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Value = ((HashedMap) Form).intAt(Entry);").

:- func float_at(tree234(K, V), entry) = float.
:- pragma foreign_proc("Java",
    float_at(Form::in, Entry::in) = (Value::out),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Value = ((HashedMap) Form).floatAt(Entry);").

:- func boxed_at(tree234(K, V), entry) = V.
:- pragma foreign_proc("Java",
    boxed_at(Form::in, Entry::in) = (Value::out),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Value = ((HashedMap) Form).boxedAt(Entry);").

:- func with_int(tree234(K, V), entry, int) = tree234(K, V).
:- pragma foreign_proc("Java",
    with_int(Form::in, Entry::in, Value::in) = (Result::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Result = ((HashedMap) Form).withInt(Entry, Value);").

:- func with_float(tree234(K, V), entry, float) = tree234(K, V).
:- pragma foreign_proc("Java",
    with_float(Form::in, Entry::in, Value::in) = (Result::out),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Result = ((HashedMap) Form).withFloat(Entry, Value);").

:- func with_boxed(tree234(K, V), entry, V) = tree234(K, V).
:- pragma foreign_proc("Java",
    with_boxed(Form::in, Entry::in, Value::in) = (Result::out),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Result = ((HashedMap) Form).withBoxed(Entry, Value);").

:- pragma foreign_proc("Java",
    vacated(Form::in, Entry::in) = (Result::out),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Result = ((HashedMap) Form).without(Entry);").
