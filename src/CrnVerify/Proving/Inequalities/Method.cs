namespace CrnVerify.Proving;

/// <summary>The kinds of reasoning in a proof, least telling first. Null stands for "not proved", and | keeps it null.</summary>
[Flags]
internal enum Method
{
    Arithmetic = 0,
    Signs = 1 << 0,
    Bounds = 1 << 1,
    Squares = 1 << 2,
    ProductsOfFacts = 1 << 3,
    Cases = 1 << 4,
    Roots = 1 << 5,
    Bernstein = 1 << 6,
    Cells = 1 << 7,
    Functions = 1 << 8,
    Terms = 1 << 9,
    Slopes = 1 << 10,
    Induction = 1 << 11,
}

internal static class Methods
{
    /// <summary>Names the most telling of the methods, to follow the word "by".</summary>
    public static string Described(this Method method) =>
        Enum.GetValues<Method>().Last(part => method.HasFlag(part)) switch
        {
            Method.Arithmetic => "exact arithmetic",
            Method.Signs => "the signs of its factors",
            Method.Bounds => "taking variables to their bounds",
            Method.Squares => "completing squares",
            Method.ProductsOfFacts => "combining the hypotheses",
            Method.Cases => "cases on signs",
            Method.Roots => "exact root isolation",
            Method.Bernstein => "Bernstein coefficients",
            Method.Cells => "a cylindrical decomposition",
            Method.Functions => "bounds on its powers and functions",
            Method.Terms => "comparing term by term",
            Method.Slopes => "the sign of a derivative",
            _ => "induction",
        };

    /// <summary>All that the parts use, or null as soon as one is not proved.</summary>
    public static Method? ForAll<T>(IEnumerable<T> parts, Func<T, Method?> prove)
    {
        Method? all = Method.Arithmetic;
        return parts.All(part => (all |= prove(part)) is not null) ? all : null;
    }

    /// <summary>The proof of the first alternative that has one.</summary>
    public static Method? ForAny<T>(IEnumerable<T> alternatives, Func<T, Method?> prove) =>
        alternatives.Select(prove).FirstOrDefault(method => method is not null);
}
