namespace Gsc.Orbits.Numerics;

/// <summary>
/// Several doubles that are worked on at once. Every operation is one that IEEE 754 rounds exactly, lane by lane, so a formula
/// gives the same bits at every width and on every processor.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    /// <summary>0, 1, 2 and so on.</summary>
    static abstract T Indices { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T operator -(T value);

    static abstract T Load(ReadOnlySpan<double> source);

    /// <summary><c>left * right + addend</c>, rounded once.</summary>
    static abstract T MultiplyAdd(T left, T right, T addend);

    static abstract T Sqrt(T value);

    static abstract T Abs(T value);

    /// <summary>To the nearest whole number.</summary>
    static abstract T Round(T value);

    /// <summary>A mask of the lanes in which <paramref name="left"/> is the greater. Neither is, where one is NaN.</summary>
    static abstract T Greater(T left, T right);

    static abstract T Select(T mask, T whereSet, T elsewhere);

    /// <summary>A bit for each lane of a mask, the first lane's being the lowest.</summary>
    static abstract uint Bits(T mask);

    void Store(Span<double> destination);
}
