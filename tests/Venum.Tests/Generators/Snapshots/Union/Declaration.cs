namespace Geometry;

[DiscriminatedUnion]
public partial record Shape
{
    partial record Circle(double Radius);
    partial record Empty;
}
