using Gsc.V1;

namespace Gsc.Grains.Sweeps;

public static class SweepRunExtensions
{
    extension(SweepRun sweep)
    {
        /// <summary>The last part of its name.</summary>
        public string Id => sweep.Name[(sweep.Name.LastIndexOf('/') + 1)..];

        public bool HasEnded => sweep.State != SweepState.Running;

        public int EndedRows => sweep.DoneRows + sweep.InfeasibleRows + sweep.FailedRows;
    }
}
