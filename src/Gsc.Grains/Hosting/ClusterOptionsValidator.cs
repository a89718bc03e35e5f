using Gsc.Text.Findings;

namespace Gsc.Grains.Hosting;

internal static class ClusterOptionsValidator
{
    private const int MostThreads = 4096;

    /// <exception cref="BadInputException">With every error.</exception>
    public static void Validate(ClusterOptions options)
    {
        var findings = new FindingList();
        Require(
            options.DataFolder is null || options.Redis is null,
            "A cluster has one store. Name a data folder or Redis, and not both.");
        Require(options.DataFolder is not "", "The data folder has no name.");
        Require(
            !options.IsClient || options.Redis is not null,
            "A gateway on its own finds its silos through Redis. Name a Redis connection.");
        Require(options.QueueLimit > 0, $"The queue limit is {options.QueueLimit}, and must be at least 1.");
        Require(
            options.Threads is > 0 and <= MostThreads, $"There are {options.Threads} threads, and must be 1 to {MostThreads}.");
        Require(options.Retention is not { Ticks: <= 0 }, "The retention must be above zero, or left out.");
        Require(
            options.Name != "" && options.Name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.'),
            $"{Quote.Of(options.Name)} cannot name a cluster. Use letters, digits, '-', '_' and '.'.");
        foreach (var port in new[] { options.SiloPort, options.ClientPort })
        {
            Require(port is >= 0 and <= ushort.MaxValue, $"{port} is no port. Give 1 to {ushort.MaxValue}, or 0 for a free one.");
        }

        findings.ThrowIfErrors();

        void Require(bool holds, string otherwise)
        {
            if (!holds)
            {
                findings.Error(default, otherwise);
            }
        }
    }
}
