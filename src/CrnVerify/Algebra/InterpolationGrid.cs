using System.Numerics;
using System.Runtime.CompilerServices;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>
/// Points modulo a prime whose values determine any polynomial within given degrees. A variable takes the first powers of a value of
/// its own. Points are numbered like the monomials they determine, the first variable changing fastest.
/// </summary>
internal sealed class InterpolationGrid
{
    private readonly Variable[] variables;
    private readonly int[] lengths;
    private readonly ulong[][] powers;

    /// <summary>The variables are in their order.</summary>
    public InterpolationGrid(PrimeField field, IReadOnlyList<(Variable Variable, long Degree)> bounds)
    {
        Field = field;
        variables = [.. bounds.Select(bound => bound.Variable)];
        lengths = [.. bounds.Select(bound => (int)bound.Degree + 1)];
        powers = [.. lengths.Select((length, axis) => ModularUnivariate.Powers(field, field.Scatter(axis), length + 1))];
        Count = lengths.Aggregate(1, (count, length) => count * length);
    }

    public PrimeField Field { get; }

    public int Count { get; }

    /// <summary>
    /// Fills a span with the values of a polynomial at the points from a given one on. On each line of the grid it is a polynomial
    /// in the first variable alone. The evaluator remembers its last line, so it is not for sharing between threads.
    /// </summary>
    public Action<int, Span<ulong>> Evaluator(Polynomial polynomial)
    {
        var residues = Array.ConvertAll(polynomial.Coefficients.ToArray(), Field.FromInteger);
        if (polynomial.IsConstant)
        {
            return (_, values) => values.Fill(residues.FirstOrDefault());
        }

        var exponents = polynomial.ExponentsOf(variables[0]);
        var axes = polynomial.Variables.Select(variable => Array.IndexOf(variables, variable)).ToArray();
        var (current, onLine) = (-1, new ulong[polynomial.Degree(variables[0]) + 1]);
        return (start, values) =>
        {
            for (var done = 0; done < values.Length;)
            {
                var (line, place) = Math.DivRem(start + done, lengths[0]);
                if (line != current)
                {
                    var terms = polynomial.MonomialValues(Field, PointOn(current = line, axes));
                    Field.Multiply(terms, residues, terms);
                    ModularUnivariate.Gather(Field, terms, exponents, onLine);
                }

                var count = Math.Min(values.Length - done, lengths[0] - place);
                ModularUnivariate.Evaluate(Field, onLine, powers[0].AsSpan(place + 1), values.Slice(done, count));
                done += count;
            }
        };
    }

    /// <summary>The coefficients of the polynomial that has these values at all the points.</summary>
    /// <exception cref="DivideByZeroException">The values of a variable repeat.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong[] Interpolate(ulong[] values)
    {
        // Each pass solves for the slowest axis and makes it the fastest, so that after the last they are back in order.
        for (var axis = lengths.Length - 1; axis >= 0; axis--)
        {
            var (length, columns) = (lengths[axis], Count / lengths[axis]);
            var solved = ModularUnivariate.SolvePowerSums(Field, powers[axis].AsSpan(0, length), values, columns);
            values = new ulong[Count];
            for (var index = 0; index < Count; index++)
            {
                values[(index % columns * length) + (index / columns)] = solved[index];
            }
        }

        return values;
    }

    public Polynomial ToPolynomial(BigInteger[] coefficients)
    {
        Budget.Spend(Count);
        var layout = new MonomialLayout(variables, lengths.DefaultIfEmpty(1).Max() - 1);
        var (terms, monomial) = (new TermBuffer(layout, Count), new ulong[layout.Words]);
        for (var index = 0; index < Count; index++)
        {
            Array.Clear(monomial);
            for (int axis = 0, rest = index; axis < lengths.Length; rest /= lengths[axis++])
            {
                layout.SetExponent(monomial, axis, rest % lengths[axis]);
            }

            terms.Add(monomial, coefficients[index]);
        }

        return terms.ToPolynomial();
    }

    /// <summary>The values of some of the variables on a line, with 1 for the one that runs along it.</summary>
    private ulong[] PointOn(int line, int[] axes)
    {
        var point = new ulong[lengths.Length];
        point[0] = Field.One;
        for (var axis = 1; axis < point.Length; line /= lengths[axis++])
        {
            point[axis] = powers[axis][(line % lengths[axis]) + 1];
        }

        return Array.ConvertAll(axes, axis => point[axis]);
    }
}
