% Requests to the operating system, for io and dir. Not for use outside the
% library.
:- module private_system.
:- interface.

:- import_module io.

    % What a request gave: an error, or else perhaps a string or a number.
:- type outcome.

    % An outcome as a result. The string goes before the system's reason in an
    % error.
:- func done(string, outcome) = io.res.
:- func text(string, outcome) = io.res(string).
:- func number(string, outcome) = io.res(int).

:- pred remove(string::in, outcome::out, io::di, io::uo) is det.
:- pred remove_tree(string::in, outcome::out, io::di, io::uo) is det.
:- pred read_link(string::in, outcome::out, io::di, io::uo) is det.
:- pred list_directory(string::in, outcome::out, io::di, io::uo) is det.
:- pred real_path(string::in, outcome::out, io::di, io::uo) is det.
:- pred identity(string::in, outcome::out, io::di, io::uo) is det.
:- pred make_directory(string::in, outcome::out, io::di, io::uo) is det.
:- pred make_directories(string::in, outcome::out, io::di, io::uo) is det.
:- pred type_of_target(string::in, outcome::out, io::di, io::uo) is det.
:- pred type_of_entry(string::in, outcome::out, io::di, io::uo) is det.
:- pred modification_millis(string::in, outcome::out, io::di, io::uo) is det.
:- pred shell(string::in, outcome::out, io::di, io::uo) is det.
:- pred rename(string::in, string::in, outcome::out, io::di, io::uo) is det.
:- pred make_link(string::in, string::in, outcome::out, io::di, io::uo) is det.
:- pred check_access(string::in, string::in, outcome::out, io::di, io::uo) is det.
:- pred temporary_file(string::in, string::in, string::in, outcome::out, io::di, io::uo) is det.
:- pred temporary_directory(string::in, string::in, string::in, outcome::out, io::di, io::uo)
    is det.

:- implementation.

:- import_module string.

:- pragma foreign_type("Java", outcome, "dev.cinnabar.library.internal.jdk.Outcome").

done(Prefix, Outcome) = ( if failed(Prefix, Outcome, Error) then error(Error) else ok ).
text(Prefix, Outcome) =
    ( if failed(Prefix, Outcome, Error) then error(Error) else ok(text_of(Outcome)) ).
number(Prefix, Outcome) =
    ( if failed(Prefix, Outcome, Error) then error(Error) else ok(number_of(Outcome)) ).

:- pred failed(string::in, outcome::in, io.error::out) is semidet.

failed(Prefix, Outcome, make_io_error(Prefix ++ Problem)) :-
    Problem = problem_of(Outcome),
    Problem \= "".

:- func problem_of(outcome::in) = (string::out) is det.
:- pragma foreign_proc("Java",
    problem_of(Outcome::in) = (Problem::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Problem = Outcome.problem();").

:- func text_of(outcome::in) = (string::out) is det.
:- pragma foreign_proc("Java",
    text_of(Outcome::in) = (Text::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = Outcome.text();").

:- func number_of(outcome::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    number_of(Outcome::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = Outcome.number();").

:- pragma foreign_proc("Java",
    remove(Name::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.remove(Name);").

:- pragma foreign_proc("Java",
    remove_tree(Name::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.removeRecursively(Name);").

:- pragma foreign_proc("Java",
    read_link(Name::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.readLink(Name);").

:- pragma foreign_proc("Java",
    list_directory(Name::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.list(Name);").

:- pragma foreign_proc("Java",
    real_path(Name::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.realPath(Name);").

:- pragma foreign_proc("Java",
    make_directory(Name::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.makeDirectory(Name, false);").

:- pragma foreign_proc("Java",
    make_directories(Name::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.makeDirectory(Name, true);").

:- pragma foreign_proc("Java",
    type_of_target(Name::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.type(Name, true);").

:- pragma foreign_proc("Java",
    type_of_entry(Name::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.type(Name, false);").

:- pragma foreign_proc("Java",
    modification_millis(Name::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.modificationMillis(Name);").

:- pragma foreign_proc("Java",
    shell(Command::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.Processes.shell(Command);").

:- pragma foreign_proc("Java",
    rename(From::in, To::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.rename(From, To);").

:- pragma foreign_proc("Java",
    make_link(Target::in, Name::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.makeLink(Target, Name);").

:- pragma foreign_proc("Java",
    check_access(Name::in, Letters::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.checkAccess(Name, Letters);").

:- pragma foreign_proc("Java",
    temporary_file(Dir::in, Prefix::in, Suffix::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Outcome = dev.cinnabar.library.internal.jdk.FileRequests.makeTemporaryFile(Dir, Prefix, Suffix);
").

:- pragma foreign_proc("Java",
    temporary_directory(Dir::in, Prefix::in, Suffix::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Outcome = dev.cinnabar.library.internal.jdk.FileRequests.makeTemporaryDirectory(Dir, Prefix,
        Suffix);
").

:- pragma foreign_proc("Java",
    identity(Name::in, Outcome::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Outcome = dev.cinnabar.library.internal.jdk.FileRequests.identity(Name);").
