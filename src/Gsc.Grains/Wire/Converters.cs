using Google.Protobuf;
using Gsc.Search.Islands;
using Gsc.V1;

namespace Gsc.Grains.Wire;

// These types have a binary form of their own, which Orleans carries as it is. A call inside one silo converts nothing.

[GenerateSerializer, Immutable, Alias("gsc.packed-campaign")]
internal readonly record struct PackedCampaign(byte[] Bytes);

[GenerateSerializer, Immutable, Alias("gsc.packed-extension")]
internal readonly record struct PackedExtension(byte[] Bytes);

[GenerateSerializer, Immutable, Alias("gsc.packed-order")]
internal readonly record struct PackedOrder(byte[] Bytes);

[GenerateSerializer, Immutable, Alias("gsc.packed-report")]
internal readonly record struct PackedReport(byte[] Bytes);

[GenerateSerializer, Immutable, Alias("gsc.packed-sweep")]
internal readonly record struct PackedSweepRun(byte[] Bytes);

[RegisterConverter]
internal sealed class SweepRunConverter : IConverter<SweepRun, PackedSweepRun>
{
    public SweepRun ConvertFromSurrogate(in PackedSweepRun surrogate) => SweepRun.Parser.ParseFrom(surrogate.Bytes);

    public PackedSweepRun ConvertToSurrogate(in SweepRun value) => new(value.ToByteArray());
}

[RegisterConverter]
internal sealed class CampaignConverter : IConverter<Campaign, PackedCampaign>
{
    public Campaign ConvertFromSurrogate(in PackedCampaign surrogate) => Campaign.Parser.ParseFrom(surrogate.Bytes);

    public PackedCampaign ConvertToSurrogate(in Campaign value) => new(value.ToByteArray());
}

[RegisterConverter]
internal sealed class ExtensionConverter : IConverter<BudgetExtension, PackedExtension>
{
    public BudgetExtension ConvertFromSurrogate(in PackedExtension surrogate) =>
        BudgetExtension.Parser.ParseFrom(surrogate.Bytes);

    public PackedExtension ConvertToSurrogate(in BudgetExtension value) => new(value.ToByteArray());
}

[RegisterConverter]
internal sealed class OrderConverter : IConverter<EpochOrder, PackedOrder>
{
    public EpochOrder ConvertFromSurrogate(in PackedOrder surrogate) => EpochOrder.FromBytes(surrogate.Bytes);

    public PackedOrder ConvertToSurrogate(in EpochOrder value) => new(value.ToBytes());
}

[RegisterConverter]
internal sealed class ReportConverter : IConverter<EpochReport, PackedReport>
{
    public EpochReport ConvertFromSurrogate(in PackedReport surrogate) => EpochReport.FromBytes(surrogate.Bytes);

    public PackedReport ConvertToSurrogate(in EpochReport value) => new(value.ToBytes());
}
