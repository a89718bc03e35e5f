using Google.OrTools.Sat;
using Google.OrTools.Util;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Exact.TestCampaigns;

/// <summary>
/// One antenna's slots, on a grid of cells as fine as its tariff. Hours and days open only at a cell that a booking wants,
/// which leaves one thing to choose: hour or day. The model holds rough limits on that choice, and <see cref="Refine"/>
/// adds the tariff's own rule wherever a solution has broken it.
/// </summary>
internal sealed class SlotModel
{
    private readonly CpModel _model;
    private readonly PriceList _prices;
    private readonly int _origin, _cellSeconds, _unitCells, _dayCells, _thresholdCells;
    private readonly BoolVar[] _isWanted, _opensUnit, _opensDay, _isReserved;

    public SlotModel(CpModel model, GroundAntenna antenna, Horizon horizon, IReadOnlyList<Choice> choices)
    {
        (_model, _prices) = (model, antenna.Prices);
        _cellSeconds = CellSecondsOf(_prices);
        (_unitCells, _dayCells) = (_prices.UnitSeconds / _cellSeconds, Seconds.PerDay / _cellSeconds);
        _thresholdCells = _prices.DayThresholdSeconds / _cellSeconds;
        _origin = horizon.AlignDown(
            choices.Min(choice => choice.Candidate.FirstStart) - antenna.SetupSeconds, _prices.AlignmentSeconds);

        var cells = CellAt(choices.Max(choice => choice.Candidate.Reach.End) + antenna.TeardownSeconds - 1) + 1;
        (_isWanted, _opensUnit, _opensDay, _isReserved) = (NewRow(cells), NewRow(cells), NewRow(cells), NewRow(cells));
        AddWants(antenna, choices);
        AddCover();
        AddRoughThreshold();

        var busySeconds =
            LinearExpr.WeightedSum(choices.Select(choice => choice.IsTaken), choices.Select(choice => choice.Candidate.Seconds));
        model.Add((Units * _prices.UnitSeconds) + (Days * Seconds.PerDay) >= busySeconds);
    }

    public LinearExpr Units => LinearExpr.Sum(_opensUnit);

    public LinearExpr Days => LinearExpr.Sum(_opensDay);

    public static int CellSecondsOf(PriceList prices) =>
        (int)System.Numerics.BigInteger.GreatestCommonDivisor(prices.AlignmentSeconds, prices.UnitSeconds);

    /// <summary>The reserved cells that follow a free one.</summary>
    public LinearExpr CountSlots() => LinearExpr.Sum(_isReserved.Select((isReserved, cell) =>
    {
        var opensSlot = _model.NewBoolVar("");
        _model.Add(opensSlot >= isReserved - (cell == 0 ? LinearExpr.Constant(0) : _isReserved[cell - 1]));
        return opensSlot;
    }));

    /// <summary>
    /// Forbids each choice of hour or day in a solution that the tariff would not make. More wanted cells never take
    /// fewer hours, so one cut rules out many solutions.
    /// </summary>
    /// <returns>How many there were.</returns>
    public int Refine(CpSolver solver)
    {
        var isWanted = Array.ConvertAll(_isWanted, solver.BooleanValue);
        var cuts = 0;
        for (var cell = 0; cell < isWanted.Length; cell++)
        {
            var day = Enumerable.Range(cell, Math.Min(_dayCells, isWanted.Length - cell));
            var continuesSlot = cell >= _unitCells && solver.BooleanValue(_opensUnit[cell - _unitCells]);
            if (solver.BooleanValue(_opensDay[cell]) && !IsDay(isWanted, cell))
            {
                _model.AddBoolOr(
                    [_opensDay[cell].Not(), .. day.Where(other => !isWanted[other]).Select(other => _isWanted[other])]);
                cuts++;
            }
            else if (solver.BooleanValue(_opensUnit[cell]) && !continuesSlot && IsDay(isWanted, cell))
            {
                _model.AddBoolOr(
                    [.. NotOpeningSlot(cell), .. day.Where(other => isWanted[other]).Select(other => _isWanted[other].Not())]);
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

    private ILiteral[] NotOpeningSlot(int cell) =>
        cell < _unitCells ? [_opensUnit[cell].Not()] : [_opensUnit[cell].Not(), _opensUnit[cell - _unitCells]];

    /// <summary>A booking wants the cells from where its slot would open to the end of its tear-down.</summary>
    private void AddWants(GroundAntenna antenna, IEnumerable<Choice> choices)
    {
        var wishes = Array.ConvertAll(_isWanted, isWanted => new List<ILiteral> { isWanted.Not() });
        foreach (var choice in choices)
        {
            var (candidate, reach) = (choice.Candidate, antenna.Occupation(choice.Candidate.Reach));
            for (var cell = CellAt(AlignDown(reach.Start)); cell <= CellAt(reach.End - 1); cell++)
            {
                var time = _origin + (cell * _cellSeconds);
                var nextAligned = AlignDown(time) + _prices.AlignmentSeconds;
                var starts =
                    new Domain(time + 1 - candidate.Seconds - antenna.TeardownSeconds, nextAligned - 1 + antenna.SetupSeconds);
                var wish = candidate.IsFixed ? choice.IsTaken : TakenWithin(choice, starts);
                _model.AddImplication(wish, _isWanted[cell]);
                wishes[cell].Add(wish);
            }
        }

        Array.ForEach(wishes, wish => _model.AddBoolOr(wish));
    }

    private BoolVar TakenWithin(Choice choice, Domain starts)
    {
        var isWithin = _model.NewBoolVar("");
        _model.AddImplication(isWithin, choice.IsTaken);
        _model.AddLinearExpressionInDomain(choice.Start, starts).OnlyEnforceIf(isWithin);
        _model.AddLinearExpressionInDomain(choice.Start, starts.Complement()).OnlyEnforceIf([isWithin.Not(), choice.IsTaken]);
        return isWithin;
    }

    private void AddCover()
    {
        for (var cell = 0; cell < _isWanted.Length; cell++)
        {
            var covering = _opensUnit[Math.Max(0, cell + 1 - _unitCells)..(cell + 1)]
                .Concat(_opensDay[Math.Max(0, cell + 1 - _dayCells)..(cell + 1)]);
            _model.AddExactlyOne(covering.Append(_isReserved[cell].Not()));
            _model.AddImplication(_isWanted[cell], _isReserved[cell]);
            _model.AddImplication(_opensUnit[cell], _isWanted[cell]);
            _model.AddImplication(_opensDay[cell], _isWanted[cell]);
            if (cell >= _unitCells)
            {
                // Work that touches an hourly slot extends it, and is no new choice.
                _model.AddImplication(_opensUnit[cell - _unitCells], _opensDay[cell].Not());
            }
        }
    }

    /// <summary>Hours take at least the wanted cells, and at most nearly a unit more for each run of them.</summary>
    private void AddRoughThreshold()
    {
        var startsRun = NewRow(_isWanted.Length);
        for (var cell = 0; cell < _isWanted.Length; cell++)
        {
            _model.AddImplication(startsRun[cell], _isWanted[cell]);
            _model.AddImplication(startsRun[cell], cell == 0 ? _model.FalseLiteral() : _isWanted[cell - 1].Not());

            var dayEnd = Math.Min(cell + _dayCells, _isWanted.Length);
            var wanted = LinearExpr.Sum(_isWanted[cell..dayEnd]);
            var runs = 1 + LinearExpr.Sum(startsRun[(cell + 1)..dayEnd]);
            _model.Add(wanted <= _thresholdCells).OnlyEnforceIf([.. NotOpeningSlot(cell).Select(literal => literal.Not())]);
            _model.Add(wanted + ((_unitCells - 1) * runs) > _thresholdCells).OnlyEnforceIf(_opensDay[cell]);
            if (!_prices.HasDailyPrice)
            {
                _model.Add(_opensDay[cell] == 0);
            }
        }
    }

    private int AlignDown(int time) => time - ((time - _origin) % _prices.AlignmentSeconds);

    private int CellAt(int time) => (time - _origin) / _cellSeconds;

    private BoolVar[] NewRow(int cells) => [.. Enumerable.Range(0, cells).Select(_ => _model.NewBoolVar(""))];
}
