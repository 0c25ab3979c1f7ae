using System.Numerics;
using CrnVerify.Algebra;

namespace CrnVerify.Graphs;

/// <summary>A determinant, and the numerators that Cramer's rule puts over it for the wanted unknowns.</summary>
internal sealed record CramerSolution(Polynomial Determinant, Polynomial[] Numerators);

/// <summary>The equations (I − gains)·x = b with rows scaled to whole polynomials. The right side is column <see cref="Order"/>.</summary>
internal sealed class PolynomialSystem
{
    private readonly RationalFunction[] rowFactors;
    private readonly RationalFunction sideFactor;

    public PolynomialSystem(Graph<RationalFunction> graph, IReadOnlyList<RationalFunction> b, int[] wanted)
    {
        (Order, Wanted) = (graph.NodeCount, wanted);
        var identity = Enumerable.Range(0, Order).Select(node => new Edge<RationalFunction>(node, node, 1));
        var matrix = new Graph<RationalFunction>(Order, [.. identity, .. graph.Select(gain => -gain).Edges]).Merged(RationalFunction.Field);
        var rows = matrix.Edges.ToLookup(edge => edge.From);
        rowFactors = [.. Enumerable.Range(0, Order).Select(row => RationalFunction.CommonFactor(rows[row].Select(edge => edge.Gain)))];

        // What the right side shares, often a long result from further down the graph, stays out of the work.
        var side = b.Select((value, row) => value / rowFactors[row]).ToArray();
        sideFactor = RationalFunction.CommonFactor(side);
        Rows =
        [
            .. rowFactors.Select(
                (factor, row) =>
                    rows[row]
                        .Select(edge => (Column: edge.To, Value: (edge.Gain / factor).Numerator))
                        .Append((Column: Order, Value: (side[row] / sideFactor).Numerator))
                        .Where(entry => !entry.Value.IsZero)
                        .ToArray()
            ),
        ];
    }

    public int Order { get; }

    public int[] Wanted { get; }

    /// <summary>The entries that are not zero.</summary>
    public (int Column, Polynomial Value)[][] Rows { get; }

    /// <summary>Each variable, in order, with a bound on its degree in any minor: one entry from each row and column.</summary>
    public (Variable Variable, long Degree)[] DegreeBounds() =>
        [
            .. Rows.SelectMany(
                    (entries, row) =>
                        entries.SelectMany(entry =>
                            entry.Value.Variables.Select(variable =>
                                (Variable: variable, Row: row, entry.Column, Degree: (long)entry.Value.Degree(variable))
                            )
                        )
                )
                .GroupBy(
                    use => use.Variable,
                    (variable, uses) =>
                        (
                            Variable: variable,
                            Math.Min(
                                uses.GroupBy(use => use.Row).Sum(line => line.Max(use => use.Degree)),
                                uses.GroupBy(use => use.Column).Sum(line => line.Max(use => use.Degree))
                            )
                        )
                )
                .OrderBy(bound => bound.Variable),
        ];

    /// <summary>
    /// A bound on the bits of any coefficient of any minor, its sign included. No coefficient exceeds the largest value on the unit
    /// torus, which Hadamard's inequality bounds by the product of the lengths of the rows.
    /// </summary>
    public long CoefficientBits()
    {
        static BigInteger Norm(Polynomial entry) =>
            entry.Coefficients.ToArray().Aggregate(BigInteger.Zero, (sum, next) => sum + BigInteger.Abs(next));
        static BigInteger SquaredLength((int, Polynomial Value)[] row) =>
            row.Aggregate(BigInteger.Zero, (sum, entry) => sum + BigInteger.Pow(Norm(entry.Value), 2));

        // One bit is for the sign, and one covers the rounding of the logarithms.
        return 2 + (long)Math.Ceiling(Rows.Where(row => row.Length > 0).Sum(row => BigInteger.Log(SquaredLength(row), 2)) / 2);
    }

    /// <summary>The determinant of the graph before its rows were scaled.</summary>
    public RationalFunction Determinant(CramerSolution solution) =>
        RationalFunction.Of(solution.Determinant) * RationalFunction.Product(rowFactors);

    /// <summary>The wanted unknowns, reduced.</summary>
    public RationalFunction[] Unknowns(CramerSolution solution)
    {
        var scale = sideFactor / RationalFunction.Of(solution.Determinant);
        return Array.ConvertAll(solution.Numerators, numerator => RationalFunction.Of(numerator) * scale);
    }
}
