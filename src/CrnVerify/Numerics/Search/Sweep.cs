using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>The values of some expressions at every point of a grid with one or more axes.</summary>
internal sealed class Sweep
{
    private const int MostCells = 20_000_000;

    // The work is cut the same way on every machine, since what a calculator has met before can move the last of 31 digits.
    private const int Parts = 16;

    private readonly BoundModel model;
    private readonly Point point;
    private readonly IReadOnlyList<Axis> axes;
    private readonly int[] strides;
    private readonly int[] nesting;

    public Sweep(BoundModel model, Point point, params IReadOnlyList<Axis> axes)
    {
        (this.model, this.point, this.axes) = (model, point, axes);
        var calculator = new Calculator(model, point);
        Values = [.. axes.Select(axis => AxisValues.Of(calculator, axis))];
        calculator.With([.. axes.Select(axis => new Assignment(axis.Variable, axis.Lower))]).RequireInRange();
        if (axes.GroupBy(axis => axis.Variable.ToString()).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw repeated.Last().Variable.Span.Error($"'{repeated.Key}' has two axes");
        }

        var count = Values.Aggregate(1.0, (product, values) => product * values.Count);
        Count = count <= MostCells ? (int)count : throw new LimitExceededException("the points of a sweep", MostCells);
        strides = [.. axes.Select((_, axis) => Values.Skip(axis + 1).Aggregate(1, (product, values) => product * values.Count))];
        nesting = [.. Enumerable.Range(0, axes.Count).OrderByDescending(axis => DependentsOf(axes[axis]))];
    }

    /// <summary>The points of each axis.</summary>
    public IReadOnlyList<IReadOnlyList<Rational>> Values { get; }

    /// <summary>The number of rows. The last axis runs fastest.</summary>
    public int Count { get; }

    /// <summary>Which of an axis's values a row has.</summary>
    public int PlaceOn(int axis, int row) => row / strides[axis] % Values[axis].Count;

    /// <summary>A column for each expression; progress goes from 0 to 1.</summary>
    public IReadOnlyList<SweepColumn> Run(IReadOnlyList<Expr> exprs, Action<double>? progress = null)
    {
        var cells = exprs.Select(_ => new Estimate?[Count]).ToArray();
        var (size, done) = ((Count + Parts - 1) / Parts, 0);
        var failures = Workers.Map([.. Enumerable.Range(0, Parts).Select(part => part * size).Where(first => first < Count)], first =>
        {
            var found = new UndefinedValueException?[exprs.Count];
            foreach (var (row, calculator) in Calculators(first, Math.Min(first + size, Count)))
            {
                var broken = Failure(calculator.RequireAssumptions);
                for (var column = 0; column < exprs.Count; column++)
                {
                    var failure = broken ?? Failure(() => cells[column][row] = calculator.Reliable(exprs[column]));
                    found[column] ??= failure;
                }

                progress?.Invoke((double)Interlocked.Increment(ref done) / Count);
            }

            return found;
        });
        UndefinedValueException? FirstIn(int column) => failures.Select(found => found[column]).FirstOrDefault(each => each is not null);
        return [.. cells.Select((values, column) => new SweepColumn(values, FirstIn(column)))];
    }

    private static UndefinedValueException? Failure(Action work)
    {
        try
        {
            work();
            return null;
        }
        catch (UndefinedValueException failure)
        {
            return failure;
        }
    }

    /// <summary>
    /// Each axis adds a layer, so that what does not depend on the inner axes is worked out once. The axis on which the most symbols
    /// depend goes outermost, so the points are not visited in the order of the rows.
    /// </summary>
    private IEnumerable<(int Row, Calculator Calculator)> Calculators(int firstVisit, int endVisit)
    {
        var layers = new Calculator[axes.Count + 1];
        layers[0] = new(model, point);
        for (var visit = firstVisit; visit < endVisit; visit++)
        {
            var (row, period) = (0, Count);
            foreach (var (depth, axis) in nesting.Index())
            {
                period /= Values[axis].Count;
                var place = visit / period % Values[axis].Count;
                row += place * strides[axis];
                if (visit == firstVisit || visit % period == 0)
                {
                    layers[depth + 1] = layers[depth].With(new Assignment(axes[axis].Variable, Build.Number(Values[axis][place])));
                }
            }

            yield return (row, layers[^1]);
        }
    }

    private int DependentsOf(Axis axis)
    {
        var compiled = CompiledModel.Of(model);
        List<SymbolCode> variable = [compiled.CodeOf(((SymbolExpr)axis.Variable).Symbol)];
        return model.Symbols.Count(symbol => compiled.CodeOf(symbol).Uses.Reaches(variable));
    }
}

/// <summary>A cell is null where the expression has no value or an assumption fails; the first such failure met says why.</summary>
internal sealed record SweepColumn(IReadOnlyList<Estimate?> Cells, UndefinedValueException? FirstFailure);
