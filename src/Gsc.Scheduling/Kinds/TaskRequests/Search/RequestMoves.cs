using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TaskRequests.Search;

/// <summary>
/// Ruin and recreate: force one request in, find new places for what it throws out, and hand on the time that falls free.
/// Every move leaves a plan that keeps the rules.
/// </summary>
internal sealed class RequestMoves(Draft draft)
{
    private const double RestoreChance = 0.2;
    private const double StretchChance = 0.25;
    private const double DropChance = 0.03;

    // A request that is thrown out and finds no place may force its own way in, and so on down a chain.
    private const double ChainChance = 0.4;
    private const int LongestChain = 3;

    // A request in many pieces leaves many vacancies, and offering them all would make one move cost as much as dozens.
    private const int MostVacancies = 12;

    private readonly RequestModel _model = draft.Model;
    private readonly RequestLedger _ledger = draft.Ledger;
    private readonly Fitter _fitter = new(draft);
    private readonly Forcer _forcer = new(draft);

    /// <summary>On an empty timeline, places what comes before any objective: old bookings, and what pins leave owing.</summary>
    public void Begin(Rng random)
    {
        foreach (var home in _model.Table.OldPlan.Homes)
        {
            _forcer.Restore(home, random);
        }

        foreach (var task in _model.Open.OrderBy(task => !_model.Wishes[task].IsOwed))
        {
            if (_model.Wishes[task].IsOwed || _ledger.Granted(task) > 0)
            {
                Fit(task, random);
            }
        }

        foreach (var task in _forcer.Displaced)
        {
            draft.Settle(task);
        }

        _forcer.Displaced.Clear();
        draft.Vacancies.Clear();
    }

    /// <summary>Gives a request what it can get at no cost to others.</summary>
    public void Fit(int task, Rng random)
    {
        _fitter.Fit(task, random, mostOpenings: int.MaxValue);
        draft.Vacancies.Clear();
    }

    /// <returns>The request that the move was about.</returns>
    public int Move(Rng random)
    {
        var homes = _model.Table.OldPlan.Homes;
        var task = homes.Length > 0 && random.Chance(RestoreChance)
            ? Restore(random.Pick<PlacedLink>(homes), random)
            : Disturb(random);
        Recreate(random);
        return task;
    }

    private int Restore(PlacedLink home, Rng random)
    {
        var task = _ledger.TaskOf(home.Opening);
        var pieces = _ledger.PiecesOf(task);
        for (var i = pieces.Count - 1; i >= 0; i--)
        {
            if (!draft.Timeline[pieces[i]].IsKept || draft.Timeline[pieces[i]].Time.Overlaps(home.Window))
            {
                draft.Remove(pieces[i]);
            }
        }

        _forcer.Restore(home, random);
        Complete(task, random);
        return task;
    }

    private int Disturb(Rng random)
    {
        // A second draw favours the requests that lack something.
        var task = random.Pick<int>(_model.Open);
        task = _ledger.Lacking(task) > 0 ? task : random.Pick<int>(_model.Open);
        var pieces = _ledger.PiecesOf(task);
        if (pieces.Count > 0)
        {
            var piece = pieces[random.Next(pieces.Count)];
            if (_ledger.Lacking(task) > 0 && random.Chance(StretchChance))
            {
                _forcer.Stretch(piece, random);
                Complete(task, random);
                return task;
            }

            if (random.Chance(DropChance))
            {
                draft.Withdraw(task);
                return task;
            }

            // A request in many pieces mostly gives up just one.
            if (random.Next(pieces.Count) == 0)
            {
                draft.Withdraw(task);
            }
            else
            {
                draft.Remove(piece);
            }
        }

        _forcer.ForceAnywhere(task, random);
        Complete(task, random);
        return task;
    }

    /// <summary>Now and then forces in the rest of a request too: the more pieces that takes, the more seldom.</summary>
    private void Complete(int task, Rng random)
    {
        var (least, granted) = (_model.Wishes[task].LeastSeconds, _ledger.Granted(task));
        var tries = granted > 0 && granted < least && random.Chance(0.5 * granted / least) ? 2 * least / granted : 0;
        for (tries = Math.Min(tries, _model.Wishes[task].OpeningCount); tries > 0 && _ledger.Granted(task) < least; tries--)
        {
            _forcer.ForceAnywhere(task, random);
        }

        _fitter.Fit(task, random);
    }

    private void Recreate(Rng random)
    {
        var (displaced, links) = (_forcer.Displaced, 0);
        random.Shuffle(CollectionsMarshal.AsSpan(displaced));
        while (displaced.Count > 0)
        {
            var task = displaced[^1];
            displaced.RemoveAt(displaced.Count - 1);
            _fitter.Fit(task, random);
            if (_ledger.Granted(task) == 0 && links < LongestChain && random.Chance(ChainChance))
            {
                links++;
                _forcer.ForceAnywhere(task, random);
                _fitter.Fit(task, random);
            }
        }

        var vacancies = draft.Vacancies;
        for (var i = Math.Min(vacancies.Count, MostVacancies) - 1; i >= 0; i--)
        {
            _fitter.Offer(vacancies[i], random);
        }

        for (var i = 0; i < vacancies.Count && _model.IsFlexible; i++)
        {
            _fitter.GrowInto(vacancies[i]);
        }

        vacancies.Clear();
    }
}
