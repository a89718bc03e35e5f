namespace Gsc.Learning.Assigning;

/// <summary>Which offers are still open, and how hard each is fought over. A change costs only as much as it touches.</summary>
internal sealed class Contention(OfferGraph graph)
{
    // Keeps every chance short of certainty, so that it can be divided out again.
    private const double LeastPressure = 0.01;

    private readonly bool[] _isOpen = new bool[graph.Offers.Length];
    private readonly double[] _pressure = new double[graph.Offers.Length];
    private readonly double[] _chance = new double[graph.Offers.Length];
    private readonly double[] _need = new double[graph.Offers.Length];
    private readonly int[] _openOfTask = new int[graph.OffersOfTask.Length];
    private readonly WorkList _thinnedTasks = new(graph.OffersOfTask.Length);
    private readonly WorkList _stirredOffers = new(graph.Offers.Length);
    private readonly WorkList _stirredTasks = new(graph.OffersOfTask.Length);

    public bool IsOpen(int offer) => _isOpen[offer];

    /// <summary>The open offers of its request, itself among them.</summary>
    public int Alternatives(int offer) => _openOfTask[graph.Offers[offer].Task];

    /// <summary>The worth that taking it would block, each rival's being shared among that rival's alternatives.</summary>
    public double Pressure(int offer) => _pressure[offer];

    /// <summary>A guess at whether it would prevail over its rivals, from 0 to 1.</summary>
    public double Chance(int offer) => _chance[offer];

    /// <summary>A guess at whether all other offers of its request will fail, from 0 to 1.</summary>
    public double Need(int offer) => _need[offer];

    /// <summary>The worth that its request stands to lose without it.</summary>
    public double Stake(int offer) => graph.Offers[offer].Worth * _need[offer];

    public void OpenAll()
    {
        Array.Fill(_isOpen, true);
        for (var offer = 0; offer < _isOpen.Length; offer++)
        {
            var task = graph.Offers[offer].Task;
            _openOfTask[task] = graph.OffersOfTask[task].Length;
            _stirredOffers.Add(offer);
        }
    }

    public void Close(int offer)
    {
        if (_isOpen[offer])
        {
            var task = graph.Offers[offer].Task;
            _isOpen[offer] = false;
            _openOfTask[task]--;
            _thinnedTasks.Add(task);
            StirRivals(offer);
        }
    }

    /// <summary>Brings the figures up to date with what has opened and closed.</summary>
    public void Refresh()
    {
        while (_thinnedTasks.TryTake(out var task))
        {
            _stirredTasks.Add(task);
            foreach (var offer in graph.OffersOfTask[task])
            {
                if (_isOpen[offer])
                {
                    StirRivals(offer);
                }
            }
        }

        while (_stirredOffers.TryTake(out var offer))
        {
            if (_isOpen[offer])
            {
                WeighRivals(offer);
                _stirredTasks.Add(graph.Offers[offer].Task);
            }
        }

        while (_stirredTasks.TryTake(out var task))
        {
            WeighAlternatives(graph.OffersOfTask[task]);
        }
    }

    private void StirRivals(int offer)
    {
        foreach (var rival in graph.Rivals[offer])
        {
            _stirredOffers.Add(rival.Offer);
        }
    }

    private void WeighRivals(int offer)
    {
        var (worth, pressure) = (graph.Offers[offer].Worth, LeastPressure);
        foreach (var (rival, clash) in graph.Rivals[offer])
        {
            pressure += _isOpen[rival] ? clash * graph.Offers[rival].Worth / Alternatives(rival) : 0;
        }

        (_pressure[offer], _chance[offer]) = (pressure, worth / (worth + pressure));
    }

    private void WeighAlternatives(int[] offers)
    {
        var allFail = 1.0;
        foreach (var offer in offers)
        {
            allFail *= _isOpen[offer] ? 1 - _chance[offer] : 1;
        }

        foreach (var offer in offers)
        {
            _need[offer] = _isOpen[offer] ? allFail / (1 - _chance[offer]) : 0;
        }
    }
}
