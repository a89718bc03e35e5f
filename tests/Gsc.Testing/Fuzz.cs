using System.Text;

namespace Gsc.Testing;

/// <summary>Damaged copies of a sample, the same on every run.</summary>
public static class Fuzz
{
    private static readonly string[] Splinters =
    [
        "\"", "'", ",", ";", ":", ": ", "- ", "\n", "\r", "\t", " ", "[", "]", "{", "}",
        "&a ", "*a", "<<: ", "!!x ", "|", "%", "#", "?",
        "\\", "\\ud800", "\\U99999999", "\0", "\uFEFF", "\u00A0", "٣", "😀",
        "-", ".", "e999", "99999999999999999999", "null", "---\n",
    ];

    public static IEnumerable<byte[]> Mutants(string sample, int count) => Mutants(Encoding.UTF8.GetBytes(sample), count);

    public static IEnumerable<byte[]> Mutants(byte[] sample, int count)
    {
        var random = new Random(Seed: 1);
        for (var made = 0; made < count; made++)
        {
            var bytes = sample.ToList();
            for (var edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
            {
                Damage(bytes, random);
            }

            yield return [.. bytes];
        }
    }

    private static void Damage(List<byte> bytes, Random random)
    {
        var at = random.Next(bytes.Count);
        var length = Math.Min(random.Next(1, 12), bytes.Count - at);
        switch (random.Next(5))
        {
            case 0:
                bytes[at] = (byte)random.Next(256);
                break;
            case 1:
                bytes.RemoveRange(at, length);
                break;
            case 2:
                bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length));
                break;
            default:
                bytes.InsertRange(at, Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]));
                break;
        }
    }
}
