using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>Writes each sum of symbolic length as a combination of basis sums, whose summands are linearly independent.</summary>
internal sealed class Sums(Deduction deduction)
{
    private const int DeepestNesting = 4;

    private static readonly LibraryRule Termwise = new("sum_termwise"),
        Empty = new("sum_empty");

    private readonly List<Scope> scopes = [];
    private readonly HashSet<Formula> narrowed = [];

    /// <summary>The scope in which the body of a sum or a quantifier is reasoned about.</summary>
    public Scope Enter(Formula binder, Scope? parent)
    {
        if (
            scopes.Find(scope => scope.Parent == parent && scope.Lower.Equals(binder.Left) && scope.Upper.Equals(binder.Right)) is { } known
        )
        {
            return known;
        }

        scopes.Add(
            parent?.Depth is not >= DeepestNesting
                ? new Scope(parent, binder.Name!.Name, binder.Left, binder.Right)
                : throw new NotCertifiableException("sums nest too deeply, as they do where the members of a family link to each other")
        );
        return scopes[^1];
    }

    public void Define(Formula sum)
    {
        var (lower, upper) = (Affine.Of(sum.Left), Affine.Of(sum.Right));
        if ((lower - upper - 1).IsNeverNegative)
        {
            deduction.Define(sum, Empty.Prove(sum.EqualTo(Formula.Zero), [sum.Left, sum.Right, Ranges.Summand(sum)], Routine.Check));
        }
        else if ((upper - lower).IsConstant)
        {
            Ranges.Peel(deduction, sum, atStart: true);
        }
        else if (!lower.ToWhole().Equals(sum.Left) || !upper.ToWhole().Equals(sum.Right))
        {
            Ranges.Shift(deduction, sum, 0);
        }
        else if (!Binomials.TryWiden(deduction, sum))
        {
            Decompose(sum, Enter(sum, Scope.Of(sum)));
            Narrow();
        }
    }

    /// <summary>The coefficient of each product of atoms that vary with the index.</summary>
    private static List<(RationalFunction Monomial, RationalFunction Coefficient)> Split(RationalFunction value, Scope scope)
    {
        bool Varies(Variable atom) => ((Atom)atom).Scope == scope;
        var inner = RationalFunction.Product(
            value
                .Factors.Where(factor => factor.Base.Variables.Any(Varies))
                .Select(factor => RationalFunction.Of(factor.Base).Pow(factor.Exponent))
        );
        var (outer, below) = (value / inner, RationalFunction.Of(inner.Denominator));
        return value.IsZero
            ? []
            :
            [
                .. inner
                    .Numerator.Collect(Varies)
                    .Select(group =>
                        (
                            RationalFunction.Of(Polynomial.FromTerms([new Term(1, group.Powers)])) / below,
                            outer * RationalFunction.Of(group.Coefficient)
                        )
                    ),
            ];
    }

    private void Decompose(Formula sum, Scope scope)
    {
        var summand = scope.Open(sum);
        OrderedDictionary<Formula, RationalFunction> weights = [];
        List<Formula> added = [];
        foreach (var (monomial, coefficient) in Split(deduction.Value(summand), scope))
        {
            if (Express(monomial, scope) is not { } combination)
            {
                scope.Basis.Add(Atom.Write(monomial));
                added.Add(scope.Basis[^1]);
                combination = [(added[^1], RationalFunction.One)];
            }

            combination.ForEach(part =>
                weights[part.Summand] = weights.GetValueOrDefault(part.Summand, RationalFunction.Zero) + (coefficient * part.Weight)
            );
        }

        // A summand that is free of the enclosing indices belongs to an outer basis, and is decomposed there.
        added.Select(scope.Sum).Where(basis => Scope.Of(basis) == scope.Parent).ToList().ForEach(basis => deduction.Introduce(basis));
        var scale = CommonDenominator(weights.Values);
        var terms = weights.Select(entry => (Weight: Atom.Write(entry.Value * scale), Summand: entry.Key)).ToList();
        Formula Scaled(Formula value) => Formula.Exactly(Atom.Write(scale), Operator.Multiply, value);
        Formula Mixed(Func<Formula, Formula> value) =>
            terms
                .AsEnumerable()
                .Reverse()
                .Aggregate(Formula.Zero, (rest, term) =>
                    Formula.Exactly(Formula.Exactly(term.Weight, Operator.Multiply, value(term.Summand)), Operator.Add, rest)
                );

        var each = new Generalisation(deduction.ProveEqual(Scaled(summand), Mixed(term => term)), scope);
        var list = new Formula(
            Operator.List,
            [.. terms.SelectMany(term => (Formula[])[term.Weight, Formula.Lambda(scope.Index, term.Summand)])]
        );
        deduction.Define(sum, Termwise.Prove(Scaled(sum).EqualTo(Mixed(scope.Sum)), [Atom.Write(scale), Ranges.Summand(sum), list], each));
        added.Where(basis => Scope.Of(scope.Sum(basis)) == scope.Parent).ToList().ForEach(basis => Close(scope, basis));
    }

    private void Close(Scope scope, Formula summand)
    {
        var sum = scope.Sum(summand);
        var offset = summand
            .Descendants()
            .Where(part => part.Operator == Operator.Name && part.Free.Contains(scope.Index))
            .SelectMany(part => part.Parts.Select(Affine.TryOf))
            .FirstOrDefault(index => index?.FactorOf(scope.Index).IsOne == true)
            ?.Constant
            ?? 0;
        if (!offset.IsZero)
        {
            narrowed.Add(sum);
            Ranges.Shift(deduction, sum, offset);
        }
        else if (Binomials.TrySum(deduction, scope, summand) || Telescope.TrySum(deduction, scope, summand))
        {
            narrowed.Add(sum);
        }
    }

    /// <summary>Where ranges differ by a few terms at their ends, those terms are taken out of the longer one's sums.</summary>
    private void Narrow()
    {
        foreach (var scope in scopes.ToList())
        {
            var (lower, upper) = (Affine.Of(scope.Lower), Affine.Of(scope.Upper));
            var gaps = scopes
                .Where(other => other.Parent == scope.Parent && other.Basis.Exists(basis => !narrowed.Contains(other.Sum(basis))))
                .Select(other => (Start: Affine.Of(other.Lower) - lower, End: upper - Affine.Of(other.Upper)))
                .Where(gap => gap.Start.IsConstant && gap.End.IsConstant)
                .ToList();
            var (atStart, atEnd) = (gaps.Exists(gap => gap.Start.Constant > 0), gaps.Exists(gap => gap.End.Constant > 0));
            var sums = (atStart || atEnd) && (upper - lower).IsNeverNegative ? scope.Basis.ConvertAll(scope.Sum) : [];
            foreach (var sum in sums.Where(narrowed.Add))
            {
                Ranges.Peel(deduction, sum, atStart);
            }
        }
    }

    private static RationalFunction CommonDenominator(IEnumerable<RationalFunction> values) =>
        values.Aggregate(RationalFunction.One, (common, value) => common * RationalFunction.Of((value * common).Denominator));

    /// <summary>The value as a combination of the basis, with weights that are free of the index; null if it is independent.</summary>
    private List<(Formula Summand, RationalFunction Weight)>? Express(RationalFunction value, Scope scope)
    {
        List<Formula> basis = [.. scope.Basis];
        List<RationalFunction> columns = [.. basis.Select(deduction.Value), value];
        var common = CommonDenominator(columns);
        OrderedDictionary<RationalFunction, RationalFunction[]> byMonomial = [];
        foreach (
            var (column, (monomial, coefficient)) in columns.SelectMany(
                (each, at) => Split(each * common, scope).Select(part => (at, part))
            )
        )
        {
            byMonomial.TryAdd(monomial, [.. columns.Select(_ => RationalFunction.Zero)]);
            byMonomial[monomial][column] = coefficient;
        }

        // Gauss-Jordan elimination, with a row for each monomial.
        List<RationalFunction[]> rows = [.. byMonomial.Values];
        List<int> pivots = [];
        for (var column = 0; column < columns.Count; column++)
        {
            Budget.Spend(rows.Count * columns.Count);
            if (rows.FindIndex(pivots.Count, row => !row[column].IsZero) is >= 0 and var found)
            {
                RationalFunction[] pivot = [.. rows[found].Select(entry => entry / rows[found][column])];
                rows.RemoveAt(found);
                rows = rows.ConvertAll(row =>
                    row[column].IsZero ? row : [.. row.Zip(pivot, (entry, part) => entry - (row[column] * part))]
                );
                rows.Insert(pivots.Count, pivot);
                pivots.Add(column);
            }
        }

        return pivots.Contains(basis.Count)
            ? null
            : [.. pivots.Select((column, row) => (basis[column], Weight: rows[row][^1])).Where(part => !part.Weight.IsZero)];
    }
}
