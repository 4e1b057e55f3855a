% What the integer modules share: their checks, and bit tricks on the low bits
% of an int. Not for use outside the library.
:- module private_bits.
:- interface.

:- import_module list.

    % Throw the domain_error of the named operation.
:- func division_by_zero(string) = _ is erroneous.

    % bit_index(N, Width, Caller) is N if 0 =< N < Width; otherwise it throws a
    % domain_error.
:- func bit_index(int, int, string) = int.

    % is_index(At, Size) holds if 0 =< At < Size, for the size of an array or a string.
:- pred is_index(int::in, int::in) is semidet.

    % Counts and reversals of the low bits of a number; the second argument
    % says how many.
:- func ones(int, int) = int.
:- func leading_zeros(int, int) = int.
:- func trailing_zeros(int, int) = int.
:- func reverse_bits(int, int) = int.
:- func reverse_bytes(int, int) = int.

    % rotate(X, N, Width) rotates an unsigned X leftwards by N modulo Width, a
    % power of two. The bits above Width are arbitrary.
:- func rotate(int, int, int) = int.

    % The number with these bytes, most significant first.
:- func join_bytes(list(uint8)) = int.

:- implementation.

:- import_module exception.
:- import_module int.
:- import_module string.
:- use_module uint8.

division_by_zero(Caller) = throw(domain_error(Caller ++ ": division by zero")).

bit_index(N, Width, Caller) =
    ( if N >= 0, N < Width then N else out_of_range(Caller) ).

    % The test is on 32 bits, the form that the JIT moves out of a loop whose counter has no more.
:- pragma foreign_proc("Java",
    is_index(At::in, Size::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = (int) At == At && (int) At >= 0 && (int) At < (int) Size;").

:- func out_of_range(string) = int is erroneous.

out_of_range(Caller) = throw(domain_error(Caller ++ ": second operand is out of range")).

:- pragma foreign_proc("Java",
    ones(X::in, Width::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = Long.bitCount(X << (64 - Width));").

:- pragma foreign_proc("Java",
    leading_zeros(X::in, Width::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = java.lang.Math.min(Long.numberOfLeadingZeros(X << (64 - Width)), Width);").

:- pragma foreign_proc("Java",
    trailing_zeros(X::in, Width::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = java.lang.Math.min(Long.numberOfTrailingZeros(X), Width);").

:- pragma foreign_proc("Java",
    reverse_bits(X::in, Width::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = Long.reverse(X) >>> (64 - Width);").

:- pragma foreign_proc("Java",
    reverse_bytes(X::in, Width::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = Long.reverseBytes(X) >>> (64 - Width);").

:- pragma foreign_proc("Java",
    rotate(X::in, N::in, Width::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = X << (N & (Width - 1)) | X >>> (-N & (Width - 1));").

join_bytes(Bytes) = list.foldl((func(Byte, High) = 256 * High + uint8.to_int(Byte)), Bytes, 0).
