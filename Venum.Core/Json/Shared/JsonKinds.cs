namespace Venum.Json.Shared;

/// <summary>The kinds that a JSON value has, or that the JSON of a type can have.</summary>
[Flags]
internal enum JsonKinds
{
    String = 1,
    Number = 2,
    Boolean = 4,
    Array = 8,
    Object = 16,
    Null = 32,
    Any = String | Number | Boolean | Array | Object | Null,
}
