using Gsc.Text.Values;

namespace Gsc.Scheduling.Core.Cadences;

internal static class ShortfallWords
{
    extension(Shortfall shortfall)
    {
        /// <summary>What is wrong, in a full sentence.</summary>
        public string Lack => shortfall.DayContacts is { } contacts
            ? $"The day has {contacts} of at least {shortfall.Limits.MostNeededPerDay} contacts."
            : $"A gap of {Durations.Format(shortfall.Window.Seconds)} is over "
                + $"{Durations.Format(shortfall.Limits.MaxGapsSeconds.Min())}.";
    }
}
