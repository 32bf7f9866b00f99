using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;
using Microsoft.Extensions.DependencyInjection;

namespace Venum.EntityFrameworkCore.Saving;

/// <summary>Lets each command of SaveChanges see its stored row first, where the entity alone cannot say what the row holds.</summary>
internal sealed class SavingStage(ICommandBatchPreparer preparer, IServiceProvider services) : ICommandBatchPreparer
{
    // A batch can be built only after the one before it has run, since it may need a key that the database generates.
    public IEnumerable<ModificationCommandBatch> BatchCommands(IList<IUpdateEntry> entries, IUpdateAdapter updateAdapter)
    {
        var rows = new StoredRows(entries, services);
        var replaced = ReplacedItem.AllIn(entries);
        foreach (var batch in preparer.BatchCommands(entries, updateAdapter))
        {
            var corrections = batch.ModificationCommands.Select(command => new RowCorrection(command)).ToList();
            yield return replaced.Count > 0 || corrections.Exists(correction => correction.IsNeeded)
                ? new CorrectedBatch(batch, corrections, replaced, rows, services)
                : batch;
            replaced = [];
        }
    }

    public IEnumerable<ModificationCommandBatch> CreateCommandBatches(
        IEnumerable<IReadOnlyModificationCommand> commandSet, bool moreCommandSets) =>
        preparer.CreateCommandBatches(commandSet, moreCommandSets);

    public void ResetState() => preparer.ResetState();

    public Task ResetStateAsync(CancellationToken cancellationToken = default) => preparer.ResetStateAsync(cancellationToken);

    /// <summary>Runs a batch's commands anew once they are corrected, in one transaction with the reads.</summary>
    private sealed class CorrectedBatch(
        ModificationCommandBatch batch,
        List<RowCorrection> corrections,
        List<ReplacedItem> replaced,
        StoredRows rows,
        IServiceProvider services) : ModificationCommandBatch
    {
        private readonly List<RowKey> _needed =
            [.. replaced.Select(item => item.Key), .. corrections.Select(correction => correction.KeyToRead).OfType<RowKey>()];

        public override IReadOnlyList<IReadOnlyModificationCommand> ModificationCommands => batch.ModificationCommands;

        public override bool RequiresTransaction => batch.RequiresTransaction || _needed.Count > 0;

        public override bool AreMoreBatchesExpected => batch.AreMoreBatchesExpected;

        public override bool TryAddCommand(IReadOnlyModificationCommand modificationCommand) => false;

        public override void Complete(bool moreBatchesExpected) => batch.Complete(moreBatchesExpected);

        public override void Execute(IRelationalConnection connection)
        {
            foreach (var query in rows.QueriesFor(_needed))
            {
                query.Run(connection);
            }

            foreach (var corrected in Batches())
            {
                corrected.Execute(connection);
            }
        }

        public override async Task ExecuteAsync(IRelationalConnection connection, CancellationToken cancellationToken = default)
        {
            foreach (var query in rows.QueriesFor(_needed))
            {
                await query.RunAsync(connection, cancellationToken).ConfigureAwait(false);
            }

            foreach (var corrected in Batches())
            {
                await corrected.ExecuteAsync(connection, cancellationToken).ConfigureAwait(false);
            }
        }

        private IEnumerable<ModificationCommandBatch> Batches()
        {
            replaced.ForEach(item => item.Check(rows));
            var commands = corrections.ConvertAll(correction => correction.Apply(rows));
            var factory = services.GetRequiredService<IModificationCommandBatchFactory>();
            for (var next = 0; next < commands.Count;)
            {
                var corrected = factory.Create();
                while (next < commands.Count && corrected.TryAddCommand(commands[next]))
                {
                    next++;
                }

                corrected.Complete(AreMoreBatchesExpected || next < commands.Count);
                yield return corrected;
            }
        }
    }
}
