using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>Exact integrals of polynomials times exponentials, in pieces where the integrand has branches.</summary>
internal static class Integrals
{
    private const int MostBreaks = 8;

    /// <summary>A missing end is infinite.</summary>
    public static RationalFunction Of(
        Context context,
        string variable,
        RationalFunction? lower,
        RationalFunction? upper,
        Func<RationalFunction, RationalFunction> integrand,
        int breaks = 0
    )
    {
        if (lower is not null && upper is not null && (lower == upper || context.Decide(upper - lower, Relation.GreaterOrEqual) != true))
        {
            return lower == upper ? 0
                : context.Knows(upper - lower, Relation.LessOrEqual) ? -Of(context, variable, upper, lower, integrand, breaks)
                : throw new UnsupportedException("the order of an integral's ends is unknown");
        }

        var (probe, mark, outer) = (new Probe(variable), context.Requirements.Count, context.Scope);
        var x = RationalFunction.Of(probe);
        RationalFunction body;
        try
        {
            // The ends have no weight, so they are left out.
            new[] { lower is null ? null : x - lower, upper is null ? null : upper - x }
                .OfType<RationalFunction>()
                .ToList()
                .ForEach(gap => context.Enter(new Constraint(gap, Relation.Greater)));
            body = integrand(x);
        }
        finally
        {
            context.Scope = outer;
        }

        var requirements = context.TakeRequirementsAfter(mark);
        if (breaks < MostBreaks && BreakPoint(body, probe) is { } point)
        {
            bool IsBefore(RationalFunction? a, RationalFunction? b) =>
                a is null
                || b is null
                || (context.Decide(b - a, Relation.Greater) ?? throw new UnsupportedException("a break of an integrand cannot be placed"));
            var breaksNow = IsBefore(lower, point) && IsBefore(point, upper) ? breaks + 1 : MostBreaks;
            return breaksNow == MostBreaks
                ? Of(context, variable, lower, upper, integrand, breaksNow)
                : Of(context, variable, lower, point, integrand, breaksNow) + Of(context, variable, point, upper, integrand, breaksNow);
        }

        foreach (var requirement in requirements)
        {
            context.Add(
                requirement.Constraint.Value.DependsOn(probe)
                    ? throw new UnsupportedException("an integrand may have no value inside its range")
                    : requirement with
                    {
                        Guards = [.. requirement.Guards.Where(guard => !guard.Value.DependsOn(probe))],
                    }
            );
        }

        return RationalFunction.Sum(
            body.Separate(other => other.DependsOn(probe))
                .Select(part => part.Coefficient * OfTerm(context, part.Term, probe, lower, upper))
        );
    }

    private static RationalFunction? BreakPoint(RationalFunction body, Probe probe) =>
        body.VariablesAtAnyDepth()
            .Select(variable =>
                variable switch
                {
                    ChoiceAtom choice => choice.Test.Value,
                    FunctionAtom { Function: Function.Abs } abs => abs.Parts[0],
                    FunctionAtom { Function: Function.Min or Function.Max } extreme => extreme.Parts[0] - extreme.Parts[1],
                    _ => RationalFunction.Zero,
                }
            )
            .Where(test => test.Contains(probe) && test.Derivative(probe).IsConstant)
            .Select(test => RationalFunction.Of(probe) - (test / test.Derivative(probe)))
            .FirstOrDefault(point => !point.DependsOn(probe));

    private static RationalFunction OfTerm(
        Context context,
        RationalFunction term,
        Probe probe,
        RationalFunction? lower,
        RationalFunction? upper
    )
    {
        var (degree, rate) = (0, RationalFunction.Zero);
        foreach (var (polynomial, exponent) in term.Factors)
        {
            switch (polynomial.AsVariable())
            {
                case Probe when exponent > 0:
                    degree = exponent;
                    break;
                case FunctionAtom { Function: Function.Exp } exp
                    when exp.Parts[0] / RationalFunction.Of(probe) is var slope && !slope.DependsOn(probe):
                    rate += exponent * slope;
                    break;
                default:
                    throw new UnsupportedException("an integrand is not a polynomial times an exponential");
            }
        }

        RationalFunction At(RationalFunction? end, Relation vanishesIf) =>
            end is not null ? Antiderivative(context, degree, rate, end)
            : context.Knows(rate, vanishesIf) ? 0
            : throw new UnsupportedException("an integral is not evidently finite");
        return term.Coefficient * (At(upper, Relation.Less) - At(lower, Relation.Greater));
    }

    private static RationalFunction Antiderivative(Context context, int degree, RationalFunction rate, RationalFunction x)
    {
        if (rate.IsZero)
        {
            return x.Pow(degree + 1) / (degree + 1);
        }

        // By parts: F(d) = (x^d − d·F(d − 1)) / rate, each times exp(rate·x).
        context.RequireRemovable(rate);
        return Enumerable.Range(0, degree + 1).Aggregate(RationalFunction.Zero, (lower, d) => (x.Pow(d) - (d * lower)) / rate)
            * Exponentials.Exp(context, rate * x);
    }
}
