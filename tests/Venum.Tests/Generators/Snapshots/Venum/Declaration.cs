namespace Traffic;

[Venum]
public partial record Light
{
    partial record Red;
    partial record Green;
}
