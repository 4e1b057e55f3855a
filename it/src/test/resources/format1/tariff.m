% Prices, as the first release compiled them.
:- module tariff.
:- interface.

    % What one unit costs.
:- func answer = int.

    % The sum of some prices.
:- func total = int.

:- implementation.
:- import_module int, list, set.

answer = 7.

total = set.count(set.from_list(1 .. answer)).
