using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Linq;

/// <summary>Recognises the properties that the generator gives a union.</summary>
internal static class GeneratedMembers
{
    /// <summary>The case that an Is property tests for.</summary>
    public static Type? CaseTestedBy(MemberInfo member)
    {
        if (!IsGenerated(member)
            || member.Name is not ['I', 's', .. var name]
            || member.DeclaringType!.GetNestedType(name) is not { } nested)
        {
            return null;
        }

        return nested.IsGenericTypeDefinition ? nested.MakeGenericType(member.DeclaringType.GenericTypeArguments) : nested;
    }

    public static bool IsTag(MemberInfo member) =>
        member is PropertyInfo { PropertyType.IsEnum: true } && member.Name.TrimEnd('_') == "Tag" && IsGenerated(member);

    /// <summary>The tag depends on the type alone, so no constructor need run.</summary>
    public static object? TagOf(CaseShape member, MemberInfo tag) =>
        ((PropertyInfo)tag).GetValue(RuntimeHelpers.GetUninitializedObject(member.Type));

    // Where the user has taken a name, the generated member has an underscore after it.
    private static bool IsGenerated(MemberInfo member) =>
        member.DeclaringType is { IsAbstract: true } union
        && union.Shape() is UnionShape
        && member.IsDefined(typeof(JsonIgnoreAttribute))
        && union.GetMember(member.Name + "_", BindingFlags.Instance | BindingFlags.Public | BindingFlags.DeclaredOnly).Length == 0;
}
