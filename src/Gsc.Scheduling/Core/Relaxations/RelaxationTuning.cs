namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>The tuning of a <see cref="Relaxation"/>. Worths, prices and pushes count in a typical column's worth.</summary>
internal sealed record RelaxationTuning
{
    public static RelaxationTuning Default { get; } = new();

    /// <summary>The values' step while pricing. The bound falls about as fast from half of this to twice this.</summary>
    public float PricingStepSize { get; init; } = 0.35f;

    /// <summary>Working out a bound costs a few steps, so it is done once in so many.</summary>
    public int StepsPerBound { get; init; } = 100;

    /// <summary>Pricing ends when the bound has moved by less than this share of itself since it was last worked out.</summary>
    public double SettledShare { get; init; } = 1e-4;

    /// <summary>The values' step while rounding. It is shorter, since prices that lag make pushed values swing.</summary>
    public float RoundingStepSize { get; init; } = 0.18f;

    /// <summary>A weaker push moves hardly any value.</summary>
    public float FirstPush { get; init; } = 0.03f;

    /// <summary>By this push nearly every value is 0 or 1. The slower the way here, the better the choice.</summary>
    public float LastPush { get; init; } = 0.2f;

    /// <summary>The last share of the rounding, in which the push grows fast, to settle the values still between.</summary>
    public double SettlingShare { get; init; } = 0.15;

    /// <summary>The push at the end of that.</summary>
    public float SettlingPush { get; init; } = 0.6f;

    /// <summary>Rounding leaves hopeless columns behind once in so many steps. That too costs a few steps.</summary>
    public int StepsPerNarrowing { get; init; } = 200;

    /// <summary>A column is hopeless if it has no value, and its prices exceed its worth by this. It never comes back.</summary>
    public float HopelessLoss { get; init; } = 0.05f;

    /// <summary>How much the worths differ between several roundings: enough to break ties, and no more.</summary>
    public float Blur { get; init; } = 0.01f;

    /// <summary>A value this near to 0 or 1 counts as that.</summary>
    public float ValueTolerance { get; init; } = 0.005f;
}
