using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>The school rules of differentiation, applied to a formula as it is written.</summary>
internal static class Derivative
{
    /// <summary>A value that <see cref="Of"/> can vary through the marker.</summary>
    public static Formula Mark(Formula value, out Declaration marker) => new(Operator.Marked, [value], marker = new("", Role.Marker));

    public static Formula Of(Formula f, Declaration marker)
    {
        Budget.EnsureStack();
        Budget.Spend(1);
        Formula D(Formula part) => Of(part, marker);
        return !f.Free.Contains(marker)
            ? Formula.Zero
            : f.Operator switch
            {
                Operator.Marked => f.Name == marker ? Formula.One : D(f.Left),
                Operator.Add => D(f.Left) + D(f.Right),
                Operator.Subtract => D(f.Left) - D(f.Right),
                Operator.Negate => -D(f.Left),
                Operator.Multiply => (D(f.Left) * f.Right) + (f.Left * D(f.Right)),
                Operator.Divide when !f.Right.Free.Contains(marker) => D(f.Left) / f.Right,
                Operator.Divide => ((D(f.Left) * f.Right) - (f.Left * D(f.Right))) / f.Right.Pow(2),
                Operator.Power or Operator.WholePower => Affine.Of(f.Right).ToReal() * f.Left.Pow(Affine.Of(f.Right) - 1) * D(f.Left),
                Operator.Sum => f.With([f.Left, f.Right, D(f.Body)]),
                Operator.If when !f.Left.Free.Contains(marker) => Formula.If(f.Left, D(f.Right), D(f.Body)),
                Operator.Name when f.Name!.System is { } system => Formula.Of(system.DerivativeOf(f.Name, marker), f.Parts),
                Operator.Name when f.Name == Builtins.Exp => f * D(f.Left),
                Operator.Name when f.Name == Builtins.Log => D(f.Left) / f.Left,
                _ => throw new NotCertifiableException(
                    $"there is no rule for the derivative of {f.Name?.Name ?? "a choice between branches"}"
                ),
            };
    }
}
