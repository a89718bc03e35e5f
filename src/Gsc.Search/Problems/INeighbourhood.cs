namespace Gsc.Search.Problems;

/// <summary>A problem that local searches can walk.</summary>
public interface IWalkable : IProblem
{
    /// <summary>The range of temperatures, in units of <see cref="INeighbourhood.Energy"/>, that suits annealing.</summary>
    (double Hot, double Cold) Temperatures { get; }

    INeighbourhood CreateNeighbourhood();
}

/// <summary>One changeable solution with its moves, for one thread. Moving, keeping and undoing allocate nothing.</summary>
public interface INeighbourhood
{
    /// <summary>What steers a walk. A level that has a penalty is left out of its standing, and priced into its value.</summary>
    Energy Energy { get; }

    /// <summary>The same with no penalties and the true standing, by which a walk's best state is chosen.</summary>
    Energy UnpenalisedEnergy => Energy;

    /// <summary>
    /// The prices of those levels. A walk carries them from epoch to epoch, and may hand over none at first. An infinite
    /// price makes its level part of the standing again.
    /// </summary>
    double[] Penalties
    {
        get => [];
        set { }
    }

    /// <summary>Names what the last move was about, such as the task that it moved, for tabu lists.</summary>
    int MoveSubject { get; }

    /// <summary>Sets the objectives' weights, which sum to 1. The neighbourhood brings them to one scale.</summary>
    void Aim(ReadOnlySpan<double> direction);

    /// <summary>Called every few moves, to raise the penalties of the levels that are broken and lower the others.</summary>
    void AdaptPenalties()
    {
    }

    /// <summary>Builds a starting solution.</summary>
    void Construct(Rng random);

    /// <summary>The same within a run. Where it can take long, an interruption leaves a solution with less in it.</summary>
    void Construct(SearchContext context) => Construct(context.Random);

    void Load(ReadOnlySpan<int> genes);

    /// <summary>One random move, which <see cref="Keep"/> or <see cref="Undo"/> must follow. It may change nothing.</summary>
    void Move(Rng random);

    void Keep();

    void Undo();

    Individual Snapshot();
}
