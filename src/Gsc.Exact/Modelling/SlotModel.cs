using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Exact.Modelling;

/// <summary>
/// One antenna's slots, on a grid of cells as fine as its tariff. Hours and days open only at a cell that a booking wants,
/// which leaves one thing to choose: hour or day. The model holds rough limits on that choice, and <see cref="Refine"/>
/// adds the tariff's own rule wherever a solution has broken it.
/// </summary>
internal sealed class SlotModel
{
    private readonly IntegerProgram _program;
    private readonly PriceList _prices;
    private readonly int _origin, _cellSeconds, _unitCells, _dayCells, _thresholdCells;
    private readonly Flag[] _isWanted, _opensUnit, _opensDay, _isReserved;

    public SlotModel(IntegerProgram program, PriceList prices, Horizon horizon, List<Holder> holders)
    {
        (_program, _prices, _cellSeconds) = (program, prices, CellSecondsOf(prices));
        (_unitCells, _dayCells) = (prices.UnitSeconds / _cellSeconds, Seconds.PerDay / _cellSeconds);
        _thresholdCells = prices.DayThresholdSeconds / _cellSeconds;
        _origin = horizon.AlignDown(holders.Min(holder => holder.Reach.Start), prices.AlignmentSeconds);

        var uses = holders.SelectMany(CellsOf).ToLookup(use => use.Cell, use => use.IsMade);
        _isWanted = [.. Enumerable.Range(0, uses.Max(cell => cell.Key) + 1).Select(cell => program.Any(uses[cell]))];
        _opensUnit = Array.ConvertAll(_isWanted, AddOnlyIf);
        _opensDay = Array.ConvertAll(_isWanted, isWanted => AddOnlyIf(prices.HasDailyPrice ? isWanted : Flag.False));
        _isReserved = [.. _isWanted.Select((_, cell) => AddCover(cell))];
        if (prices.HasDailyPrice)
        {
            AddRoughThreshold();
        }

        // A linear relaxation cannot see by itself that what is reserved must hold the bookings.
        program.Require(
            ReservedSeconds >= Sum.Of(holders.Where(holder => !holder.Link.IsFixed).Select(holder => holder.HeldSeconds)));
    }

    public Sum Units => Sum.Count(_opensUnit);

    public Sum Days => Sum.Count(_opensDay);

    public Sum ReservedSeconds => (_prices.UnitSeconds * Units) + (Seconds.PerDay * Days);

    /// <summary>The reserved cells that follow a free one.</summary>
    public Sum Count => field ??= Sum.Count(RunStarts(_isReserved));

    public static int CellSecondsOf(PriceList prices) =>
        (int)System.Numerics.BigInteger.GreatestCommonDivisor(prices.AlignmentSeconds, prices.UnitSeconds);

    /// <summary>
    /// Forbids each choice of hour or day in a solution that the tariff would not make. More wanted cells never take
    /// fewer hours, so one cut rules out many solutions.
    /// </summary>
    /// <returns>How many there were.</returns>
    public int Refine(long[] values)
    {
        var isWanted = Array.ConvertAll(_isWanted, flag => flag.IsTrueIn(values));
        var cuts = 0;
        for (var cell = 0; cell < isWanted.Length; cell++)
        {
            var day = _isWanted.Skip(cell).Take(_dayCells);
            if (_opensDay[cell].IsTrueIn(values) && !IsDay(isWanted, cell))
            {
                _program.RequireAny([!_opensDay[cell], .. day.Where(other => !other.IsTrueIn(values))]);
                cuts++;
            }
            else if (OpeningSlot(cell).All(flag => flag.IsTrueIn(values)) && IsDay(isWanted, cell))
            {
                _program.RequireAny(OpeningSlot(cell).Concat(day.Where(other => other.IsTrueIn(values))).Select(flag => !flag));
                cuts++;
            }
        }

        return cuts;
    }

    private bool IsDay(bool[] isWanted, int first)
    {
        var hourlyCells = 0;
        for (var cell = first; cell < Math.Min(first + _dayCells, isWanted.Length); cell += isWanted[cell] ? _unitCells : 1)
        {
            hourlyCells += isWanted[cell] ? Math.Min(_unitCells, first + _dayCells - cell) : 0;
        }

        return hourlyCells > _thresholdCells;
    }

    /// <summary>All are true where an hourly slot opens at a cell, as opposed to going on.</summary>
    private Flag[] OpeningSlot(int cell) => [_opensUnit[cell], cell < _unitCells ? Flag.True : !_opensUnit[cell - _unitCells]];

    /// <summary>A booking wants the cells from where its slot would open to the end of its tear-down.</summary>
    private IEnumerable<(int Cell, Flag IsMade)> CellsOf(Holder holder)
    {
        var held = holder.Held;
        for (var cell = CellAt(AlignDown(holder.Reach.Start)); cell <= CellAt(holder.Reach.End - 1); cell++)
        {
            var time = _origin + (cell * _cellSeconds);
            var hasBegun = _program.Whether(held.Start <= AlignDown(time) + _prices.AlignmentSeconds - 1);
            yield return (cell, _program.All(held.IsPresent, hasBegun, _program.Whether(held.End >= time + 1)));
        }
    }

    private Flag AddOnlyIf(Flag condition)
    {
        var flag = condition == Flag.False ? Flag.False : _program.NewFlag();
        _program.RequireAny(!flag, condition);
        return flag;
    }

    /// <returns>Whether the cell is reserved.</returns>
    private Flag AddCover(int cell)
    {
        var covers = Sum.Count(_opensUnit[Math.Max(0, cell + 1 - _unitCells)..(cell + 1)]
            .Concat(_opensDay[Math.Max(0, cell + 1 - _dayCells)..(cell + 1)]));
        var isReserved = covers.Most == 0 ? Flag.False : _program.NewFlag();
        _program.RequireEqual(covers, isReserved);
        _program.RequireAny(!_isWanted[cell], isReserved);

        // Work that touches an hourly slot extends it, and is no new choice.
        _program.RequireAny(!_opensDay[cell], OpeningSlot(cell)[^1]);
        return isReserved;
    }

    /// <summary>Hours take at least the wanted cells, and at most nearly a unit more for each run of them.</summary>
    private void AddRoughThreshold()
    {
        var startsRun = RunStarts(_isWanted);
        foreach (var cell in Enumerable.Range(0, _isWanted.Length).Where(cell => _isWanted[cell] != Flag.False))
        {
            var dayEnd = Math.Min(cell + _dayCells, _isWanted.Length);
            var (wanted, runs) = (Sum.Count(_isWanted[cell..dayEnd]), 1 + Sum.Count(startsRun[(cell + 1)..dayEnd]));
            _program.Require(wanted <= _thresholdCells, OpeningSlot(cell));
            _program.Require(wanted + ((_unitCells - 1) * runs) >= _thresholdCells + 1, _opensDay[cell]);
        }
    }

    private Flag[] RunStarts(Flag[] cells) =>
        [.. cells.Zip(cells.Prepend(Flag.False), (cell, before) => _program.All(cell, !before))];

    private int AlignDown(int time) => time - ((time - _origin) % _prices.AlignmentSeconds);

    private int CellAt(int time) => (time - _origin) / _cellSeconds;
}
