using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>Compiles expressions that share one frame, and records the symbols and graphs that they use.</summary>
internal sealed class Compiler(CompiledModel model, Uses uses)
{
    private readonly Dictionary<Local, int> bound = [];

    // The least slot that the part being compiled has read. Slots are never reused, so a later slot belongs to the part itself.
    private int leastRead = int.MaxValue;
    private ulong reads;

    /// <summary>Whether all that depends on locals so far is arithmetic that costs little to repeat, with no loop and no call.</summary>
    public bool IsFormula { get; private set; } = true;

    public int FrameSize { get; private set; }

    /// <summary>The locals that nothing here binds.</summary>
    public Dictionary<Local, int> Parameters { get; } = [];

    public int Bind(Local local) => bound[local] = FrameSize++;

    public Code Compile(Expr expr)
    {
        Budget.EnsureStack();
        var (outerReads, wasFormula) = (reads, IsFormula);
        reads = 0;
        var (code, isClosed) = Watched(() => Translate(expr) with { Span = expr.Span, Reads = reads });
        reads |= outerReads;
        IsFormula = isClosed
            ? wasFormula
            : IsFormula
                && code
                    is LocalCode
                        or SumCode
                        or ProductCode
                        or PowerCode
                        or CallCode { Function: Function.Binom }
                        or FadingCode { HasFixedLaw: true };
        return isClosed && bound.Count > 0 ? Share(code) : code;
    }

    /// <summary>For code that uses no local from outside itself.</summary>
    public Code Share(Code code) =>
        code is NumberCode or SharedCode or MemberCode { Arguments: [] } ? code : new SharedCode(model.NextId(), code) { Span = code.Span };

    public TestCode Compile(Condition condition) =>
        condition switch
        {
            Comparison test => new ComparisonCode(Compile(test.Left), test.Relation, Compile(test.Right)) { Span = test.Span },
            _ => new JunctionCode(((Junction)condition).IsAnd, [.. ((Junction)condition).Parts.Select(Compile)]),
        };

    /// <summary>The variables stay bound afterwards.</summary>
    public LoopCode Compile(Quantifier over)
    {
        List<(int, Code, Code)> ranges = [];
        foreach (var range in over.Ranges)
        {
            var (lower, upper) = (Compile(range.Lower), Compile(range.Upper));
            ranges.Add((Bind(range.Variable), lower, upper));
        }

        return over.IsOnce ? LoopCode.Once : new([.. ranges], Optional(over.Filter));
    }

    public NodeCode Compile(NodeName node) => new(node.Name, All(node.Indices));

    public ClauseCode Compile(Clause clause)
    {
        Code[]? patterns = clause
            .Patterns?.Select(pattern => pattern is LocalExpr name ? new LocalCode(Bind(name.Local)) : Compile(pattern))
            .ToArray();
        var ranges = clause.Over.Ranges.Select(range => (bound[range.Variable], Compile(range.Lower), Compile(range.Upper)));
        var guard = new LoopCode([.. ranges], Optional(clause.Over.Filter));
        var value = Compile(clause.Value);
        return new(patterns, guard, value, FrameSize, IsFormula, clause.Span);
    }

    private Code Translate(Expr expr) =>
        expr switch
        {
            NumberExpr e => new NumberCode(e.Value, Estimate.FromRational(e.Value)),
            LocalExpr e => new LocalCode(Read(e.Local)),
            SymbolExpr e => new MemberCode(uses.Add(model.CodeOf(e.Symbol)), All(e.Arguments)),
            SumExpr e => new SumCode([.. e.Terms.Select(term => (Compile(term.Value), term.Inverted))]),
            ProductExpr e => new ProductCode([.. e.Factors.Select(factor => (Compile(factor.Value), factor.Inverted))]),
            PowerExpr e => new PowerCode(Compile(e.Base), Compile(e.Exponent)),
            AggregateExpr e => Scoped(() => new AggregateCode(e.IsProduct, Compile(e.Over), Compile(e.Body))),
            IfExpr e => new IfCode(Compile(e.Condition), Compile(e.Then), Compile(e.Otherwise)),
            FunctionExpr e => new CallCode(e.Function, All(e.Arguments)),
            DiffExpr e => new DiffCode(Compile(e.Body), Target(e.Variable)),
            AtExpr e => new AtCode(Compile(e.Body), [.. e.Assignments.Select(each => (Target(each.Target), Compile(each.Value)))]),
            IntegralExpr e => Scoped(() => new IntegralCode(Optional(e.Lower), Optional(e.Upper), Bind(e.Variable), Compile(e.Body))),
            ArgMaxExpr e => new ArgMaxCode(Compile(e.Body), Target(e.Over.Variable), Compile(e.Over.Lower), Compile(e.Over.Upper), e.Over),
            FadingEventExpr e => Fading(e.ToMargin()),
            GraphExpr e => new QuantityCode(
                uses.Add(model.CodeOf(e.Graph)),
                e.Quantity,
                Optional(e.Argument),
                [.. e.Nodes.Select(Compile)]
            ),
            _ => throw new ArgumentException($"'{expr}' is not bound.", nameof(expr)),
        };

    private FadingCode Fading(FadingMargin margin)
    {
        var ((constant, nonNegative, terms), isFixed) = Watched(() =>
            (
                Compile(margin.Constant),
                All(margin.NonNegative),
                margin.Terms.Select(term => (Scale: Compile(term.Scale), Mean: Compile(term.Mean))).ToList()
            )
        );
        var counted = terms.Zip(margin.Terms, (code, term) => new FadingTermCode(code.Scale, code.Mean, term.IsBest, Compile(term.Count)));
        return new(model.NextId(), constant, [.. counted], nonNegative, margin.IsStrict, isFixed);
    }

    private (TResult Result, bool IsClosed) Watched<TResult>(Func<TResult> compile)
    {
        var (firstOwn, outer) = (FrameSize, leastRead);
        leastRead = int.MaxValue;
        var result = compile();
        var isClosed = leastRead >= firstOwn;
        leastRead = Math.Min(leastRead, outer);
        return (result, isClosed);
    }

    private Code Scoped(Func<Code> compile)
    {
        var before = bound.ToList();
        var code = compile();
        bound.Clear();
        before.ForEach(entry => bound.Add(entry.Key, entry.Value));
        return code;
    }

    private int Read(Local local)
    {
        var isBound = bound.TryGetValue(local, out var slot);
        if (!isBound && !Parameters.TryGetValue(local, out slot))
        {
            Parameters[local] = slot = FrameSize++;
        }

        reads |= 1UL << (slot % Code.MostSlots);
        leastRead = Math.Min(leastRead, isBound ? slot : -1);
        return slot;
    }

    private Code Target(Expr expr) => Translate(expr) with { Span = expr.Span };

    private Code[] All(IReadOnlyList<Expr> exprs) => exprs.Count == 0 ? [] : [.. exprs.Select(Compile)];

    private Code? Optional(Expr? expr) => expr is null ? null : Compile(expr);

    private TestCode? Optional(Condition? condition) => condition is null ? null : Compile(condition);
}
