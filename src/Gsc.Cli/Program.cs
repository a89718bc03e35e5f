using System.CommandLine;
using Gsc.Cli.Campaigns;
using Gsc.Cli.Checking;
using Gsc.Cli.Comparing;
using Gsc.Cli.Exporting;
using Gsc.Cli.Passes;
using Gsc.Cli.Planning;
using Gsc.Cli.Serving;
using Gsc.Cli.Shell;
using Gsc.Cli.Starters;
using Gsc.Cli.Sweeps;
using Gsc.Cli.Training;

var gsc = new RootCommand("Plans which antenna talks to which satellite, and when.")
{
    InitCommand.Create(),
    PlanCommand.Create(),
    ReplanCommand.Create(),
    CheckCommand.Create(),
    PassesCommand.Create(),
    ExportCommand.Create(),
    SweepCommand.Create(),
    CompareCommand.Create(),
    TrainCommand.Create(),
    ServeCommand.Create(),
    CampaignsCommand.Create(),
    SweepsCommand.Create(),
    SchemaCommand.Create(),
}.WithExamples("gsc init testCampaign > campaign.yaml", "gsc plan campaign.yaml");

return await CommandRunner.RunAsync(gsc, args);
