namespace CrnVerify.Algebra;

/// <summary>The arithmetic that a generic algorithm needs from its values.</summary>
internal interface IField<T>
{
    T Zero { get; }

    T One { get; }

    T FromRational(Rational value);

    T Add(T a, T b);

    T Subtract(T a, T b);

    T Multiply(T a, T b);

    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    T Divide(T a, T b);

    /// <summary>True only when the value is known to be exactly zero.</summary>
    bool IsZero(T value);
}
