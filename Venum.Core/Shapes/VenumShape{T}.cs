using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Venum.CompilerServices;
using Venum.Lookup;
using Venum.Text;

namespace Venum.Shapes;

/// <summary>Owns the constants of a venum, and creates each when it is first asked for.</summary>
/// <remarks>
/// Creation takes no lock, because a constant's arguments may run static initializers, and those wait on locks
/// of their own. Racing threads may each run a constructor, but all of them get the object that was stored first.
/// </remarks>
internal sealed class VenumShape<T>(Member[] members, Func<int, T> create, int fallback, bool privateConstructors, VenumTraits traits)
    : VenumShape(typeof(T), members, fallback, traits)
    where T : Venum<T>
{
    // A static initializer that a constructor triggers may ask for the same constant once more. A circle never stops asking.
    private const int ReentriesBeforeCircle = 3;

    [ThreadStatic]
    private static List<int>? t_underConstruction;

    private readonly T?[] _constants = new T?[members.Length];
    private Dictionary<Type, int>? _ordinals;
    private T[]? _allConstants;

    public int Count { get; } = members.Length;

    public ImmutableArray<T> Values => ImmutableCollectionsMarshal.AsImmutableArray(_allConstants ?? CreateAll());

    public T this[int ordinal]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _constants[ordinal] ?? Create(ordinal);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(int ordinal, [NotNullWhen(true)] out T? result)
    {
        var constants = _constants;
        if ((uint)ordinal < (uint)constants.Length)
        {
            result = constants[ordinal] ?? Create(ordinal);
            return true;
        }

        result = null;
        return false;
    }

    /// <summary>Whether this object has been handed out as its constant.</summary>
    public bool IsInstance(T candidate) => ReferenceEquals(_constants[candidate.Ordinal], candidate);

    /// <summary>The ordinal for an object under construction, if it may exist.</summary>
    public int Admit(Type type)
    {
        var expected = t_underConstruction is [.., var last] ? last : -1;
        return expected >= 0 && Names.Members[expected].Type == type ? expected : AdmitUnexpected(type);
    }

    public T? UnknownName(string? name, bool ignoreCase)
    {
        if (Traits.AllowNull && !(ignoreCase && Names.IgnoringCase(name) == NameIndex.Ambiguous))
        {
            return null;
        }

        ArgumentNullException.ThrowIfNull(name);
        throw new ArgumentException(Names.Explain(name), nameof(name));
    }

    public ArgumentOutOfRangeException UnknownOrdinal(int ordinal) =>
        new(nameof(ordinal), FormattableString.Invariant(
            $"{TypeNames.Of(Type)} has no constant with the ordinal {ordinal}. Accepted ordinals: 0 to {Count - 1}."));

    public override object GetConstant(int ordinal) => Venum<T>.FromOrdinal(ordinal);

    public override CaseShape CaseOf(object value) => Cases[NotNull<T>(value, nameof(value)).Ordinal];

    internal override object Parse(string text) => Venum<T>.Parse(text);

    internal override object Accept(IShapeVisitor visitor) => visitor.Visit(this);

    private int AdmitUnexpected(Type type)
    {
        _ordinals ??= Cases.ToDictionary(member => member.Type, member => member.Index);
        if (!_ordinals.TryGetValue(type, out var ordinal))
        {
            throw new InvalidOperationException(
                $"{type.Name} is not a constant of {TypeNames.Of(Type)}. Declare it as a partial record inside the venum.");
        }

        return !privateConstructors ? ordinal : throw new InvalidOperationException(
            $"{TypeNames.Of(Type)}.{type.Name} cannot be created with 'new'. Use its Instance, or set PrivateConstructors = false.");
    }

    private void RefuseCircle(List<int> chain, int ordinal)
    {
        if (chain.Count(link => link == ordinal) >= ReentriesBeforeCircle)
        {
            var circle = chain.Skip(chain.LastIndexOf(ordinal)).Append(ordinal).Select(link => Names.Members[link].Name);
            throw new InvalidOperationException(
                $"The constants of {TypeNames.Of(Type)} need each other in a circle: {string.Join(" -> ", circle)}. " +
                "Replace the constructor argument by a property that each constant overrides.");
        }
    }

    private T[] CreateAll()
    {
        for (var ordinal = 0; ordinal < Count; ordinal++)
        {
            _ = this[ordinal];
        }

        return _allConstants = _constants!;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T Create(int ordinal)
    {
        var chain = t_underConstruction ??= [];
        if (chain.Count > 0)
        {
            RefuseCircle(chain, ordinal);
        }

        chain.Add(ordinal);
        try
        {
            var constant = create(ordinal);
            return Interlocked.CompareExchange(ref _constants[ordinal], constant, null) ?? constant;
        }
        finally
        {
            chain.RemoveAt(chain.Count - 1);
        }
    }
}
