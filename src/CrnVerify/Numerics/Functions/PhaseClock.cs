using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>
/// The chance that a chain of phases is still running at a given time, or has ended, for every length at once. The state is the number
/// of phases left; the family's are spent first, and moves among them have closed forms. The chances of being in the other states come
/// from a series over a short time, which is then doubled. All terms are positive, whether the time is huge or tiny.
/// </summary>
internal sealed class PhaseClock<T>(Arithmetic<T> arithmetic, PhaseChain<T> chain, int length, bool hasEnded)
    where T : struct, IEquatable<T>
{
    private const int MostDoublings = 10_000;

    private readonly int fixedCount = chain.Fixed.Count;
    private readonly int firstTarget = hasEnded ? 0 : 1;

    /// <summary>The chances for 0, 1, … phases.</summary>
    public T[] Against(T time)
    {
        if (arithmetic.IsZero(time))
        {
            return [.. Enumerable.Range(0, length + 1).Select(state => state == 0 == hasEnded ? arithmetic.One : default)];
        }

        T[] rates = [default, .. Enumerable.Range(1, length).Select(phase => arithmetic.Divide(time, chain.MeanOf(arithmetic, phase)))];
        var columns = firstTarget <= fixedCount ? Columns(rates) : [];
        if (hasEnded)
        {
            return columns[0];
        }

        var running = new T[length + 1];
        var (_, stay, spent) = FamilyMoves(rates[fixedCount + 1]);
        for (var count = 1; fixedCount + count <= length; count++)
        {
            var gain = chain.IsBest
                ? arithmetic.Multiply(stay[1], arithmetic.Multiply(spent[count - 1], arithmetic.Factorial(count - 1)))
                : spent[count - 1];
            running[fixedCount + count] = arithmetic.Add(running[fixedCount + count - 1], gain);
        }

        return columns.Skip(1).Aggregate(running, (sum, column) => [.. sum.Zip(column, arithmetic.Add)]);
    }

    /// <summary>Entry [c][s] is the chance of going from state s to the state c, which is not of the family, in unit time.</summary>
    private T[][] Columns(T[] rates)
    {
        var fastest = rates.Select(rate => arithmetic.ToEstimate(rate).Reach).Max() * 1.001;
        var doublings = 0;
        for (; fastest.Value > Math.Max(4, length / 8); doublings++)
        {
            fastest =
                doublings < MostDoublings
                    ? fastest.Centre.Shifted(-1)
                    : throw new LimitExceededException("the size of a rate in Pr", MostDoublings);
        }

        var scale = arithmetic.Power(arithmetic.FromWhole(2), doublings);
        rates = Array.ConvertAll(rates, rate => arithmetic.Divide(rate, scale));
        var columns = new T[fixedCount + 1][];
        for (var target = firstTarget; target <= fixedCount; target++)
        {
            columns[target] = OverShortTime(rates, target, fastest.Centre);
        }

        for (; doublings > 0; doublings--)
        {
            columns = Doubled(columns, FamilyMoves(rates[fixedCount + 1]));
            rates = Array.ConvertAll(rates, rate => arithmetic.Add(rate, rate));
            for (var target = firstTarget; target <= fixedCount; target++)
            {
                columns[target][target] = arithmetic.Exp(arithmetic.Negate(rates[target]));
            }
        }

        return columns;
    }

    /// <summary>
    /// Uniformisation at a rate Λ above all the rates x: a move down by d states has the chance e^−Λ·Π x·Σ h_e/(d + e)!, where h_e is
    /// the complete symmetric polynomial of degree e in the Λ − x on the way. Term e is at most Λ^e/e! times the first.
    /// </summary>
    private T[] OverShortTime(T[] rates, int target, Estimate bound)
    {
        var pace = arithmetic.FromEstimate(bound);
        var (terms, tail) = (0, arithmetic.FromWhole(2));
        while (terms < (2 * bound.Value) + 1 || !arithmetic.IsNegligible(tail, arithmetic.One))
        {
            tail = arithmetic.Divide(arithmetic.Multiply(tail, pace), arithmetic.FromWhole(++terms));
        }

        var reciprocals = new T[length + terms + 1];
        reciprocals[0] = arithmetic.One;
        for (var n = 1; n < reciprocals.Length; n++)
        {
            reciprocals[n] = arithmetic.Divide(reciprocals[n - 1], arithmetic.FromWhole(n));
        }

        var (column, symmetric) = (new T[length + 1], new T[terms]);
        var weight = arithmetic.Exp(arithmetic.Negate(pace));
        symmetric[0] = arithmetic.One;
        for (var state = target; state <= length; state++)
        {
            Budget.Spend(terms);
            var steps = state - target;
            arithmetic.Carry(symmetric, arithmetic.Subtract(pace, rates[state]));
            var sum = arithmetic.Widen(arithmetic.Dot(symmetric, reciprocals.AsSpan(steps)), arithmetic.Multiply(reciprocals[steps], tail));
            weight = steps == 0 ? weight : arithmetic.Multiply(weight, rates[state]);
            column[state] = state == 0 ? arithmetic.One : arithmetic.Multiply(weight, sum);
        }

        return column;
    }

    private T[][] Doubled(T[][] columns, (T[] Start, T[] Stay, T[] Spent) moves)
    {
        var doubled = new T[columns.Length][];
        T[] spentBackwards = [.. Enumerable.Reverse(moves.Spent)];
        for (var target = firstTarget; target <= fixedCount; target++)
        {
            var column = columns[target];
            var staying = moves.Stay.Select((stay, count) => arithmetic.Multiply(stay, column[fixedCount + count])).ToArray();
            doubled[target] = new T[length + 1];
            for (var state = target; state <= length; state++)
            {
                Budget.Spend(state);
                var count = state - fixedCount;
                var sum =
                    count <= 0
                        ? default
                        : arithmetic.Multiply(moves.Start[count], arithmetic.Dot(staying.AsSpan(1, count), spentBackwards.AsSpan(^count)));
                for (var via = target; via <= Math.Min(state, fixedCount); via++)
                {
                    sum = arithmetic.Add(sum, arithmetic.Multiply(columns[via][state], column[via]));
                }

                doubled[target][state] = sum;
            }
        }

        return doubled;
    }

    /// <summary>
    /// Of n phases of the family, j are left with the chance Start[n]·Stay[j]·Spent[n − j]: a binomial chance for the largest of n, and
    /// a Poisson chance for a sum.
    /// </summary>
    private (T[] Start, T[] Stay, T[] Spent) FamilyMoves(T rate)
    {
        var size = length - fixedCount + 1;
        var survival = arithmetic.Exp(arithmetic.Negate(rate));
        var ones = Enumerable.Repeat(arithmetic.One, size).ToArray();
        return chain.IsBest
            ? (
                [.. Enumerable.Range(0, size).Select(n => arithmetic.Factorial(n))],
                PowersOverFactorials(arithmetic.One, survival, size),
                PowersOverFactorials(arithmetic.One, new GammaFunctions<T>(arithmetic).Lower(arithmetic.One, rate), size)
            )
            : (ones, ones, PowersOverFactorials(survival, rate, size));
    }

    private T[] PowersOverFactorials(T first, T ratio, int size)
    {
        var terms = new T[size];
        terms[0] = first;
        for (var n = 1; n < size; n++)
        {
            terms[n] = arithmetic.Divide(arithmetic.Multiply(terms[n - 1], ratio), arithmetic.FromWhole(n));
        }

        return terms;
    }
}
