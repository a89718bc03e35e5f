using Gsc.Orbits.Elements;

namespace Gsc.Orbits.Tests.Elements;

/// <summary>One made-up satellite, in every format.</summary>
internal static class Samples
{
    public const string Line1 = "1 43210U 18036A   24275.50000000  .00001234  00000+0  12345-3 0  9990";
    public const string Line2 = "2 43210  97.5000 120.2500 0012345  80.1250 280.0625 15.12345678 12349";
    public const string Tle = $"PROBE [A]\n{Line1}\n{Line2}\n";

    public const string Json = """
        [{"OBJECT_NAME":"PROBE [A]","OBJECT_ID":"2018-036A","EPOCH":"2024-10-01T12:00:00.000000",
          "MEAN_MOTION":15.12345678,"ECCENTRICITY":0.0012345,"INCLINATION":97.5,"RA_OF_ASC_NODE":120.25,
          "ARG_OF_PERICENTER":80.125,"MEAN_ANOMALY":280.0625,"NORAD_CAT_ID":43210,"BSTAR":1.2345e-4}]
        """;

    public const string Csv = """
        OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,NORAD_CAT_ID,BSTAR
        PROBE [A],2024-10-01T12:00:00.000000,15.12345678,.0012345,97.5000,120.2500,80.1250,280.0625,43210,.12345E-3

        """;

    public const string Kvn = """
        CCSDS_OMM_VERS = 2.0
        COMMENT MEAN_MOTION = 1
        OBJECT_NAME = PROBE [A]
        REF_FRAME = TEME
        MEAN_ELEMENT_THEORY = SGP/SGP4
        EPOCH = 2024-275T12:00:00
        MEAN_MOTION = 15.12345678 [rev/day]
        ECCENTRICITY = .0012345
        INCLINATION = 97.5 [deg]
        RA_OF_ASC_NODE = 120.25
        ARG_OF_PERICENTER = 80.125
        MEAN_ANOMALY = 280.0625
        NORAD_CAT_ID = 43210
        BSTAR = .12345E-3

        """;

    public const string Xml = """
        <?xml version="1.0" encoding="UTF-8"?>
        <ndm><omm id="CCSDS_OMM_VERS" version="2.0"><header><CREATION_DATE/></header><body><segment>
        <metadata><OBJECT_NAME>PROBE [A]</OBJECT_NAME><TIME_SYSTEM>UTC</TIME_SYSTEM></metadata>
        <data><meanElements><EPOCH>2024-10-01T12:00:00Z</EPOCH><MEAN_MOTION>15.12345678</MEAN_MOTION>
        <ECCENTRICITY>.0012345</ECCENTRICITY><INCLINATION units="deg">97.5</INCLINATION><RA_OF_ASC_NODE>120.25</RA_OF_ASC_NODE>
        <ARG_OF_PERICENTER>80.125</ARG_OF_PERICENTER><MEAN_ANOMALY>280.0625</MEAN_ANOMALY></meanElements>
        <tleParameters><NORAD_CAT_ID>43210</NORAD_CAT_ID><BSTAR>.12345E-3</BSTAR></tleParameters></data>
        </segment></body></omm></ndm>
        """;

    public static readonly OrbitalElements Elements =
        new(Zoo.Epoch.AddHours(12), 15.12345678, 0.0012345, 97.5, 120.25, 80.125, 280.0625, 1.2345e-4);

    public static readonly Dictionary<string, string> ByFormat =
        new() { ["TLE"] = Tle, ["JSON"] = Json, ["CSV"] = Csv, ["KVN"] = Kvn, ["XML"] = Xml };

    public static TheoryData<string> Formats => [.. ByFormat.Keys];

    /// <summary>The file's one set, where nothing in it is damaged.</summary>
    public static ElementSet OnlySetOf(string text)
    {
        var file = ElementFile.Read(text, "fleet");
        Assert.Empty(file.Damaged);
        return Assert.Single(file.Sets);
    }

    public static void AssertIsTheProbe(string text)
    {
        var set = OnlySetOf(text);
        Assert.Equal(("PROBE [A]", 43210, Elements), (set.Label.Name, set.Label.CatalogueNumber, set.Elements));
    }
}
