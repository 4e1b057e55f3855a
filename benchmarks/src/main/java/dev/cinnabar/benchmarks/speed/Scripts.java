package dev.cinnabar.benchmarks.speed;

/** The input of both interpreters. */
final class Scripts {
  /** Adds a Fibonacci number, the sum of the primes below 300, and a digest of a sorted list. */
  static final String MIXED =
      """
      let rec fib n = if n < 2 then n else fib (n - 1) + fib (n - 2) in
      let rec range low = fun high -> if high < low then nil else low : range (low + 1) high in
      let rec fold f = fun sum -> fun list -> match list with sum, x : rest -> fold f (f sum x) rest in
      let rec map f = fun list -> match list with nil, x : rest -> f x : map f rest in
      let rec filter keep = fun list ->
        match list with nil, x : rest -> if keep x then x : filter keep rest else filter keep rest in
      let rec sieve list = match list with nil, p : rest -> p : sieve (filter (fun n -> n % p) rest) in
      let rec insert list = fun x ->
        match list with x : nil, y : rest -> if x < y then x : list else y : insert rest x in
      let sorted = fold insert nil (map (fun n -> n * 7919 % 1009) (range 1 80)) in
      fib 16
        + fold (fun a -> fun b -> a + b) 0 (sieve (range 2 300))
        + fold (fun a -> fun b -> (a * 31 + b / 2) % 1000003) 0 sorted
      """;

  private Scripts() {}
}
