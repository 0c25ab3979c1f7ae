using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Numerics;

/// <summary>Maximises an expression along an axis, among the points that meet the model's assumptions.</summary>
internal sealed class Optimizer(BoundModel model, Point point, Expr objective, Axis axis)
{
    private const int FewestPoints = 25;
    private const int MostPoints = 1025;
    private const long StepsForGrid = 300_000;

    private readonly Calculator calculator = new(model, point);
    private Estimate largest;

    /// <summary>Why the objective had no value, at the first point where it had none.</summary>
    public UndefinedValueException? FirstFailure { get; private set; }

    /// <summary>Null if the objective has no value anywhere.</summary>
    public Maximum? Run()
    {
        calculator.With(new Assignment(axis.Variable, axis.Lower)).RequireInRange();
        AxisValues.RequireInRange(calculator, axis);
        var (lower, upper) = (calculator.Reliable(axis.Lower), calculator.Reliable(axis.Upper));
        Estimate Objective(Estimate x, Branches branches) =>
            ValueAt(
                x.Equals(lower) ? axis.Lower
                    : x.Equals(upper) ? axis.Upper
                    : Build.Number(Rational.FromDouble(x.Value)),
                branches
            );

        return new Maximiser(Objective, axis with { Points = axis.Points ?? AffordablePoints() }).Between(lower, upper);
    }

    /// <summary>A cheap objective gets a finer grid. The cost is counted in steps, so that every machine gives the same result.</summary>
    private int AffordablePoints()
    {
        try
        {
            ValueAt(axis.Upper, new());
        }
        catch (UndefinedValueException)
        {
            // The steps that led to the failure serve as well.
        }

        return (int)Math.Clamp(StepsForGrid / (calculator.Steps + 1), FewestPoints, MostPoints);
    }

    private Estimate ValueAt(Expr argument, Branches branches)
    {
        try
        {
            var there = calculator.With(new Assignment(axis.Variable, argument));
            there.Watch(branches);
            there.RequireAssumptions();

            // A value far below the largest so far need not be accurate.
            var value = there.Estimate(objective);
            value = value.Radius.CompareTo(largest * Calculator.Tolerance) <= 0 ? value : there.Reliable(objective);
            largest = Estimate.Max(largest, value.Centre);
            return value;
        }
        catch (UndefinedValueException failure)
        {
            FirstFailure ??= failure;
            throw;
        }
    }
}
