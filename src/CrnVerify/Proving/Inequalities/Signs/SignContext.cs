using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>
/// Proves signs on one region, trying the rules from the cheapest to the dearest. Every goal that a rule hands back is about the
/// same region, and every set of premises follows from its facts, so what has been proved once stays proved.
/// </summary>
internal sealed class SignContext
{
    private const long StepsToFactorise = 200_000;
    private const long StepsToSimplifyFact = 100_000;
    private const long StepsPerRule = 1_500_000;

    private readonly Lazy<Samples> samples;
    private readonly List<Polynomial> nonZero;
    private readonly Dictionary<Inequality, Method> proved = [];
    private readonly HashSet<Inequality> attempted = [];
    private int depth;

    /// <param name="facts">With their equations already solved, as far as they can be.</param>
    /// <param name="samples">Drawn only if the plainest rules fail.</param>
    public SignContext(IReadOnlyList<Constraint> facts, Lazy<Samples> samples)
    {
        this.samples = samples;
        nonZero = [.. facts.SelectMany(Equations.NonZeroBases).Distinct()];
        var isSimple = facts.Where(fact => fact.Relation != Relation.NotEqual).ToLookup(fact => fact.Value.Factors is [{ Exponent: 1 }]);
        var simple = Strengthened(isSimple[true].SelectMany(fact => Sides(fact.Value.Numerator, fact.Relation)));
        Premises = !isSimple.Contains(false)
            ? simple
            : Strengthened([.. simple.All, .. isSimple[false].SelectMany(fact => Cleared(fact, simple))]);
        attempted.Clear();
    }

    public Premises Premises { get; }

    public Samples Samples => samples.Value;

    /// <summary>The goal's denominators must be among the facts' non-zero bases.</summary>
    public Method? Prove(Constraint goal)
    {
        var (sign, factors) = (goal.Value.Coefficient.Sign, goal.Value.Factors);
        return goal.Relation switch
        {
            _ when goal.Value.IsConstant => goal.Relation.Allows(sign) ? Method.Arithmetic : null,
            Relation.NotEqual => Methods.ForAll(factors, factor => ProveNonZero(factor.Base, Premises)),
            Relation.Equal => Methods.ForAny(factors.Where(factor => factor.Exponent > 0), factor =>
                Methods.ForAll(Sides(factor.Base, Relation.Equal), side => Prove(side, Premises))
            ),
            var relation => ProveProduct(relation.Allows(1) ? sign : -sign, factors, !relation.Allows(0), Premises),
        };
    }

    public Method? Prove(Inequality goal, Premises premises)
    {
        Budget.EnsureStack();
        if (goal.Value.IsConstant)
        {
            return goal.Relation.Allows(goal.Value.IsZero ? 0 : goal.Value.Coefficients[0].Sign) ? Method.Arithmetic : null;
        }

        goal = goal with { IsStrict = goal.IsStrict && !IsKnownNonZero(goal.Value) };
        if (proved.TryGetValue(goal, out var known) || proved.TryGetValue(goal with { IsStrict = true }, out known))
        {
            return known;
        }

        var method =
            premises.Include(goal) || RangeRule.Proves(goal, premises, IsKnownNonZero) ? Method.Signs
            : attempted.Add(goal) && !Samples.Refute(goal) ? ByFactors(goal, premises) ?? ByRules(goal, premises)
            : null;
        if (method is not null)
        {
            proved[goal] = method.Value;
        }

        return method;
    }

    /// <summary>1 or −1, with its proof, if the polynomial times that is at least zero, or above zero.</summary>
    public (int Sign, Method Method)? SignOf(Polynomial polynomial, bool isStrict, Premises premises)
    {
        Inequality positive = new(polynomial, isStrict),
            negative = new(-polynomial, isStrict);
        return !RangeRule.Proves(negative, premises, IsKnownNonZero) && Prove(positive, premises) is { } above ? (1, above)
            : Prove(negative, premises) is { } below ? (-1, below)
            : null;
    }

    private static IEnumerable<Inequality> Sides(Polynomial value, Relation relation) =>
        ((int[])[1, -1]).Where(side => !relation.Allows(-side)).Select(side => new Inequality(value.Scale(side), !relation.Allows(0)));

    private bool IsKnownNonZero(Polynomial polynomial) =>
        nonZero.Exists(known => polynomial.Variables.All(known.Contains) && known.TryDivide(polynomial, out _));

    private Premises Strengthened(IEnumerable<Inequality> facts)
    {
        Premises Strict(IEnumerable<Inequality> all) =>
            new(all.Select(fact => fact with { IsStrict = fact.IsStrict || fact.Value.IsConstant || IsKnownNonZero(fact.Value) }));
        return Strict(Strict(facts).Tightened().All);
    }

    /// <summary>A fact about a product, without the factors that cannot be zero and whose signs follow from the simple facts.</summary>
    private IEnumerable<Inequality> Cleared(Constraint fact, Premises simple)
    {
        var rest = Polynomial.Constant(fact.Value.Coefficient.Sign);
        var (before, left) = (depth, fact.Value.Factors.Count);
        foreach (var (polynomial, exponent) in fact.Value.Factors)
        {
            depth = before + 1;
            var sign =
                (exponent % 2 == 0 || fact.Relation == Relation.Equal) && IsKnownNonZero(polynomial) ? 1
                : --left == 0 && rest.IsConstant ? null
                : Allowance.Within(StepsToSimplifyFact, () => SignOf(polynomial, true, simple))?.Sign;
            rest = sign is { } known
                ? rest.Scale(exponent % 2 == 0 ? 1 : known)
                : rest * polynomial.Pow(exponent % 2 == 0 && fact.Relation != Relation.Equal ? 2 : 1);
        }

        depth = before;
        return Sides(rest, fact.Relation);
    }

    private Method? ProveNonZero(Polynomial polynomial, Premises premises) =>
        IsKnownNonZero(polynomial)
            ? Method.Signs
            : SignOf(polynomial, true, premises)?.Method
                ?? (
                    Factorised(polynomial) is var (_, factors)
                        ? Methods.ForAll(factors, factor => ProveNonZero(factor.Base, premises))
                        : null
                );

    /// <summary>Null unless the polynomial is found to be a proper product or power.</summary>
    private static (int Sign, IReadOnlyList<Factor> Factors)? Factorised(Polynomial polynomial) =>
        Allowance.Within(StepsToFactorise, polynomial.Split) is (var coefficient, { } factors and not [{ Exponent: 1 }])
            ? (coefficient.Sign, factors)
            : null;

    private Method? ByFactors(Inequality goal, Premises premises) =>
        Factorised(goal.Value) is var (sign, factors) ? ProveProduct(sign, factors, goal.IsStrict, premises) : null;

    /// <summary>The factors that have no sign of their own may still have one together.</summary>
    private Method? ProveProduct(int sign, IReadOnlyList<Factor> factors, bool isStrict, Premises premises)
    {
        Method? method = Method.Signs;
        var together = new List<Polynomial>();
        foreach (var (polynomial, exponent) in factors)
        {
            if (exponent % 2 == 0)
            {
                method |= isStrict ? ProveNonZero(polynomial, premises) : Method.Signs;
            }
            else if (SignOf(polynomial, isStrict, premises) is var (factorSign, proof))
            {
                (sign, method) = (sign * factorSign, method | proof);
            }
            else
            {
                together.Add(polynomial);
            }
        }

        return method is null
            ? null
            : method | Prove(new(together.Aggregate(Polynomial.Constant(sign), (product, next) => product * next), isStrict), premises);
    }

    private Method? ByRules(Inequality goal, Premises premises)
    {
        // The rules that recur share the allowance of the outermost one; the others get less for a part than for the whole.
        var (recurring, leaf) = depth == 0 ? (StepsPerRule, StepsPerRule) : (long.MaxValue, StepsPerRule / 20);
        depth++;
        try
        {
            return Allowance.Within(leaf, () => OneVariableRule.Prove(goal, premises))
                ?? Allowance.Within(leaf / 4, () => goal.Value.TotalDegree == 1 ? ProductsRule.Prove(goal, premises, 1) : null)
                ?? Allowance.Within(recurring, () => BoundsRule.Prove(goal, premises, this))
                ?? Allowance.Within(recurring, () => SquareRule.Prove(goal, premises, this))
                ?? Allowance.Within(leaf / 4, () => BernsteinRule.Prove(goal, premises))
                ?? Allowance.Within(leaf, () => CellRule.Prove(goal, premises))
                ?? Allowance.Within(leaf, () => Methods.ForAny([1, 2, 3], length => ProductsRule.Prove(goal, premises, length)));
        }
        finally
        {
            depth--;
        }
    }
}
