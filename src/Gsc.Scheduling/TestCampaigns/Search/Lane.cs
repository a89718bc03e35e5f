namespace Gsc.Scheduling.TestCampaigns.Search;

internal readonly record struct Stay(int Job, int Start, int End);

/// <summary>One antenna's bookings, in order of time.</summary>
internal sealed class Lane
{
    private Stay[] _stays = new Stay[32];
    private int _count;

    public ReadOnlySpan<Stay> Stays => _stays.AsSpan(0, _count);

    /// <summary>Set by every change, and cleared by whoever has scored the lane.</summary>
    public bool HasChanged { get; set; } = true;

    /// <summary>The position of the first booking that ends after a time.</summary>
    public int FirstEndingAfter(int time)
    {
        var stays = Stays;
        var (first, length) = (0, stays.Length);
        while (length > 0)
        {
            // Masks in place of a branch, which would be mispredicted half of the time.
            var half = length >> 1;
            first += (length - half) & ((stays[first + half].End - time - 1) >> 31);
            length = half;
        }

        return first;
    }

    public void Add(Stay stay)
    {
        if (_count == _stays.Length)
        {
            Array.Resize(ref _stays, 2 * _count);
        }

        var position = FirstEndingAfter(stay.End);
        _stays.AsSpan(position, _count++ - position).CopyTo(_stays.AsSpan(position + 1));
        _stays[position] = stay;
        HasChanged = true;
    }

    public void Remove(Stay stay)
    {
        var position = FirstEndingAfter(stay.End - 1);
        while (_stays[position].Job != stay.Job)
        {
            position++;
        }

        _stays.AsSpan(position + 1, --_count - position).CopyTo(_stays.AsSpan(position));
        HasChanged = true;
    }
}
