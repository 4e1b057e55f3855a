% A reference and one to its field. The stored form beside this module was written by the first
% release. Never write it again.
:- module kept_references.
:- interface.

:- import_module io, store.

:- type references
    --->    references(io_ref({int, string}, io), io_ref(string, io)).

:- pred make(references::out, io::di, io::uo) is det.

    % Changes the pair through both references, and shows it.
:- pred use(references::in, io::di, io::uo) is det.

:- implementation.

make(references(Pair, Second), !IO) :- new_ref({1, "a"}, Pair, !IO), arg_ref(Pair, 1, Second, !IO).

use(references(Pair, Second), !IO) :-
    arg_ref(Pair, 0, First, !IO),
    new_ref(7, Seven, !IO),
    set_ref(First, Seven, !IO),
    set_ref_value(Second, "b", !IO),
    ref_functor(Pair, Name, Arity, !IO),
    copy_ref_value(Pair, Changed, !IO),
    print_line({Name, Arity, Changed}, !IO).
