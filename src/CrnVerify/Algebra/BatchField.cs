namespace CrnVerify.Algebra;

/// <summary>
/// Arithmetic modulo a prime at many points at once, so that a generic algorithm does its bookkeeping once for all of them.
/// A value is zero when it is so at every point; dividing by one that is zero at any point throws. Not for sharing between threads.
/// </summary>
internal sealed class BatchField(PrimeField prime, int points) : IField<ulong[]>
{
    // Elimination divides a whole row by one pivot.
    private (ulong[]? Value, ulong[] Inverse) lastDivisor = (null, []);

    public ulong[] Zero { get; } = new ulong[points];

    public ulong[] One { get; } = [.. Enumerable.Repeat(prime.One, points)];

    /// <summary>The operations so far, as a measure of an algorithm's cost for each point.</summary>
    public long Operations { get; private set; }

    public ulong[] FromRational(Rational value) => [.. Enumerable.Repeat(prime.FromRational(value), points)];

    public ulong[] Add(ulong[] a, ulong[] b)
    {
        var sum = NewValue();
        prime.Add(a, b, sum);
        return sum;
    }

    public ulong[] Subtract(ulong[] a, ulong[] b)
    {
        var difference = NewValue();
        for (var point = 0; point < difference.Length; point++)
        {
            difference[point] = prime.Subtract(a[point], b[point]);
        }

        return difference;
    }

    public ulong[] Multiply(ulong[] a, ulong[] b)
    {
        var product = NewValue();
        prime.Multiply(a, b, product);
        return product;
    }

    public ulong[] Divide(ulong[] a, ulong[] b)
    {
        if (lastDivisor.Value != b)
        {
            lastDivisor = (b, Inverse(b));
        }

        return Multiply(a, lastDivisor.Inverse);
    }

    public bool IsZero(ulong[] value) => value == Zero || (value[0] == 0 && !value.AsSpan().ContainsAnyExcept(0UL));

    /// <summary>Montgomery's trick: one inversion of the product of all the values, and three products for each.</summary>
    private ulong[] Inverse(ulong[] values)
    {
        var inverses = NewValue();
        Operations += 4;
        var running = prime.One;
        for (var point = 0; point < inverses.Length; point++)
        {
            (inverses[point], running) = (running, prime.Multiply(running, values[point]));
        }

        running = prime.Inverse(running);
        for (var point = inverses.Length - 1; point >= 0; point--)
        {
            (inverses[point], running) = (prime.Multiply(inverses[point], running), prime.Multiply(running, values[point]));
        }

        return inverses;
    }

    private ulong[] NewValue()
    {
        Operations++;
        return GC.AllocateUninitializedArray<ulong>(points);
    }
}
