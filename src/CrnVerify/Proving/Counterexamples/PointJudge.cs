using System.Collections.Immutable;
using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

internal enum Outcome
{
    /// <summary>The point is outside the claim, a side has no value there, or nothing could be told.</summary>
    Skipped,
    Holds,

    /// <summary>The claim fails by exact arithmetic or rigorous bounds.</summary>
    Fails,

    /// <summary>The claim fails numerically, but there are no rigorous bounds to confirm it.</summary>
    Suspect,
}

internal sealed record Judgement(Outcome Outcome, Sides? Sides = null, string? Reason = null);

/// <summary>Judges a claim at a point with the numeric evaluator, which shares no rule with the symbolic one.</summary>
internal sealed class PointJudge(BoundModel model, Claim claim)
{
    private const long StepsAtOnePoint = 5_000_000;
    private const int MostSymbolicFailures = 6;

    private readonly IReadOnlyList<Expr> reached = new Dependencies(claim.Relation.Parts()).Expressions;
    private int symbolicFailures;

    /// <summary>The relative difference below which two sides count as agreeing. Quadrature is less precise than the rest.</summary>
    public double Tolerance => IsSlow ? 1e-8 : 1e-12;

    /// <summary>Whether each point needs quadrature or a search.</summary>
    public bool IsSlow => reached.Any(part => part is IntegralExpr or ArgMaxExpr);

    private Relation Relation => claim.Relation.Relation;

    /// <param name="sample">The point.</param>
    /// <param name="bits">How closely to look if the sides seem equal; 0 to accept a numeric estimate.</param>
    public Judgement Judge(Sample sample, int bits)
    {
        if (!Applies(sample))
        {
            return new(Outcome.Skipped);
        }

        try
        {
            return Compare(sample, bits);
        }
        catch (Exception error) when (error is UndefinedValueException or NotEnclosableException)
        {
            var mayBeRemovable = reached.Any(part => part is AtExpr or DiffExpr);
            var sides = mayBeRemovable || error is NotEnclosableException ? Symbolically(sample) : null;
            return sides is null ? new(Outcome.Skipped, Reason: CaseTree.Reason(error)) : From(sides);
        }
    }

    private bool Applies(Sample sample)
    {
        try
        {
            return (claim.Over.Filter is null || sample.Calculator.Decide(claim.Over.Filter, sample.Locals) == true)
                && sample.MeetsAssumptions();
        }
        catch (UndefinedValueException)
        {
            return false;
        }
    }

    private Judgement Compare(Sample sample, int bits)
    {
        Estimate left,
            right;
        try
        {
            (left, right) = (
                sample.Calculator.Estimate(claim.Relation.Left, sample.Locals),
                sample.Calculator.Estimate(claim.Relation.Right, sample.Locals)
            );
        }
        catch (NotEnclosableException unclear) when (unclear.MoreBitsMayHelp)
        {
            return Rigorously(sample, bits);
        }

        var gap = left - right;
        var agree =
            Relation.HasFlag(Relation.Equal) && gap.Reach.CompareTo(Tolerance * Estimate.Max(left.Abs().Centre, right.Abs().Centre)) <= 0;
        if ((gap.Sign is { } sign && Relation.Allows(sign)) || (agree && gap.Sign is null && bits == 0))
        {
            return new(Outcome.Holds);
        }

        try
        {
            return Rigorously(sample, bits);
        }
        catch (NotEnclosableException error)
        {
            return agree ? new(Outcome.Holds)
                : Symbolically(sample) is { } sides ? From(sides)
                : gap.Sign is null ? new(Outcome.Skipped, Reason: error.Message)
                : new(Outcome.Suspect, Reason: $"the sides are about {left} and {right}, but {error.Message}");
        }
    }

    private Judgement Rigorously(Sample sample, int bits)
    {
        var sides = Sides.Enclose(sample.Calculator, claim.Relation, sample.Locals, Math.Max(bits, 256));
        sides = claim.Relation.HasOneExpression ? sides with { Sign = 0 } : sides;

        // A strict inequality fails where the sides are equal, which only algebra can show of irrational numbers.
        return From(sides.Sign is null && !Relation.HasFlag(Relation.Equal) ? Symbolically(sample) ?? sides : sides);
    }

    private Judgement From(Sides sides) =>
        sides.Sign is { } sign
            ? new(Relation.Allows(sign) ? Outcome.Holds : Outcome.Fails, sides)
            : new(Relation.HasFlag(Relation.Equal) ? Outcome.Holds : Outcome.Skipped);

    /// <summary>
    /// Removable poles, integrals and exact ties: the sides are worked out in closed form at the point, and those forms are
    /// bounded.
    /// </summary>
    private Sides? Symbolically(Sample sample)
    {
        if (symbolicFailures >= MostSymbolicFailures)
        {
            return null;
        }

        Sides? sides = null;
        symbolicFailures++;
        try
        {
            Allowance.Try(StepsAtOnePoint, () =>
            {
                var context = new Context(model, Strategy.Deriving);
                var translator = new Translator(context, sample.ValueOf);
                var locals = sample.Locals.ToImmutableDictionary(local => local.Key, local => (RationalFunction)local.Value);
                var (left, right) = (translator.Value(claim.Relation.Left, locals), translator.Value(claim.Relation.Right, locals));
                if (!context.HasValuesAt(sample.Calculator))
                {
                    return;
                }

                var areEqual = Normaliser.Simplify(context, left - right).IsZero;
                var bounds = Sides.Enclose(
                    sample.Calculator,
                    new(Presenter.Present(left), Relation, Presenter.Present(right)),
                    null,
                    areEqual ? 128 : 2048
                );
                sides = areEqual ? bounds with { Sign = 0 } : bounds;
            });
        }
        catch (Exception error)
            when (error
                    is UnsupportedException
                        or DivideByZeroException
                        or UndefinedValueException
                        or GraphFaultException
                        or NotEnclosableException
            )
        {
            return null;
        }

        symbolicFailures -= sides is null ? 0 : 1;
        return sides;
    }
}
