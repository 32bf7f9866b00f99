[DiscriminatedUnion(StructuralEquality = true, ImplicitConversions = true)]
public partial record Value
{
    partial record Number(double Amount);
    partial record Many(Value[] Items);
}
