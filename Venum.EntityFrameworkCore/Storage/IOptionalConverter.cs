using Microsoft.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>The converter of an optional whose type the caller does not know.</summary>
internal interface IOptionalConverter
{
    RelationalTypeMapping ValueMapping { get; }
}
