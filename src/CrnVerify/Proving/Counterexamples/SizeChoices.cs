using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

using Choice = System.Collections.Generic.IReadOnlyList<(CrnVerify.Language.Symbol Size, int Value)>;

/// <summary>The values to try for the symbolic sizes of a claim and of the assumptions.</summary>
internal sealed class SizeChoices
{
    private const int LargestTried = 2000;
    private const int MostLargeValues = 10;
    private const long StepsForScan = 2_000_000;

    private readonly int[] least;
    private readonly List<int> largeValues;

    public SizeChoices(Context general, IReadOnlyList<Expr> parts)
    {
        List<Expr> everything =
        [
            .. parts,
            .. general.Model.Assumptions.SelectMany(assumption => assumption.Parts()),
        ];
        (OfClaim, All) = (SymbolicSizes.Of(parts), SymbolicSizes.Of(everything));
        least = [.. All.Select(size => LeastValue(general, size))];

        // A claim that first fails at a large size usually has that size written in it.
        var written =
            All.Count == 0
                ? []
                : new Dependencies(everything)
                    .Expressions.OfType<NumberExpr>()
                    .Select(number => number.Value.TryGetInt32(out var value) ? value : 0)
                    .Where(value => value is >= 3 and < LargestTried)
                    .SelectMany(value => new[] { value, value + 1, value + 2 });
        largeValues =
        [
            .. written
                .Where(value => value > Width)
                .Distinct()
                .Order()
                .Take(MostLargeValues)
                .Union([Width + 1, 16, 32, 64, 128, 256, 512, 1024])
                .Order(),
        ];
    }

    public List<Symbol> OfClaim { get; }

    public IReadOnlyList<Symbol> All { get; }

    /// <summary>Growing boxes: box k holds the choices in which the furthest size is k above its least value.</summary>
    public IEnumerable<IEnumerable<Choice>> Small =>
        Enumerable
            .Range(0, Width)
            .Select(box =>
                Offsets(All.Count, box)
                    .Where(offsets => offsets.DefaultIfEmpty().Max() == box)
                    .OrderBy(offsets => offsets.Sum())
                    .Select(offsets => With((position, _) => least[position] + offsets[position]))
            );

    /// <summary>Each size large in turn, and all of them large together.</summary>
    public IEnumerable<Choice> Large =>
        largeValues.SelectMany(value =>
            Enumerable
                .Range(0, All.Count + (All.Count > 1 ? 1 : 0))
                .Select(large =>
                    With((position, _) => position == large || large == All.Count ? Math.Max(value, least[position]) : least[position])
                )
        );

    private int Width =>
        All.Count switch
        {
            0 => 1,
            1 => 8,
            2 => 4,
            3 => 3,
            _ => 2,
        };

    public static string Describe(IEnumerable<Choice> choices) =>
        string.Join(
            ", ",
            choices
                .SelectMany(choice => choice)
                .GroupBy(size => size.Size, size => size.Value)
                .Select(values => $"{values.Key} = {Describe([.. values.Distinct().Order()])}")
        );

    public bool IsSmall(Choice choice) => choice.Index().All(size => size.Item.Value < least[size.Index] + Width);

    public string Describe(int boxes) => Describe(Small.Take(boxes).SelectMany(box => box));

    /// <summary>
    /// The smallest sizes that each open case allows, and the first at which a difference in the sizes alone breaks the claim.
    /// </summary>
    public IEnumerable<Choice> SuggestedBy(IEnumerable<OpenCase> cases, Relation relation)
    {
        List<Choice> suggested = [];
        Allowance.Try(StepsForScan, () =>
        {
            foreach (var (current, _, sides) in cases.Where(_ => All.Count > 0))
            {
                var smallest = With((_, size) => LeastValue(current.Assumed, size));
                suggested.Add(smallest);
                if (sides is var (_, _, difference))
                {
                    suggested.AddRange(All.SelectMany(size => FirstFailure(current.Assumed, smallest, size, new(difference, relation))));
                    suggested.AddRange(relation == Relation.Equal ? [] : NearViolations(current.Assumed, new(difference, relation)));
                }
            }
        });
        return suggested;
    }

    private static string Describe(List<int> values)
    {
        var run = values.TakeWhile((value, position) => value == values[0] + position).Count();
        return Phrases.List([
            run == 1 ? $"{values[0]}" : $"{values[0]}..{values[run - 1]}",
            .. values.Skip(run).Select(value => $"{value}"),
        ]);
    }

    private static IEnumerable<Choice> FirstFailure(Context assumed, Choice start, Symbol moved, Constraint goal)
    {
        var variables = goal.Value.Variables;
        if (!variables.Any(variable => (variable as Unknown)?.Symbol == moved) || !goal.Value.IsPlain())
        {
            return [];
        }

        bool Fails(Choice choice)
        {
            Budget.Spend(50);
            var values = choice.ToDictionary(
                size => (Variable)assumed.Atoms.Intern(new Unknown(size.Size, [])),
                size => (RationalFunction)size.Value
            );
            return !RationalFunction.Of(goal.Value.Denominator).Substitute(values.GetValueOrDefault).IsZero
                && !assumed.Knows(goal.Value.Substitute(values.GetValueOrDefault), goal.Relation);
        }

        return Enumerable
            .Range(0, LargestTried)
            .Select(Choice (step) => [.. start.Select(size => size with { Value = size.Value + (size.Size == moved ? step : 0) })])
            .Where(Fails)
            .Take(1);
    }

    /// <summary>The whole sizes next above those at which the goal fails when sizes may be any real numbers.</summary>
    private IEnumerable<Choice> NearViolations(Context assumed, Constraint goal)
    {
        var (variables, facts) = Sampler.Facts(assumed, [goal], plainOnly: true);
        int Rounded(IReadOnlyDictionary<Variable, Rational> point, Symbol size) =>
            (int)Rational.Min(LargestTried, point.GetValueOrDefault(assumed.Atoms.Intern(new Unknown(size, [])), 1).Ceiling()).Numerator;
        return goal.Value.IsPlain()
            ? PointSearch.Violations(variables, facts, goal).Take(3).Select(point => With((_, size) => Rounded(point, size)))
            : [];
    }

    private static int LeastValue(Context context, Symbol size)
    {
        var (low, high, value) = (1, 1_000_000, context.Equations.ValueOf(size, []));
        while (low < high)
        {
            var middle = low == 1 ? 2 : (low + high + 1) / 2;
            (low, high) = context.Knows(value - middle, Relation.GreaterOrEqual) ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    private static IEnumerable<int[]> Offsets(int count, int largest) =>
        count == 0
            ?
            [
                [],
            ]
            : Offsets(count - 1, largest).SelectMany(start => Enumerable.Range(0, largest + 1).Select(int[] (last) => [.. start, last]));

    private Choice With(Func<int, Symbol, int> value) => [.. All.Select((size, position) => (size, value(position, size)))];
}
