using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;

/// <summary>Weighs a board, and what one more contact would bring it, in units of one contact.</summary>
internal sealed class ContactEvaluator(ContactProblem problem, ContactBoard board)
{
    private double _perDeg;

    public double PerContact { get; private set; } = 1;

    public Energy Energy => new(board.Standing, -(PerContact * board.Contacts) - (_perDeg * board.MeanElevationDeg));

    public void Aim(ReadOnlySpan<double> direction)
    {
        PerContact = problem.Objectives.WeightOf(ContactScores.Contacts, direction);
        _perDeg = problem.Objectives.WeightOf(ContactScores.MeanPeakElevation, direction)
            * Math.Max(1, problem.Bounds.Contacts) / ContactScores.ElevationRangeDeg;
    }

    /// <summary>How good it would be to book a candidate.</summary>
    /// <param name="perViolation">Where given, mending a violation is worth so many contacts, and outranks nothing.</param>
    public ContactGain Gain(in ContactCandidate candidate, int antenna, double? perViolation = null)
    {
        var peakDeg = candidate.ElevationMicroDeg * ContactCandidate.DegPerMicroDeg;
        var riseDeg = (peakDeg - board.MeanElevationDeg) / (board.Contacts + 1);
        var worth = PerContact + (_perDeg * riseDeg);
        var (mended, kept) = (-board.ViolationsAddedBy(candidate), antenna == candidate.PreviousAntenna ? 1 : 0);
        return perViolation is { } price ? new(0, kept, worth + (price * mended)) : new(mended, kept, worth);
    }
}
