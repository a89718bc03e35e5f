using Gsc.Scheduling.Kinds.TestCampaigns;
using Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Tests.Kinds.TestCampaigns.Accelerator;

public sealed class HolderGridTests
{
    [Fact]
    public void It_never_counts_more_than_is_in_the_way_and_mostly_counts_all()
    {
        var (counted, inTheWay) = (0L, 0L);
        for (var seed = 0; seed < 10; seed++)
        {
            var model = CampaignSamples.Random(seed, satellites: 7, passesEach: 6, anywhere: true)
                .Compiled().Only<TestCampaignDemand>().Model;
            var (timetable, random) = (new Timetable(model), new Rng(seed));
            var (builder, genes) = (new TimetableBuilder(model, timetable), new int[2 * model.Jobs.Length]);

            // A plan that is loaded over another must leave no trace of it.
            builder.Build(random);
            timetable.WriteGenes(genes);
            builder.Build(random);
            timetable.Load(genes);

            foreach (var candidate in model.Jobs.SelectMany(job => job.Candidates))
            {
                var (start, end) = (candidate.FirstStart, candidate.FirstStart + candidate.Seconds);
                var turnaround = model.Antennas[candidate.Antenna].TurnaroundSeconds;
                var clashing = timetable.Lanes[candidate.Antenna].Entries.ToArray()
                    .Where(held => held.Start < end + turnaround && start < held.End + turnaround)
                    .Sum(held => held.End - held.Start);

                var least = timetable.Holders.LeastSecondsInTheWay(candidate.Antenna, start, end);

                Assert.InRange(least, 0, clashing);
                (counted, inTheWay) = (counted + least, inTheWay + clashing);
            }
        }

        Assert.InRange(counted, (inTheWay / 2) + 1, inTheWay);
    }

    [Fact]
    public void A_job_whose_ejection_is_undone_holds_its_time_again()
    {
        var model = CampaignSamples.Random(1, satellites: 7, passesEach: 6, anywhere: true)
            .Compiled().Only<TestCampaignDemand>().Model;
        var (timetable, hour) = (new Timetable(model), new Assignment(0, 0, 3600, 7200));
        timetable.Put(0, hour);
        timetable.Commit();

        timetable.Put(0, Assignment.Nowhere);
        timetable.Put(1, hour);
        timetable.RollBack();

        Assert.Equal(3600, timetable.Holders.LeastSecondsInTheWay(0, 3600, 7200));
    }
}
