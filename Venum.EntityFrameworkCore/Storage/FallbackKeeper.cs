using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Keeps <c>Update</c>, which marks every property as modified, from writing a fallback over the unknown name that it stands for.</summary>
internal sealed class FallbackKeeper : SaveChangesInterceptor
{
    private static readonly ConditionalWeakTable<IModel, StrongBox<bool>> s_modelHasFallback = [];

    public override InterceptionResult<int> SavingChanges(DbContextEventData eventData, InterceptionResult<int> result)
    {
        if (eventData.Context is { } context && s_modelHasFallback.GetValue(context.Model, HasFallback).Value)
        {
            var modified = context.ChangeTracker.Entries().Where(entry => entry.State == EntityState.Modified).ToList();
            foreach (var property in modified.SelectMany(entry => entry.Properties.Concat(entry.ComplexProperties.SelectMany(Properties))))
            {
                if (property.IsModified && IsFallback(property.CurrentValue) && IsFallback(property.OriginalValue))
                {
                    property.IsModified = false;
                }
            }
        }

        return result;
    }

    public override ValueTask<InterceptionResult<int>> SavingChangesAsync(DbContextEventData eventData, InterceptionResult<int> result, CancellationToken cancellationToken = default) =>
        new(SavingChanges(eventData, result));

    private static StrongBox<bool> HasFallback(IModel model) =>
        new(model.GetEntityTypes().SelectMany(type => type.GetFlattenedProperties()).Any(property => property.ClrType.AsVenum() is { Fallback: not null }));

    private static IEnumerable<PropertyEntry> Properties(ComplexPropertyEntry complex) => complex.Properties.Concat(complex.ComplexProperties.SelectMany(Properties));

    private static bool IsFallback(object? value) => value?.GetType().AsVenum() is { } venum && venum.CaseOf(value) == venum.Fallback;
}
