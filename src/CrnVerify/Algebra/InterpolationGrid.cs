using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>
/// Points modulo a prime whose values determine any polynomial within given degrees. A variable takes the first powers of a value of
/// its own. Points are numbered like the monomials they determine, the first variable changing fastest.
/// </summary>
internal sealed class InterpolationGrid
{
    private readonly PrimeField field;
    private readonly Variable[] variables;
    private readonly int[] lengths;
    private readonly ulong[][] powers;

    /// <summary>The variables are in their order.</summary>
    public InterpolationGrid(PrimeField field, IReadOnlyList<(Variable Variable, long Degree)> bounds)
    {
        this.field = field;
        variables = [.. bounds.Select(bound => bound.Variable)];
        lengths = [.. bounds.Select(bound => (int)bound.Degree + 1)];
        powers = [.. lengths.Select((length, axis) => ModularUnivariate.Powers(field, field.Scatter(axis), length + 1))];
        Count = lengths.Aggregate(1, (count, length) => count * length);
    }

    public int Count { get; }

    /// <summary>The values of a polynomial at consecutive points: for each line of the grid, Horner's rule in the first variable.</summary>
    public ulong[] Evaluate(Polynomial polynomial, int start, int count)
    {
        var values = new ulong[count];
        var residues = Array.ConvertAll(polynomial.Coefficients.ToArray(), field.FromInteger);
        if (variables.Length == 0)
        {
            return residues.Length == 0 ? values : residues;
        }

        var exponents = polynomial.ExponentsOf(variables[0]);
        var axes = polynomial.Variables.Select(variable => Array.IndexOf(variables, variable)).ToArray();
        var onLine = new ulong[polynomial.Degree(variables[0]) + 1];
        for (var done = 0; done < count;)
        {
            var place = Coordinates(start + done);
            var monomials = polynomial.MonomialValues(field, Array.ConvertAll(axes, axis => axis == 0 ? field.One : powers[axis][place[axis] + 1]));
            Array.Clear(onLine);
            for (var term = 0; term < residues.Length; term++)
            {
                onLine[exponents[term]] = field.Add(onLine[exponents[term]], field.Multiply(residues[term], monomials[term]));
            }

            var line = values.AsSpan(done, Math.Min(count - done, lengths[0] - place[0]));
            ModularUnivariate.Evaluate(field, onLine, powers[0].AsSpan(place[0] + 1, line.Length), line);
            done += line.Length;
        }

        return values;
    }

    /// <summary>The coefficients of the polynomial that has these values at all the points.</summary>
    /// <exception cref="DivideByZeroException">The values of a variable repeat.</exception>
    public ulong[] Interpolate(ulong[] values)
    {
        // Each pass solves for the slowest axis and makes it the fastest, so that after the last they are back in order.
        for (var axis = lengths.Length - 1; axis >= 0; axis--)
        {
            var (length, columns) = (lengths[axis], Count / lengths[axis]);
            var solved = ModularUnivariate.SolvePowerSums(field, powers[axis].AsSpan(0, length), values, columns);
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

    private int[] Coordinates(int index)
    {
        var place = new int[lengths.Length];
        for (var axis = 0; axis < place.Length; axis++)
        {
            (index, place[axis]) = Math.DivRem(index, lengths[axis]);
        }

        return place;
    }
}
