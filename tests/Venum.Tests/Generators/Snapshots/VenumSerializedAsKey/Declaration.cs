[Venum(SerializeAs = nameof(Code), Retention = Retention.Class)]
public partial record Status([VenumKey] int Code)
{
    partial record Ok() : Status(200);
    partial record NotFound() : Status(404);
}
