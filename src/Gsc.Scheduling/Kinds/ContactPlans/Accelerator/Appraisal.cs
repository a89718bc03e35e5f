using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator;

/// <summary>Weighs a board, and what one more contact would bring it, in units of one contact.</summary>
internal sealed class Appraisal
{
    // So many degrees of mean elevation weigh as much as all the contacts that there can be.
    private const double ElevationRangeDeg = 60;

    // The weighted objectives never differ by this many times the most contacts.
    private const double ObjectiveSpan = 4;

    private readonly CandidateTable _table;
    private readonly ContactBoard _board;
    private readonly int _mostContacts;
    private readonly double _perChange;
    private readonly double _perViolation;
    private double _perDeg;

    private SatellitePrices? _prices;
    private double _favour;
    private double _dearness;

    public Appraisal(CandidateTable table, ContactBoard board, int mostContacts)
    {
        (_table, _board, _mostContacts) = (table, board, Math.Max(1, mostContacts));
        _perChange = ObjectiveSpan * _mostContacts;
        _perViolation = _perChange * (table.World.Commitments.Previous.Count + 1);
    }

    public double PerContact { get; private set; } = 1;

    public void Aim(IReadOnlyList<Score> objectives, ReadOnlySpan<double> direction)
    {
        PerContact = objectives.WeightOf(ContactScores.Contacts, direction);
        _perDeg = objectives.WeightOf(ContactScores.MeanPeakElevation, direction) * _mostContacts / ElevationRangeDeg;
    }

    /// <summary>
    /// Rewards the satellites whose minimum is dear for every contact, also beyond it. They then hold the most that they
    /// can together, and have contacts to spare for those among them that fall short.
    /// </summary>
    public void Favour(SatellitePrices prices, double favour)
    {
        (_prices, _favour) = (prices, favour);
        _board.Toggled += position => _dearness += (_board.IsBooked(position) ? 1 : -1) * Dearness(_table.All[position]);
    }

    // The favour counts down from its most, so that a walk's record under it falls to any like state without it.
    public Energy Energy => new(
        new ScoreLevels(Violations: _board.Violations, Changes: _board.Changed),
        (_favour * (_mostContacts - _dearness)) - (PerContact * _board.Contacts) - (_perDeg * _board.MeanElevationDeg));

    /// <summary>By how much booking a candidate would lower the energy.</summary>
    public double Gain(in Candidate candidate, int antenna, double mostPerViolation = double.PositiveInfinity)
    {
        var peakDeg = candidate.ElevationMicroDeg * Candidate.DegPerMicroDeg;
        var riseDeg = (peakDeg - _board.MeanElevationDeg) / (_board.Contacts + 1);
        return PerContact + (_perDeg * riseDeg) + (_favour * Dearness(candidate))
            + (antenna == candidate.PreviousAntenna ? _perChange : 0)
            - (double.MinNative(_perViolation, mostPerViolation) * _board.ViolationsAddedBy(candidate));
    }

    private double Dearness(in Candidate candidate) => _prices is null ? 0 : float.MaxNative(0, _prices.Of(candidate));
}
