% Names and text that Java would refuse or misread.
:- module names.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, type_desc.

:- type names ---> names(class :: int, 'Class' :: int, tag :: int) ; 'Names'(int) ; m_names(int).
:- type 'Names' ---> 'NAMES' ; 'nAMES' ; '' ; '*/' ; '\\u000a' ; '$' ; 'é' ; '1st'.
:- type object ---> string(string) ; object(object) ; data(int) ; data ; closure(int) ; types(int).
:- type names_module ---> names_module(int).

:- typeclass 'final class'(T) where [func to_string(T) = string, func 'hashCode'(T) = int].
:- instance 'final class'(int) where [to_string(_) = "an int", 'hashCode'(N) = N].

main(!IO) :-
    io.write_line([names(1, 2, 3), 'Names'(4), m_names(5)], !IO),
    io.write_line(['NAMES', 'nAMES', '', '*/', '\\u000a', '$', 'é', '1st'], !IO),
    io.write_line([object(string("s")), data(1), data, closure(2), types(3)], !IO),
    io.write_line(names_module(1), !IO),
    io.print_line(type_name(type_of('1st')), !IO),
    io.print_line([class(1, 2, 3), hash_code, 'hashCode', '*/ \\u000a $L', a_b, 'aB', wait], !IO),
    io.print_line({to_string(1), 'hashCode'(2)}, !IO),
    io.print_line("\\u000a */ $L \"é\" \U0001F600 \\", !IO).

:- func class(int, int, int) = int.
:- pragma no_inline(func(class/3)).
class(New, Java, Dev) = Int + Int + Null + Null :- Int = New + Java, Null = Dev * Java.

:- func hash_code = int.
:- pragma no_inline(func(hash_code/0)).
hash_code = 1.

:- func 'hashCode' = int.
:- pragma no_inline(func('hashCode'/0)).
'hashCode' = 2.

:- func '*/ \\u000a $L' = int.
:- pragma no_inline(func('*/ \\u000a $L'/0)).
'*/ \\u000a $L' = 3.

:- func a_b = int.
:- pragma no_inline(func(a_b/0)).
a_b = 4.

:- func 'aB' = int.
:- pragma no_inline(func('aB'/0)).
'aB' = 5.

:- func wait = int.
:- pragma no_inline(func(wait/0)).
wait = 6.
