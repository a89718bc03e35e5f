using System.Runtime.CompilerServices;

namespace Gsc.Orbits.Passes.Search;

/// <summary>A smooth function of whole seconds.</summary>
internal interface ISignal
{
    double At(int time);
}

internal static class SignChange
{
    // The secant method needs about four. If it has not closed in by now, halving is the surer way.
    private const int MostSecantSteps = 8;

    /// <summary>The first second on the far side of zero, between two times of which just one has a positive value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Find<TSignal>(TSignal signal, int before, double valueBefore, int after, double valueAfter)
        where TSignal : struct, ISignal
    {
        var (older, olderValue, newer, newerValue) = (before, valueBefore, after, valueAfter);
        for (var steps = 0; after - before > 1; steps++)
        {
            var guess = steps < MostSecantSteps
                ? (int)(newer + 0.5 - newerValue * (newer - older) / (newerValue - olderValue))
                : (before + after) / 2;
            (older, olderValue) = (newer, newerValue);
            newer = Math.Clamp(guess, before + 1, after - 1);
            newerValue = signal.At(newer);
            (before, after) = newerValue > 0 == valueBefore > 0 ? (newer, after) : (before, newer);
        }

        return after;
    }
}
