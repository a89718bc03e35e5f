using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.ContactPlans;

/// <summary>
/// A contact plan as a set packing. The least gap is a row of the openings, which the solver keeps like any other.
/// </summary>
internal sealed class ContactFormulation : IFormulation
{
    private readonly ContactDemand _demand;
    private readonly IntegerProgram _program;
    private readonly List<LinkVariables> _links;

    // By satellite, in order of time.
    private readonly ILookup<int, Contact> _contacts;

    public ContactFormulation(ContactDemand demand, PlanVariables plan, int position)
    {
        (_demand, _program) = (demand, plan.Program);
        _links = [.. plan.FixedOf(position).ToList(), .. plan.OpeningsOf(position).Select(opening => plan.AddLink(opening))];
        _contacts = _links.GroupBy(link => (link.Opening.Satellite, link.Window), link => link.IsPresent)
            .OrderBy(same => (same.Key.Window.Start, same.Key.Window.End))
            .ToLookup(same => same.Key.Satellite, same => new Contact(same.Key.Window, Sum.Count(same)));
        foreach (var row in _contacts)
        {
            foreach (var day in row.GroupBy(contact => Days.Of(contact.Window.Start)))
            {
                var most = Math.Max(demand.Limits[row.Key].MaxPerDay, day.Count(IsHistory));
                _program.Require(Booked(day) <= most);
            }
        }
    }

    private Sum Contacts => Sum.Count(_links.Select(link => link.IsPresent));

    public Formula FormulaOf(Score score, Func<Score, Formula> network) =>
        score == ContactScores.Contacts ? Formula.Of(score, Contacts)
        : score == ContactScores.Violations ? Formula.Of(score, Sum.Count(AddViolations()))
        : MeanElevation();

    private static Sum Booked(IEnumerable<Contact> contacts) => Sum.Of(contacts.Select(contact => contact.IsBooked));

    private bool IsHistory(Contact contact) => contact.Window.Start < _demand.World.Commitments.Now;

    private Formula MeanElevation()
    {
        var divisor = Contacts + !_program.Any(_links.Select(link => link.IsPresent));
        var elevations = _links.Where(link => link.Opening.Pass != Opening.None)
            .Select(link => ((Sum)link.IsPresent, _demand.World.Passes[link.Opening.Pass].PeakElevationDeg));
        return Formula.Of(ContactScores.MeanPeakElevation, elevations) with { Divisor = divisor };
    }

    private List<Flag> AddViolations() =>
    [
        .. _demand.Limits.SelectMany((limits, satellite) => ShortDays(limits, _contacts[satellite])),
        .. _demand.Limits.SelectMany((limits, satellite) => LongGaps(limits, [.. _contacts[satellite]])),
    ];

    /// <summary>One flag for each contact that a day may lack.</summary>
    private IEnumerable<Flag> ShortDays(ContactLimits limits, IEnumerable<Contact> row)
    {
        var byDay = row.ToLookup(contact => Days.Of(contact.Window.Start));
        return from least in limits.MinsPerDay
               from day in Enumerable.Range(0, Days.WholeIn(_demand.World.Horizon))
               from missing in AddLack(least, Booked(byDay[day]))
               select missing;
    }

    /// <summary>The horizon's start, and each contact, needs a next contact in time, unless the horizon ends in time.</summary>
    private IEnumerable<Flag> LongGaps(ContactLimits limits, List<Contact> row) =>
        from greatest in limits.MaxGapsSeconds
        from one in row.Index().Prepend((Index: -1, Item: new Contact(new(limits.FirstGapStart, limits.FirstGapStart), 1)))
        let end = one.Item.Window.End
        where _demand.World.Horizon.LengthSeconds - end > greatest
        let next = row.Skip(one.Index + 1).TakeWhile(contact => contact.Window.Start - end <= greatest)
            .Where(contact => one.Index < 0 || IsHistory(contact) || contact.Window.Start - end >= limits.MinGapSeconds)
        from missing in AddLack(1, Booked(next) + 1 - one.Item.IsBooked)
        select missing;

    private List<Flag> AddLack(int wanted, Sum supply)
    {
        List<Flag> missing = [.. Enumerable.Range(0, wanted).Select(have => have < supply.Most ? _program.NewFlag() : Flag.True)];
        _program.Require(supply + Sum.Count(missing) >= wanted);
        return missing;
    }

    /// <summary>One pass, on whichever antenna.</summary>
    private readonly record struct Contact(TimeWindow Window, Sum IsBooked);
}
