using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;
using Locals = System.Collections.Generic.IReadOnlyDictionary<CrnVerify.Language.Local, CrnVerify.Algebra.Rational>;

namespace CrnVerify.Numerics;

/// <summary>
/// Evaluates the expressions of a model at one <see cref="Point"/>, and remembers what it has worked out. It is cheap to make, and
/// belongs to one thread. Any method may throw <see cref="UndefinedValueException"/> or <see cref="MissingValueException"/>.
/// </summary>
internal sealed partial class Calculator
{
    /// <summary>The relative error that <see cref="Approximate"/> allows.</summary>
    public const double Tolerance = 1e-12;

    public const int QuickBits = ShortBall.Bits;

    private const int UsualBits = 128;
    private const int MostBitsToDecide = 2048;

    private readonly BoundModel model;
    private readonly Calculator? parent;
    private readonly IReadOnlyList<Point.Override> overrides;
    private readonly Workspace workspace;
    private Evaluator<Estimate>? fast;
    private Evaluator<ShortBall>? quick;
    private Dictionary<Precision, Evaluator<Enclosure>>? precise;

    public Calculator(BoundModel model, Point point)
        : this(model, null, point.Overrides, new(CompiledModel.Of(model), point.Free)) { }

    private Calculator(BoundModel model, Calculator? parent, IReadOnlyList<Point.Override> overrides, Workspace workspace) =>
        (this.model, this.parent, this.overrides, this.workspace) = (model, parent, overrides, workspace);

    /// <summary>A measure of the work done so far, here and in the calculators that <see cref="With"/> links to this one.</summary>
    public long Steps => workspace.Steps;

    private Evaluator<Estimate> Fast => fast ??= Overridden(parent?.Fast.Inner() ?? new(workspace, workspace.FastArithmetic));

    private Evaluator<ShortBall> Quick => quick ??= Overridden(parent?.Quick.Inner() ?? new(workspace, new ShortBallArithmetic()));

    /// <summary>A calculator at a further point, for the same thread. It shares all values that the assignments do not affect.</summary>
    public Calculator With(params IReadOnlyList<Assignment> assignments) =>
        new(model, this, Point.Defaults.With(assignments).Overrides, workspace);

    /// <summary>
    /// Rigorous bounds. Fractions stay exact at any length, unless <paramref name="mayRound"/> lets long ones be rounded. With that,
    /// <see cref="QuickBits"/> or fewer take a far quicker route, which rounds every fraction.
    /// </summary>
    /// <exception cref="NotEnclosableException">There are none, or none at these bits.</exception>
    public Enclosure Enclose(Expr expr, Locals? locals = null, int bits = UsualBits, bool mayRound = false)
    {
        if (!mayRound || bits > QuickBits)
        {
            return Run(At(new(bits, !mayRound, Rigour.Proved)), expr, locals);
        }

        var value = Run(Quick, expr, locals);
        return value.TryWhole(out var whole) ? new((Rational)whole) : new(value.ToBall());
    }

    /// <exception cref="NotEnclosableException">The value is not known to be a fraction.</exception>
    public Rational Exact(Expr expr, Locals? locals = null) =>
        Enclose(expr, locals) is { IsExact: true } value
            ? value.Lower
            : throw new NotEnclosableException($"{expr} is not known to be a fraction", moreBitsMayHelp: false);

    /// <summary>Rigorous, with as many bits as it takes up to a cap; null if it stays unclear or has no rigorous bounds.</summary>
    public bool? Decide(Condition condition, Locals? locals = null)
    {
        var routine = workspace.Model.RoutineOf(condition);
        for (var precision = new Precision(UsualBits, KeepsFractions: false, Rigour.Proved); precision.Bits <= MostBitsToDecide;)
        {
            try
            {
                var evaluator = At(precision);
                return evaluator.Holds((TestCode)routine.Body, FrameOf(evaluator, routine, locals));
            }
            catch (NotEnclosableException unclear)
            {
                if (!unclear.MoreBitsMayHelp)
                {
                    break;
                }
            }

            precision = workspace.ArithmeticAt(precision).HasRoundedFractions
                ? precision with
                {
                    KeepsFractions = true,
                }
                : precision with
                {
                    Bits = 4 * precision.Bits,
                };
        }

        return null;
    }

    /// <summary>The given locals together with the quantifier's own, for each instance that passes its filter.</summary>
    /// <exception cref="NotEnclosableException">The filter cannot be decided rigorously.</exception>
    public IEnumerable<Locals> Instances(Quantifier over, Locals? locals = null)
    {
        if (over.IsOnce)
        {
            yield return locals ?? new Dictionary<Local, Rational>();
            yield break;
        }

        var routine = workspace.Model.RoutineOf(over);
        var evaluator = At(new(UsualBits, KeepsFractions: true, Rigour.Proved));
        for (var loop = evaluator.Start((LoopCode)routine.Body, FrameOf(evaluator, routine, locals)); loop.MoveNext();)
        {
            var instance = locals?.ToDictionary() ?? [];
            for (var index = 0; index < over.Ranges.Count; index++)
            {
                instance[over.Ranges[index].Variable] = loop.Current[index];
            }

            yield return instance;
        }
    }

    public UnrolledGraph Unroll(GraphDefinition graph)
    {
        var code = workspace.Model.CodeOf(graph);
        try
        {
            return Fast.Unroll(code);
        }
        catch (NotEnclosableException)
        {
            return At(new(LeastBitsToSnap, KeepsFractions: false, Rigour.Snapped)).Unroll(code);
        }
    }

    private static T[] FrameOf<T>(Evaluator<T> evaluator, Routine routine, Locals? locals)
        where T : struct, IEquatable<T>
    {
        Budget.Spend(1);
        var frame = new T[routine.FrameSize];
        foreach (var (local, slot) in routine.Parameters)
        {
            frame[slot] =
                locals is not null && locals.TryGetValue(local, out var value)
                    ? evaluator.Arithmetic.FromRational(value)
                    : throw new ArgumentException($"The local '{local}' has no value.", nameof(locals));
        }

        return frame;
    }

    private T Run<T>(Evaluator<T> evaluator, Expr expr, Locals? locals)
        where T : struct, IEquatable<T>
    {
        if (expr is NumberExpr number)
        {
            return evaluator.Arithmetic.FromRational(number.Value);
        }

        var routine = workspace.Model.RoutineOf(expr);
        return evaluator.Evaluate(routine.Body, FrameOf(evaluator, routine, locals));
    }

    private Evaluator<Enclosure> At(Precision precision)
    {
        precise ??= [];
        if (!precise.TryGetValue(precision, out var evaluator))
        {
            precise[precision] = evaluator = Overridden(parent?.At(precision).Inner() ?? new(workspace, workspace.ArithmeticAt(precision)));
        }

        return evaluator;
    }

    private Evaluator<T> Overridden<T>(Evaluator<T> evaluator)
        where T : struct, IEquatable<T>
    {
        foreach (var (target, expr, coversMembers) in overrides)
        {
            var earlier = evaluator;
            var indices = target.Arguments.Select(index => earlier.Whole(Run(earlier, index, null), index.Span, "an index")).ToArray();
            var value = Run(earlier, expr, null);

            // An evaluator that has worked anything out may remember values that the override changes.
            evaluator = target.Arguments.Append(expr).All(part => part is NumberExpr) ? earlier : earlier.Inner();
            evaluator.Override(new(target.Symbol, indices), value, coversMembers);
        }

        return evaluator;
    }
}
