using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

internal static class Calculus
{
    /// <summary>The derivative, through atoms by the chain rule.</summary>
    public static RationalFunction Derivative(this Context context, RationalFunction value, Probe by)
    {
        Budget.EnsureStack();
        return RationalFunction.Sum(
            value
                .Variables.Where(variable => variable.DependsOn(by))
                .Select(variable => value.Derivative(variable) * (variable is Atom atom ? OfAtom(context, atom, by) : 1))
        );
    }

    /// <summary>The coefficients 0 to <paramref name="order"/> of the Taylor series about a point.</summary>
    /// <exception cref="DivideByZeroException">The value has a pole there, or seems to.</exception>
    public static IReadOnlyList<RationalFunction> Series(
        this Context context,
        RationalFunction value,
        Probe by,
        RationalFunction point,
        int order
    )
    {
        if (point.IsZero && !value.Variables.Any(variable => variable != by && variable.DependsOn(by)))
        {
            return SeriesAtZero(value, by, order);
        }

        var mark = context.Requirements.Count;
        List<RationalFunction> series = [context.Substitute(value, by, point)];
        for (var k = 1; k <= order && value.DependsOn(by); k++)
        {
            value = context.Derivative(value, by) / k;
            series.Add(context.Substitute(value, by, point));
        }

        context.ResolveRequirements(mark, by, point);
        return series;
    }

    /// <summary>
    /// Puts the value in for the probe in the requirements noted since there were <paramref name="count"/>; a removable pole drops
    /// out.
    /// </summary>
    public static void ResolveRequirements(this Context context, int count, Probe probe, RationalFunction value)
    {
        foreach (var requirement in context.TakeRequirementsAfter(count))
        {
            if (requirement.Guards.Any(guard => guard.Value.DependsOn(probe)))
            {
                throw new UnsupportedException("a branch depends on the variable of a derivative or a limit");
            }

            context.Within(requirement.Ranges, () =>
            {
                var there = requirement.Constraint with { Value = context.Substitute(requirement.Constraint.Value, probe, value) };
                if (there.Relation != Relation.NotEqual && context.Knows(there.Value, there.Relation.Negated()))
                {
                    throw new UnsupportedException($"a value exists only where {Presenter.Present(requirement.Constraint)}");
                }

                context.Add(requirement with { Constraint = there });
                return there;
            });
        }
    }

    /// <summary>Long division of the numerator by the denominator, lowest power first.</summary>
    private static List<RationalFunction> SeriesAtZero(RationalFunction value, Probe by, int order)
    {
        var above = value.Numerator.CoefficientsIn(by).ToDictionary(term => term.Exponent, term => RationalFunction.Of(term.Coefficient));
        var below = value.Denominator.CoefficientsIn(by);
        var leading = below[0].Exponent == 0 ? RationalFunction.Of(below[0].Coefficient) : throw new DivideByZeroException();
        var last = below.Count == 1 ? Math.Min(order, above.Keys.DefaultIfEmpty().Max()) : order;
        List<RationalFunction> series = [];
        for (var k = 0; k <= last; k++)
        {
            var earlier = below
                .Skip(1)
                .TakeWhile(term => term.Exponent <= k)
                .Select(term => RationalFunction.Of(term.Coefficient) * series[k - term.Exponent]);
            series.Add((above.GetValueOrDefault(k, RationalFunction.Zero) - RationalFunction.Sum(earlier)) / leading);
        }

        return series;
    }

    private static RationalFunction OfAtom(Context context, Atom atom, Probe by)
    {
        RationalFunction D(RationalFunction part) => context.Derivative(part, by);
        var self = RationalFunction.Of(atom);
        switch (atom)
        {
            case PowerAtom power:
                var ofExponent = power.Exponent.DependsOn(by)
                    ? self * D(power.Exponent) * SpecialFunctions.Apply(context, Function.Log, [power.Base], default)
                    : 0;
                return ofExponent + (power.Base.DependsOn(by) ? power.Exponent * self * LogarithmicDerivative(context, power.Base, by) : 0);
            case FunctionAtom { Function: Function.Exp }:
                return self * D(atom.Parts[0]);
            case FunctionAtom { Function: Function.Log }:
                return D(atom.Parts[0]) / atom.Parts[0];
            case FunctionAtom { Function: Function.Abs }:
                return self * context.Divide(D(atom.Parts[0]), atom.Parts[0], default);
            case FunctionAtom { Function: Function.GammaUpper, Parts: [var shape, var x] } when !shape.DependsOn(by):
                return -Powers.Raise(context, x, shape - 1, default) * Exponentials.Exp(context, -x) * D(x);
            case AggregateAtom { IsProduct: false } sum:
                return context.MapBody(sum, sum.Lower, sum.Upper, D);
            case AggregateAtom product:
                var asSum = new AggregateAtom(isProduct: false, product.Dummy, product.Lower, product.Upper, product.Body);
                return self * context.MapBody(asSum, product.Lower, product.Upper, body => LogarithmicDerivative(context, body, by));
            case ChoiceAtom choice when !choice.Test.Value.DependsOn(by):
                return Choices.Choose(context, choice.Test, () => D(choice.Then), () => D(choice.Otherwise));
            case HeldSum:
                return atom.Parts.Select(D).Aggregate(HeldSum.Field(context).Add);
            default:
                throw new UnsupportedException($"there is no rule for the derivative of {atom.Name}");
        }
    }

    private static RationalFunction LogarithmicDerivative(Context context, RationalFunction value, Probe by)
    {
        context.RequireRemovable(value);
        return context.Derivative(value, by) / value;
    }
}
