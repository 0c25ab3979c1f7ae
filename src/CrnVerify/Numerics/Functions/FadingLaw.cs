using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>
/// Independent exponential phases in a row: some fixed ones, then as many of a family as are asked for. The sum of n powers is n
/// phases of one mean; the largest of n is n phases whose means are the power's divided by 1, 2, …, n.
/// </summary>
internal sealed record PhaseChain<T>(IReadOnlyList<T> Fixed, T FamilyMean, bool IsBest)
    where T : struct, IEquatable<T>
{
    /// <summary>The mean of a phase, counted from 1.</summary>
    public T MeanOf(Arithmetic<T> arithmetic, int phase) =>
        phase <= Fixed.Count ? Fixed[phase - 1]
        : IsBest ? arithmetic.Divide(FamilyMean, arithmetic.FromWhole(phase - Fixed.Count))
        : FamilyMean;
}

/// <summary>The chance that a constant plus some signed terms is positive, for any numbers of powers in the terms.</summary>
internal sealed class FadingLaw<T>(
    Arithmetic<T> arithmetic,
    T constant,
    int constantSign,
    (T Mean, int Sign, bool IsBest)[] terms,
    bool isStrict
)
    where T : struct, IEquatable<T>
{
    private const int None = -1;
    private const int MostTables = 16;

    private readonly List<(long[] Counts, PhaseTable<T> Table)> tables = [];

    // The signal is the side that has to overcome the constant. If that is the negative side, the event is its failure.
    private readonly int signalSign = constantSign > 0 ? -1 : 1;

    public T Probability(Span<long> counts)
    {
        var (table, signalPhases, interferencePhases) = Locate(counts);
        return table?.At(signalPhases, interferencePhases)
            ?? (constantSign > 0 || (constantSign == 0 && interferencePhases == 0 && !isStrict) ? arithmetic.One : default);
    }

    /// <summary>The chances for counts that run along ramps, if one table holds them all.</summary>
    public bool TryFill(Span<T> chances, Ramp[] counts)
    {
        (PhaseTable<T>? Table, int Signal, int Interference) Entry(int index)
        {
            Span<long> there = stackalloc long[counts.Length];
            for (var term = 0; term < there.Length; term++)
            {
                there[term] = counts[term][index];
            }

            return Locate(there);
        }

        var lastIndex = chances.Length - 1;
        var (first, last) = (Entry(0), Entry(lastIndex));
        if (first.Table is null || first.Table != last.Table)
        {
            return false;
        }

        Ramp Between(int start, int end) => new(start, (end - start) / Math.Max(1, lastIndex));
        first.Table.Fill(chances, Between(first.Signal, last.Signal), Between(first.Interference, last.Interference));
        return true;
    }

    /// <summary>The table and the place in it; there is no table for a signal without phases.</summary>
    private (PhaseTable<T>? Table, int Signal, int Interference) Locate(Span<long> counts)
    {
        var (signal, signalPhases) = OpenFamily(counts, signalSign);
        var (interference, interferencePhases) = OpenFamily(counts, -signalSign);
        if (signalPhases == 0)
        {
            return (null, 0, interferencePhases);
        }

        foreach (var (known, table) in tables)
        {
            if (counts.SequenceEqual(known))
            {
                return (table, signalPhases, interferencePhases);
            }
        }

        var (threshold, fails) = constantSign > 0 ? (constant, true) : (arithmetic.Negate(constant), false);
        var added = new PhaseTable<T>(
            arithmetic,
            Chain(counts, signal, signalSign),
            Chain(counts, interference, -signalSign),
            threshold,
            fails
        );
        tables.Insert(0, (counts.ToArray(), added));
        if (tables.Count > MostTables)
        {
            tables.RemoveAt(MostTables);
        }

        return (added, signalPhases, interferencePhases);
    }

    /// <summary>Takes the term with the most powers as a side's family, and blanks its count, since one table serves them all.</summary>
    private (int Family, int Phases) OpenFamily(Span<long> counts, int sign)
    {
        var (family, phases) = (None, 0L);
        for (var index = 0; index < terms.Length; index++)
        {
            if (terms[index].Sign == sign)
            {
                family = family == None || counts[index] >= counts[family] ? index : family;
                phases += Math.Min(counts[index], int.MaxValue);
            }
        }

        if (family != None)
        {
            counts[family] = None;
        }

        return phases <= Limits.Exponent
            ? (family, (int)phases)
            : throw new LimitExceededException("the fading powers of an event", Limits.Exponent);
    }

    private PhaseChain<T> Chain(Span<long> counts, int family, int sign)
    {
        PhaseChain<T> Family(int index) =>
            new([], sign > 0 ? terms[index].Mean : arithmetic.Negate(terms[index].Mean), terms[index].IsBest);
        List<T> means = [];
        for (var index = 0; index < terms.Length; index++)
        {
            for (var phase = 1; terms[index].Sign == sign && phase <= counts[index]; phase++)
            {
                means.Add(Family(index).MeanOf(arithmetic, phase));
            }
        }

        return family == None ? new([], default, false) : Family(family) with { Fixed = means };
    }
}
