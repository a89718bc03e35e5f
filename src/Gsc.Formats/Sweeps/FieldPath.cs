using System.Collections;
using System.Text.RegularExpressions;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Gsc.Formats.Binding;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Sweeps;

/// <summary>A path into a scenario, such as <c>sites[redu].antennas[*].setup</c>.</summary>
internal sealed partial class FieldPath
{
    private readonly List<Step> _steps;

    private FieldPath(List<Step> steps) => _steps = steps;

    /// <summary>The field at its end.</summary>
    public FieldDescriptor Field => _steps[^1].Field;

    /// <summary>Which items or which key of that field it means; null for the whole.</summary>
    public string? Selector => _steps[^1].Selector;

    /// <summary>Null, with an error, where no scenario could have such a field.</summary>
    public static FieldPath? Parse(string text, Place place, FindingList findings)
    {
        var steps = new List<Step>();
        var match = Syntax().Match(text.Trim());
        var error = match.Success ? null : $"{Quote.Of(text)} is not a path, such as sites[redu].antennas[redu-1].setup.";
        foreach (var (key, selector) in match.Groups["key"].Captures.Zip(match.Groups["selector"].Captures))
        {
            error ??= Extend(steps, key.Value, selector.Length == 0 ? null : selector.Value[1..^1].Trim().Trim('"', '\''));
        }

        if (error is not null)
        {
            findings.Error(place, error);
        }

        return error is null ? new FieldPath(steps) : null;
    }

    /// <summary>The messages that hold <see cref="Field"/>. Those missing on the way are made.</summary>
    /// <param name="miss">Why some part of the path led nowhere.</param>
    public List<IMessage> HoldersIn(Scenario scenario, ref string? miss)
    {
        List<IMessage> holders = [scenario];
        foreach (var (field, selector) in _steps.SkipLast(1))
        {
            var inner = new List<IMessage>();
            foreach (var holder in holders)
            {
                if (field.Accessor.GetValue(holder) is IList items)
                {
                    inner.AddRange(
                        ListItems.Select(items, field, selector!, ref miss).Select(position => (IMessage)items[position]!));
                }
                else if (field.RealContainingOneof?.Accessor.GetCaseFieldDescriptor(holder) is { } other && other != field)
                {
                    miss = $"The scenario has {other.JsonName}, not {field.JsonName}.";
                }
                else
                {
                    field.Accessor.SetValue(holder, field.Accessor.GetValue(holder) ?? Dialect.Create(field.MessageType));
                    inner.Add((IMessage)field.Accessor.GetValue(holder));
                }
            }

            holders = inner;
        }

        return holders;
    }

    /// <summary>In one spelling, so that equal paths read alike.</summary>
    public override string ToString() =>
        string.Join(
            '.', _steps.Select(step => step.Selector is null ? step.Field.JsonName : $"{step.Field.JsonName}[{step.Selector}]"));

    // Gives the error, if there is one.
    private static string? Extend(List<Step> steps, string key, string? selector)
    {
        var last = steps.LastOrDefault();
        switch (last)
        {
            case { Field.IsMap: true, Selector: null } when selector is null:
                steps[^1] = last with { Selector = key };
                return null;
            case { Field: var outer } when outer.IsMap || Dialect.IsScalar(outer):
                return $"{Quote.Of(outer.JsonName)} has no fields, so the path must end before {Quote.Of(key)}.";
            case { Field: { IsRepeated: true, JsonName: var list }, Selector: null }:
                return $"{Quote.Of(list)} is a list. Name an item, as {list}[NAME], or all, as {list}[*].";
        }

        var message = last?.Field.MessageType ?? Scenario.Descriptor;
        if (Dialect.FieldOf(message, key) is not { } field)
        {
            var hint = Spelling.Hint(key, Dialect.KeysOf(message));
            var advice = hint == "" ? $" The fields here are {string.Join(", ", Dialect.KeysOf(message))}." : hint;
            return $"There is no field {Quote.Of(key)}.{advice}";
        }

        steps.Add(new Step(field, selector));
        return selector is not null && !field.IsRepeated ? $"{Quote.Of(key)} is no list. Remove the brackets after it." : null;
    }

    // A name may hold dots and brackets, so a selector ends only at a bracket before a dot or the end.
    [GeneratedRegex(@"^(?:(?<key>[\w-]+)(?<selector>(?>\[.+?\](?=\.|$))|)(?:\.(?!$)|$))+$")]
    private static partial Regex Syntax();

    private sealed record Step(FieldDescriptor Field, string? Selector);
}
