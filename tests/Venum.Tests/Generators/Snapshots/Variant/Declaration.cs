[Venum.Unions.Variant<long, string>]
public readonly partial struct Cell;
