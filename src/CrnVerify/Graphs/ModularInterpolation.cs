using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Graphs;

/// <summary>
/// Cramer's rule for few symbols: eliminates at every point of a grid modulo word-size primes, interpolates, and joins the primes.
/// The grid and the number of primes come from bounds on the degrees and the coefficients, so the result is exact, not just likely.
/// </summary>
internal sealed class ModularInterpolation
{
    private const long StepsWorthThreads = 100_000;
    private const int PointsPerTask = 1024;

    private readonly (Variable Variable, long Degree)[] bounds;
    private readonly ModularProgram program;
    private readonly int primeCount;

    // Result 0 is the determinant; the numerators follow.
    private readonly int[] results;

    private ModularInterpolation(PolynomialSystem system, (Variable Variable, long Degree)[] bounds, double points)
    {
        this.bounds = bounds;
        program = RecordElimination(system);
        primeCount = (int)(system.CoefficientBits() / PrimeField.ModulusBits) + 1;
        results = [.. Enumerable.Range(0, system.Wanted.Length + 1)];
        var products = program.Cost(points) + (points * results.Length * bounds.Sum(bound => bound.Degree + 1));
        Cost = (long)Math.Min(products * primeCount / PrimeField.ProductsPerStep, long.MaxValue / 2);
    }

    /// <summary>About how many steps of a budget <see cref="Solve"/> will take.</summary>
    public long Cost { get; }

    public int SymbolCount => bounds.Length;

    /// <summary>Null when the grid would be too large, or a pivot vanishes at the point tried and so may do everywhere.</summary>
    public static ModularInterpolation? Of(PolynomialSystem system)
    {
        var bounds = system.DegreeBounds();
        var points = bounds.Aggregate(1.0, (count, bound) => count * (bound.Degree + 1));
        if (points * (system.Wanted.Length + 1) > Limits.Terms || bounds.Any(bound => bound.Degree > Limits.Exponent))
        {
            return null;
        }

        try
        {
            var route = new ModularInterpolation(system, bounds, points);
            route.program.Run(new InterpolationGrid(PrimeField.Largest, bounds), 0, 1);
            return route;
        }
        catch (DivideByZeroException)
        {
            return null;
        }
    }

    public CramerSolution Solve()
    {
        Budget.Spend(Cost);
        var grid = new InterpolationGrid(PrimeField.Largest, bounds);
        var lifted = Array.ConvertAll(results, _ => new ChineseRemainders(grid.Count));
        for (var used = 0; used < primeCount; grid = new InterpolationGrid(grid.Field.Next, bounds))
        {
            if (Residues(grid) is { } residues)
            {
                Array.ForEach(results, result => lifted[result].Add(grid.Field, residues[result]));
                used++;
            }
        }

        var polynomials = Array.ConvertAll(lifted, coefficients => grid.ToPolynomial(coefficients.Values));
        return new(polynomials[0], polynomials[1..]);
    }

    private static ModularProgram RecordElimination(PolynomialSystem system)
    {
        // The gains are the identity less the matrix.
        var recording = new StraightLineProgram();
        var (edges, side) = (new List<Edge<int>>(), new int[system.Order]);
        for (var row = 0; row < system.Order; row++)
        {
            Polynomial Entry(int column) => Array.Find(system.Rows[row], entry => entry.Column == column).Value ?? Polynomial.Zero;
            side[row] = recording.Input(Entry(system.Order));
            edges.Add(new(row, row, recording.Input(Polynomial.One - Entry(row))));
            edges.AddRange(
                system
                    .Rows[row]
                    .Where(entry => entry.Column != row && entry.Column != system.Order)
                    .Select(entry => new Edge<int>(row, entry.Column, recording.Input(-entry.Value)))
            );
        }

        var eliminated = new EliminatedSystem<int>(recording, new(system.Order, edges), side, system.Wanted is [var only] ? only : null);
        var determinant = eliminated.Determinant();
        return recording.Compile([determinant, .. eliminated.ValuesOf(system.Wanted).Select(x => recording.Multiply(x, determinant))]);
    }

    /// <summary>The coefficients of each result; null, and the prime is passed over, in the rare case that a pivot vanishes.</summary>
    private ulong[][]? Residues(InterpolationGrid grid)
    {
        try
        {
            int[] starts = [.. Enumerable.Range(0, ((grid.Count - 1) / PointsPerTask) + 1).Select(task => task * PointsPerTask)];
            var parts = Map(starts, start => program.Run(grid, start, Math.Min(PointsPerTask, grid.Count - start)));
            return Map(results, result => grid.Interpolate(parts.SelectMany(part => part[result]).ToArray()));
        }
        catch (DivideByZeroException)
        {
            return null;
        }
    }

    private T[] Map<T>(int[] items, Func<int, T> work) =>
        items.Length > 1 && Cost / primeCount > StepsWorthThreads ? Workers.Map(items, work) : [.. items.Select(work)];
}
