using Google.Protobuf;
using Gsc.V1;

namespace Gsc.Grains.Sweeps;

[GenerateSerializer, Immutable]
internal readonly record struct PackedSweepRun(byte[] Bytes);

[RegisterConverter]
internal sealed class SweepRunConverter : IConverter<SweepRun, PackedSweepRun>
{
    public SweepRun ConvertFromSurrogate(in PackedSweepRun surrogate) => SweepRun.Parser.ParseFrom(surrogate.Bytes);

    public PackedSweepRun ConvertToSurrogate(in SweepRun value) => new(value.ToByteArray());
}
