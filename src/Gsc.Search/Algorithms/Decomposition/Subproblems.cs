using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms.Decomposition;

/// <summary>One Tchebycheff subproblem for each member, over objectives scaled to the members' range.</summary>
internal sealed class Subproblems
{
    private const int NeighbourCount = 20;

    // A weight of exactly 0 would let its objective be as bad as it likes.
    private const double LeastWeight = 1e-4;

    private readonly IReadOnlyList<double[]> _directions;
    private readonly int[][] _neighbours;
    private readonly double[] _ideal;
    private readonly double[] _units;

    public Subproblems(Individual[] members, IReadOnlyList<double[]> directions)
    {
        (Members, _directions) = (members, directions);
        var all = Enumerable.Range(0, members.Length);
        _neighbours = [.. all.Select(own => all
            .OrderBy(other => (Points.SquaredDistance(Weights(own), Weights(other)), Math.Abs(own - other)))
            .Take(NeighbourCount)
            .ToArray())];
        _ideal = ObjectiveBox.Around(members).Least;
        _units = new double[_ideal.Length];
        Rescale();
    }

    public Individual[] Members { get; }

    public double[] Weights(int subproblem) => _directions[subproblem % _directions.Count];

    public (Individual First, Individual Second) Parents(int subproblem, Rng random) =>
        (Members[random.Pick<int>(_neighbours[subproblem])], Members[random.Pick<int>(_neighbours[subproblem])]);

    public void Rescale()
    {
        var box = new ObjectiveBox(Members.Select(member => member.Objectives).Append(_ideal));
        for (var i = 0; i < _units.Length; i++)
        {
            _units[i] = box.Unit(i);
        }
    }

    public void Update(int subproblem, Individual child)
    {
        if (Dominance.CompareStanding(child, Members[subproblem]) <= 0)
        {
            for (var i = 0; i < _ideal.Length; i++)
            {
                _ideal[i] = Math.Min(_ideal[i], child.Objectives[i]);
            }
        }

        foreach (var neighbour in _neighbours[subproblem])
        {
            var order = Dominance.CompareStanding(child, Members[neighbour]);
            if (order < 0 || (order == 0 && Gain(child, neighbour) >= 0))
            {
                Members[neighbour] = child;
            }
        }
    }

    /// <summary>An individual from elsewhere is tried around the subproblem that it suits best.</summary>
    public void Admit(Individual stranger) =>
        Update(Enumerable.Range(0, Members.Length).MaxBy(subproblem => Gain(stranger, subproblem)), stranger);

    private double Gain(Individual rival, int subproblem) =>
        Tchebycheff(Members[subproblem], Weights(subproblem)) - Tchebycheff(rival, Weights(subproblem));

    private double Tchebycheff(Individual individual, double[] weights)
    {
        var worst = double.MinValue;
        for (var i = 0; i < weights.Length; i++)
        {
            worst = Math.Max(worst, Math.Max(weights[i], LeastWeight) * (individual.Objectives[i] - _ideal[i]) / _units[i]);
        }

        return worst;
    }
}
