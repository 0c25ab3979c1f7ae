using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>What a certificate states: the hypotheses of a claim and the claim, with nothing simplified.</summary>
internal sealed class Theorem
{
    private const int MostUnknowns = 400;

    private readonly HashSet<Declaration> met = [];

    private Theorem(Formula conclusion, SymbolTerms symbols) => (Conclusion, Members) = (conclusion, symbols.Members);

    public Formula Conclusion { get; }

    /// <summary>A refutation takes no conditions: its proof shows that each divisor is not zero.</summary>
    public bool IsRefutation { get; private init; }

    public IReadOnlyDictionary<Declaration, Member> Members { get; }

    /// <summary>Every name but the indices, in the order first met.</summary>
    public List<Declaration> Names { get; } = [];

    /// <summary>The sizes that the claim and its assumptions read.</summary>
    public List<Symbol> Sizes { get; } = [];

    public Dictionary<Declaration, List<Hypothesis>> Ranges { get; } = [];

    /// <summary>The model's assumptions and the claim's own condition; for a refutation, the counterexample's values.</summary>
    public List<Hypothesis> Assumptions { get; } = [];

    public Dictionary<Declaration, Hypothesis> Equations { get; } = [];

    /// <summary>The divisors that the proof needs to be non-zero. It adds them as it goes.</summary>
    public List<Hypothesis> Conditions { get; } = [];

    public IEnumerable<Hypothesis> Hypotheses =>
        [
            .. Names.SelectMany(name => Ranges.GetValueOrDefault(name, [])),
            .. Assumptions,
            .. Names.Where(Equations.ContainsKey).Select(name => Equations[name]),
            .. Conditions,
        ];

    public IEnumerable<Formula> Formulas => Hypotheses.Select(hypothesis => hypothesis.Statement).Append(Conclusion);

    /// <summary>That the claim holds at the given sizes or, without them, at all sizes.</summary>
    /// <returns>Null if the sizes leave the claim nothing to say, or break an assumption.</returns>
    public static Theorem? OfClaim(BoundModel model, Claim claim, Func<Member, Rational?>? sizes)
    {
        var translator = new Translator(model.Root.Slot, sizes);
        var turns = translator.Turns(claim.Over, Context.Empty);
        if (turns.Count == 0)
        {
            return null;
        }

        var condition = turns is [{ Indices: [], Filter: { } filter }] ? filter.Unmarked() : null;
        var instances = turns.Select(turn =>
            Formula.ForAll(turn.Indices, Guarded(condition is null ? turn.Filter : null, claim.Relation, turn, translator))
        );
        var theorem = new Theorem(Formula.Join(isAnd: true, [.. instances]), translator.Symbols);
        theorem.Declare(theorem.Conclusion);
        theorem.Assume((condition?.Conjuncts() ?? []).Select(part => new Hypothesis("given", "The claim's own condition", [], part)));
        theorem.Assume(
            translator
                .Provisos.Where(_ => claim.Relation.Relation != Relation.Equal)
                .Select(part => new Hypothesis("stable", "A delay has a value only where the queue is stable", [], part))
        );

        // Leaving an assumption out only makes the theorem stronger.
        var waiting = model.Assumptions.SelectMany(source => TryState(source, translator).Select(stated => (source, stated))).ToList();
        List<Expr> sources = [.. claim.Parts()];
        while (waiting.FindAll(entry => theorem.BearsOn(entry.stated)) is [_, ..] relevant)
        {
            theorem.Assume(relevant.Select(entry => entry.stated));
            sources.AddRange(relevant.SelectMany(entry => entry.source.Parts()));
            waiting = [.. waiting.Except(relevant)];
        }

        theorem.Sizes.AddRange(new Dependencies(sources).Symbols.Where(symbol => symbol.IsSize));

        return theorem.Assumptions.Exists(given => given.Statement.Operator == Operator.Compare && given.Statement.Truth() == false)
            ? null
            : theorem;
    }

    /// <summary>That the counterexample meets the ranges and the assumptions, and breaks the claim.</summary>
    public static Theorem OfRefutation(BoundModel model, Claim claim, Refutation refutation)
    {
        var values = refutation.Values.ToDictionary(entry => entry.Member, entry => entry.Value);
        var translator = new Translator(model.Root.Slot, member => values.TryGetValue(member, out var value) ? value : null);
        var context = refutation.Instance.Aggregate(Context.Empty, (all, next) => all.With(next.Variable, Formula.Of(next.Value)));
        IEnumerable<Condition> scope = claim.Over.Ranges.SelectMany(range =>
            (Comparison[])
                [
                    new(range.Lower, Relation.LessOrEqual, new LocalExpr(range.Variable)),
                    new(new LocalExpr(range.Variable), Relation.LessOrEqual, range.Upper),
                ]
        );
        List<Formula> parts =
        [
            translator.Proposition(claim.Relation, context).Unmarked().Negated(),
            .. scope
                .Append(claim.Over.Filter)
                .OfType<Condition>()
                .Select(condition => translator.Proposition(condition, context).Unmarked()),
            .. model.Assumptions.SelectMany(assumption => State(assumption, translator)).Select(hypothesis => hypothesis.Statement),
            .. translator.Provisos,
        ];
        var parameters = parts.SelectMany(NamesIn).Distinct().Where(name => name.Role == Role.Parameter && name.Value is not null).ToList();
        var conclusion = Formula.Join(isAnd: true, [.. parts, .. parameters.SelectMany(name => name.Facts)]);
        var theorem = new Theorem(conclusion, translator.Symbols) { IsRefutation = true };
        theorem.Declare(conclusion);
        parameters.ForEach(name => theorem.Ranges[name].Clear());
        theorem.Assumptions.AddRange(
            parameters.Select(name => new Hypothesis(
                $"value_{name}",
                "The counterexample",
                [],
                Formula.Of(name).EqualTo(Formula.Of(name.Value!.Value))
            ))
        );
        return theorem;
    }

    private static Formula Guarded(Formula? filter, Comparison relation, Turn turn, Translator translator)
    {
        var proposition = translator.Proposition(relation, turn.Context);
        return (filter?.Implies(proposition) ?? proposition).Unmarked();
    }

    private static List<Hypothesis> State(Assumption assumption, Translator translator) =>
        translator
            .Turns(assumption.Over, Context.Empty)
            .ConvertAll(turn => new Hypothesis(
                "assumption",
                "Assumptions",
                turn.Indices,
                Guarded(turn.Filter, assumption.Relation, turn, translator)
            ));

    private static List<Hypothesis> TryState(Assumption assumption, Translator translator)
    {
        try
        {
            return State(assumption, translator);
        }
        catch (NotCertifiableException)
        {
            return [];
        }
    }

    private static IEnumerable<Declaration> NamesIn(Formula formula)
    {
        HashSet<Declaration> seen = [];
        var waiting = new Queue<Formula>([formula]);
        while (waiting.TryDequeue(out var next))
        {
            foreach (var name in next.Descendants().Select(part => part.Name).OfType<Declaration>().Where(seen.Add))
            {
                waiting.Enqueue(name.Equation ?? Formula.Zero);
                yield return name;
            }
        }
    }

    /// <summary>Whether it shares a real-valued name with the theorem so far, or is about sizes alone.</summary>
    private bool BearsOn(Hypothesis assumption)
    {
        var names = NamesIn(assumption.Statement).Where(name => name.Role is Role.Parameter or Role.Opaque).ToList();
        return names.Count == 0 || names.Exists(met.Contains);
    }

    private void Assume(IEnumerable<Hypothesis> assumptions)
    {
        foreach (var assumption in assumptions)
        {
            Assumptions.Add(assumption);
            Declare(assumption.Statement);
        }
    }

    private void Declare(Formula formula)
    {
        Budget.EnsureStack();
        var names = formula.Descendants().Where(part => part.Operator == Operator.Name).Select(part => part.Name!);
        foreach (var name in names.Where(name => name.Role != Role.Index && !met.Contains(name)))
        {
            List<Declaration> group = [.. name.System?.Unknowns ?? [name]];
            met.UnionWith(group);
            Names.AddRange(group);
            if (Equations.Count + group.Count > MostUnknowns)
            {
                throw new LimitExceededException("the unknowns in a certificate", MostUnknowns);
            }

            group.ForEach(Explain);
        }
    }

    private void Explain(Declaration name)
    {
        Ranges[name] = name.Facts.ConvertAll(fact => new Hypothesis($"range_{name}", "Ranges", name.Indices, fact));
        if (name.Equation is { } value)
        {
            var equation = Formula.Of(name, name.Indices.Select(index => Formula.Of(index))).EqualTo(value.Unmarked());
            Equations[name] = new Hypothesis($"equation_{name}", name.System!.Meaning, name.Indices, equation);
            Declare(Equations[name].Statement);
        }
    }
}
