namespace Venum.Text;

/// <summary>Writes a type's name for a message, much as C# does.</summary>
internal static class TypeNames
{
    public static string Of(Type type)
    {
        if (type.IsArray)
        {
            return $"{Of(type.GetElementType()!)}[{new string(',', type.GetArrayRank() - 1)}]";
        }

        // A nested type also lists the type arguments of its containers, before its own.
        var own = type.GetGenericArguments().Skip(type.DeclaringType?.GetGenericArguments().Length ?? 0).Select(Of).ToArray();
        return own.Length == 0 ? type.Name : $"{type.Name.Split('`')[0]}<{string.Join(", ", own)}>";
    }
}
