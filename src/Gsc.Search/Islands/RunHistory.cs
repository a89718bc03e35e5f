using Gsc.Search.Storage;

namespace Gsc.Search.Islands;

/// <summary>The first and latest epochs, and evenly spaced ones between, which grow sparser as the run grows longer.</summary>
internal sealed record RunHistory(IReadOnlyList<HistoryPoint> Points)
{
    private const int MostEpochs = 64;

    public static RunHistory Read(Unpacker bytes) => new(bytes.ReadList(() => new HistoryPoint(
        bytes.ReadInt(), bytes.ReadInt(), bytes.ReadLong(), bytes.ReadTime(), bytes.ReadBool(), bytes.ReadDoubles())));

    public void Write(Packer bytes) => bytes.Write(Points, point => bytes
        .Write(point.Island).Write(point.Epoch).Write(point.Evaluations)
        .Write(point.Elapsed).Write(point.IsFeasible).Write(point.Best));

    public RunHistory After(int epoch, IEnumerable<HistoryPoint> latest)
    {
        var stride = 1;
        while (epoch / stride >= MostEpochs)
        {
            stride *= 2;
        }

        return new([.. Points.Where(point => (point.Epoch - 1) % stride == 0), .. latest]);
    }
}
