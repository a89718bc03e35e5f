using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;

/// <summary>Weighs a board, and what one more contact would bring it, in units of one contact.</summary>
internal sealed class ContactEvaluator
{
    // The weighted objectives never differ by this many times the most contacts.
    private const double ObjectiveSpan = 4;

    private readonly ContactProblem _problem;
    private readonly ContactBoard _board;
    private readonly int _mostContacts;
    private readonly double _perChange;
    private readonly double _perViolation;
    private double _perDeg;

    public ContactEvaluator(ContactProblem problem, ContactBoard board)
    {
        (_problem, _board, _mostContacts) = (problem, board, Math.Max(1, problem.Bounds.Contacts));
        _perChange = ObjectiveSpan * _mostContacts;
        _perViolation = _perChange * (problem.Table.Previous.Length + 1);
    }

    public double PerContact { get; private set; } = 1;

    public Energy Energy => new(_board.Standing, -(PerContact * _board.Contacts) - (_perDeg * _board.MeanElevationDeg));

    public void Aim(ReadOnlySpan<double> direction)
    {
        var objectives = _problem.Objectives;
        PerContact = objectives.WeightOf(ContactScores.Contacts, direction);
        _perDeg =
            objectives.WeightOf(ContactScores.MeanPeakElevation, direction) * _mostContacts / _problem.Tuning.ElevationRangeDeg;
    }

    /// <summary>How good it would be to book a candidate. A violation outweighs every change, and a change all else.</summary>
    public double Gain(in ContactCandidate candidate, int antenna, double mostPerViolation = double.PositiveInfinity)
    {
        var peakDeg = candidate.ElevationMicroDeg * ContactCandidate.DegPerMicroDeg;
        var riseDeg = (peakDeg - _board.MeanElevationDeg) / (_board.Contacts + 1);
        return PerContact + (_perDeg * riseDeg)
            + (antenna == candidate.PreviousAntenna ? _perChange : 0)
            - (double.MinNative(_perViolation, mostPerViolation) * _board.ViolationsAddedBy(candidate));
    }
}
