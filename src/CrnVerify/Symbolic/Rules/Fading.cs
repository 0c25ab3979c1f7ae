using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>
/// Exact probabilities over fading powers. Each power is a chain of exponential phases; the largest of n powers of rate r has
/// phases of rates r, 2r, …, nr. The signal's chain races the interferers' phases one by one, and must then outlast the threshold.
/// </summary>
internal static class Fading
{
    private const int MostPhases = 200;

    /// <summary>Pr[Σ powers &gt; threshold], where a power with a negative mean is subtracted.</summary>
    public static RationalFunction Exceeds(
        Context context,
        IReadOnlyList<FadingPower> powers,
        RationalFunction threshold,
        bool isStrict = true
    )
    {
        powers =
        [
            .. powers
                .Where(power => !power.Count.IsZero && !power.Mean.IsZero)
                .Select(power => power with { IsBest = power.IsBest && !power.Count.IsOne }),
        ];
        var isNeverZero =
            powers.Any(power => context.Knows(power.Count * power.Mean, Relation.NotEqual)) || context.Knows(threshold, Relation.NotEqual);
        if (powers.Count == 0)
        {
            return Choices.Choose(context, new(threshold, isStrict ? Relation.Less : Relation.LessOrEqual), () => 1, () => 0);
        }

        if (!isNeverZero && context.Decide(powers[0].Count * powers[0].Mean, Relation.NotEqual) != true)
        {
            throw new UnsupportedException("both sides in Pr may be zero");
        }

        var isAbove = context.Signs.Of(threshold) is Relation.LessOrEqual or Relation.Less
            ? false
            : context.Decide(threshold, Relation.GreaterOrEqual);
        if (isAbove == false)
        {
            return 1 - Exceeds(context, [.. powers.Select(power => power with { Mean = -power.Mean })], -threshold);
        }

        var bySign = powers.ToLookup(power =>
            context.Decide(power.Mean, Relation.Greater) switch
            {
                false => context.Decide(power.Mean, Relation.Less) == true ? -1 : 0,
                var isSignal => isSignal == true ? 1 : 0,
            }
        );
        return (isAbove is null || bySign.Contains(0) ? null : ClosedForm(context, [.. bySign[1]], [.. bySign[-1]], threshold))
            ?? context.Atoms.Value(new FadingAtom(threshold, [.. bySign[1], .. bySign[0], .. bySign[-1]]));
    }

    private static RationalFunction? ClosedForm(
        Context context,
        List<FadingPower> signal,
        List<FadingPower> interference,
        RationalFunction threshold
    )
    {
        if (signal.Concat(interference).All(power => power.Count.TryGetConstant(out var count) && count <= MostPhases))
        {
            return Race(context, [.. signal.SelectMany(Rates)], [.. interference.SelectMany(Rates).Select(rate => -rate)], threshold);
        }

        if (signal is [var only] && interference.Count == 0 && context.Decide(only.Count, Relation.Greater) == true)
        {
            RationalFunction Special(Function function, params RationalFunction[] arguments) =>
                SpecialFunctions.Apply(context, function, arguments, default);
            return only.IsBest
                ? 1 - Powers.Raise(context, 1 - Exponentials.Exp(context, -threshold / only.Mean), only.Count, default)
                : Special(Function.GammaUpper, only.Count, threshold / only.Mean) / Special(Function.Gamma, only.Count);
        }

        // One phase has no memory: it meets each interferer afresh, however many there are.
        return signal is [{ Count.IsOne: true, Mean: var mean }] && !interference.Any(power => power.IsBest)
            ? Exponentials.Exp(context, -threshold / mean)
                * RationalFunction.Product(
                    interference.Select(power => Powers.Raise(context, mean / (mean - power.Mean), power.Count, default))
                )
            : null;
    }

    private static IEnumerable<RationalFunction> Rates(FadingPower power) =>
        Enumerable
            .Range(1, Aggregates.FixedLength(OpenRange.Fresh(1, power.Count))!.Value)
            .Select(k => (power.IsBest ? k : 1) / power.Mean);

    private static RationalFunction Race(
        Context context,
        List<RationalFunction> rates,
        List<RationalFunction> interferers,
        RationalFunction threshold
    )
    {
        // left[k] is the chance that phases 0..k of the signal remain when the interferers so far have run out.
        var left = rates.Select((_, k) => k == rates.Count - 1 ? RationalFunction.One : RationalFunction.Zero).ToArray();
        foreach (var interferer in interferers)
        {
            var arriving = RationalFunction.Zero;
            for (var k = rates.Count - 1; k >= 0; k--)
            {
                var here = (left[k] + arriving) / (interferer + rates[k]);
                (left[k], arriving) = (here * interferer, here * rates[k]);
            }
        }

        Dictionary<RationalFunction, List<RationalFunction>> total = [];
        Dictionary<RationalFunction, RationalFunction[]> survival = [];
        foreach (var (rate, weight) in rates.Zip(left))
        {
            survival = WithPhase(context, survival, rate);
            foreach (var (decay, polynomial) in survival)
            {
                total.TryAdd(decay, []);
                total[decay].Add(weight * RationalFunction.Sum(polynomial.Select((coefficient, d) => coefficient * threshold.Pow(d))));
            }
        }

        return RationalFunction.Sum(
            total.Select(part => RationalFunction.Sum(part.Value) * Exponentials.Exp(context, -part.Key * threshold))
        );
    }

    /// <summary>
    /// The survival function of a chain with one more phase, as coefficients of t^d·exp(−decay·t) for each decay.
    /// It solves S′ = rate·(shorter − S) with S(0) = 1.
    /// </summary>
    private static Dictionary<RationalFunction, RationalFunction[]> WithPhase(
        Context context,
        Dictionary<RationalFunction, RationalFunction[]> shorter,
        RationalFunction rate
    )
    {
        Dictionary<RationalFunction, RationalFunction[]> longer = [];
        var atZero = RationalFunction.One;
        foreach (var (decay, polynomial) in shorter.Where(part => part.Key != rate))
        {
            context.RequireRemovable(rate - decay);
            var solution = new RationalFunction[polynomial.Length];
            for (var d = polynomial.Length - 1; d >= 0; d--)
            {
                solution[d] = ((rate * polynomial[d]) - (d + 1 < solution.Length ? (d + 1) * solution[d + 1] : 0)) / (rate - decay);
            }

            longer[decay] = solution;
            atZero -= solution[0];
        }

        longer[rate] = [atZero, .. shorter.GetValueOrDefault(rate, []).Select((coefficient, d) => rate * coefficient / (d + 1))];
        return longer;
    }
}
