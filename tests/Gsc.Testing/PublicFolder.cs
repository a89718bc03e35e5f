namespace Gsc.Testing;

/// <summary>The folder of public data sets, which are not in the checkout. The tests and the benchmarks share it.</summary>
public static class PublicFolder
{
    // Not GSC_DATA, or any other GSC_ name: gsc serve reads those as its flags.
    public const string Variable = "PUBLIC_DATA";

    /// <summary>The path of a file or folder there. Null where it is absent, or the variable is not set.</summary>
    public static string? Find(string relativePath) =>
        Environment.GetEnvironmentVariable(Variable) is [_, ..] folder
        && Repository.PathOf(Path.Combine(folder, relativePath)) is var path && Path.Exists(path) ? path : null;

    public static string Advice(string relativePath) =>
        $"needs {relativePath}. Set {Variable} to the folder that holds it: see docs/data.md.";
}
