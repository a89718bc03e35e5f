using System.Numerics;
using System.Runtime.InteropServices;

namespace Gsc.Scheduling.Core.Relaxations;

internal static class Vectors
{
    // Far below any figure that matters, and far above the subnormal numbers.
    private const float Tiny = 1e-20f;

    /// <summary>The least length that holds so many numbers and fills whole vectors.</summary>
    public static int Padded(int count) => (count + Vector<float>.Count - 1) / Vector<float>.Count * Vector<float>.Count;

    public static Span<Vector<T>> Of<T>(Span<T> numbers)
        where T : struct => MemoryMarshal.Cast<T, Vector<T>>(numbers);

    /// <summary>Rounds to zero what is fading away, since subnormal numbers are many times slower on some processors.</summary>
    public static Vector<float> Flushed(Vector<float> numbers) => numbers + new Vector<float>(Tiny) - new Vector<float>(Tiny);
}
