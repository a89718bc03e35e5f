namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;

/// <summary>What some contacts would bring a plan, compared level by level. More is better, and the default is nothing.</summary>
/// <param name="Mended">Violations, less any that they add.</param>
/// <param name="Kept">Bookings of the old plan.</param>
/// <param name="Worth">To the weighted objectives, in contacts.</param>
internal readonly record struct ContactGain(int Mended, int Kept, double Worth)
{
    public static ContactGain operator +(ContactGain left, ContactGain right) =>
        new(left.Mended + right.Mended, left.Kept + right.Kept, left.Worth + right.Worth);

    public ContactGain Plus(double worth) => this with { Worth = Worth + worth };

    public bool Beats(ContactGain other) =>
        Mended != other.Mended ? Mended > other.Mended
        : Kept != other.Kept ? Kept > other.Kept
        : Worth > other.Worth;
}
