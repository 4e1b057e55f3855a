% A type's newer home serves its constructors, to a program that does not import the older one.
:- module moved_types.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module mercury_term_parser, term_context.

main(!IO) :-
    Place = context("f", 3),
    Place = term_context.context(File, _),
    print_line({File, Place ^ context_linenumber, Place ^ context_filename := "g"}, !IO),
    read_term_from_string("", "", _, Read : read_term),
    ( Read = eof, Said = "eof" ; Read = error(Said, _) ; Read = term(_, _), Said = "term" ),
    print_line(Said, !IO).
