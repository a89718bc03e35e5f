namespace Gsc.Scheduling.Prediction;

/// <summary>What a satellite's passes are predicted from.</summary>
public sealed record Orbit(double PeriodSeconds);
