using System.Text.RegularExpressions;
using Google.Protobuf.Reflection;

namespace Gsc.Formats.Schemas;

/// <summary>The comments in the protos, which generated descriptors do not keep.</summary>
public sealed partial class ProtoComments
{
    private readonly HashSet<FileDescriptor> _read = [];
    private readonly Dictionary<string, string> _comments = [];

    /// <summary>The comment above a message, a field, a service or a call, with fields' names as JSON spells them.</summary>
    public string? Of(IDescriptor descriptor)
    {
        if (_read.Add(descriptor.File))
        {
            Read(descriptor.File);
        }

        return _comments.GetValueOrDefault(descriptor.FullName);
    }

    private void Read(FileDescriptor file)
    {
        var (type, comment) = ("", new List<string>());
        foreach (var line in Resources.Read($"Protos/{Path.GetFileName(file.Name)}").Split('\n', StringSplitOptions.TrimEntries))
        {
            if (line.StartsWith("//", StringComparison.Ordinal))
            {
                comment.Add(line[2..].Trim());
                continue;
            }

            var declared = Declaration().Match(line).Groups;
            type = declared["type"].Success ? $"{file.Package}.{declared["type"].Value}" : type;
            if (declared[0].Success && comment.Count > 0)
            {
                var name = declared["field"].Success ? $"{type}.{declared["field"].Value}" : type;
                _comments[name] = InCamelCase(string.Join(' ', comment));
            }

            comment.Clear();
        }
    }

    private static string InCamelCase(string comment) =>
        SnakeJoint().Replace(comment, joint => joint.Value[1..].ToUpperInvariant());

    [GeneratedRegex(@"^(message|enum|service) (?<type>\w+)|^rpc (?<field>\w+)|(?<field>\w+) = \d+")]
    private static partial Regex Declaration();

    [GeneratedRegex("(?<=`[a-z_]+)_[a-z]")]
    private static partial Regex SnakeJoint();
}
