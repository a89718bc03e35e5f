using Google.Protobuf;
using Gsc.V1;

namespace Gsc.Scheduling.Studies.Sweeps;

/// <summary>A sweep whose variations are all spelt out and valid.</summary>
public sealed class ValidSweep
{
    private readonly SweepResult _blank;
    private readonly PackedScenarios _variations;
    private readonly int _rowsPerVariation;

    internal ValidSweep(SweepResult blank, PackedScenarios variations, int rowsPerVariation, int concurrency) =>
        (_blank, _variations, _rowsPerVariation, Concurrency) = (blank, variations, rowsPerVariation, concurrency);

    public string Name => _blank.Sweep;

    public int RowCount => _blank.Rows.Count;

    /// <summary>Rows that may run at once; 0 leaves it to the cluster.</summary>
    public int Concurrency { get; }

    public static ValidSweep FromBytes(byte[] bytes)
    {
        using var input = new CodedInputStream(bytes);
        return new ValidSweep(
            SweepResult.Parser.ParseFrom(input.ReadBytes()), PackedScenarios.Read(input), input.ReadInt32(), input.ReadInt32());
    }

    /// <summary>The table, with every row pending.</summary>
    public SweepResult CreateTable() => _blank.Clone();

    /// <param name="rowNumber">Counted from 1.</param>
    public Scenario ScenarioOf(int rowNumber)
    {
        var scenario = _variations[(rowNumber - 1) / _rowsPerVariation];
        (scenario.Search ??= new SearchSettings()).Seed = _blank.AllRows.ElementAt(rowNumber - 1).Seed;
        return scenario;
    }

    /// <summary>Whether both have the same rows of the same scenarios, whichever release spelt them out.</summary>
    public bool AsksTheSameAs(ValidSweep other) =>
        (Name, RowCount, Concurrency) == (other.Name, other.RowCount, other.Concurrency)
        && _blank.Summary.Score == other._blank.Summary.Score
        && _blank.Axes.Equals(other._blank.Axes)
        && Enumerable.Range(1, RowCount).All(row => ScenarioOf(row).Equals(other.ScenarioOf(row)));

    /// <summary>The same sweep always gives the same bytes.</summary>
    public byte[] ToBytes()
    {
        var bytes = new MemoryStream();
        using (var output = new CodedOutputStream(bytes, leaveOpen: true))
        {
            output.WriteMessage(_blank);
            _variations.Write(output);
            output.WriteInt32(_rowsPerVariation);
            output.WriteInt32(Concurrency);
        }

        return bytes.ToArray();
    }
}
