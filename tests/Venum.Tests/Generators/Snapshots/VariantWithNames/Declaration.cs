[Venum.Unions.Variant<double, double>(Names = ["Celsius", "Kelvin"])]
public readonly partial struct Temperature;
