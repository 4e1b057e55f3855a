% What the Java API needs of sets and maps, so that the runtime knows nothing of how they are held.
:- module private_java.
:- interface.

    % A set or a map whose type arguments are passed beside it.
:- type collection.

:- implementation.

:- import_module list.
:- use_module map.
:- use_module set.

:- pragma foreign_type("Java", collection, "java.lang.Object").

:- pragma foreign_code("Java", "
static {
    dev.cinnabar.runtime.internal.LibraryCollections.register(
        new dev.cinnabar.runtime.internal.LibraryCollections(
            private_java::setOf, private_java::members, private_java::hasMember,
            private_java::mapOf, private_java::entries, private_java::valueAt));
}
").

:- func set_of(list(T)) = collection.
:- pragma foreign_export("Java", set_of(in) = out, "setOf").

set_of(Members) = cast(set.list_to_set(Members) : set.set(T)).

:- func members(collection) = list(T).
:- pragma foreign_export("Java", members(in) = out, "members").

members(Set) = set.to_sorted_list(cast(Set)).

:- pred has_member(collection::in, T::in) is semidet.
:- pragma foreign_export("Java", has_member(in, in), "hasMember").

has_member(Set, Member) :- set.contains(cast(Set), Member).

:- func map_of(list(K), list(V)) = collection.
:- pragma foreign_export("Java", map_of(in, in) = out, "mapOf").

map_of(Keys, Values) = cast(Map) :- map.set_from_corresponding_lists(Keys, Values, map.init, Map).

:- func entries(collection) = list({K, V}).
:- pragma foreign_export("Java", entries(in) = out, "entries").

entries(Map) = map.foldr((func(Key, Value, Later) = [{Key, Value} | Later]), cast(Map), []).

:- pred value_at(collection::in, K::in, V::out) is semidet.
:- pragma foreign_export("Java", value_at(in, in, out), "valueAt").

value_at(Map, Key, Value) :- map.search(cast(Map), Key, Value).

:- func cast(From) = To.

cast(From) = To :- private_builtin.unsafe_cast(From, To).
