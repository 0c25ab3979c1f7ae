using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Graphs;

/// <summary>
/// Cramer's rule for few symbols: eliminates at every point of a grid modulo word-size primes, interpolates, and joins the primes.
/// The grid and the number of primes come from bounds on the degrees and the coefficients, so the result is exact, not just likely.
/// </summary>
internal sealed class ModularInterpolation
{
    private const int BatchPoints = 240;
    private const long StepsWorthThreads = 200_000;

    private readonly PolynomialSystem system;
    private readonly (Variable Variable, long Degree)[] bounds;
    private readonly int primeCount;

    // The distinct entries, and the system as a graph whose gains and right side are indices into them.
    private readonly List<Polynomial> entries = [];
    private readonly Graph<int> graph;
    private readonly int[] side;

    private ModularInterpolation(PolynomialSystem system, (Variable Variable, long Degree)[] bounds)
    {
        (this.system, this.bounds) = (system, bounds);
        primeCount = (int)(system.CoefficientBits() / PrimeField.ModulusBits) + 1;
        var indices = new Dictionary<Polynomial, int>();
        int IndexOf(Polynomial entry)
        {
            if (indices.TryAdd(entry, entries.Count))
            {
                entries.Add(entry);
            }

            return indices[entry];
        }

        Polynomial Entry(int row, int column) => Array.Find(system.Rows[row], entry => entry.Column == column).Value ?? Polynomial.Zero;
        var nodes = Enumerable.Range(0, system.Order);
        var loops = nodes.Select(node => new Edge<int>(node, node, IndexOf(Polynomial.One - Entry(node, node))));
        var others = nodes.SelectMany(row => system.Rows[row]
            .Where(entry => entry.Column != row && entry.Column != system.Order)
            .Select(entry => new Edge<int>(row, entry.Column, IndexOf(-entry.Value))));
        graph = new(system.Order, [.. loops, .. others]);
        side = [.. nodes.Select(row => IndexOf(Entry(row, system.Order)))];
    }

    /// <summary>About how many steps of a budget <see cref="Solve"/> will take.</summary>
    public long Cost { get; private set; }

    /// <summary>Result 0 is the determinant; the numerators follow.</summary>
    private int[] Results => [.. Enumerable.Range(0, system.Wanted.Length + 1)];

    /// <summary>Null when the grid would be too large, or the system looks singular at the point tried.</summary>
    public static ModularInterpolation? Of(PolynomialSystem system)
    {
        var bounds = system.DegreeBounds();
        var (points, results) = (bounds.Aggregate(1.0, (count, bound) => count * (bound.Degree + 1)), system.Wanted.Length + 1);
        if (points * results > Limits.Terms || bounds.Any(bound => bound.Degree > Limits.Exponent))
        {
            return null;
        }

        var route = new ModularInterpolation(system, bounds);
        var trial = new BatchField(PrimeField.Largest, 1);
        if (route.ValuesAt(new InterpolationGrid(PrimeField.Largest, bounds), 0, trial) is null)
        {
            return null;
        }

        var products = (Math.Max(points, BatchPoints / 4) * trial.Operations) + (points * results * bounds.Sum(bound => bound.Degree + 1));
        route.Cost = (long)Math.Min(products * route.primeCount / PrimeField.ProductsPerStep, long.MaxValue / 2);
        return route;
    }

    public CramerSolution Solve()
    {
        Budget.Spend(Cost);
        var grid = new InterpolationGrid(PrimeField.Largest, bounds);
        var results = Array.ConvertAll(Results, _ => new ChineseRemainders(grid.Count));
        var field = PrimeField.Largest;
        for (var used = 0; used < primeCount; field = field.Next)
        {
            // A pivot that vanishes at one of the points is so rare that the prime is simply passed over.
            if (Residues(field) is { } residues)
            {
                Array.ForEach(Results, result => results[result].Add(field, residues[result]));
                used++;
            }
        }

        var polynomials = Array.ConvertAll(results, result => grid.ToPolynomial(result.Values));
        return new(polynomials[0], polynomials[1..]);
    }

    /// <summary>The coefficients of each result.</summary>
    private ulong[][]? Residues(PrimeField field)
    {
        var grid = new InterpolationGrid(field, bounds);
        var batches = Map(
            [.. Enumerable.Range(0, (grid.Count + BatchPoints - 1) / BatchPoints).Select(batch => batch * BatchPoints)],
            start => ValuesAt(grid, start, new BatchField(field, Math.Min(BatchPoints, grid.Count - start))));
        return batches.Contains(null) ? null : Map(Results, result => grid.Interpolate([.. batches.SelectMany(batch => batch![result])]));
    }

    private ulong[][]? ValuesAt(InterpolationGrid grid, int start, BatchField batch)
    {
        var values = entries.ConvertAll(entry => grid.Evaluate(entry, start, batch.Zero.Length));
        try
        {
            var eliminated = new EliminatedSystem<ulong[]>(
                batch, graph.Select(entry => values[entry]), Array.ConvertAll(side, entry => values[entry]), system.Wanted.FirstOrDefault());
            var determinant = eliminated.Determinant();
            return [determinant, .. eliminated.ValuesOf(system.Wanted).Select(value => batch.Multiply(value, determinant))];
        }
        catch (Exception error) when (error is DivideByZeroException or SingularGraphException)
        {
            return null;
        }
    }

    private T[] Map<T>(int[] items, Func<int, T> work) =>
        items.Length > 1 && Cost > StepsWorthThreads * primeCount ? Workers.Map(items, work) : [.. items.Select(work)];
}
