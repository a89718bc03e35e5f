using Google.Protobuf;
using Gsc.V1;

namespace Gsc.Scheduling.Studies.Sweeps;

/// <summary>
/// Many scenarios that are mostly alike, in little more room than one. A message's bytes are those of its fields, end to
/// end, so each distinct field (a site, a constellation, the pass table) is kept once.
/// </summary>
internal sealed class PackedScenarios
{
    private readonly OrderedDictionary<ByteString, bool> _parts = [];
    private readonly List<int[]> _scenarios = [];

    public long SizeBytes { get; private set; }

    public Scenario this[int index]
    {
        get
        {
            var scenario = new Scenario();
            Array.ForEach(_scenarios[index], part => scenario.MergeFrom(_parts.GetAt(part).Key));
            return scenario;
        }
    }

    public static PackedScenarios Read(CodedInputStream input)
    {
        var packed = new PackedScenarios();
        for (var left = input.ReadInt32(); left > 0; left--)
        {
            packed.Keep(input.ReadBytes());
        }

        for (var left = input.ReadInt32(); left > 0; left--)
        {
            packed._scenarios.Add([.. Enumerable.Range(0, input.ReadInt32()).Select(_ => input.ReadInt32())]);
        }

        return packed;
    }

    public void Add(Scenario scenario)
    {
        var bytes = scenario.ToByteArray();
        var parts = new List<int>();
        using var fields = new CodedInputStream(bytes);
        for (var start = 0; fields.ReadTag() != 0; start = (int)fields.Position)
        {
            fields.SkipLastField();
            parts.Add(Keep(ByteString.CopyFrom(bytes, start, (int)fields.Position - start)));
        }

        _scenarios.Add([.. parts]);
        SizeBytes += sizeof(int) * parts.Count;
    }

    public void Write(CodedOutputStream output)
    {
        output.WriteInt32(_parts.Count);
        foreach (var part in _parts.Keys)
        {
            output.WriteBytes(part);
        }

        output.WriteInt32(_scenarios.Count);
        foreach (var parts in _scenarios)
        {
            output.WriteInt32(parts.Length);
            Array.ForEach(parts, output.WriteInt32);
        }
    }

    private int Keep(ByteString part)
    {
        SizeBytes += _parts.TryAdd(part, true, out var position) ? part.Length : 0;
        return position;
    }
}
