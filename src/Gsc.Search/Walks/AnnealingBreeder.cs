using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Walks;

/// <summary>
/// A memetic breeder for any problem that can be walked. Each island carries one long annealing walk across its epochs,
/// in a direction of its own. Short cold walks from parents fill the front between the long walks' results.
/// </summary>
public sealed class AnnealingBreeder : IBreeder
{
    private const int ShortestFillWalk = 200;

    private readonly IWalkable _problem;
    private readonly AnnealingOptions _options;
    private readonly INeighbourhood _neighbourhood;
    private IReadOnlyList<Individual> _immigrants = [];
    private int[]? _position;
    private double _record = double.PositiveInfinity;
    private bool _hasWalked;

    public AnnealingBreeder(IWalkable problem, ReadOnlySpan<byte> memory, AnnealingOptions? options = null)
    {
        _problem = problem;
        _options = options ?? new AnnealingOptions();
        _options = problem.ObjectiveCount > 1 ? _options : _options with { FinalFillShare = 0, RunningFillShare = 0 };
        _neighbourhood = problem.CreateNeighbourhood();
        if (!memory.IsEmpty)
        {
            var bytes = new Unpacker(memory.ToArray());
            (_position, _record) = (bytes.ReadInts(), bytes.ReadDouble());
        }
    }

    public void Meet(IReadOnlyList<Individual> immigrants) => _immigrants = immigrants;

    public Individual Create(SearchContext context) =>
        _position is null || IsLongWalkDue(context) ? WalkOn(context) : Fill(_position, context);

    public Individual Breed(Individual first, Individual second, SearchContext context) =>
        _position is null || IsLongWalkDue(context) ? WalkOn(context) : Fill(first.Genes, context);

    public byte[] Remember() => _position is null ? [] : new Packer().Write(_position).Write(_record).ToBytes();

    private double CoolingEnd => 1 - _options.FinalFillShare;

    private bool IsLongWalkDue(SearchContext context) =>
        !_hasWalked && (context.Progress < CoolingEnd || _options.FinalFillShare == 0);

    private double Temperature(SearchContext context) =>
        Metropolis.Temperature(_problem.Temperatures, context.Progress / CoolingEnd);

    /// <summary>This epoch's part of the long walk.</summary>
    private Individual WalkOn(SearchContext context)
    {
        _hasWalked = true;
        _neighbourhood.Aim(_options.IslandDirections is { } directions
            ? directions[context.Island % directions.Count]
            : Aims.OfIsland(_problem.ObjectiveCount, context.Island, context.IslandCount));
        if (_position is null)
        {
            _neighbourhood.Construct(context.Random);
            context.Spend();
        }
        else
        {
            _neighbourhood.Load(context.Progress >= _options.AdoptionFrom ? BestPosition(_position, context) : _position);
        }

        var keeper = new RecordKeeper(_neighbourhood, context, _record);
        new Metropolis(_neighbourhood, keeper, context).Walk(LongWalkMoves(context), () => Temperature(context));
        var last = keeper.Finish();
        if (keeper.Best is { } best && best != last)
        {
            context.Offer(best);
        }

        (_position, _record) = (last.Genes, keeper.Record);
        return last;
    }

    private long LongWalkMoves(SearchContext context)
    {
        var (from, to) = context.Stretch;
        var share = to > CoolingEnd && to > from ? (CoolingEnd - from) / (to - from) : 1 - _options.RunningFillShare;
        return Math.Max(1, (long)Math.Ceiling(share * context.Allowance) - context.Spent);
    }

    /// <summary>The walk's own position, unless an immigrant clearly beats all that the walk has seen.</summary>
    private int[] BestPosition(int[] position, SearchContext context)
    {
        var margin = _options.AdoptionMargin * Temperature(context);
        foreach (var immigrant in _immigrants)
        {
            _neighbourhood.Load(immigrant.Genes);
            if (_neighbourhood.Energy < _record - margin)
            {
                (position, _record) = (immigrant.Genes, _neighbourhood.Energy);
            }
        }

        return position;
    }

    private Individual Fill(int[] genes, SearchContext context)
    {
        _neighbourhood.Aim(Aims.Softened(context.Direction));
        _neighbourhood.Load(genes);
        var keeper = new RecordKeeper(_neighbourhood, context, _neighbourhood.Energy);
        var moves = _options.FillWalkEvaluations ?? Math.Max(ShortestFillWalk, genes.Length / 2);
        new Metropolis(_neighbourhood, keeper, context).Walk(moves, () => _problem.Temperatures.Cold);
        var last = keeper.Finish();
        return keeper.Best ?? last;
    }
}
