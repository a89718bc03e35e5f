using Gsc.Search.Algorithms.Niching;
using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Algorithms;

/// <summary>An island's breeder for one epoch. It aims each birth, and sees that no good one is lost to the front.</summary>
internal sealed class IslandBreeder
{
    private readonly SearchContext _context;
    private readonly int _size;
    private int _founders;

    public IslandBreeder(IProblem problem, byte[] memory, IReadOnlyList<Individual> immigrants, int size, SearchContext context)
    {
        (_context, _size) = (context, size);
        byte[] breederMemory = [];
        if (memory.Length > 0)
        {
            var bytes = new Unpacker(memory);
            (_founders, breederMemory) = (bytes.ReadInt(), bytes.ReadBytes());
        }

        Directions = ReferenceDirections.For(problem.ObjectiveCount, size);
        Breeder = problem.CreateBreeder(breederMemory);
        Breeder.Meet(immigrants);
    }

    public IBreeder Breeder { get; }

    public IReadOnlyList<double[]> Directions { get; }

    /// <summary>
    /// Makes founders until the population is full or the epoch is over. Even a run with no time left gets one.
    /// A small problem may never fill it with distinct ones, so only as many are ever made as would fill it once.
    /// </summary>
    public void Found(List<Individual> population)
    {
        while (population.Count == 0 || (_context.Left > 0 && _founders < _size && population.Count < _size))
        {
            population.Add(Create());
            _context.MoveFindsTo(population);
        }
    }

    /// <summary>The islands deal the directions among themselves, the extremes first.</summary>
    public Individual Create()
    {
        _context.Direction = Directions[(int)((_context.Island + ((long)_founders * _context.IslandCount)) % Directions.Count)];
        _founders = (_founders + 1) & int.MaxValue;
        var spent = _context.Spent;
        return Register(Breeder.Create(_context), spent);
    }

    public Individual Breed(Individual first, Individual second, double[] direction)
    {
        _context.Direction = direction;
        var spent = _context.Spent;
        return Register(Breeder.Breed(first, second, _context), spent);
    }

    /// <summary>For the algorithms that have no directions of their own.</summary>
    public Individual Breed(Individual first, Individual second) =>
        Breed(first, second, Directions[_context.Random.Next(Directions.Count)]);

    public byte[] Remember() => new Packer().Write(_founders).Write(Breeder.Remember()).ToBytes();

    private Individual Register(Individual child, long spentBefore)
    {
        // A breeder that had nothing to change must not keep the epoch from ending.
        if (_context.Spent == spentBefore)
        {
            _context.Spend();
        }

        _context.Discoveries.Add(child);
        return child;
    }
}
