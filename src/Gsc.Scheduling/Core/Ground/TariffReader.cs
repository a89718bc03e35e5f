using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Ground;

/// <summary>Reads tariffs, and brings them to the scenario's currency.</summary>
internal sealed class TariffReader(Scenario scenario, FieldReader fields)
{
    private readonly string _currency = CurrencyOf(scenario);

    public static string CurrencyOf(Scenario scenario) => scenario.Sites
        .SelectMany(site => site.Antennas, (_, antenna) => antenna.Tariff?.Currency)
        .Prepend(scenario.Currency)
        .FirstOrDefault(currency => !string.IsNullOrEmpty(currency)) ?? "";

    public PriceList Read(Tariff? tariff, Place place)
    {
        if (tariff is null)
        {
            return PriceList.Free;
        }

        var rate = ExchangeRate(tariff.Currency, place / "currency");
        return new PriceList(
            Hourly: rate * fields.Amount(tariff.Hourly, place / "hourly"),
            Daily: rate * fields.Amount(tariff.Daily, place / "daily"),
            DayThreshold(tariff, place),
            PartOfDay(tariff.Alignment, place / "alignment") ?? PriceList.Free.AlignmentSeconds,
            PartOfDay(tariff.Unit, place / "unit") ?? PriceList.Free.UnitSeconds,
            HourlySurcharge: rate * fields.Amount(tariff.HourlySurcharge, place / "hourlySurcharge"))
        {
            PerBooking = rate * fields.Amount(tariff.PerBooking, place / "perBooking"),
            PerMinute = rate * fields.Amount(tariff.PerMinute, place / "perMinute"),
        };
    }

    private int DayThreshold(Tariff tariff, Place place)
    {
        var given = fields.Duration(tariff.DayThreshold, place / "dayThreshold");
        if (given is not null && !tariff.HasDaily)
        {
            fields.Error(place / "daily", "A dayThreshold needs a daily price.");
        }

        var breakEven = tariff.HasDaily && tariff.Hourly > 0 ? tariff.Daily / tariff.Hourly * Seconds.PerHour : Seconds.PerDay;
        return (int)Math.Min(Seconds.PerDay, given ?? breakEven);
    }

    private int? PartOfDay(Google.Protobuf.WellKnownTypes.Duration? duration, Place place)
    {
        var seconds = fields.Duration(duration, place);
        if (seconds is { } given && (given == 0 || Seconds.PerDay % given != 0))
        {
            fields.Error(place, $"{Durations.Format(given)} does not divide 24 hours evenly.");
            return null;
        }

        return seconds;
    }

    private double ExchangeRate(string currency, Place place)
    {
        if (currency == "" || currency == _currency)
        {
            return 1;
        }

        if (scenario.ExchangeRates.TryGetValue(currency, out var rate))
        {
            return fields.Number(rate, 1e-6, 1e6, new Place("exchangeRates") / currency);
        }

        fields.Error(place, $"Costs are in {_currency}. Say what one {currency} is worth under exchangeRates.");
        return 1;
    }
}
