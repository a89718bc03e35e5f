using System.CommandLine;
using Gsc.Cli.Display;
using Gsc.Cli.Runners;
using Gsc.Cli.Shell;
using Gsc.Formats.Results;
using Gsc.Report;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Cli.Planning;

/// <summary>Where a campaign's files go, and what is printed with them.</summary>
internal sealed class OutputFolder
{
    private const string OptionName = "--out";

    private readonly string _path;

    private OutputFolder(string path) => _path = path;

    public string ResultPath => Path.Combine(_path, ResultFile.Name);

    /// <summary>Makes the folder and tries it, so that an hour's search is not lost to a wrong path.</summary>
    /// <exception cref="BadInputException">It cannot be written.</exception>
    public static OutputFolder Prepare(string path)
    {
        try
        {
            Directory.CreateDirectory(path);
            File.Create(Path.Combine(path, Path.GetRandomFileName()), bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
            return new OutputFolder(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException(
                new Place(OptionName), $"{Quote.Of(path)} cannot be written as a folder. {fault.Message}");
        }
    }

    public static Option<string> CreateOption() =>
        new(OptionName)
        {
            Description = "The folder for the result and the report.",
            HelpName = "DIR",
            DefaultValueFactory = _ => "out",
        };

    /// <param name="shownWarnings">Those that were printed when the scenario was read.</param>
    /// <returns>The exit code.</returns>
    public async Task<int> DeliverAsync(ICampaignRunner runner, string name, Result result, IEnumerable<Finding> shownWarnings)
    {
        // Most of either is first-time compilation, which two cores get through sooner than one.
        var writing = Task.Run(() => runner.WriteFolderAsync(_path, name, result));
        using var text = new StringWriter();
        new ResultText(result, new Page(text, Terminal.OfOutput())).Write();
        await writing;

        foreach (var warning in result.Warnings.Except(shownWarnings.Select(shown => $"{shown}")))
        {
            Messages.Warn(warning);
        }

        Console.Out.Write(text);
        Messages.Tell($"Wrote {ResultPath}. Open {Path.Combine(_path, PlanReport.FileName)} to explore it.");
        return result.Plans.Count > 0 ? ExitCode.Done : ExitCode.Infeasible;
    }
}
