using Gsc.Orbits.Elements.Oem;
using Gsc.Orbits.Elements.Omm;
using Gsc.Orbits.Elements.Tle;
using Gsc.Text.Files;
using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Orbits.Elements;

/// <summary>What a file of orbits holds. Reading never fails: what cannot be used is listed as damaged.</summary>
public sealed class ElementFile
{
    private const string Wanted = "It must hold element sets (TLE, or OMM as JSON, CSV, XML or KVN), or a CCSDS OEM.";

    private readonly string _name;
    private readonly List<ElementSet> _sets = [];
    private readonly List<OemSegment> _segments = [];
    private readonly List<DamagedSet> _damaged = [];
    private readonly List<Finding> _warnings = [];

    private ElementFile(string name) => _name = name;

    /// <summary>In the file's order. An object may have several.</summary>
    public IReadOnlyList<ElementSet> Sets => _sets;

    /// <summary>In the file's order, each with all of its sets or segments.</summary>
    public IReadOnlyList<SpaceObject> Objects => field ??= [.. SetSeries.ObjectsOf(_sets), .. SegmentSeries.ObjectsOf(_segments)];

    public IReadOnlyList<DamagedSet> Damaged => _damaged;

    /// <summary>Doubts about what was read all the same.</summary>
    public IReadOnlyList<Finding> Warnings => _warnings;

    /// <summary>Reads TLE, OMM or OEM in any of their notations, whichever the content is.</summary>
    /// <param name="name">What to call the file in messages.</param>
    /// <param name="epochs">When sets are expected to date from, which settles the order of day and month in a table.</param>
    public static ElementFile Read(string text, string name, DateRange? epochs = null)
    {
        var file = new ElementFile(name);

        // Joined files have byte-order marks in the middle, copied ones have no-break spaces, and old ones end in Ctrl+Z.
        var tidy = text.Replace("\uFEFF", "").Replace('\u00A0', ' ').TrimEnd('\u001A', '\0').ReplaceLineEndings("\n");
        if (OemReader.Recognises(tidy))
        {
            OemReader.Read(tidy, file);
        }
        else if (OmmReader.Recognises(tidy))
        {
            OmmReader.Read(tidy, file, epochs);
        }
        else if (TleReader.Recognises(tidy))
        {
            TleReader.Read(tidy, file);
        }

        if (file._sets.Count + file._segments.Count == 0)
        {
            file.SayWhatItIs(tidy);
        }

        return file;
    }

    internal Place PlaceOf(int line) => new(File: _name, Line: line);

    /// <summary>Takes a set, as damaged if its values describe no orbit, or none that is for SGP4.</summary>
    /// <param name="type">Its ephemeris type, and the line that gives it.</param>
    internal void Add(ElementSet set, (string Code, int Line) type)
    {
        var (name, number, _) = set.Label;
        if (EphemerisTypes.RefusalOf(type.Code, set.Elements) is { } refusal)
        {
            AddDamage(type.Line, refusal, name, number);
        }
        else if (set.Elements.Impossibility is { } cause)
        {
            AddDamage(set.Place.Line, cause, name, number);
        }
        else
        {
            _sets.Add(set);
            Warn(type.Line, EphemerisTypes.DoubtOf(type.Code));
        }
    }

    internal void Add(OemSegment segment) => _segments.Add(segment);

    internal void AddDamage(int line, string cause, string name = "", int? catalogueNumber = null, string part = "set") =>
        _damaged.Add(new DamagedSet(name, catalogueNumber, PlaceOf(line), cause, part));

    /// <param name="message">Null where there is nothing to say.</param>
    internal void Warn(int line, string? message)
    {
        if (message is not null)
        {
            _warnings.Add(new Finding(Severity.Warning, PlaceOf(line), message));
        }
    }

    // Lines of another format may look like damaged sets, and its name says more than they do.
    private void SayWhatItIs(string text)
    {
        if (KnownFormats.NameOf(text) is { } format and not (KnownFormats.Oem or KnownFormats.Omm or KnownFormats.Tle))
        {
            _damaged.Clear();
            AddDamage(0, $"The file is {format}. {Wanted}");
        }
        else if (_damaged.Count == 0)
        {
            var firstLine = text.Trim().Split('\n', 2)[0];
            AddDamage(0, $"The file {(firstLine == "" ? "is empty" : $"starts with {Quote.Of(firstLine)}")}. {Wanted}");
        }
    }
}
