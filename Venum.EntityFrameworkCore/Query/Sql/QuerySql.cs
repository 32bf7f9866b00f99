using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;
using Venum.EntityFrameworkCore.Query.Translation;
using Venum.EntityFrameworkCore.Storage;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Query.Sql;

/// <summary>Builds the SQL of one query, for values of any of Venum's types. An optional is its value here, or NULL.</summary>
internal sealed class QuerySql(RelationalQueryCompilationContext context, IServiceProvider services)
{
    private readonly HashSet<SqlExpression> _forUsers = new(ReferenceEqualityComparer.Instance);

    public RelationalQueryCompilationContext Context => context;

    public ISqlExpressionFactory Factory { get; } = services.GetRequiredService<ISqlExpressionFactory>();

    public IRelationalTypeMappingSource Mappings { get; } = services.GetRequiredService<IRelationalTypeMappingSource>();

    public CaseData Data { get; } = services.GetRequiredService<CaseData>();

    public Dialect Dialect => Data.Dialect;

    public Sources Sources { get; } = new();

    public VenumSql Venums => new(this);

    public JsonSql Json => new(this);

    public UnionSql Unions => new(this);

    public static bool IsJson(CoreTypeMapping? mapping) =>
        mapping is not null && (mapping.Converter is IJsonColumnConverter || mapping.ClrType.IsStoredAsJson());

    /// <summary>Whether SQL's own operations cannot be trusted with a value.</summary>
    public static bool IsGuarded(CoreTypeMapping? mapping) => mapping is not null
        && (VenumStorage.Of(mapping) is not null || IsJson(mapping)
            || Ticks.AreIn(mapping)
            || mapping.ValueMapping() is not null
            || IsGuarded(mapping.ElementTypeMapping));

    public static SqlParameterExpression Retyped(SqlParameterExpression parameter, Type type, RelationalTypeMapping? mapping) =>
        new(parameter.InvariantName, parameter.Name, type, parameter.IsNullable, parameter.TranslationMode, mapping);

    public RelationalTypeMapping Mapping<T>() => Mappings.FindMapping(typeof(T))!;

    public SqlExpression Constant<T>(T value) => Factory.Constant(value, typeof(T), Mapping<T>());

    public SqlExpression Function<T>(string name, params SqlExpression[] arguments) => Function(name, Mapping<T>(), arguments);

    public SqlExpression Function(string name, RelationalTypeMapping mapping, params SqlExpression[] arguments) =>
        Factory.Function(name, arguments, nullable: true, arguments.Select(_ => false), mapping.ClrType, mapping);

    public SqlExpression Cast(SqlExpression value, RelationalTypeMapping mapping) => Factory.Convert(value, mapping.ClrType, mapping);

    public SqlExpression When(SqlExpression test, SqlExpression value) => Factory.Case([new CaseWhenClause(test, value)], elseResult: null);

    public SqlExpression WhereNotNull(SqlExpression operand, SqlExpression value) => When(Factory.IsNotNull(operand), value);

    /// <summary>A parameter whose value is computed from another's.</summary>
    public SqlParameterExpression Derive(
        SqlParameterExpression source, string suffix, RelationalTypeMapping mapping, Func<object, object?> compute)
    {
        var name = context.Derive(source.InvariantName, suffix, typeof(object), value => value is null ? null : compute(value)).Name;
        return new SqlParameterExpression(name, name, mapping.ClrType, nullable: true, source.TranslationMode, mapping);
    }

    /// <summary>The same stored value, read in another way.</summary>
    public SqlExpression Remap(SqlExpression value, RelationalTypeMapping mapping) => value switch
    {
        ColumnExpression column => Sources.BindLike(
            column,
            new ColumnExpression(
                column.Name, column.TableAlias, column.Column, mapping.ClrType.WithoutNullable(), mapping, IsNullable(column))),
        JsonScalarExpression part =>
            new JsonScalarExpression(part.Json, part.Path, mapping.ClrType.WithoutNullable(), mapping, nullable: true),
        _ => Cast(value, mapping),
    };

    /// <summary>A constant or a parameter in the form of a mapping; null for any other value.</summary>
    public static SqlExpression? Adopt(SqlExpression value, RelationalTypeMapping mapping) => value switch
    {
        SqlConstantExpression constant => constant.ApplyTypeMapping(mapping),
        SqlParameterExpression parameter => parameter.ApplyTypeMapping(mapping),
        _ => null,
    };

    public SqlExpression Is(SqlExpression value, Type type) => VenumStorage.Of(value.TypeMapping) is null
        ? Unions.Is(value, member => member.Type.IsAssignableTo(type))
        : Venums.Is(value, member => member.Type.IsAssignableTo(type));

    public SqlExpression As(SqlExpression value, Type type) =>
        value.TypeMapping!.ClrType.IsAssignableTo(type) ? value : When(Is(value, type), value);

    /// <summary>The value in one spelling, so that SQL's equality is right for it.</summary>
    public SqlExpression Current(SqlExpression value, string operation = "Grouping")
    {
        if (VenumStorage.Of(value.TypeMapping) is not null)
        {
            return Venums.Current(value);
        }

        var isComparable = !IsJson(value.TypeMapping) && Sources.IsCurrent(value) && Documents.WithSpellings(DocumentOf(value)) is null;
        return isComparable ? value : throw Refusal.OfStoredForm(operation, value.Type);
    }

    /// <summary>The values in one stored form, each in the spelling that it has.</summary>
    public List<SqlExpression> Alike(IReadOnlyList<SqlExpression> values)
    {
        var stored = values.Where(value => value is not (SqlConstantExpression or SqlParameterExpression)).ToList();
        var mapping = (stored.Find(value => Ticks.AreIn(value.TypeMapping)) ?? stored.FirstOrDefault() ?? values[0]).TypeMapping!;
        if (values.All(value => IsPlainLike(value, mapping)))
        {
            return [.. values];
        }

        List<SqlExpression?> restated = [.. values.Select(value => Restate(value, mapping))];
        if (restated.Contains(null) && VenumStorage.Of(mapping) is { } storage)
        {
            restated = [.. values.Select(value => Venums.ByName(value, storage.Venum))];
        }

        return restated.Contains(null) ? throw Mismatch(mapping.ClrType) : [.. restated.OfType<SqlExpression>()];
    }

    /// <summary>The value as a column of this mapping would hold it. An unknown name stays what it is.</summary>
    public SqlExpression Assignable(SqlExpression value, RelationalTypeMapping target)
    {
        var isOptional = target.ValueMapping() is not null;
        target = target.ValueMapping() ?? target;
        if (!IsGuarded(target) && !IsGuarded(value.TypeMapping) && (!isOptional || IsPlainLike(value, target)))
        {
            return value;
        }

        // A key becomes a name without loss only if no unknown key reads as the fallback.
        var byName = VenumStorage.Of(target) is { HoldsNames: true, Venum: { Fallback: null } venum } ? Venums.ByName(value, venum) : null;
        var assignable = Restate(value, target) ?? byName ?? throw new InvalidOperationException(
            $"Setting a {TypeNames.Of(target.ClrType)} from this value cannot be translated to SQL, " +
            "because the two are stored in different ways. " +
            "Set a plain value, or use SaveChanges.");

        // PostgreSQL takes a choice among names for text.
        return target is UntypedText ? Cast(assignable, target) : assignable;
    }

    /// <summary>The value in the form of a mapping; null if that could change or lose it.</summary>
    public SqlExpression? Restate(SqlExpression value, RelationalTypeMapping target)
    {
        if (Adopt(value, target) is { } adopted)
        {
            return adopted;
        }

        if (AreStoredAlike(value.TypeMapping, target))
        {
            var isOtherJsonType = target.Converter is IJsonColumnConverter && value.TypeMapping!.StoreType != target.StoreType;
            return isOtherJsonType ? Cast(value, target) : value;
        }

        if (Ticks.AreIn(target) && Ticks.Of(this, value, target) is { } ticks)
        {
            return ticks;
        }

        var results = Choices.ResultsOf(value)?.Select(result => Restate(result, target)).ToList();
        return results is null || results.Contains(null) ? null : Choices.With(value, results!);
    }

    /// <summary>A user's function gets names, unless the model stores the venum in one other way only.</summary>
    public SqlExpression ForUsersFunction(SqlExpression value)
    {
        if (VenumStorage.Of(value.TypeMapping) is { Venum: var venum })
        {
            var isAlsoNamed = context.Model.PropertiesOf(venum).Any(ModelVenums.HoldsNames);
            value = Venums.Current(isAlsoNamed ? Venums.ByName(value, venum)! : value);
        }

        _forUsers.Add(value);
        return value;
    }

    public bool IsForUsersFunction(SqlExpression value) => _forUsers.Contains(value);

    public static InvalidOperationException Mismatch(Type type) =>
        Refusal.Of("Combining two values", type, "they are stored in different ways", "Use a variable for one of them");

    // The value of an optional may have a converter, as an enum that is stored as text does.
    private static bool IsPlainLike(SqlExpression value, RelationalTypeMapping? other) =>
        !IsGuarded(value.TypeMapping) && !Conversions.AreApart(value.TypeMapping, other);

    private static bool IsNullable(ColumnExpression column) => column.IsNullable || column.Type.IsOptional();

    private static bool AreStoredAlike(CoreTypeMapping? left, CoreTypeMapping? right) => (left, right) switch
    {
        (null, _) or (_, null) => false,
        _ when VenumStorage.Of(left) is { } storage => VenumStorage.Of(right)?.Matches(storage) == true,
        _ when left.Converter is IJsonColumnConverter => right.Converter is IJsonColumnConverter,
        _ when left.ElementTypeMapping is { } items => AreStoredAlike(items, right.ElementTypeMapping),
        _ when left.ValueMapping() is { } value => AreStoredAlike(value, right.ValueMapping()),
        _ => left.Converter == right.Converter || (!IsGuarded(left) && !IsGuarded(right) && !Conversions.AreApart(left, right)),
    };

    // A scalar inside a document has a mapping of its own.
    private IColumnBase? DocumentOf(SqlExpression value) => value.TypeMapping.IsDocument() ? Sources.ColumnOf(value) : null;
}
