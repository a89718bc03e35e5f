using System.Runtime.InteropServices;
using Gsc.Orbits.Passes;

namespace Gsc.Grains.PassCache;

/// <summary>For each block of a <see cref="PassQuery"/>, its clipped passes, by orbit, station and start.</summary>
[GenerateSerializer, Immutable, Alias("gsc.pass-answer")]
internal sealed record PassAnswer(byte[][] Blocks)
{
    public static byte[] Pack(List<PredictedPass> passes) => MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(passes)).ToArray();

    public ReadOnlySpan<PredictedPass> PassesOf(int block) => MemoryMarshal.Cast<byte, PredictedPass>(Blocks[block].AsSpan());
}
