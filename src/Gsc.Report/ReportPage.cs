using System.Buffers.Text;
using System.IO.Compression;
using System.Net;
using System.Security.Cryptography;
using System.Text;

namespace Gsc.Report;

/// <summary>Writes a page that holds its script, its styles and its data, and may fetch nothing.</summary>
public static class ReportPage
{
    // Higher levels save a twentieth of the bytes of a big pass table, for three times the time.
    private static readonly ZLibCompressionOptions Compression = new() { CompressionLevel = 2 };

    /// <param name="entryModule">The script's path among the <see cref="ReportAssets"/>.</param>
    /// <param name="blocks">
    /// Data for the script, which starts once the first is read. It is encoded, so that no text in it can be taken for markup.
    /// </param>
    public static void Write(Stream output, string title, string entryModule, params IEnumerable<(string Id, byte[] Data)> blocks)
    {
        var script = ModuleBundle.Of(entryModule);
        var policy = $"default-src 'none'; script-src {HashOf(script)}; style-src {HashOf(ReportAssets.Styles)}; "
            + "img-src data:; base-uri 'none'; form-action 'none'";

        WriteText(output, $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{WebUtility.HtmlEncode(title == "" ? "GscCluster" : $"{title} · GscCluster")}</title>
            <link rel="icon" href="data:image/svg+xml,{Uri.EscapeDataString(ReportAssets.Read("page/icon.svg"))}">
            <style>{ReportAssets.Styles}</style>
            </head>
            <body>
            <noscript>This report needs JavaScript. Its figures are also in the files beside it.</noscript>

            """);
        foreach (var (position, (id, data)) in blocks.Index())
        {
            WriteText(output, $"""<script type="application/gzip" id="{WebUtility.HtmlEncode(id)}">""");
            output.Write(Encode(data));
            WriteText(output, "</script>\n");
            if (position == 0)
            {
                WriteText(output, $"<script type=\"module\" async>{script}</script>\n");
            }
        }

        WriteText(output, "</body>\n</html>\n");
    }

    private static ReadOnlySpan<byte> Encode(byte[] data)
    {
        var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, Compression, leaveOpen: true))
        {
            gzip.Write(data);
        }

        var text = new byte[Base64.GetMaxEncodedToUtf8Length((int)compressed.Length)];
        Base64.EncodeToUtf8(compressed.GetBuffer().AsSpan(0, (int)compressed.Length), text, out _, out var length);
        return text.AsSpan(0, length);
    }

    private static string HashOf(string text) =>
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}'";

    private static void WriteText(Stream output, string text) => output.Write(Encoding.UTF8.GetBytes(text));
}
