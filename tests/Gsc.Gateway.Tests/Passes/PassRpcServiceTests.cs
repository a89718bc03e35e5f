using System.Net;
using System.Text;
using Google.Protobuf;
using Grpc.Core;
using Gsc.Client;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;
using OrbitSamples = Gsc.Scheduling.Tests.Core.Prediction.Fleet;

namespace Gsc.Gateway.Tests.Passes;

public sealed class PassRpcServiceTests(TestServer server) : IClassFixture<TestServer>
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Passes_stream_in_order_and_join_to_the_table_that_is_predicted_directly()
    {
        var scenario = Fleet(satellites: 720);
        var direct =
            PassPrediction.Predict(ScenarioValidator.ValidateForPasses(scenario).Setting, new FindingList(), Cancellation);

        var messages = await PredictAsync(scenario);

        var rows = messages.SelectMany(message => message.Passes).ToList();
        Assert.Equal(2000, messages.Max(message => message.Passes.Count));
        Assert.Equal(rows.Select(row => row.Start).Order(), rows.Select(row => row.Start));

        var asTable = new Scenario { Horizon = scenario.Horizon, Sites = { scenario.Sites }, Passes = new() { Rows = { rows } } };
        var read = ScenarioValidator.ValidateForPasses(asTable).GivenPasses!;
        Assert.Equal(
            direct.All.ToArray().Select(pass => $"{pass with { Satellite = 0, Row = 0 }}").Order(),
            read.All.ToArray().Select(pass => $"{pass with { Satellite = 0, Row = 0 }}").Order());
    }

    [Fact]
    public async Task An_ephemeris_is_served_like_any_orbit()
    {
        var scenario = OrbitSamples.ScenarioOf(OrbitSamples.Ephemeris("A", "1"));

        var message = Assert.Single(await PredictAsync(scenario));

        Assert.Equal([("A", At(60), At(120))], message.Passes.Select(pass => (pass.Satellite, pass.Start, pass.End)));
        Assert.Contains("outside its ephemeris", Assert.Single(message.Warnings));
    }

    [Fact]
    public async Task Warnings_come_even_where_there_are_no_passes()
    {
        var scenario = Fleet(satellites: 6);
        scenario.Constellations[0].Elements = new TextFile
        {
            Text = """
                {"OBJECT_NAME": "FALLEN", "EPOCH": "2024-01-01", "MEAN_MOTION": 16.2, "ECCENTRICITY": 0, "INCLINATION": 51,
                 "RA_OF_ASC_NODE": 0, "ARG_OF_PERICENTER": 0, "MEAN_ANOMALY": 0, "BSTAR": 0.01}
                """,
        };

        var message = Assert.Single(await PredictAsync(scenario));

        Assert.Empty(message.Passes);
        Assert.Collection(
            message.Warnings, stale => Assert.Contains("stale", stale), gone => Assert.Contains("has decayed", gone));
    }

    [Fact]
    public async Task A_table_of_the_scenario_s_own_comes_back_clipped()
    {
        var message = Assert.Single(await PredictAsync(Scenario(Pass("B", 30, 40), Pass("A", -5, 10))));

        Assert.Equal([("A", At(0)), ("B", At(30))], message.Passes.Select(pass => (pass.Satellite, pass.Start)));
    }

    [Fact]
    public async Task Bad_input_names_its_field()
    {
        var refusal = await Assert.ThrowsAsync<RpcException>(() => PredictAsync(Fleet(satellites: 7)));

        Assert.Equal(StatusCode.InvalidArgument, refusal.StatusCode);
        Assert.Equal("constellations[0].walker.satellites", Assert.Single(refusal.GetFieldViolations()).Field);
    }

    [Fact]
    public async Task Over_HTTP_each_message_is_a_line()
    {
        var request = JsonFormatter.Default.Format(new PredictPassesRequest { Scenario = Fleet(satellites: 6) });

        using var response = await server.Http().PostAsync(
            "/v1/passes:predict", new StringContent(request, Encoding.UTF8, "application/json"), Cancellation);

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        var lines = (await response.Content.ReadAsStringAsync(Cancellation)).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(await PredictAsync(Fleet(satellites: 6)), lines.Select(PredictPassesResponse.Parser.ParseJson));
    }

    private static Scenario Fleet(int satellites) => new()
    {
        Horizon = Between(0, 9 * 60),
        Constellations =
        {
            new Constellation
            {
                Name = "polar",
                Walker = new Walker { Satellites = satellites, Planes = 6, InclinationDeg = 88, AltitudeKm = 700 },
            },
        },
        Sites = { new Site { Name = "svalbard", LatitudeDeg = 78.2, LongitudeDeg = 15.4 } },
    };

    private async Task<List<PredictPassesResponse>> PredictAsync(Scenario scenario)
    {
        var client = new PassService.PassServiceClient(server.Client().Connection.Invoker);
        using var call = client.PredictPasses(new PredictPassesRequest { Scenario = scenario }, cancellationToken: Cancellation);
        return await call.ResponseStream.ReadAllAsync(Cancellation).ToListAsync(Cancellation);
    }
}
