namespace Gsc.Scheduling.Kinds.DataDownlink.Rules;

/// <summary>Compiled data counts megabits, so that whole rates over whole seconds add up exactly.</summary>
internal static class Megabits
{
    public const double PerGigabyte = 8000;

    public static double ToGigabytes(double megabits) => megabits / PerGigabyte;
}
