using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Gsc.Gateway.Tests.Web;

/// <summary>A page, and all that it did wrong: errors in its console, and requests beyond this machine.</summary>
public sealed class Tab : IAsyncDisposable
{
    private const float PatienceMilliseconds = 30_000;

    public Tab(IPage page)
    {
        Page = page;
        page.SetDefaultTimeout(PatienceMilliseconds);
        Assertions.SetDefaultExpectTimeout(PatienceMilliseconds);
        page.PageError += (_, error) => Faults.Enqueue(error);
        page.Console += (_, message) => Note(message.Type == "error", message.Text);
        page.Request += (_, request) =>
            Note(request.Url.StartsWith("http", StringComparison.Ordinal) && !new Uri(request.Url).IsLoopback, request.Url);
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Faults { get; } = [];

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public ILocator Heading(string words) => Page.GetByRole(AriaRole.Heading, new() { Name = words });

    public ILocator Field(string label) =>
        Page.GetByLabel(label, new() { Exact = true }).And(Page.Locator("input, select, textarea"));

    /// <summary>The rows in the body of a table.</summary>
    public ILocator Rows(string table) =>
        Page.GetByRole(AriaRole.Table, new() { Name = table, Exact = true }).Locator("tbody tr");

    public async Task<string> DownloadAsync(string button)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        return await File.ReadAllTextAsync(await download.PathAsync());
    }

    public async ValueTask DisposeAsync() => await Page.CloseAsync();

    private void Note(bool isFault, string what)
    {
        if (isFault)
        {
            Faults.Enqueue(what);
        }
    }
}
