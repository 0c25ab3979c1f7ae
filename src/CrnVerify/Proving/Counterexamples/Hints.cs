using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>Says how a refuted equality is wrong, when the ratio or the difference of its sides is simple.</summary>
internal static class Hints
{
    private const int LongestHint = 9;
    private const long Steps = 300_000;

    public static string? For(Claim claim, IReadOnlyList<OpenCase> cases)
    {
        string? hint = null;
        try
        {
            // A hint must hold in every case in which the claim fails.
            Allowance.Try(Steps, () =>
                hint = claim.Relation.Relation == Relation.Equal && cases.Select(Hint).Distinct().ToList() is [var only] ? only : null
            );
        }
        catch (Exception error) when (error is UnsupportedException or DivideByZeroException or UndefinedValueException)
        {
            return null;
        }

        return hint;
    }

    private static string? Hint(OpenCase open)
    {
        if (open.Sides is not var (left, right, difference) || left.IsZero || right.IsZero || (left.IsConstant && right.IsConstant))
        {
            return null;
        }

        var ratio = Normaliser.Simplify(new Context(open.Case.Assumed, Strategy.Deriving), left / right);
        (string Wording, RationalFunction Value)[] candidates =
        [
            ratio == -1 ? ("the right side has the wrong sign", ratio)
            : (1 / ratio).IsPolynomial() && (!ratio.IsConstant || !ratio.Coefficient.IsInteger)
                ? ("the right side has an extra factor {0}", 1 / ratio)
            : ("the right side lacks a factor {0}", ratio),
            difference.Coefficient.Sign > 0
                ? ("the right side lacks a term {0}", difference)
                : ("the right side has an extra term {0}", -difference),
        ];
        var longest = Math.Min(LongestHint, Math.Max(PrintedSize.Of(Presenter.Present(left)), PrintedSize.Of(Presenter.Present(right))));
        return candidates
            .Select(candidate => (candidate.Wording, Shown: Presenter.Present(candidate.Value)))
            .Where(candidate => PrintedSize.Of(candidate.Shown) <= longest)
            .OrderBy(candidate => PrintedSize.Of(candidate.Shown))
            .Select(candidate =>
                candidate.Wording.Replace(
                    "{0}",
                    candidate.Shown is SumExpr ? $"({candidate.Shown})" : $"{candidate.Shown}",
                    StringComparison.Ordinal
                )
            )
            .FirstOrDefault();
    }
}
