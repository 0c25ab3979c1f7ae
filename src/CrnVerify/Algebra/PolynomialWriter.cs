using System.Globalization;
using System.Numerics;
using System.Text;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>Streams expanded polynomials in the language's syntax, with no line end.</summary>
internal static class PolynomialWriter
{
    private const int ChunkLength = 1 << 14;

    /// <summary>Writes the reduced ratio as (numerator)/(denominator), or the numerator alone when the denominator is 1.</summary>
    public static void Write(TextWriter writer, RationalFunction value)
    {
        // Both are expanded first, so that a refusal leaves nothing half written.
        var (numerator, denominator) = (value.Numerator, value.Denominator);
        if (denominator.IsOne)
        {
            Write(writer, numerator);
            return;
        }

        writer.Write('(');
        Write(writer, numerator);
        writer.Write(")/(");
        Write(writer, denominator);
        writer.Write(')');
    }

    public static void Write(TextWriter writer, Polynomial polynomial)
    {
        var names = polynomial.Variables.Select(variable => variable.Name).ToArray();
        var buffer = polynomial.NewPowerBuffer();
        var text = new StringBuilder(polynomial.IsZero ? "0" : "");
        for (var term = 0; term < polynomial.TermCount; term++)
        {
            var coefficient = polynomial.Coefficients[term];
            text.Append(coefficient.Sign < 0 ? (term == 0 ? "-" : " - ") : (term == 0 ? "" : " + "));
            AppendTerm(text, BigInteger.Abs(coefficient), polynomial.Powers(term, buffer), names);
            if (text.Length >= ChunkLength)
            {
                Budget.Spend(0);
                writer.Write(text);
                text.Clear();
            }
        }

        writer.Write(text);
    }

    private static void AppendTerm(StringBuilder text, BigInteger magnitude, ReadOnlySpan<(int Index, int Exponent)> powers, string[] names)
    {
        var started = !magnitude.IsOne || powers.IsEmpty;
        if (started)
        {
            text.Append(CultureInfo.InvariantCulture, $"{magnitude}");
        }

        foreach (var (index, exponent) in powers)
        {
            (started ? text.Append('*') : text).Append(names[index]);
            if (exponent > 1)
            {
                text.Append('^').Append(exponent);
            }

            started = true;
        }
    }
}
