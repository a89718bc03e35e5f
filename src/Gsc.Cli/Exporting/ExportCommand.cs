using System.CommandLine;
using Gsc.Cli.Input;
using Gsc.Cli.Shell;
using Gsc.Formats.Exports;
using Gsc.Text.Files;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Cli.Exporting;

internal static class ExportCommand
{
    private static IEnumerable<string> FormatNames => PlanFormat.All.Select(format => format.Name);

    private static string FormatList => string.Join(", ", FormatNames);

    public static Command Create()
    {
        var result = new Argument<string>("result") { Description = "A result.json, or its folder." };
        var format = new Option<string>("--format")
        {
            Description = "The format. Without it, that of --out's extension, or else csv.",
        };
        format.CompletionSources.Add(_ => FormatNames);
        var plan = new PlanOption();
        var provider = new Option<string>("--provider")
        {
            Description = "Writes only this provider's bookings, to hand to it.",
            HelpName = "NAME",
        };
        var file = new Option<string>("--out")
        {
            Description = "The file to write, in place of standard output.",
            HelpName = "FILE",
        };

        var command = new Command("export", "Writes a plan as CSV, a workbook, a calendar, a CCSDS schedule or SatNet tracks.")
        {
            result, format, plan, provider, file,
        };
        command.SetAction(parsed =>
        {
            var chosen = Choose(parsed.GetValue(format), parsed.GetValue(file));
            var read = PlanInput.ReadResult(parsed.GetRequiredValue(result));
            var part = ProviderPart.Of(read, plan.Pick(parsed, read), parsed.GetValue(provider), new Place(provider.Name));
            Export(part.Result, part.Plan, chosen, parsed.GetValue(file));
        });
        return command.WithExamples(
            "gsc export out --out plan.xlsx",
            "gsc export out --plan 2 --format ics > plan.ics",
            "gsc export out --provider ksat --out ksat.csv");
    }

    private static PlanFormat Choose(string? name, string? file)
    {
        if (name is not null)
        {
            return PlanFormat.Named(name) ?? throw new BadInputException(
                new Place("--format"),
                $"{Quote.Of(name)} is not one of {FormatList}.{Spelling.Hint(name, FormatNames)}");
        }

        return file is null
            ? PlanFormat.Csv
            : PlanFormat.All.FirstOrDefault(format => file.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase))
                ?? throw new BadInputException(
                    new Place("--out"), $"{Quote.Of(file)} does not show a format. Add --format with one of {FormatList}.");
    }

    private static void Export(Result result, Plan plan, PlanFormat format, string? file)
    {
        if (file is not null)
        {
            AtomicFile.Write(file, Write);
            return;
        }

        if (format == PlanFormat.Xlsx && !Console.IsOutputRedirected)
        {
            throw new BadInputException(new Place("--out"), "A workbook cannot be shown on a terminal. Name a file.");
        }

        using var output = Console.OpenStandardOutput();
        Write(output);

        void Write(Stream stream) => format.Write(stream, result, plan, DateTimeOffset.UtcNow);
    }
}
