using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Venum.Json;

namespace Venum.CompilerServices;

/// <summary>For generated code: a concrete case of a union.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class UnionCase<TUnion> : Member
    where TUnion : class
{
    private UnionCase(Type type, string[] spellings)
        : base(type, spellings)
    {
    }

    /// <summary>Describes a case by its name, which its aliases follow.</summary>
    public static UnionCase<TUnion> Of<[DynamicallyAccessedMembers(FlatCaseReader.Constructors)] TCase>(params string[] spellings)
        where TCase : TUnion => new Typed<TCase>(spellings);

    internal abstract CaseCodec<TUnion> CreateCodec(string tagName, JsonSerializerOptions options);

    private sealed class Typed<[DynamicallyAccessedMembers(FlatCaseReader.Constructors)] TCase>(string[] spellings) : UnionCase<TUnion>(typeof(TCase), spellings)
        where TCase : TUnion
    {
        internal override CaseCodec<TUnion> CreateCodec(string tagName, JsonSerializerOptions options) => new CaseCodec<TUnion, TCase>(tagName, options);
    }
}
