% Prints how many bytes some loops allocate for each of their turns. TextCostsTest runs it.
:- module text_costs.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module char, int, list, string.
:- use_module cord, queue.

:- func turns = int.
turns = 20000.

main(!IO) :-
    measure("string", func(Ns, _) = foldl(func(N, Acc) = Acc ++ from_int(N) ++ ",", Ns, ""), !IO),
    measure("condition", func(Ns, _) = fill(Ns, ""), !IO),
    measure("list",
        func(Ns, _) = from_int(det_last(foldl(func(N, Acc) = Acc ++ [N], Ns, []))), !IO),
    measure("cord", func(Ns, _) =
        append_list(cord.list(foldl(func(_, Acc) = cord.snoc(Acc, "x"), Ns, cord.init))), !IO),
    measure("reversed", func(_, Text) =
        from_rev_char_list(string.foldl(func(C, Acc) = [to_upper(C) | Acc], Text, [])), !IO),
    measure("field", func(Ns, _) = foldl(emit, Ns, page("", 0)) ^ text, !IO),
    measure("results", func(Ns, _) = listed(Ns), !IO),
    measure("mapped", func(_, Text) = from_char_list(map(to_upper, to_char_list(Text))), !IO),
    measure("queue", func(Ns, _) = from_int(queue.length(foldl(offer, Ns, queue.init))), !IO),
    measure("lexer", func(_, Text) = from_char_list(take_while(is_alpha, to_char_list(Text))), !IO).

:- func fill(list(int), string) = string.
fill([], Acc) = Acc.
fill([N | Ns], Acc) = fill(Ns, ( if Longer = Acc ++ "ab", odd(N) then Longer else Acc )).

:- type page ---> page(text :: string, lines :: int).

:- func emit(int, page) = page.
emit(N, page(Text, Lines)) = page(Text ++ from_int(N) ++ "\n", Lines + 1).

:- func listed(list(int)) = string.
listed([]) = "".
listed([N | Ns]) = from_int(N) ++ "," ++ listed(Ns).

    % The queue from which it gets is the one into which it puts.
:- func offer(int, queue.queue(int)) = queue.queue(int).
offer(N, Queue) = ( if queue.get(First, Queue, Rest), First > N then Rest else queue.put(Queue, N) ).

    % The first run loads classes.
:- pred measure(string::in, (func(list(int), string) = string)::in, io::di, io::uo) is det.
:- pragma no_inline(pred(measure/4)).
measure(Title, Work, !IO) :-
    Ns = 1 .. turns,
    Text = duplicate_char('a', turns),
    allocated(Work([1, 2], "ab"), Before, !IO),
    allocated(Work(Ns, Text), After, !IO),
    io.format("%s %d\n", [s(Title), i((After - Before) // turns)], !IO).

:- pred allocated(string::in, int::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java", allocated(_Result::in, Bytes::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe],
"
    var threads = java.lang.management.ManagementFactory.getThreadMXBean();
    Bytes = (int) ((com.sun.management.ThreadMXBean) threads).getCurrentThreadAllocatedBytes();
").
