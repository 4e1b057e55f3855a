% Long collections, on a stack that has less than one word for each element.
:- module small_stack.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module checks.
:- import_module cord.
:- import_module int.
:- import_module list.
:- import_module set.
:- import_module string.

main(!IO) :- verify("no operation needs a deep stack", on_small_stack((func) = sizes), !IO).

:- func sizes = list(check).

sizes = [
    size(list.map(plus(1), list.filter(int.'<'(0), many ++ []))),
    size(list.sort(list.reverse(many))),
    size(list.foldr(list.cons, many, [])),
    size(set.to_sorted_list(set.union(set.sorted_list_to_set(many), set.make_singleton_set(7)))),
    size(cord.list(list.foldl((func(N, Cord) = snoc(Cord, N)), many, cord.init))),
    size(to_char_list(duplicate_char('a', 200000)))
].

:- func on_small_stack((func) = T) = T.
:- pragma foreign_proc("Java",
    on_small_stack(Work::in) = (Result::out),
    [promise_pure, may_call_mercury, thread_safe],
"
    var work = Work;
    var result = new java.util.concurrent.CompletableFuture<Object>();
    result.completeAsync(
        () -> work.call(), task -> new Thread(null, task, \"small\", 512 << 10).start());
    Result = result.join();
").

:- func many = list(int).

many = 1 .. 200000.

:- func size(list(T)) = check.

size(Xs) = (list.length(Xs) == 200000).
