using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;

namespace Venum.Tests.Support;

/// <summary>Loads an adapter anew, beside a copy of a library that claims to be version 99.</summary>
internal sealed class LaterVersion(Type ofLibrary) : AssemblyLoadContext
{
    /// <summary>Calls the adapter's set-up method that takes a class of this name, or no argument, and gives the refusal.</summary>
    public string RefusalOf(Type setUp, string method, Type argument = null)
    {
        var candidates = LoadFromAssemblyPath(setUp.Assembly.Location).GetType(setUp.FullName).GetMethods();
        var found = candidates.Single(candidate =>
            candidate.Name == method && candidate.GetParameters().FirstOrDefault()?.ParameterType.FullName == argument?.FullName
            && (argument is null || !candidate.IsGenericMethod));
        var callable = found.IsGenericMethod ? found.MakeGenericMethod(typeof(int)) : found;
        object[] arguments = [.. found.GetParameters().Select(parameter => RuntimeHelpers.GetUninitializedObject(parameter.ParameterType))];
        return Should.Throw<NotSupportedException>(() => callable.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null))
            .Message;
    }

    protected override Assembly Load(AssemblyName assemblyName) =>
        assemblyName.Name == ofLibrary.Assembly.GetName().Name ? LoadFromStream(new MemoryStream(Relabelled())) : null;

    // The row of an assembly has four bytes for a hash algorithm, and then the major version.
    private byte[] Relabelled()
    {
        var image = File.ReadAllBytes(ofLibrary.Assembly.Location);
        using var file = new PEReader(new MemoryStream(image));
        var row = file.PEHeaders.MetadataStartOffset + file.GetMetadataReader().GetTableMetadataOffset(TableIndex.Assembly);
        BinaryPrimitives.WriteUInt16LittleEndian(image.AsSpan(row + 4), 99);
        return image;
    }
}
