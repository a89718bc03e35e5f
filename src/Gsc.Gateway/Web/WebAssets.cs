using System.Net.Mime;
using System.Security.Cryptography;
using System.Text;
using Gsc.Report;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace Gsc.Gateway.Web;

/// <summary>
/// The page's files, from memory: the reports' modules, with the page's own in a folder <c>live</c> among them.
/// </summary>
internal static class WebAssets
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private static readonly Dictionary<string, (byte[] Bytes, EntityTagHeaderValue Tag)> Files = ReportAssets.All
        .Concat(ReportAssets.Load(typeof(WebAssets).Assembly, "Web/Assets/"))
        .Append(new("report.css", ReportAssets.Styles))
        .ToDictionary(file => file.Key, file => Tagged(Encoding.UTF8.GetBytes(file.Value)));

    public static IResult Serve(string path, HttpResponse response)
    {
        if (!Files.TryGetValue(path, out var file))
        {
            return Results.NotFound();
        }

        // A browser asks each time whether its copy is current, so an upgrade shows at once.
        response.Headers.CacheControl = "no-cache";
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        return Results.Bytes(file.Bytes, $"{MediaTypeOf(path)}; charset=utf-8", entityTag: file.Tag);
    }

    private static (byte[], EntityTagHeaderValue) Tagged(byte[] bytes) =>
        (bytes, new($"\"{Convert.ToHexStringLower(SHA256.HashData(bytes))}\""));

    private static string MediaTypeOf(string path) => Path.GetExtension(path) switch
    {
        ".html" => MediaTypeNames.Text.Html,
        ".css" => MediaTypeNames.Text.Css,
        ".svg" => MediaTypeNames.Image.Svg,
        _ => MediaTypeNames.Text.JavaScript,
    };
}
