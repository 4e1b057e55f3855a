% Options, graphs, parsers, dates and paths.
:- module tools.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module bool.
:- import_module calendar.
:- import_module char.
:- import_module checks.
:- import_module digraph.
:- import_module dir.
:- import_module edit_seq.
:- import_module float.
:- import_module getopt.
:- import_module getopt_io.
:- import_module int.
:- import_module list.
:- import_module map.
:- import_module maybe.
:- import_module pair.
:- import_module parsing_utils.
:- import_module random.
:- import_module random.sfc16.
:- import_module rtree.
:- import_module set.
:- import_module string.
:- import_module time.

main(!IO) :-
    verify("options", [
        getopt(["a", "-vl3", "b"]) == "{[\"a\", \"b\"], [bool(yes), int(3)]}",
        getopt(["-v", "--no-verbose", "--level", "2", "--",
            "-v"]) == "{[\"-v\"], [bool(no), int(2)]}",
        getopt(["--level"]) == "option `--level' needs an argument",
        getopt_io(["--level=7", "-v"]) == getopt(["--level=7", "-v"]),
        getopt_io(["-x"]) == "unrecognized option `-x'"
    ], !IO),
    verify("graphs and searches", [
        list.map(set.to_sorted_list, atsort(graph)) == [[1], [2, 3], [4]],
        list.length(digraph.to_assoc_list(tc(graph))) == 9,
        always(closures_agree),
        digraph.to_assoc_list(compose(graph, digraph.from_assoc_list([4 - 5]))) == [3 - 5],
        fails(((pred) is semidet :- tsort(graph, _))),
        holds(((pred) is semidet :-
            find_shortest_edit_seq(edit_params(1, 1, 3), [1, 2, 3], [1, 3, 4],
                [delete(2), insert(3, 4)]))),
        always((func(Seed) =
            (list.sort(search_intersects(spans(Ns), span(50))) : list(_)
                == list.sort(list.filter((pred(N::in) is semidet :- int.abs(N - 50) =< 5), Ns))) :-
            Ns = numbers(Seed, 150, 100))),
        sum("[1, -2]") == ok([1, -2]),
        sum("[1,\n x]") == error(no, 2, 2),
        list.sort(shuffled(1 .. 50)) == 1 .. 50,
        fails(unify(shuffled(1 .. 50), 1 .. 50))
    ], !IO),
    verify("dates", [
        day_of_week(date("2000-02-29")) == tuesday,
        fails(((pred) is semidet :- date_from_string("1900-02-29 00:00:00", _))),
        holds(((pred) is semidet :-
            add_duration(det_duration_from_string("P1M"), date("2001-01-31"), date("2001-02-28")))),
        duration_to_string(duration(date("2000-01-01"), date("2001-03-04"))) == "P1Y2M3D",
        duration_to_string(det_duration_from_string("-PT90.5S")) == "-PT1M30.5S",
        asctime(tm(70, 0, 1, 0, 0, 0, 0, 4, no)) == "Thu Jan  1 00:00:00 1970\n"
    ], !IO),
    verify("paths", [
        "a//" / "b" == "a/b",
        {dirname("/a"), dirname("a"), det_basename("a/b/")} == {"/", ".", "b"},
        throws((func) = "a" / "/b"),
        expand_braces("a{b,c{d,e}}f") == ["abf", "acdf", "acef"]
    ], !IO).

:- type option
    --->    verbose
    ;       level.

:- pred short(char::in, option::out) is semidet.

short('v', verbose).
short('l', level).

:- pred long(string::in, option::out) is semidet.

long("verbose", verbose).
long("level", level).

:- pred getopt_default(option::out, getopt.option_data::out) is multi.

getopt_default(verbose, bool(no)).
getopt_default(level, int(0)).

:- func getopt(list(string)) = string.

getopt(Args) = Shown :-
    getopt.process_options(option_ops_multi(short, long, getopt_default), Args, Rest, Result),
    ( Result = ok(Table), Shown = string({Rest, map.values(Table) : list(_)})
    ; Result = error(Error), Shown = getopt.option_error_to_string(Error)
    ).

:- pred getopt_io_default(option::out, getopt_io.option_data::out) is multi.

getopt_io_default(verbose, bool(no)).
getopt_io_default(level, int(0)).

:- func getopt_io(list(string)) = string.

getopt_io(Args) = Shown :-
    getopt_io.process_options(option_ops_multi(short, long, getopt_io_default), Args, Rest, Result),
    ( Result = ok(Table), Shown = string({Rest, map.values(Table) : list(_)})
    ; Result = error(Error), Shown = getopt_io.option_error_to_string(Error)
    ).

:- func graph = digraph(int).

graph = digraph.from_assoc_list([1 - 2, 2 - 3, 3 - 2, 3 - 4]).

:- func sum(string) = parse_result(list(int)).

sum(Text) = Result :-
    Items = brackets("[", "]", comma_separated_list(int_literal)),
    promise_equivalent_solutions [Result] parse(Text, Items, Result).

:- func spans(list(int)) = rtree(interval, int).

spans(Ns) = list.foldl((func(N, Tree) = rtree.insert(span(N), N, Tree)), Ns, rtree.init).

:- func span(int) = interval.

span(N) = interval(float(N), float(N + 5)).

:- func shuffled(list(int)) = list(int).

shuffled(Ns) = Shuffled :- shuffle_list(Ns, Shuffled, sfc16.init, _).

:- func date(string) = date.

date(Day) = det_date_from_string(Day ++ " 00:00:00").

:- func closures_agree(int) = check.

closures_agree(Seed) = ({edges(tc(G)), edges(rtc(G))} == {edges(Closed), edges(Reflexive)}) :-
    Edge = ( func(N) = pair(N // 12, N rem 12) ),
    G = digraph.from_assoc_list(list.map(Edge, numbers(Seed, 20, 144))),
    slow_tc(G, Closed),
    slow_rtc(G, Reflexive).

:- func edges(digraph(int)) = list(pair(int)).

edges(G) = list.sort(digraph.to_assoc_list(G)).
