using System.Collections.Concurrent;
using System.Diagnostics;

namespace Gsc.Cli.Tests.Cluster.Rig;

/// <summary>A real process whose output is kept, and which ends with its owner.</summary>
internal sealed class ChildProcess : IDisposable
{
    /// <summary>For anything that is bound to happen. It is long because the machine may be busy, and is no target.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    private readonly Process _process;
    private readonly ConcurrentQueue<string> _output = [];
    private readonly ConcurrentQueue<string> _errors = [];

    public ChildProcess(string program, IEnumerable<string> arguments, params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        Array.ForEach(variables, variable => start.Environment[variable.Name] = variable.Value);
        _process = new Process { StartInfo = start };
        _process.OutputDataReceived += (_, line) => Keep(line.Data, _output);
        _process.ErrorDataReceived += (_, line) => Keep(line.Data, _errors);
        _process.Start();
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    /// <summary>This build. TESTED_GSC names another <c>gsc.dll</c>, to see that a test fails on it.</summary>
    public static string GscPath { get; } =
        Environment.GetEnvironmentVariable("TESTED_GSC") ?? Path.Combine(AppContext.BaseDirectory, "gsc.dll");

    public string Output => string.Concat(_output);

    public string Errors => string.Concat(_errors);

    public bool HasExited => _process.HasExited;

    public bool IsFrozen { get; private set; }

    public long ResidentBytes
    {
        get
        {
            _process.Refresh();
            return _process.WorkingSet64;
        }
    }

    public static ChildProcess Gsc(IEnumerable<string> arguments, params (string Name, string Value)[] variables) =>
        new("dotnet", [GscPath, .. arguments], variables);

    /// <summary>Runs <c>gsc</c> to its end.</summary>
    public static async Task<Outcome> RunGscAsync(IEnumerable<string> arguments, params (string Name, string Value)[] variables)
    {
        using var gsc = Gsc(arguments, variables);
        return await gsc.WaitForExitAsync();
    }

    /// <exception cref="InvalidOperationException">The process ended first, or took too long.</exception>
    public async Task WaitUntilAsync(Func<Task<bool>> condition)
    {
        var clock = Stopwatch.StartNew();
        while (!await condition())
        {
            if (HasExited || clock.Elapsed > Patience)
            {
                var command = string.Join(' ', _process.StartInfo.ArgumentList);
                throw new InvalidOperationException($"{command} did not get there:\n{Output}{Errors}");
            }

            await Task.Delay(50);
        }
    }

    public Task WaitForTextAsync(string text) =>
        WaitUntilAsync(() => Task.FromResult((Output + Errors).Contains(text, StringComparison.Ordinal)));

    public async Task<Outcome> WaitForExitAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(Patience);
        return new Outcome(_process.ExitCode, Output, Errors);
    }

    /// <param name="signal">Such as TERM.</param>
    public void Signal(string signal)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -s {signal} {_process.Id}"]);
        kill.WaitForExit();
    }

    public void Freeze()
    {
        Signal("STOP");
        IsFrozen = true;
    }

    public void Thaw()
    {
        Signal("CONT");
        IsFrozen = false;
    }

    /// <summary>As <c>kill -9</c> does.</summary>
    public void Kill()
    {
        _process.Kill();
        _process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
    }

    private static void Keep(string? line, ConcurrentQueue<string> lines) => lines.Enqueue(line is null ? "" : line + '\n');
}

internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    /// <exception cref="InvalidOperationException">The exit code is another. The message holds all that was printed.</exception>
    public Outcome Expect(int exitCode) =>
        ExitCode == exitCode ? this : throw new InvalidOperationException($"It exited {ExitCode}:\n{Output}{Errors}");
}
