using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.Search.Tests.Samples;
using Gsc.Search.Walks;

namespace Gsc.Search.Tests.Cooperation;

/// <summary>Many lamps, each to be set to its own brightness. Its genes are a lamp and its brightness, for each lamp.</summary>
internal sealed class Lamps : IDivisible
{
    public const int Count = 640;

    private const int Steps = 16;

    public bool Divides { get; init; } = true;

    public bool HasHeadStart { get; init; }

    public List<byte[]> GuidanceSeen { get; } = [];

    public int ObjectiveCount => 1;

    public SearchDefaults Defaults => new(Islands: 2, Population: 4, EpochEvaluations: 2000, PatienceEvaluations: 20_000);

    public (double Hot, double Cold) Temperatures => (0.1, 0.01);

    public WalkSettings Walks { get; init; } = new([[1]]);

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => new ShortWalkBreeder(this);

    public INeighbourhood CreateNeighbourhood() => new Dimmer();

    public HeadStart FindHeadStart(SearchContext context) => new(
        [((IDivisible)this)
            .Join([.. Enumerable.Range(0, Count).SelectMany(lamp => new[] { lamp, lamp == 0 ? 1 : lamp % Steps })])],
        [new ProvenBound("wrong", 0, "nothing is negative")],
        [7]);

    public Individual FindIdeal(IReadOnlyList<ProvenBound> proven) => proven is [var bound] ? Runs.At(bound.Value) : null;

    public Division Divide(int[] genes, int mostRegions, byte[] guidance, Rng random)
    {
        GuidanceSeen.Add(guidance);
        var offset = random.Next(Count);
        var regions = genes.Chunk(2).GroupBy(lamp => (lamp[0] + offset) % Count * mostRegions / Count);
        return Divides
            ? new Division([], [.. regions.Select(lamps => new Region([.. lamps.SelectMany(lamp => lamp)], []))])
            : Division.Whole(genes, guidance);
    }

    private sealed class Dimmer : INeighbourhood
    {
        private int[] _genes = [];
        private (int Gene, int Was) _last;
        private int _wrong;

        public Energy Energy => new(default, _wrong);

        public int MoveSubject => _last.Gene;

        public void Aim(ReadOnlySpan<double> direction)
        {
        }

        public void Construct(Rng random) => Load([.. Enumerable.Range(0, Count).SelectMany(lamp => new[] { lamp, Steps })]);

        public void Load(ReadOnlySpan<int> genes)
        {
            _genes = genes.ToArray();
            _wrong = _genes.Chunk(2).Count(lamp => lamp[1] != lamp[0] % Steps);
        }

        public void Move(Rng random)
        {
            var gene = (2 * random.Next(_genes.Length / 2)) + 1;
            _last = (gene, _genes[gene]);
            Set(gene, random.Next(Steps));
        }

        public void Keep()
        {
        }

        public void Undo() => Set(_last.Gene, _last.Was);

        public Individual Snapshot() => new([.. _genes], [_wrong]);

        private void Set(int gene, int brightness)
        {
            var right = _genes[gene - 1] % Steps;
            _wrong += (brightness == right ? 0 : 1) - (_genes[gene] == right ? 0 : 1);
            _genes[gene] = brightness;
        }
    }
}
