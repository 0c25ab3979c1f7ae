namespace CrnVerify.Numerics;

/// <summary>The first Taylor coefficients of a function. Those that are not stored are zero; a constant stores at most one.</summary>
internal readonly struct Series<T>(params T[] coefficients) : IEquatable<Series<T>>
    where T : struct, IEquatable<T>
{
    private readonly T[]? coefficients = coefficients;

    public int Length => coefficients?.Length ?? 0;

    public T this[int power] => power < Length ? coefficients![power] : default;

    /// <summary>The coefficients from one power to another, as a series that starts with the first of them.</summary>
    public Series<T> Slice(int first, int last) => first < Length ? new(coefficients![first..Math.Min(Length, last + 1)]) : default;

    public bool Equals(Series<T> other) => coefficients.AsSpan().SequenceEqual(other.coefficients);

    public override bool Equals(object? obj) => obj is Series<T> other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(Length, this[0]);
}
