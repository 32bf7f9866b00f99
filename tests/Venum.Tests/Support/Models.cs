namespace Venum.Tests.Support;

[Venum]
public partial record Light
{
    partial record Red;
    partial record Amber;
    partial record Green;
}

[Venum]
public abstract partial record PhoneType([VenumKey] string Vendor, int Price)
{
    public virtual bool IsPremium => false;

    [VenumKey]
    public int Code => Price + 1;

    public sealed partial record Samsung() : PhoneType("Samsung", 400);

    [VenumName("IPhone", Aliases = ["apple_phone"])]
    public sealed partial record IPhone() : PhoneType("Apple", 10000)
    {
        public override bool IsPremium => true;
    }

    public sealed partial record Nokia() : PhoneType("HMD", 50);
}

[Venum]
public partial record Delivery
{
    [VenumFallback]
    partial record Unknown;

    [VenumName("in_transit", Aliases = ["transit"])]
    partial record InTransit;

    [VenumName("it's \"done\", really")]
    partial record Done;
}

[Venum(AllowNull = true)]
public partial record Answer
{
    partial record Yes;
    partial record No;
}

[DiscriminatedUnion]
public partial record Shape
{
    partial record Circle(double Radius);

    [VenumName("Rectangle", Aliases = ["Box"])]
    partial record Rectangle(double Width, double Height);

    partial record Empty;
}

[DiscriminatedUnion]
public partial record Chain<T>
    where T : notnull
{
    partial record Link(T Head, Chain<T> Tail);
    partial record End;
}

[DiscriminatedUnion(TagName = "kind")]
public partial record Animal(string Name)
{
    partial record Fish(string Name) : Animal(Name);

    [DiscriminatedUnion]
    partial record Pet(string Name, int Age) : Animal(Name)
    {
        partial record Cat(string Name, int Age, Light Mood) : Pet(Name, Age);
        partial record Dog(string Name, int Age) : Pet(Name, Age);
    }
}

[Venum.Unions.Variant<long, double, Guid>(Names = ["Whole", "Real", "Id"])]
public readonly partial struct Cell;

[Venum.Unions.Variant<int, string, Shape, KeyValuePair<string, int>>(Names = ["Number", "Text", "Shape", "Entry"])]
public readonly partial struct Mixed;
