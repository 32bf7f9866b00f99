/// The F# side of the union benchmark.
module Venum.Benchmarks.FSharp.Peer

type Step =
    | A of int
    | B of int
    | C of int
    | D of int
    | E of int
    | F of int
    | G of int
    | H of int

let create kind x =
    match kind with
    | 0 -> A x
    | 1 -> B x
    | 2 -> C x
    | 3 -> D x
    | 4 -> E x
    | 5 -> F x
    | 6 -> G x
    | _ -> H x

let sum (steps: Step[]) =
    let mutable total = 0

    for step in steps do
        total <-
            total
            + match step with
              | A x -> x + 1
              | B x -> x * 3
              | C x -> x - 7
              | D x -> x ^^^ 5
              | E x -> x <<< 1
              | F x -> x >>> 1
              | G x -> x &&& 9
              | H x -> x ||| 2

    total
