using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>Writes atoms back as expressions, naming each sum's loop variable so that it hides nothing.</summary>
internal sealed class AtomPresenter(RationalFunction whole, Func<RationalFunction, Expr> present)
{
    private static readonly string[] LoopNames = ["n", "m", "k", "j", "i"];

    private readonly Dictionary<Dummy, Local> locals = [];
    private readonly Dictionary<HeldSum, Expr> held = [];
    private readonly List<string> enclosing = [];
    private HashSet<string>? taken;

    public Expr Present(Variable variable) =>
        variable switch
        {
            Unknown member => new SymbolExpr(member.Symbol, [.. member.Parts.Select(present)]),
            LoopIndex index => new LocalExpr(index.Local),
            Dummy dummy when locals.TryGetValue(dummy, out var local) => new LocalExpr(local),
            PowerAtom power => new PowerExpr(present(power.Base), present(power.Exponent)),
            FunctionAtom call => new FunctionExpr(call.Function, [.. call.Parts.Select(present)]),
            ChoiceAtom choice => new IfExpr(Compare(choice.Test), present(choice.Then), present(choice.Otherwise)),
            AggregateAtom aggregate => Present(aggregate),
            FadingAtom fading => Present(fading),
            HeldSum sum => held.GetValueOrDefault(sum) ?? (held[sum] = Build.Sum(Terms(sum).Select(term => new Operand(present(term))))),
            _ => new LocalExpr(new Local(variable.Name)),
        };

    /// <summary>The terms that are subtracted go to the right-hand side.</summary>
    public Comparison Compare(Constraint constraint)
    {
        var shown = present(constraint.Value.IsZero ? 0 : constraint.Value / constraint.Value.Coefficient.Abs());
        var sides = (shown is SumExpr sum ? sum.Terms : [new(shown)]).ToLookup(term => term.Inverted, term => new Operand(term.Value));
        var (left, right) = (Build.Sum(sides[false]), Build.Sum(sides[true]));
        return left is NumberExpr ? new(right, constraint.Relation.Mirrored(), left) : new(left, constraint.Relation, right);
    }

    private static IEnumerable<RationalFunction> Terms(HeldSum sum)
    {
        var waiting = new Stack<RationalFunction>([RationalFunction.Of(sum)]);
        while (waiting.TryPop(out var next))
        {
            if (next.AsVariable() is HeldSum inner)
            {
                inner.Parts.Reverse().ToList().ForEach(waiting.Push);
            }
            else
            {
                yield return next;
            }
        }
    }

    private AggregateExpr Present(AggregateAtom aggregate)
    {
        taken ??=
        [
            .. whole
                .VariablesAtAnyDepth()
                .Select(variable =>
                    variable switch
                    {
                        Unknown member => member.Symbol.Name,
                        LoopIndex => variable.Name,
                        _ => "",
                    }
                ),
        ];
        var local = new Local(
            LoopNames
                .Concat(Enumerable.Range(1, int.MaxValue).Select(k => $"n{k}"))
                .First(name => !taken.Contains(name) && !enclosing.Contains(name))
        );
        var range = new IndexRange(local, present(aggregate.Lower), present(aggregate.Upper));
        var hidden = locals.GetValueOrDefault(aggregate.Dummy);
        locals[aggregate.Dummy] = local;
        enclosing.Add(local.Name);
        var body = present(aggregate.Body);
        enclosing.Remove(local.Name);
        locals[aggregate.Dummy] = hidden ?? local;
        return new(aggregate.IsProduct, body, new([range], null));
    }

    private FadingEventExpr Present(FadingAtom fading)
    {
        Operand Term(FadingPower power)
        {
            // A negative mean stands for a power that is subtracted, so the mean goes outside as a scale.
            var unit = Build.Call(power.IsBest ? Function.FadingBest : Function.FadingSum, present(power.Count), Build.One);
            var isSubtracted = power.Mean.Coefficient.Sign < 0;
            return new(Build.Multiply(present(isSubtracted ? -power.Mean : power.Mean), unit), isSubtracted);
        }

        return new(new(Build.Sum(fading.Powers.Select(Term)), Relation.Greater, present(fading.Threshold)));
    }
}
