using System.Text.RegularExpressions;
using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Binding;
using Gsc.Formats.Sources;
using Gsc.Text.Findings;
using Gsc.Text.Tables;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Formats.Imports;

/// <summary>The Deep Space Network as one site, from the <c>maintenance.csv</c> of JPL's SatNet benchmark.</summary>
internal static partial class SatnetMaintenance
{
    private const string SiteName = "DSN";

    private static readonly Column[] Columns = [new("antenna", true), new("starttime", true), new("endtime", true)];
    private static readonly TableOptions Options = new() { Ignored = ["week", "year"] };

    public static bool Recognises(SourceFile file) => Header().IsMatch(file.Head);

    /// <summary>An antenna for each name in the table, which is unavailable in the times of its rows.</summary>
    public static List<Row>? Read(SourceFile file, FindingList findings)
    {
        if (Table.Open(file.Bytes, file.Name, Columns, findings, Options) is not { } table)
        {
            return null;
        }

        var antennas = new SortedDictionary<string, Antenna>(StringComparer.Ordinal);
        while (table.MoveNext())
        {
            var (name, start, end) = (table.Text(0), TimeIn(table, 1), TimeIn(table, 2));
            antennas.TryAdd(name, new Antenna { Name = name });
            if (start is not null && end is not null)
            {
                antennas[name].Unavailable.Add(new Interval { Start = start, End = end });
            }
        }

        var row = new Row(new Site { Name = SiteName, Antennas = { antennas.Values } }, line: 1);
        row.MarkGiven(Site.Descriptor.Fields[Site.NameFieldNumber]);
        return [row];
    }

    private static Timestamp? TimeIn(TableReader table, int column)
    {
        var time = Times.ParseUnixSeconds($"{table[column]}");
        if (!time.Succeeded)
        {
            table.Error(column, time.Error);
        }

        return time.Succeeded ? new Timestamp { Seconds = Times.ToUnixSeconds(time.Value) } : null;
    }

    [GeneratedRegex("(?im)^(?=.*week)(?=.*starttime)(?=.*endtime).*antenna")]
    private static partial Regex Header();
}
