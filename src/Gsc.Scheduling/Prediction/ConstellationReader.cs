using Gsc.Scheduling.Fleets;
using Gsc.Scheduling.Validation;
using Gsc.V1;

namespace Gsc.Scheduling.Prediction;

internal static class ConstellationReader
{
    public static List<Satellite> Read(IList<Constellation> constellations, FieldReader fields) =>
        constellations.Count == 0 ? [] : throw new NotImplementedException($"{fields}");
}
