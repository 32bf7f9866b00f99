[Venum]
public partial record Phone([VenumKey] string Vendor, int Price)
{
    partial record Galaxy() : Phone("Samsung", 400);
    partial record IPhone() : Phone("Apple", 1000);
}
