% A trace goal can name `io`, and a try goal `exception`, with no import.
:- module unimported_names.
:- interface.
:- pred checked(int::in, string::out) is cc_multi.
:- implementation.
:- import_module int.

checked(N, Text) :-
    trace [io(!IO)] io.write_string("checking\n", !IO),
    ( try [] ( if N < 0 then exception.throw(exception.software_error("negative")) else true )
    then Text = "fine"
    catch exception.software_error(Why) -> Text = Why
    ).
