using System.CommandLine;
using Gsc.Cli.Display;
using Gsc.Cli.Input;
using Gsc.Cli.Runners;
using Gsc.Cli.Shell;
using Gsc.Grains.Campaigns;
using Gsc.V1;

namespace Gsc.Cli.Planning;

/// <summary>
/// What <c>plan</c> and <c>replan</c> share: their options, and the way from a scenario file to a result folder.
/// </summary>
internal sealed class PlanningRun
{
    private readonly Argument<string> _scenario = ScenarioInput.CreateArgument();
    private readonly Option<string> _out = OutputFolder.CreateOption();
    private readonly SearchOptions _search = new();
    private readonly ConnectionOptions _server = new();
    private readonly DetachOption _detach = new("campaign");

    private readonly Option<Priority?> _priority =
        OptionValues.Choice<Priority>("--priority", "Its share of the server. Default: normal.");

    private readonly Option<string> _requestId = new("--request-id")
    {
        Description = "Any unique text. Running the command again with it finds the same campaign on the server.",
        HelpName = "TEXT",
    };

    public void AddTo(Command command)
    {
        command.Add(_scenario);
        command.Add(_out);
        _search.AddTo(command);
        _server.AddTo(command);
        Array.ForEach<Option>([_detach, _priority, _requestId], command.Add);
    }

    /// <param name="old">Null unless this is a replan.</param>
    public async Task<int> RunAsync(ParseResult parsed, PlanInForce? old, CancellationToken interruption)
    {
        var detaches = _detach.IsChosen(parsed, _server, _out);
        _server.WarnIfNoServer(parsed, _priority, _requestId);
        using var runner = _server.OpenRunner(parsed);
        var input = ScenarioInput.Read(parsed.GetRequiredValue(_scenario), scenario =>
        {
            _search.Apply(parsed, scenario);
            old?.AddTo(scenario);
        });
        old?.CheckSeconds(input, interruption);
        var request = new CampaignRequest
        {
            RequestId = parsed.GetValue(_requestId) ?? "",
            Priority = parsed.GetValue(_priority) ?? default,
            HasAutoIslands = _search.HasAutoIslands(parsed),
        };
        if (detaches)
        {
            Console.WriteLine((await AskAsync(() => runner.CreateAsync(input.Valid, request, interruption))).Id);
            return ExitCode.Done;
        }

        var folder = OutputFolder.Prepare(parsed.GetRequiredValue(_out));
        var isRemote = _server.NamesServer(parsed);
        var (campaign, result) = await AskAsync(() => SearchAsync(runner, input, request, isRemote, interruption));
        old?.KeepFrom(folder);
        return await folder.DeliverAsync(runner, campaign.Name, result, input.Valid.Warnings);

        Task<T> AskAsync<T>(Func<Task<T>> call) => input.LocatingAsync(() => ServiceErrors.TranslateAsync(call));
    }

    private static async Task<(Campaign, Result)> SearchAsync(
        ICampaignRunner runner, ScenarioInput input, CampaignRequest request, bool isRemote, CancellationToken interruption)
    {
        var campaign = await runner.CreateAsync(input.Valid, request, interruption);
        if (isRemote)
        {
            // Should this command be cut off, the id still leads to the result.
            Console.Error.WriteLine($"The server has accepted campaign {campaign.Id}.");
        }

        using var progress = ProgressDisplay.OnStandardError();
        return await runner.SeeThroughAsync(campaign.Name, progress.Show, interruption);
    }
}
