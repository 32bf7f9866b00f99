using System.Reflection;
using System.Runtime.CompilerServices;
using Dapper;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Dapper;

/// <summary>Gives Dapper a handler for each of Venum's types that some other types lead to.</summary>
internal static class Registry
{
    private const BindingFlags Members = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    // A generic type may have a member of an ever larger type.
    private const int DeepestArguments = 8;

    // A row's type may come from an assembly that was not named. Without a handler, Dapper would use an implicit conversion.
    static Registry()
    {
        var mapOf = SqlMapper.TypeMapProvider;
        SqlMapper.TypeMapProvider = row =>
        {
            Add([row]);
            return Column.For(row) is null ? mapOf(row) : throw new InvalidOperationException(
                $"{TypeNames.Of(row)} had no type handler. Pass the assembly of this query to VenumTypeHandlers.Register.");
        };
    }

    public static void Add(IEnumerable<Type> roots)
    {
        Stack<Type> pending = new(roots);
        HashSet<Type> seen = [];
        while (pending.TryPop(out var type))
        {
            if (!type.ContainsGenericParameters && DepthOf(type) <= DeepestArguments && seen.Add(type))
            {
                Visit(type, pending);
            }
        }
    }

    private static void Visit(Type type, Stack<Type> pending)
    {
        try
        {
            if (Column.For(type) is { } column && !SqlMapper.HasTypeHandler(type))
            {
                SqlMapper.AddTypeHandler(type, new ColumnHandler(column));
            }

            if (!IsFramework(type) && !type.IsDefined(typeof(CompilerGeneratedAttribute)))
            {
                AllowListColumns(type);
            }

            foreach (var part in PartsOf(type))
            {
                pending.Push(part);
            }
        }
        catch (Exception error) when (UsedTypes.IsUnloadable(error))
        {
            // No query can use this type.
        }
    }

    private static void AllowListColumns(Type row)
    {
        foreach (var property in row.GetProperties())
        {
            var type = property.PropertyType;
            ListColumn.AllowAsColumn(TypeShape.Of(type) is OptionalShape optional ? optional.ValueType : type);
        }
    }

    private static int DepthOf(Type type) => 1 + ArgumentsOf(type).Select(DepthOf).DefaultIfEmpty().Max();

    private static Type[] ArgumentsOf(Type type) => type.HasElementType ? [type.GetElementType()!] : type.GenericTypeArguments;

    private static Type[] PartsOf(Type type) => TypeShape.Of(type) switch
    {
        // DynamicParameters go by the type of the object, which is that of its constant or its case.
        ChoiceShape choice and not VariantShape => [choice.Type, .. choice.Cases.Select(member => member.Type)],
        null when !IsFramework(type) => [.. ArgumentsOf(type), .. MemberTypes(type)],
        _ => ArgumentsOf(type),
    };

    private static bool IsFramework(Type type) => type.Namespace?.Split('.')[0] is "System" or "Microsoft";

    private static Type[] MemberTypes(Type type) =>
    [
        .. type.GetProperties(Members).Select(property => property.PropertyType),
        .. type.GetFields(Members).Select(field => field.FieldType),
        .. type.GetConstructors(Members)
            .SelectMany(constructor => constructor.GetParameters())
            .Select(parameter => parameter.ParameterType),
    ];
}
