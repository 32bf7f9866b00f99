namespace Venum.Tests.FSharp

/// The union that FSharp.SystemTextJson exchanges with Venum.
type Figure =
    | Empty
    | Circle of Radius: double
    | Box of Width: int * Height: int
    | Label of Text: string * Inner: Figure
    | Group of Items: Figure[]
