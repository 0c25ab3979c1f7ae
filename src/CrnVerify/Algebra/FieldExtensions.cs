namespace CrnVerify.Algebra;

internal static class FieldExtensions
{
    /// <summary>A whole power, by repeated squaring.</summary>
    public static T Raise<T>(this IField<T> field, T value, int exponent)
    {
        if (exponent <= 1)
        {
            return exponent == 1 ? value
                : exponent == 0 ? field.One
                : field.Divide(field.One, field.Raise(value, -exponent));
        }

        var half = field.Raise(value, exponent / 2);
        var square = field.Multiply(half, half);
        return exponent % 2 == 0 ? square : field.Multiply(square, value);
    }

    /// <summary>Adds in pairs, so that no long partial sum is copied again and again.</summary>
    public static T Sum<T>(this IField<T> field, IEnumerable<T> values) => InPairs([.. values], field.Zero, field.Add);

    public static T Product<T>(this IField<T> field, IEnumerable<T> values) => InPairs([.. values], field.One, field.Multiply);

    private static T InPairs<T>(ReadOnlySpan<T> values, T empty, Func<T, T, T> combine) =>
        values.Length switch
        {
            0 => empty,
            1 => values[0],
            var count => combine(InPairs(values[..(count / 2)], empty, combine), InPairs(values[(count / 2)..], empty, combine)),
        };
}
