namespace CrnVerify.Proving;

/// <summary>The kinds of reasoning that the proof of an inequality used. Where null stands for "not proved", | keeps it null.</summary>
[Flags]
internal enum Method
{
    Arithmetic = 0,
    Signs = 1,
    Bounds = 2,
    Squares = 4,
    ProductsOfFacts = 8,
    Roots = 16,
    Bernstein = 32,
    Cells = 64,
    Cases = 128,
}

internal static class Methods
{
    public static string Described(this Method method) => method == Method.Arithmetic ? "exact arithmetic" : string.Join(
        ", ", Enum.GetValues<Method>().Where(part => (method & part) != 0).Select(Name));

    /// <summary>All that the parts use, or null as soon as one is not proved.</summary>
    public static Method? ForAll<T>(IEnumerable<T> parts, Func<T, Method?> prove)
    {
        Method? all = Method.Arithmetic;
        return parts.All(part => (all |= prove(part)) is not null) ? all : null;
    }

    /// <summary>The proof of the first alternative that has one.</summary>
    public static Method? ForAny<T>(IEnumerable<T> alternatives, Func<T, Method?> prove) =>
        alternatives.Select(prove).FirstOrDefault(method => method is not null);

    private static string Name(Method method) => method switch
    {
        Method.Signs => "signs of terms and factors",
        Method.Bounds => "variables taken to their bounds",
        Method.Squares => "completing squares",
        Method.ProductsOfFacts => "combining the hypotheses",
        Method.Roots => "exact root isolation",
        Method.Bernstein => "Bernstein coefficients",
        Method.Cells => "a cylindrical decomposition",
        _ => "cases",
    };
}
