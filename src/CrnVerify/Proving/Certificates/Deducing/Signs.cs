using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Proving.Certificates;

/// <summary>
/// Proves signs factor by factor. A factor must be a square, or a sum of products of things known not to be negative:
/// the gaps of the hypotheses, and sums and powers whose terms and bases are not negative.
/// </summary>
internal sealed class Signs(Deduction deduction)
{
    private const int MostVariablesAtOnce = 3;
    private const int SplitsTried = 2;

    private static readonly LibraryRule SumSign = new("sum_sign"),
        PowerSign = new("power_sign");

    private readonly List<Proof> facts = [];
    private readonly List<Proof> equations = [];
    private readonly List<(Polynomial Value, Signed Sign)> generators = [];
    private readonly HashSet<Formula> examined = [];

    public void Add(Proof? isNotNegative) => facts.AddRange(isNotNegative is null ? [] : [isNotNegative]);

    /// <summary>Keeps an equation that could not be solved for an atom, in case it is a contradiction.</summary>
    public void AddEquation(Proof equation) => equations.Add(equation);

    public Proof? Prove(Formula comparison)
    {
        var (gap, (_, apart, back)) = (Rules.Gap(comparison), Rules.OfGap(comparison.Relation));
        if (comparison.Relation == Relation.NotEqual)
        {
            return ProveNonZero(gap) is { } differ ? back.Apply(differ) : null;
        }

        return NotNegative(gap, strictly: apart is not null) switch
        {
            { } sign when apart is null => back.Apply(sign.IsNotNegative),
            { IsNotZero: { } notZero } sign => back.Apply(sign.IsNotNegative, notZero),
            _ => null,
        };
    }

    public Proof? ProveNonZero(Formula value) =>
        deduction.Divisors.TryProve(value)
        ?? NotNegative(value, strictly: true)?.IsNotZero
        ?? (
            NotNegative(-value, strictly: true)?.IsNotZero is { } opposite
                ? new Step(Rules.Factor.Apply([value, -Formula.One, Formula.Zero], opposite, Rules.Start.Apply()))
                : null
        );

    /// <summary>A proof that 0 ≠ 0, if the hypotheses and the cases contradict each other.</summary>
    public Proof? Contradiction()
    {
        ReadFacts();
        var unequal = equations
            .Where(equation => equation.Scope is null)
            .ToList()
            .Select(equation =>
                (equation, Apart: ProveNonZero(Formula.Exactly(equation.Statement.Left, Operator.Subtract, equation.Statement.Right)))
            )
            .FirstOrDefault(pair => pair.Apart is not null);
        if (unequal is ({ } equal, { } apart))
        {
            var zero = Rules.Combine.Apply([Formula.One, Formula.One], Rules.Start.Apply(), equal);
            return Rules.Factor.Apply([Formula.Zero, Formula.Zero, -Formula.One], apart, zero);
        }

        return deduction.Divisors.Contradiction() ?? Combination(Polynomial.Zero, strictly: true)?.IsNotZero;
    }

    private Signed? NotNegative(Formula formula, bool strictly)
    {
        var value = deduction.Value(formula);
        ReadFacts();
        value = value.IsZero ? value : value.Refined();
        var sign = value.Coefficient.Sign;
        var (above, below) = (Signed.Whole(value.Coefficient.Abs().Numerator), Signed.Whole(value.Coefficient.Denominator));

        // Factors of unknown sign may still be a known product, so they are tried together.
        List<Polynomial> open = [];
        foreach (var (factor, exponent) in value.Factors)
        {
            var (needsApart, isOdd) = (strictly || exponent < 0, exponent % 2 != 0);
            var known = isOdd || needsApart ? SignOf(factor, needsApart) : null;
            if (known is null && isOdd && exponent > 0)
            {
                open.Add(factor);
            }
            else if (known is null && isOdd)
            {
                return null;
            }

            var root = known?.Size.Term ?? Atom.Write(factor);
            var squares = Enumerable.Repeat(
                Signed.Square(root, known?.Size.IsNotZero ?? deduction.Divisors.TryProve(root)),
                Math.Abs(exponent) / 2
            );
            var power = squares.Aggregate(isOdd && known is { } odd ? odd.Size : Signed.Whole(1), (a, b) => a * b);
            sign *= isOdd ? known?.Sign ?? 1 : 1;
            (above, below) = exponent > 0 ? (above * power, below) : (above, below * power);
        }

        var rest =
            open.Count > 1 ? Combination(open.Aggregate(Polynomial.Constant(sign), (a, b) => a * b), strictly)
            : open.Count == 0 && sign >= 0 ? Signed.Whole(1)
            : null;
        return rest is null || below.IsNotZero is null ? null : (above * rest).Over(below, formula, deduction);
    }

    private (int Sign, Signed Size)? SignOf(Polynomial factor, bool strictly)
    {
        ExamineAtoms(factor);
        foreach (var method in (Func<Polynomial, bool, Signed?>[])[ByParts, Combination])
        {
            foreach (var sign in (int[])[1, -1])
            {
                if (method(factor.Scale(sign), strictly) is { } size)
                {
                    return (sign, size);
                }
            }
        }

        return null;
    }

    /// <summary>Splits a·x + b, with x not negative, into a and b, which are smaller and may have factors of their own.</summary>
    private Signed? ByParts(Polynomial target, bool strictly)
    {
        // The less that is known of x, the less is lost by treating a and b apart.
        var splits = generators
            .Where(generator =>
                generator.Value is { TermCount: 1, Variables: [var x], TotalDegree: 1 }
                && generator.Value.Coefficients[0].IsOne
                && target.Degree(x) == 1
                && Scope.Reaches(generator.Sign.IsNotNegative.Scope, Atom.ScopeOf(target))
            )
            .OrderBy(generator => generators.Count(other => other.Value.Contains(generator.Value.Variables[0])));
        foreach (var (x, sign) in target.Variables.Count > MostVariablesAtOnce ? splits.Take(SplitsTried).ToList() : [])
        {
            var slope = target.Derivative(x.Variables[0]);
            if (
                NotNegative(Atom.Write(slope), strictly: false) is { } a
                && NotNegative(Atom.Write(target - (slope * x)), strictly) is { } b
            )
            {
                return ((a * sign) + b).Over(Signed.Whole(1), Atom.Write(target), deduction);
            }
        }

        return null;
    }

    private Signed? Combination(Polynomial target, bool strictly)
    {
        var written = Atom.Write(target);
        var apart = strictly && !target.IsZero ? deduction.Divisors.TryProve(written) : null;
        var scope = Atom.ScopeOf(target);
        var usable = generators
            .Where(generator => Scope.Reaches(generator.Sign.IsNotNegative.Scope, scope))
            .ToList()
            .Select(generator => (generator.Value, Sign: Sharpened(generator.Sign)))
            .Concat(
                target
                    .Variables.Where(atom => target.Degree(atom) > 1)
                    .Select(atom => (Value: Polynomial.Of(atom).Pow(2), Sign: Signed.Square(((Atom)atom).Formula, null)))
            )
            .ToList();
        var found = Handelman.Find(
            target,
            usable.ConvertAll(entry => (entry.Value, entry.Sign.IsNotZero is not null)),
            strictly && apart is null
        );
        if (found is not var (scale, terms) || (scale.IsZero && !target.IsZero))
        {
            return null;
        }

        var sum = terms
            .Select(term => term.Factors.Aggregate(Signed.Whole(term.Weight), (product, at) => product * usable[at].Sign))
            .Aggregate((a, b) => a + b);
        var sign = sum.Over(Signed.Whole(target.IsZero ? 1 : scale), written, deduction);
        return sign with { IsNotZero = apart ?? sign.IsNotZero };
    }

    private Signed Sharpened(Signed sign) =>
        sign.IsNotZero is null ? sign with { IsNotZero = deduction.Divisors.TryProve(sign.Term) } : sign;

    /// <summary>Turns each new fact into a polynomial that is not negative, by clearing a denominator of known sign.</summary>
    private void ReadFacts()
    {
        // The plainest first, as they give the signs of the others' denominators.
        var unread = facts.ConvertAll(fact => (Fact: fact, Value: deduction.Value(fact.Statement.Right)));
        facts.Clear();
        foreach (var (fact, value) in unread.OrderBy(entry => entry.Value.Denominator.TotalDegree))
        {
            var below = Atom.Write(value.Denominator);
            var (sign, size) =
                value.IsZero ? (0, null)
                : NotNegative(below, strictly: true) is { } positive ? (1, positive)
                : (-1, NotNegative(-below, strictly: true));
            if (size is not null)
            {
                var above = value.Numerator.Scale(sign);
                generators.Add((above, (new Signed(fact, null) * size).Over(Signed.Whole(1), Atom.Write(above), deduction)));
            }
        }
    }

    /// <summary>Looks for the signs of the sums and powers in a polynomial, and of the one sum that its linear part adds up to.</summary>
    private void ExamineAtoms(Polynomial polynomial)
    {
        List<Formula> atoms = [.. polynomial.Variables.Select(atom => ((Atom)atom).Formula)];
        foreach (var power in atoms.Where(atom => atom.Operator == Operator.WholePower && examined.Add(atom)))
        {
            Add(
                NotNegative(power.Left, strictly: false) is { } sign
                    ? PowerSign.Prove(Rules.NotNegative(power), [power.Right], sign.IsNotNegative)
                    : null
            );
        }

        var sums = polynomial
            .Variables.Cast<Atom>()
            .Where(atom => atom.Formula is { Operator: Operator.Sum, Name.Scope: not null })
            .ToList();
        foreach (var group in sums.GroupBy(atom => atom.Formula.Name!.Scope!))
        {
            var merged = Formula.Total(group.Select(atom => Atom.Write(polynomial.Derivative(atom)) * atom.Formula.Body));
            var isLinear = group.All(atom =>
                !group.Any(polynomial.Derivative(atom).Contains) && Scope.Reaches(Atom.ScopeOf(polynomial), group.Key)
            );
            foreach (var summand in group.Select(atom => atom.Formula.Body).Concat(isLinear ? [merged, -merged] : []))
            {
                ExamineSum(group.Key, summand);
            }
        }

        ReadFacts();
    }

    private void ExamineSum(Scope scope, Formula summand)
    {
        var sum = scope.Sum(summand);
        if (examined.Add(sum) && NotNegative(summand, strictly: false) is { } each)
        {
            Add(SumSign.Prove(Rules.NotNegative(sum), [Ranges.Summand(sum)], new Generalisation(each.IsNotNegative, scope)));
        }
    }
}
