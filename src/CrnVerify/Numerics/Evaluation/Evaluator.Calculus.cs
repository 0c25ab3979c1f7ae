using CrnVerify.Language;

namespace CrnVerify.Numerics;

internal sealed partial class Evaluator<T>
{
    private const int StepsForSample = 8;
    private const int MostRemembered = 4;

    // Claims often compare at(e, L = n) with at(e, L = n + 1), or ask for several values at one point.
    private List<(List<(Member Member, T Value)> Overrides, Evaluator<T> Evaluator)>? recentInners;
    private int openIntegrals;

    private Evaluator<Series<T>> InSeries(SeriesArithmetic<T> series, bool holdsDefaults) =>
        new(workspace, series, new ConstantSurroundings<T>(this)) { HoldsDefaults = holdsDefaults };

    private T Derivative(DiffCode code, T[] frame)
    {
        var inner = InSeries(new(arithmetic, order: 1), holdsDefaults: true);
        var innerFrame = Array.ConvertAll(frame, value => new Series<T>(value));
        var variable = new Series<T>(Evaluate(code.Variable, frame), arithmetic.One);
        if (code.Variable is LocalCode local)
        {
            innerFrame[local.Slot] = variable;
        }
        else
        {
            inner.Override(MemberOf((MemberCode)code.Variable, frame), variable, coversMembers: false);
        }

        return inner.Evaluate(code.Body, innerFrame)[1];
    }

    private T Substituted(AtCode code, T[] frame) =>
        EvaluateWith(code.Body, frame, Array.ConvertAll(code.Assignments, each => (each.Target, Evaluate(each.Value, frame))), Branches);

    private T EvaluateWith(Code body, T[] frame, ReadOnlySpan<(Code Target, T Value)> assignments, Branches? branches)
    {
        var innerFrame = frame.ToArray();
        List<(Member Member, T Value)> members = [];
        foreach (var (target, value) in assignments)
        {
            if (target is LocalCode local)
            {
                innerFrame[local.Slot] = value;
            }
            else
            {
                members.Add((MemberOf((MemberCode)target, frame), value));
            }
        }

        return InnerWith(members, branches).Evaluate(body, innerFrame);
    }

    private Evaluator<T> InnerWith(List<(Member Member, T Value)> members, Branches? branches)
    {
        recentInners ??= [];
        var found = recentInners.FindIndex(recent => recent.Evaluator.Branches == branches && recent.Overrides.SequenceEqual(members));
        if (found >= 0)
        {
            return recentInners[found].Evaluator;
        }

        var inner = Inner();
        inner.Branches = branches;
        members.ForEach(each => inner.Override(each.Member, each.Value, coversMembers: true));
        recentInners = [(members, inner), .. recentInners.Take(MostRemembered - 1)];
        return inner;
    }

    private T Integral(IntegralCode code, T[] frame)
    {
        BeginSearch("an integral");
        T? End(Code? end) => end is null ? null : Evaluate(end, frame);
        T Integrand(T x)
        {
            workspace.Tick(StepsForSample);
            frame[code.Slot] = x;
            return Evaluate(code.Body, frame);
        }

        var (lower, upper) = (End(code.Lower), End(code.Upper));
        try
        {
            workspace.IntegralDepth++;
            openIntegrals++;
            return new Quadrature<T>(arithmetic, Integrand, workspace, code.Span).Over(lower, upper);
        }
        finally
        {
            workspace.IntegralDepth--;
            openIntegrals--;
        }
    }

    private T ArgMax(ArgMaxCode code, T[] frame)
    {
        BeginSearch("argmax");
        if (arithmetic.Differentiates)
        {
            throw code.Span.Error("argmax cannot be differentiated, nor stand in a gain; give it a name with let");
        }

        Estimate End(Code end) => arithmetic.ToEstimate(Evaluate(end, frame));
        Estimate Objective(Estimate x, Branches branches) =>
            arithmetic.ToEstimate(EvaluateWith(code.Body, frame, [(code.Variable, arithmetic.FromEstimate(x))], branches));

        var best = new Maximiser(Objective, code.Over).Between(End(code.Lower), End(code.Upper));
        return best is null
            ? throw Undefined(code, $"the objective has no value for any {code.Over.Variable} in the range")
            : arithmetic.FromEstimate(best.Argument);
    }

    private void BeginSearch(string what)
    {
        arithmetic.AllowUnproved(what);
        if (workspace.IsProbing)
        {
            throw new NotEnclosableException($"{what} cannot be bounded over an interval", moreBitsMayHelp: false);
        }
    }
}
