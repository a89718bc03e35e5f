using Google.Protobuf.WellKnownTypes;
using Gsc.Cli.Input;
using Gsc.Cli.Shell;
using Gsc.Formats.Results;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds;
using Gsc.Text.Files;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Cli.Planning;

/// <summary>The plan that <c>replan --from</c> names.</summary>
internal sealed class PlanInForce(string path, Func<Result, Plan> pick, DateTime? now)
{
    // A few bookings on whole minutes may be a plan made by hand, whose passes have since shifted.
    private const int BookingsBeyondDoubt = 10;

    private bool _isTable;

    private string FilePath => Path.GetFullPath(Directory.Exists(path) ? Path.Combine(path, ResultFile.Name) : path);

    /// <summary>Makes it the baseline of a scenario that has yet to be validated.</summary>
    public void AddTo(Scenario scenario)
    {
        var file = PlanInput.Read(path, scenario.Horizon);
        var (old, kind) = (file.Result, DemandKinds.NameOf(scenario.DemandCase));
        if (old.Kind is not ("" or DemandKinds.Mixed) && old.Kind != kind && scenario.DemandCase != Scenario.DemandOneofCase.None)
        {
            throw new BadInputException(
                new Place("--from"), $"This result is of a {Quote.Of(old.Kind)}, and the scenario asks for a '{kind}'.");
        }

        var time = now is { } given ? new Timestamp { Seconds = Times.ToUnixSeconds(given) } : scenario.Baseline?.Now;
        var plan = pick(old);
        (scenario.Baseline, _isTable) = (file.BaselineOf(plan, time), file.Lines is not null);
        WarnOfStatusesBeside(plan, scenario.Horizon);
        if (file.HasStaleFills && scenario.Horizon?.Start?.Equals(old.Horizon?.Start) == false)
        {
            Messages.Warn($"{path}: The recorders' first fills come from the {ResultFile.Name} beside it, whose bookings differ. "
                + "Mark a booking that did not take place as failed, and leave its row in.");
        }
    }

    /// <summary>A table that lost its seconds would have nearly every booking cancelled and asked for again.</summary>
    public void CheckSeconds(ScenarioInput input, CancellationToken cancellation)
    {
        var bookings = input.Scenario.Baseline.Bookings;
        if (!_isTable || !DroppedSeconds.AreAllWholeMinutes(bookings))
        {
            return;
        }

        var network = input.Compile(new Baseline(), cancellation);
        if (DroppedSeconds.Explain(network.World, bookings, PlanChecker.Judge(network, bookings)) is not { } cause)
        {
            return;
        }

        if (bookings.Count >= BookingsBeyondDoubt)
        {
            throw new BadInputException(new Place(File: path), cause);
        }

        Messages.Warn($"{path}: {cause}");
    }

    /// <summary>
    /// With the defaults, the new files take the old ones' place; and the old plan may be the one that is being flown, or hold
    /// statuses that were typed in. A replan from such a copy leaves the copies as they are.
    /// </summary>
    public void KeepFrom(OutputFolder folder)
    {
        var directory = Path.GetFullPath(Path.GetDirectoryName(folder.ResultPath)!);
        if (Path.GetDirectoryName(FilePath) != Path.TrimEndingDirectorySeparator(directory) || ResultFolder.IsPrevious(FilePath))
        {
            return;
        }

        foreach (var (name, what) in new[] { (ResultFile.Name, "result"), (ResultFolder.BookingsName, "table") })
        {
            if (Path.Combine(directory, name) is var oldPath && File.Exists(oldPath))
            {
                var copyPath = ResultFolder.PreviousOf(oldPath);
                AtomicFile.Write(copyPath, copy => copy.Write(File.ReadAllBytes(oldPath)));
                Console.Error.WriteLine(Messages.Printable($"Kept the old {what} as {copyPath}."));
            }
        }
    }

    /// <summary>Statuses are mostly typed into the table, and a folder or a result is the easier thing to name.</summary>
    private void WarnOfStatusesBeside(Plan plan, Interval? horizon)
    {
        var table = Path.Combine(Path.GetDirectoryName(FilePath)!, ResultFolder.BookingsName);
        if (Path.GetFileName(FilePath) != ResultFile.Name || !File.Exists(table))
        {
            return;
        }

        var statusOf = plan.Bookings.ToLookup(booking => booking.Id, booking => booking.Status);
        var rows = PlanFile.Read(table, new FindingList(), horizon)?.Result.Plans[0].Bookings ?? [];
        if (rows.Count(row => row.Status > BookingStatus.Proposed && statusOf[row.Id].Any(status => status != row.Status))
            is > 0 and var count)
        {
            Messages.Warn($"{table}: {count} of its statuses differ from the result's, and are not used. To use them, replan "
                + "from this table.");
        }
    }
}
