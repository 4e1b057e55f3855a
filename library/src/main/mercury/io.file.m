% Files by name: part of the io module, in its newer home.
:- module io.file.
:- interface.

:- import_module time.

:- pragma later_additions.

    % Change the file system. make_symlink takes the target first.
:- pred remove_file(string::in, io.res::out, io::di, io::uo) is det.
:- pred remove_file_recursively(string::in, io.res::out, io::di, io::uo) is det.
:- pred rename_file(string::in, string::in, io.res::out, io::di, io::uo) is det.
:- pred have_symlinks is semidet.
:- pred make_symlink(string::in, string::in, io.res::out, io::di, io::uo) is det.
:- pred read_symlink(string::in, io.res(string)::out, io::di, io::uo) is det.

    % Ask about a file. The bool says whether to follow a symbolic link.
:- pred check_file_accessibility(string::in, list(access_type)::in, io.res::out, io::di, io::uo)
    is det.
:- pred file_type(bool::in, string::in, io.res(file_type)::out, io::di, io::uo) is det.
:- pred file_modification_time(string::in, io.res(time_t)::out, io::di, io::uo) is det.

    % Create a file or directory with a fresh name, optionally given a directory, a prefix and a
    % suffix.
:- pred make_temp_file(io.res(string)::out, io::di, io::uo) is det.
:- pred make_temp_file(string::in, string::in, string::in, io.res(string)::out, io::di, io::uo)
    is det.
:- pred make_temp_directory(io.res(string)::out, io::di, io::uo) is det.
:- pred make_temp_directory(string::in, string::in, string::in, io.res(string)::out, io::di, io::uo)
    is det.
:- pred have_make_temp_directory is semidet.
:- pred get_temp_directory(string::out, io::di, io::uo) is det.

:- implementation.

remove_file(Path, Result, !IO) :- io.remove_file(Path, Result, !IO).
remove_file_recursively(Path, Result, !IO) :- io.remove_file_recursively(Path, Result, !IO).
rename_file(From, To, Result, !IO) :- io.rename_file(From, To, Result, !IO).
have_symlinks :- io.have_symlinks.
make_symlink(Target, Path, Result, !IO) :- io.make_symlink(Target, Path, Result, !IO).
read_symlink(Path, Result, !IO) :- io.read_symlink(Path, Result, !IO).

check_file_accessibility(Path, Accesses, Result, !IO) :-
    io.check_file_accessibility(Path, Accesses, Result, !IO).
file_type(FollowLinks, Path, Result, !IO) :- io.file_type(FollowLinks, Path, Result, !IO).
file_modification_time(Path, Result, !IO) :- io.file_modification_time(Path, Result, !IO).

make_temp_file(Result, !IO) :- io.make_temp_file(Result, !IO).
make_temp_file(Dir, Prefix, Suffix, Result, !IO) :-
    io.make_temp_file(Dir, Prefix, Suffix, Result, !IO).
make_temp_directory(Result, !IO) :- io.make_temp_directory(Result, !IO).
make_temp_directory(Dir, Prefix, Suffix, Result, !IO) :-
    io.make_temp_directory(Dir, Prefix, Suffix, Result, !IO).
have_make_temp_directory :- io.have_make_temp_directory.
get_temp_directory(Dir, !IO) :- io.get_temp_directory(Dir, !IO).
