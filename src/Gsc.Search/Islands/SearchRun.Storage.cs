using Gsc.Search.Algorithms;
using Gsc.Search.Cooperation;
using Gsc.Search.Fronts;
using Gsc.Search.Islands.Stopping;
using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Islands;

// A run's checkpoint.
public sealed partial class SearchRun
{
    private const int FormatVersion = 2;

    /// <param name="version1">Without one, only today's format is read.</param>
    /// <exception cref="InvalidDataException">The bytes are damaged, or of another format.</exception>
    public static SearchRun FromBytes(IProblem problem, IAlgorithm algorithm, byte[] bytes, IVersion1Reader? version1 = null)
    {
        var from = new Unpacker(bytes).ExpectVersion(FormatVersion, oldest: version1 is null ? null : 1);
        var pacing = Pacing.Read(from);
        var run = new SearchRun(problem, algorithm, pacing.Settings)
        {
            _pacing = pacing,
            Epoch = from.ReadInt(),
            Evaluations = from.ReadLong(),
            Elapsed = from.ReadTime(),
            _lastEpoch = from.ReadTime(),
            Front = from.ReadIndividuals(),
        };
        if (from.Version == 1)
        {
            run.ReadVersion1(from, version1!, keepsMemory: algorithm.Breeds && problem is not IDivisible);
            return run;
        }

        run._islands = from.ReadList(() => IslandState.Read(from));
        (run._milestone, run._history, run.Conclusion) = (Milestone.Read(from), RunHistory.Read(from), Conclusion.Read(from));
        run._walks?.Read(from);
        return run;
    }

    public byte[] ToBytes()
    {
        var to = new Packer().Write(FormatVersion);
        _pacing.Write(to);
        to.Write(Epoch).Write(Evaluations).Write(Elapsed).Write(_lastEpoch).Write(Front);
        to.Write(_islands, island => island.Write(to));
        _milestone.Write(to);
        _history.Write(to);
        Conclusion.Write(to);
        _walks?.Write(to);
        return to.ToBytes();
    }

    /// <summary>Version 1 had a walk in each island's memory. Today's shared walks start from the front in their place.</summary>
    private void ReadVersion1(Unpacker from, IVersion1Reader reader, bool keepsMemory)
    {
        _islands = from.ReadList(() =>
        {
            var (island, conclusion) = (IslandState.Read(from), from.ReadBytes());
            Conclusion = conclusion.Length > 0 ? reader.ReadConclusion(conclusion) : Conclusion;
            return island with
            {
                Population = [.. island.Population.Select(reader.Upgrade)],
                Memory = keepsMemory ? island.Memory : [],
            };
        });
        var archive = new Archive(Settings.ArchiveCapacity);
        archive.AddRange(Front.Select(reader.Upgrade));
        Front = archive.ToFront();
        _milestone = Milestone.Start.After(Milestone.Read(from).Evaluations, Front, ideal: null);
        _history = RunHistory.Read(from);
    }
}
