namespace CrnVerify.Algebra;

internal static class FieldExtensions
{
    /// <summary>A whole power, by repeated squaring.</summary>
    public static T Raise<T>(this IField<T> field, T value, int exponent)
    {
        if (exponent <= 1)
        {
            return exponent == 1 ? value : exponent == 0 ? field.One : field.Divide(field.One, field.Raise(value, -exponent));
        }

        var half = field.Raise(value, exponent / 2);
        var square = field.Multiply(half, half);
        return exponent % 2 == 0 ? square : field.Multiply(square, value);
    }
}
