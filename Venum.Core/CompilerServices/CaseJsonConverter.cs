using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Contracts;
using Venum.Json.Setup;
using Venum.Shapes;

namespace Venum.CompilerServices;

/// <summary>For generated code: converts a case whose JSON is more than its properties, where no union is declared around it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CaseJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => TypeShape.Of(typeToConvert) is UnionShape;

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        CaseContracts.ObjectConverter(typeToConvert, options) ?? ConverterFactory.ForCase(typeToConvert, options);
}
