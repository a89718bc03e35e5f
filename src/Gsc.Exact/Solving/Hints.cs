using Google.OrTools.Sat;

namespace Gsc.Exact.Solving;

internal static class Hints
{
    /// <summary>A variable with its value in the plan that the search is to start from.</summary>
    public static BoolVar NewHintedBool(this CpModel model, bool hint)
    {
        var variable = model.NewBoolVar("");
        model.AddHint(variable, hint ? 1 : 0);
        return variable;
    }
}
