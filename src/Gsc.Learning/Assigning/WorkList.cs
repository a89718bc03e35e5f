namespace Gsc.Learning.Assigning;

/// <summary>Numbers below a limit that wait to be dealt with, each once.</summary>
internal sealed class WorkList(int limit)
{
    private readonly bool[] _isWaiting = new bool[limit];
    private readonly Stack<int> _waiting = [];

    public void Add(int number)
    {
        if (!_isWaiting[number])
        {
            _isWaiting[number] = true;
            _waiting.Push(number);
        }
    }

    public bool TryTake(out int number)
    {
        if (!_waiting.TryPop(out number))
        {
            return false;
        }

        _isWaiting[number] = false;
        return true;
    }
}
