% Path names and directories. Results have the platform's separator, with none
% doubled.
:- module dir.
:- interface.

:- import_module bool.
:- import_module io.
:- import_module list.

    % The platform's separator, and "." and "..".
:- func directory_separator = character.
:- pred directory_separator(character::out) is det.
:- pred is_directory_separator(character).
:- mode is_directory_separator(in) is semidet.
:- mode is_directory_separator(out) is multi.
:- func this_directory = string.
:- pred this_directory(string::out) is det.
:- func parent_directory = string.
:- pred parent_directory(string::out) is det.

    % A path's directory and its last component. A root has no basename, nor
    % have "." and ".."; the directory of a bare name is ".".
:- pred split_name(string::in, string::out, string::out) is semidet.
:- func basename(string) = string is semidet.
:- pred basename(string::in, string::out) is semidet.
:- func det_basename(string) = string.
:- func dirname(string) = string.
:- pred dirname(string::in, string::out) is det.

    % Whether a path is a root, or begins with one.
:- pred path_name_is_root_directory(string::in) is semidet.
:- pred path_name_is_absolute(string::in) is semidet.

    % Join paths with one separator, even if the first is empty. The second
    % keeps a separator at its end, and throws if it is absolute.
:- func string / string = string.
:- func make_path_name(string, string) = string.
:- func relative_path_name_from_components(list(string)) = string.

    % The working directory; making a directory with its missing parents, or
    % alone.
:- pred current_directory(io.res(string)::out, io::di, io::uo) is det.
:- pred make_directory(string::in, io.res::out, io::di, io::uo) is det.
:- pred make_single_directory(string::in, io.res::out, io::di, io::uo)
    is det.

    % Call a closure with the directory, name and type of each entry until it
    % answers no. Subdirectories are entered after they are visited; the bool
    % says whether to follow links.
:- type foldl_pred(T) ==
    pred(string, string, io.file_type, bool, T, T, io, io).
:- inst foldl_pred == (pred(in, in, in, out, in, out, di, uo) is det).
:- pred foldl2(foldl_pred(T)::in(foldl_pred), string::in,
    T::in, io.maybe_partial_res(T)::out, io::di, io::uo) is det.
:- pred recursive_foldl2(foldl_pred(T)::in(foldl_pred),
    string::in, bool::in, T::in, io.maybe_partial_res(T)::out,
    io::di, io::uo) is det.

    % The same, choosing whether to go on after errors.
:- type fold_params
    --->    fold_params(
                fp_subdirs      :: maybe_subdirs,
                fp_on_error     :: on_error
            ).
:- type maybe_subdirs
    --->    do_not_enter_subdirs
    ;       enter_subdirs(maybe_follow_symlinks).
:- type maybe_follow_symlinks
    --->    do_not_follow_symlinks
    ;       follow_symlinks.
:- type on_error
    --->    on_error_stop
    ;       on_error_keep_going.
:- type file_error
    --->    file_error(string, file_operation, io.error).
:- type file_operation
    --->    file_open
    ;       file_close
    ;       file_get_id
    ;       file_get_type
    ;       file_check_accessibility
    ;       file_read_dir_entry.
:- pred general_foldl2(fold_params::in, foldl_pred(T)::in(foldl_pred),
    string::in, T::in, T::out, list(file_error)::out,
    io::di, io::uo) is det.

    % Brace expansion as in a shell: a{b,c}d gives abd and acd. Unbalanced
    % braces throw.
:- func expand_braces(string) = list(string).

:- pragma later_additions.

    % Whether paths have drive letters and backslashes.
:- pred use_windows_paths is semidet.

:- implementation.

:- import_module char.
:- import_module int.
:- import_module require.
:- import_module string.
:- use_module private_system.

:- pragma foreign_proc("Java",
    directory_separator = (Char::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Char = java.io.File.separatorChar;").

this_directory = ".".
parent_directory = "..".
directory_separator(directory_separator).
this_directory(this_directory).
parent_directory(parent_directory).
basename(Path, basename(Path)).
dirname(Path, dirname(Path)).

is_directory_separator(('/')).
is_directory_separator(directory_separator) :- use_windows_paths.

use_windows_paths :- directory_separator = ('\\').

:- pred separates(char::in) is semidet.

separates(Char) :- is_directory_separator(Char).

:- func separator = string.

separator = from_char(directory_separator).

    % A path's root, which is empty if it is relative, and its components.
:- pred parse(string::in, string::out, list(string)::out) is det.

parse(Path, Root, Components) :-
    Words = words_separator(separates, Path),
    Leading = prefix_length(separates, Path),
    ( if use_windows_paths, Leading = 2, Words = [Server, Share | Rest] then
        Root = "\\\\" ++ Server ++ "\\" ++ Share ++ "\\",
        Components = Rest
    else if use_windows_paths, index(Path, 0, Drive), is_alpha(Drive), index(Path, 1, (':')) then
        split(Path, 2, Prefix, Local),
        Root = Prefix ++ ( if prefix_length(separates, Local) > 0 then separator else "" ),
        Components = words_separator(separates, Local)
    else
        Root = ( if Leading > 0 then separator else "" ),
        Components = Words
    ).

:- func unparse(string, list(string)) = string.

unparse(Root, Components) = Root ++ join_list(separator, Components).

split_name(Path, Dir, Base) :-
    parse(Path, Root, Components),
    split_last(Components, Parents, Base),
    Dir = unparse(Root, Parents),
    Dir \= "".

basename(Path) = Base :-
    parse(Path, _, Components),
    ( if Path = "" then Base = "" else last(Components, Base) ),
    not ( Components = [_], not path_name_is_absolute(Path), is_dots(Base) ).

:- pred is_dots(string::in) is semidet.

is_dots(Name) :- ( Name = this_directory ; Name = parent_directory ).

det_basename(Path) =
    ( if Base = basename(Path) then
        Base
    else
        unexpected($pred, "given directory is root directory")
    ).

dirname(Path) =
    ( if split_name(Path, Dir, _) then Dir
    else if parse(Path, Root, []), Root \= "" then Root
    else if parse(Path, _, [parent_directory]) then parent_directory
    else this_directory
    ).

path_name_is_absolute(Path) :- parse(Path, Root, _), suffix(Root, separator).
path_name_is_root_directory(Path) :- path_name_is_absolute(Path), parse(Path, _, []).

Dir / File = make_path_name(Dir, File).

make_path_name(Dir, File) = Path :-
    parse(Dir, Root, Components),
    Start = unparse(Root, Components) ++ ( if Components = [], Root \= "" then "" else separator ),
    ( if parse(File, "", Further) then
        End = ( if suffix_length(separates, File) > 0 then separator else "" ),
        Path = unparse(Start, Further) ++ End
    else
        unexpected($pred, "second argument is absolute")
    ).

relative_path_name_from_components(Components) =
    ( if Components = [] then this_directory else unparse("", delete_all(Components, "")) ).

current_directory(private_system.text("dir.current_directory failed: ", Outcome), !IO) :-
    private_system.real_path(this_directory, Outcome, !IO).
make_directory(Path, private_system.done("cannot create directory: ", Outcome), !IO) :-
    private_system.make_directories(Path, Outcome, !IO).
make_single_directory(Path, private_system.done("cannot create directory: ", Outcome), !IO) :-
    private_system.make_directory(Path, Outcome, !IO).

%-----------------------------------------------------------------------------%
% Walking directories

foldl2(P, Dir, Data, Result, !IO) :-
    fold_until_error(do_not_enter_subdirs, P, Dir, Data, Result, !IO).

recursive_foldl2(P, Dir, Follow, Data, Result, !IO) :-
    Links = ( if Follow = yes then follow_symlinks else do_not_follow_symlinks ),
    fold_until_error(enter_subdirs(Links), P, Dir, Data, Result, !IO).

:- pred fold_until_error(maybe_subdirs::in, foldl_pred(T)::in(foldl_pred), string::in, T::in,
    io.maybe_partial_res(T)::out, io::di, io::uo) is det.

fold_until_error(Subdirs, P, Dir, !.Data, Result, !IO) :-
    general_foldl2(fold_params(Subdirs, on_error_stop), P, Dir, !Data, Errors, !IO),
    Result =
        ( if Errors = [file_error(_, _, Error) | _] then error(!.Data, Error) else ok(!.Data) ).

:- type walk(T)
    --->    walk(
                data    :: T,
                going   :: bool,
                errors  :: list(file_error)     % Latest first.
            ).

general_foldl2(Params, P, Dir, Start, Walk ^ data, reverse(Walk ^ errors), !IO) :-
    enter(Params, P, [], Dir, walk(Start, yes, []), Walk, !IO).

:- pred note(fold_params::in, file_error::in, walk(T)::in, walk(T)::out) is det.

note(Params, Error, walk(Data, _, Errors), walk(Data, Going, [Error | Errors])) :-
    Going = ( if Params ^ fp_on_error = on_error_stop then no else yes ).

    % Above holds the real paths of the enclosing directories, to stop at a
    % cycle of links.
:- pred enter(fold_params::in, foldl_pred(T)::in(foldl_pred), list(string)::in, string::in,
    walk(T)::in, walk(T)::out, io::di, io::uo) is det.

enter(Params, P, Above, Dir, !Walk, !IO) :-
    private_system.real_path(Dir, Resolved, !IO),
    private_system.list_directory(Dir, Listed, !IO),
    Real = ( if private_system.text("", Resolved) = ok(Found) then Found else Dir ),
    Listing = private_system.text("cannot open directory: ", Listed),
    (
        Listing = ok(Text),
        Names = ( if member(Real, Above) then [] else words_separator(unify(('/')), Text) ),
        list.foldl2(visit(Params, P, [Real | Above], Dir), Names, !Walk, !IO)
    ;
        Listing = error(Error),
        note(Params, file_error(Dir, file_open, Error), !Walk)
    ).

:- pred visit(fold_params::in, foldl_pred(T)::in(foldl_pred), list(string)::in, string::in,
    string::in, walk(T)::in, walk(T)::out, io::di, io::uo) is det.

visit(Params, P, Above, Dir, Name, !Walk, !IO) :-
    Path = Dir / Name,
    ( if !.Walk ^ going = no then
        true
    else
        file_type(no, Path, Typed, !IO),
        (
            Typed = ok(Type),
            P(Dir, Name, Type, Going, !.Walk ^ data, Data, !IO),
            !:Walk = walk(Data, Going, !.Walk ^ errors),
            ( if Type = symbolic_link, Params ^ fp_subdirs = enter_subdirs(follow_symlinks) then
                file_type(yes, Path, Target, !IO)
            else
                Target = Typed
            ),
            ( if Going = yes, Target = ok(directory), Params ^ fp_subdirs = enter_subdirs(_) then
                enter(Params, P, Above, Path, !Walk, !IO)
            else
                true
            )
        ;
            Typed = error(Error),
            note(Params, file_error(Path, file_get_type, Error), !Walk)
        )
    ).

%-----------------------------------------------------------------------------%
% Braces

expand_braces(Text) = Expansions :-
    ( if sequence(no, [""], Found, to_char_list(Text), []) then
        Expansions = Found
    else
        unexpected($pred, "mismatched braces")
    ).

    % Extend each of some prefixes, up to a closing brace or, within braces, a
    % comma.
:- pred sequence(bool::in, list(string)::in, list(string)::out, list(char)::in, list(char)::out)
    is semidet.

sequence(InBraces, !Prefixes, !Chars) :-
    ( if !.Chars = [Char | !:Chars], Char \= '}', not ( Char = (','), InBraces = yes ) then
        ( if Char = '{' then
            choices(Endings, !Chars)
        else
            take_while((pred(Next::in) is semidet :- not contains_char("{,}", Next)), !.Chars,
                Plain, !:Chars),
            Endings = [from_char_list([Char | Plain])]
        ),
        Continue = ( func(Prefix) = map((func(Ending) = Prefix ++ Ending), Endings) ),
        !:Prefixes = condense(map(Continue, !.Prefixes)),
        sequence(InBraces, !Prefixes, !Chars)
    else
        true
    ).

:- pred choices(list(string)::out, list(char)::in, list(char)::out) is semidet.

choices(First ++ Others, !Chars) :-
    sequence(yes, [""], First, !.Chars, [Next | !:Chars]),
    ( if Next = '}' then Others = [] else choices(Others, !Chars) ).
