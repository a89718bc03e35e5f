namespace Gsc.Scheduling.Core.Timelines;

/// <summary>Says which pieces may be shortened to let another in.</summary>
public interface ISqueezer
{
    /// <summary>What a piece can spare with no rule broken, whatever other pieces are shortened with it.</summary>
    int SqueezableSeconds(int piece);
}
