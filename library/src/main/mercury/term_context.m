% Where a term came from: part of the term module, in its newer home.
:- module term_context.
:- interface.

:- use_module term.

:- pragma later_additions.

:- type term_context == term.context.

    % These stand in for the fields, which have no names in term's definition.
:- func context_filename(term_context) = string.
:- func context_linenumber(term_context) = int.
:- func 'context_filename :='(term_context, string) = term_context.
:- func 'context_linenumber :='(term_context, int) = term_context.

    % From a file and a line, and back.
:- func context_init(string, int) = term_context.
:- func context_file(term_context) = string.
:- func context_line(term_context) = int.

    % The context of a term that came from nowhere.
:- func dummy_context = term_context.
:- pred is_dummy_context(term_context::in) is semidet.

:- implementation.

context_filename(term.context(File, _)) = File.
context_linenumber(term.context(_, Line)) = Line.
'context_filename :='(term.context(_, Line), File) = term.context(File, Line).
'context_linenumber :='(term.context(File, _), Line) = term.context(File, Line).

context_init(File, Line) = term.context(File, Line).
context_file(Context) = context_filename(Context).
context_line(Context) = context_linenumber(Context).

dummy_context = term.dummy_context_init.
is_dummy_context(Context) :- term.is_dummy_context(Context).
