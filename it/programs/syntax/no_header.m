likes(mary, wine).
likes(john, X) :- likes(mary, X).
