using Gsc.Orbits.Elements.Omm;
using Gsc.Orbits.Elements.Tle;
using Gsc.Text.Findings;

namespace Gsc.Orbits.Elements;

/// <summary>What a file of element sets holds. Reading never fails: what cannot be used is listed as damaged.</summary>
public sealed class ElementFile
{
    private readonly string _name;
    private readonly List<ElementSet> _sets = [];
    private readonly List<DamagedSet> _damaged = [];
    private readonly List<Finding> _warnings = [];

    private ElementFile(string name) => _name = name;

    /// <summary>In the file's order. An object may have several.</summary>
    public IReadOnlyList<ElementSet> Sets => _sets;

    public IReadOnlyList<DamagedSet> Damaged => _damaged;

    /// <summary>Doubts about sets that were read all the same.</summary>
    public IReadOnlyList<Finding> Warnings => _warnings;

    /// <summary>Reads TLE, or OMM as JSON, CSV, XML or KVN, whichever the content is.</summary>
    /// <param name="name">What to call the file in messages.</param>
    public static ElementFile Read(string text, string name)
    {
        var file = new ElementFile(name);

        // Joined files have byte-order marks in the middle, copied ones have no-break spaces, and old ones end in Ctrl+Z.
        text = text.Replace("\uFEFF", "").Replace('\u00A0', ' ').TrimEnd('\u001A', '\0').ReplaceLineEndings("\n");
        if (OmmReader.Recognises(text))
        {
            OmmReader.Read(text, file);
        }
        else if (TleReader.Recognises(text))
        {
            TleReader.Read(text, file);
        }

        if (file._sets.Count + file._damaged.Count == 0)
        {
            var content = text.AsSpan().Trim() is { IsEmpty: false } start ? $"starts with {Quote.Of(start)}" : "is empty";
            file.AddDamage(0, $"The file {content}. It must hold element sets: TLE, or OMM as JSON, CSV, XML or KVN.");
        }

        return file;
    }

    internal Place PlaceOf(int line) => new(File: _name, Line: line);

    /// <summary>Takes a set, as damaged if its values describe no orbit.</summary>
    internal void Add(string name, int? catalogueNumber, OrbitalElements elements, int line)
    {
        if (elements.Impossibility is { } cause)
        {
            AddDamage(line, cause, name, catalogueNumber);
        }
        else
        {
            _sets.Add(new ElementSet(name, catalogueNumber, elements, PlaceOf(line)));
        }
    }

    internal void AddDamage(int line, string cause, string name = "", int? catalogueNumber = null) =>
        _damaged.Add(new DamagedSet(name, catalogueNumber, PlaceOf(line), cause));

    internal void Warn(int line, string message) => _warnings.Add(new Finding(Severity.Warning, PlaceOf(line), message));
}
