using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator;

/// <summary>A walk among the plans that have no conflict.</summary>
internal sealed class ContactNeighbourhood : INeighbourhood
{
    private const double GuidedShare = 0.1;
    private const double FavouredGuidedShare = 0.6;
    private const double RestoringShare = 0.1;
    private const double RebuildShare = 0.2;
    private const double MultipleShare = 0.03;
    private const double DropShare = 0.05;
    private const int MostSubstitutions = 10;
    private const int LongestRebuild = 20;
    private const int LongestChain = 2;

    private static readonly Taste[] Tastes =
        [new(MostPerViolation: 1, PriceShare: 0.5, Noise: 0.02), new(double.PositiveInfinity, PriceShare: 0.1, Noise: 0.1)];

    private readonly ContactProblem _problem;
    private readonly CandidateTable _table;
    private readonly ContactBoard _board;
    private readonly Appraisal _appraisal;
    private readonly Constructions _constructions;
    private readonly Substitution _substitution;
    private readonly AntennaRebuild _rebuild;
    private readonly Guide _guide;

    public ContactNeighbourhood(ContactProblem problem)
    {
        (_problem, _table, _board) = (problem, problem.Table, new ContactBoard(problem.Table));
        var conflicts = new Conflicts(_table, _board);
        _appraisal = new Appraisal(_table, _board, problem.Bounds.Contacts);
        _constructions = new Constructions(_table, _board, conflicts);
        _substitution = new Substitution(_table, _board, conflicts, _appraisal);
        _rebuild = new AntennaRebuild(_table, _board, conflicts, _appraisal, problem.Prices);
        _guide = new Guide(_table, _board, conflicts, _substitution, _rebuild);

        if (problem.Favour > 0)
        {
            _appraisal.Favour(problem.Prices, problem.Favour);
        }
    }

    public Energy Energy => _appraisal.Energy;

    public int MoveSubject { get; private set; }

    public void Aim(ReadOnlySpan<double> direction) => _appraisal.Aim(_problem.Objectives, direction);

    public void Construct(Rng random)
    {
        if (random.Chance(0.5))
        {
            _constructions.MarginFirst(random);
        }
        else
        {
            _constructions.AtRandom(random);
        }
    }

    public void Load(ReadOnlySpan<int> genes) => _board.Load(genes);

    public void Move(Rng random)
    {
        if (_table.All.Length == 0)
        {
            return;
        }

        var violations = _board.Violations;
        if (violations > _problem.Bounds.Violations && random.Chance(_problem.Favour > 0 ? FavouredGuidedShare : GuidedShare))
        {
            MoveSubject = _table.All.Length + _guide.Step(random);
        }
        else if (_board.Changed > 0 && _table.Previous.Length > 0 && random.Chance(RestoringShare))
        {
            MoveSubject = random.Pick<int>(_table.Previous);
            _substitution.Force(MoveSubject, _table.All[MoveSubject].PreviousAntenna, random);
        }
        else
        {
            MoveSubject = random.Next(_table.All.Length);
            ChangeAt(MoveSubject, random);
        }

        // A satellite that the move left short takes a pass from another in turn.
        for (var link = 0; _substitution.LastVictim is >= 0 and var victim; link++)
        {
            _substitution.Refill(random);
            if (_board.Violations > violations && link < LongestChain)
            {
                _guide.Mend(victim, random);
            }
        }
    }

    public void Keep() => _board.Keep();

    public void Undo() => _board.Undo();

    public Individual Snapshot() => new(
        _board.ToGenes(),
        [.. _problem.Objectives.Select(score => score.Minimised(ValueOf(score)))],
        Energy.Standing);

    private double ValueOf(Score score) =>
        score == ContactScores.Contacts ? _board.Contacts : _board.MeanElevationDeg;

    private void ChangeAt(int position, Rng random)
    {
        if (random.Chance(RebuildShare))
        {
            var antenna = random.Pick<int>(_table.AntennasOf[_table.All[position].Site]);
            _rebuild.Rebuild(antenna, position, random.Next(2, LongestRebuild), random.Pick<Taste>(Tastes), random);
        }
        else if (_board.IsBooked(position) && random.Chance(DropShare))
        {
            _substitution.Drop(position);
            _substitution.Forget();
        }
        else
        {
            // Passes that are far apart gain nothing by moving together, so further ones come from the same site and time.
            var count = random.Chance(MultipleShare) ? random.Next(2, MostSubstitutions + 1) : 1;
            for (; count > 0 && position < _table.All.Length; count--, position += random.Next(1, MostSubstitutions))
            {
                _substitution.Force(position, random);
            }
        }
    }
}
