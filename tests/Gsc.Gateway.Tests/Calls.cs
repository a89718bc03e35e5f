using System.Net.Http.Headers;
using System.Text.Json.Nodes;
using Grpc.Core;

namespace Gsc.Gateway.Tests;

/// <summary>Short forms of the calls that tests make.</summary>
internal static class Calls
{
    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static async Task<RpcException> RefusalAsync(StatusCode expected, Task call)
    {
        var refusal = await Assert.ThrowsAsync<RpcException>(() => call);
        Assert.True(expected == refusal.StatusCode, $"Expected {expected}, and got {refusal.Status}.");
        return refusal;
    }

    public static Task<HttpResponseMessage> PostJsonAsync(this HttpClient http, string path, object json) =>
        http.PostAsync(path, new StringContent($"{json}", new MediaTypeHeaderValue("application/json")), Token);

    public static async Task<JsonNode> JsonAsync(this HttpResponseMessage response) =>
        JsonNode.Parse(await response.Content.ReadAsStringAsync(Token))!;

    public static async Task<int> StatusOfAsync(this HttpClient http, string path)
    {
        using var response = await http.GetAsync(path, Token);
        return (int)response.StatusCode;
    }
}
