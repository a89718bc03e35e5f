using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.TestCampaigns;

/// <summary>The numbers that steer a test campaign's search: first on the shared timeline, then in its accelerator.</summary>
internal static class TestTuning
{
    // On the timeline, where energies are in typical bookings.
    public const double TimelineHot = 0.3;
    public const double TimelineCold = 0.01;
    public const long TimelineEpochMoves = 20_000;

    /// <summary>Where the span counts, the moves that take the first or last test inside.</summary>
    public const double InwardChance = 0.2;

    /// <summary>There, how often a test that can slide is put as far within the span as it can lie.</summary>
    public const double WithinSpanChance = 0.3;

    /// <summary>There, how often all tests are taken to another stretch, in as many moves as there are jobs.</summary>
    public const double GatherChancePerJob = 0.1;

    // The accelerator's run.
    public const int Islands = 4;
    public const int Population = 64;
    public const long EpochMoves = 40_000;

    /// <summary>
    /// An epoch's work, in assignments weighed: about a sixth of a second. Moves in a tight plan cost several times more than
    /// in a loose one, so islands that spent equal evaluations would wait for each other.
    /// </summary>
    public const long EpochEffort = 2_000_000;

    /// <summary>What a move costs beside the assignments that it weighs.</summary>
    public const int EffortPerMove = 20;

    /// <summary>A run with no budget ends after so many moves with no gain, for each job.</summary>
    public const long PatiencePerJob = 16_000;

    /// <summary>The most patience, in moves times jobs. A move takes 0.2 µs a job, so this is some three seconds.</summary>
    public const int MostPatienceJobMoves = 14_400_000;

    /// <summary>However large the plan, that cap leaves nearly an epoch.</summary>
    public const int LeastPatienceCap = 36_000;

    /// <summary>Patience is divided by this in a replan, which starts from a good plan and has few bookings to choose.</summary>
    public const int ReplanHaste = 6;

    // Its walks, where an energy of 0.01 is about one per cent of a good plan's score.

    /// <summary>Temperatures are divided by the jobs, since one booking is a smaller part of a larger plan.</summary>
    public const double HotTimesJobs = 0.22;

    public const double ColdTimesJobs = 0.03;

    /// <summary>A smaller campaign is as warm as one of this size.</summary>
    public const int FewestJobs = 10;

    public const int StepsPerJob = 50;

    /// <summary>After a walk, the single leaps that are tried from the front's plans.</summary>
    public const int SurveyStepsPerJob = 10;

    /// <summary>An island begins with up to so many very short walks from fresh plans. A replan needs none.</summary>
    public const int MostScouts = 48;
    public const int ScoutStepsPerJob = 8;

    /// <summary>They take no more than this share of the epoch.</summary>
    public const double ScoutShare = 0.3;

    /// <summary>Walks that start from a plan built afresh.</summary>
    public const double FreshShare = 0.1;

    /// <summary>Walks that aim at the first objective alone. Its tight plans are hardest to find, and lead on.</summary>
    public const double LeadShare = 0.55;

    /// <summary>Of the other walks, those that start from a parent. The elite map favours the first objective.</summary>
    public const double ParentShare = 0.45;

    /// <summary>Some of those others weigh cost so many times over. It falls in steps that a weaker aim never takes.</summary>
    public const double ThriftWeight = 11;

    /// <summary>More of those start afresh, since the cheapest plans seldom lie near the tightest.</summary>
    public const double ThriftFreshShare = 0.4;

    /// <summary>In a replan, the walks that look for fewer changes and little else.</summary>
    public const double MendShare = 0.5;

    /// <summary>Walks that start far hotter, for campaigns whose few choices lie far apart in energy.</summary>
    public const double HotStartShare = 0.05;

    public const double HotStartFactor = 10;

    /// <summary>No objective is ever free to get worse for nothing.</summary>
    public const double LeastWeight = 0.02;

    /// <summary>How much of the price of a slot's idle end is let off, to make a slope toward a shorter slot.</summary>
    public const double UnneededShare = 0.5;

    // Its moves. What these three shares leave relocates a job.
    public const double SqueezeShare = 0.1;
    public const double DropShare = 0.2;

    /// <summary>For a walk that aims at cost alone. Others give up paid time as much less often as cost counts less.</summary>
    public const double VacateShare = 0.25;

    /// <summary>A move draws up to so many jobs in search of a long one. Those decide most, and chains move the others.</summary>
    public const int LongJobDraws = 5;

    /// <summary>How often a move may reach beyond the plan's span.</summary>
    public const double MarginShare = 0.4;

    /// <summary>How often the frame grows or shrinks by as much as the relocated booking does.</summary>
    public const double ResizeShare = 0.8;

    /// <summary>Shorter ejection chains seldom close in a tight plan, and longer ones cost more moves than they win.</summary>
    public const int ChainSteps = 12;

    /// <summary>While a first plan is built, a chain that fails widens the plan, so it is given longer.</summary>
    public const int BuildChainSteps = 24;

    /// <summary>There, a job that finds no room widens the stretch by one part in so many.</summary>
    public const int GrowthParts = 16;

    /// <summary>An ejected job weighs no more of its candidates.</summary>
    public const int MostCandidatesTried = 64;

    /// <summary>How much harder it is to eject a booking that a replan has so far kept.</summary>
    public const int KeptFactor = 3;

    // Its elite map.

    /// <summary>Stretches are told apart to one part in so many of the least span.</summary>
    public const int CellsPerSpan = 10;

    public const int LeastCellSeconds = 4 * Seconds.PerHour;

    /// <summary>The first objective's weight in choosing a cell's best plan. The others share the rest.</summary>
    public const double EliteLeadWeight = 0.6;

    /// <summary>A tournament among the elites has up to two to the power of this many rivals.</summary>
    public const int MostTournamentDoublings = 8;

    /// <summary>What passes from epoch to epoch is bounded in plans, and in genes.</summary>
    public const int MostElites = 200;

    public const int MostEliteGenes = 20_000;
}
