using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;
using Microsoft.Extensions.DependencyInjection;

namespace Venum.EntityFrameworkCore.Saving;

/// <summary>Lets each command of SaveChanges see its stored row first, where the entity alone cannot say what the row holds.</summary>
internal sealed class SavingStage(IBatchExecutor executor, IServiceProvider services) : IBatchExecutor
{
    public int Execute(IEnumerable<ModificationCommandBatch> commandBatches, IRelationalConnection connection) =>
        executor.Execute(commandBatches.Select(Guard), connection);

    public Task<int> ExecuteAsync(
        IEnumerable<ModificationCommandBatch> commandBatches,
        IRelationalConnection connection,
        CancellationToken cancellationToken = default) =>
        executor.ExecuteAsync(commandBatches.Select(Guard), connection, cancellationToken);

    private ModificationCommandBatch Guard(ModificationCommandBatch batch)
    {
        var corrections = batch.ModificationCommands.Select(command => new RowCorrection(command, services)).ToList();
        return corrections.Exists(correction => correction.IsNeeded) ? new CorrectedBatch(batch, corrections, services) : batch;
    }

    /// <summary>Runs a batch's commands anew, inside its transaction, once they are corrected.</summary>
    private sealed class CorrectedBatch(ModificationCommandBatch batch, List<RowCorrection> corrections, IServiceProvider services)
        : ModificationCommandBatch
    {
        public override IReadOnlyList<IReadOnlyModificationCommand> ModificationCommands => batch.ModificationCommands;

        public override bool RequiresTransaction => batch.RequiresTransaction;

        public override bool AreMoreBatchesExpected => batch.AreMoreBatchesExpected;

        public override bool TryAddCommand(IReadOnlyModificationCommand modificationCommand) => false;

        public override void Complete(bool moreBatchesExpected) => batch.Complete(moreBatchesExpected);

        public override void Execute(IRelationalConnection connection)
        {
            foreach (var corrected in Batches(corrections.ConvertAll(correction => correction.Apply(connection))))
            {
                corrected.Execute(connection);
            }
        }

        public override async Task ExecuteAsync(IRelationalConnection connection, CancellationToken cancellationToken = default)
        {
            List<IReadOnlyModificationCommand> commands = [];
            foreach (var correction in corrections)
            {
                commands.Add(await correction.ApplyAsync(connection, cancellationToken).ConfigureAwait(false));
            }

            foreach (var corrected in Batches(commands))
            {
                await corrected.ExecuteAsync(connection, cancellationToken).ConfigureAwait(false);
            }
        }

        private IEnumerable<ModificationCommandBatch> Batches(List<IReadOnlyModificationCommand> commands)
        {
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
