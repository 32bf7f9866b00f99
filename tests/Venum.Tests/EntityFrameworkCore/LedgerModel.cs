using System.Text.Json.Serialization;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>Its ordinals, names and keys are each in an order of their own.</summary>
[Venum]
public partial record Level([VenumKey] int Code)
{
    public Level Next => FromOrdinal((Ordinal + 1) % Values.Length);

    public VenumSet<Level> AndAbove => VenumSet<Level>.Range(this, Top.Instance);

    public static explicit operator int(Level level) => level.Code * 2;

    partial record Public() : Level(30);

    [VenumName("Secret", Aliases = ["hidden"])]
    partial record Secret() : Level(10)
    {
        public int Years { get; } = 25;
    }

    [VenumFallback]
    partial record Unrated() : Level(40);

    partial record Top() : Level(20);
}

[DiscriminatedUnion]
public partial record Pay
{
    partial record Card(
        string Last,
        int Limit,
        decimal Fee,
        bool Active,
        Level Grade,
        Address Address,
        Optional<int> Pin,
        VenumSet<Level> Grades)
    {
        public double Rate { get; init; }

        public DateTime Issued { get; init; }

        public DateTimeOffset Expires { get; init; }

        public DateTime? Ended { get; init; }

        public DateOnly Born { get; init; }

        public Guid Token { get; init; }

        public DayOfWeek Day { get; init; }

        public Pay? Backup { get; init; }

        public int Doubled => Limit * 2;
    }

    [VenumName("Transfer", Aliases = ["wire"])]
    partial record Transfer(string Reference, int? Limit);

    partial record Cash;

    [VenumFallback]
    partial record Unheard;
}

public sealed record Address(string City);

public sealed record Pair(Level Level, PhoneType Phone);

public sealed record Paper(
    Level Level,
    PhoneType Coded,
    Pay Pay,
    VenumSet<Level> Levels,
    Optional<int> Count,
    List<Light> Lights,
    List<Level> History,
    [property: JsonIgnore] DateTime Filed);

public sealed class Entry
{
    public int Id { get; set; }

    public string Text { get; set; }

    // Tests compare rows as JSON, and SQLite keeps neither the scale of a decimal nor the kind of a date.
    [JsonIgnore]
    public decimal Price { get; set; }

    [JsonIgnore]
    public DateTime Created { get; set; }

    [JsonIgnore]
    public DateTime? Closed { get; set; }

    public DateTimeOffset Seen { get; set; }

    public DateOnly Due { get; set; }

    public Light Light { get; set; }

    public PhoneType? Phone { get; set; }

    public PhoneType? ByCode { get; set; }

    public PhoneType? ByVendor { get; set; }

    public Level Level { get; set; }

    public Level? Keyed { get; set; }

    public Optional<Level> Maybe { get; set; }

    public Optional<PhoneType> Spare { get; set; }

    public Optional<int> Count { get; set; }

    public VenumSet<Level> Levels { get; set; }

    public VenumSet<PhoneType> Phones { get; set; }

    public List<Level> History { get; set; }

    public List<PhoneType> Owned { get; set; }

    public List<Light> Lights { get; set; }

    public Pay? Pay { get; set; }

    public Pair Pair { get; set; }

    public Pair Other { get; set; }

    public Paper Paper { get; set; }
}
