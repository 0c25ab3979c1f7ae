using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>
/// A sum of fractions that is not put over one denominator. It keeps a formula such as that of 1000 parallel branches as long as
/// its graph, where the canonical form has 2^1000 terms. It serves printing only, never a proof.
/// </summary>
internal sealed class HeldSum(IReadOnlyList<RationalFunction> terms, ulong fingerprint) : Atom(terms)
{
    private ulong Fingerprint => fingerprint;

    /// <summary>The arithmetic that the context's strategy asks for.</summary>
    public static IField<RationalFunction> Field(Context context) =>
        context.Strategy.HoldsSums ? HoldingField.Instance : RationalFunction.Field;

    public static RationalFunction Of(IEnumerable<RationalFunction> terms) => RationalFunction.Of(new HeldSum([], 0).WithParts([.. terms]));

    public override Atom WithParts(IReadOnlyList<RationalFunction> others) =>
        new HeldSum(others, others.Select(FingerprintOf).Aggregate(PrimeField.Largest.Add));

    private static ulong FingerprintOf(RationalFunction value) =>
        value.Evaluate(PrimeField.Largest, variable => (variable as HeldSum)?.Fingerprint ?? PrimeField.Largest.Scatter(variable.Order));

    private sealed class HoldingField : IField<RationalFunction>
    {
        public static HoldingField Instance { get; } = new();

        public RationalFunction Zero => RationalFunction.Zero;

        public RationalFunction One => RationalFunction.One;

        public RationalFunction FromRational(Rational value) => value;

        public RationalFunction Add(RationalFunction a, RationalFunction b)
        {
            if (a.IsZero || b.IsZero || (IsFlat(a) && IsFlat(b)))
            {
                return a + b;
            }

            // A value that is not zero modulo a prime is not zero, so it is safe to divide by.
            Budget.Spend(50);
            var fingerprint = PrimeField.Largest.Add(FingerprintOf(a), FingerprintOf(b));
            return fingerprint == 0
                ? throw new UnsupportedException("a sum that was left as it is may be zero")
                : RationalFunction.Of(new HeldSum([a, b], fingerprint));
        }

        public RationalFunction Subtract(RationalFunction a, RationalFunction b) => Add(a, -b);

        public RationalFunction Multiply(RationalFunction a, RationalFunction b) => a * b;

        public RationalFunction Divide(RationalFunction a, RationalFunction b) => a / b;

        public bool IsZero(RationalFunction value) => value.IsZero;

        /// <summary>Whether adding it to another such value multiplies nothing out.</summary>
        private static bool IsFlat(RationalFunction value) =>
            value.IsPolynomial()
            && value.Factors.Sum(factor => factor.Base.TermCount > 1 ? factor.Exponent : 0) <= 1
            && !value.Variables.Any(v => v is HeldSum);
    }
}
