using CrnVerify.Language;

namespace CrnVerify.Numerics;

/// <summary>
/// A <see cref="Clause"/>: a pattern is a <see cref="LocalCode"/> that takes its argument, or a value that must equal it.
/// </summary>
internal sealed record ClauseCode(Code[]? Patterns, LoopCode Guard, Code Value, int FrameSize, bool IsFormula, SourceSpan Span);

/// <summary>A symbol with its compiled clauses. The numbers of one model's symbols count up from 0.</summary>
internal sealed class SymbolCode(CompiledModel model, Symbol symbol, int number)
{
    private Compiled? compiled;

    public Symbol Symbol => symbol;

    public int Number => number;

    public ClauseCode[] Settings => Clauses.Settings;

    public ClauseCode[] Definitions => Clauses.Definitions;

    public ClauseCode[] Defaults => Clauses.Defaults;

    /// <summary>The one clause of a function that is a plain formula for all arguments.</summary>
    public ClauseCode? Formula => Clauses.Formula;

    /// <summary>The symbol itself, and what its clauses use.</summary>
    public Uses Uses => Clauses.Uses;

    private Compiled Clauses => compiled ?? LazyInitializer.EnsureInitialized(ref compiled, Compile);

    private Compiled Compile()
    {
        var uses = new Uses();
        uses.Add(this);
        ClauseCode[] All(List<Clause> clauses) => [.. clauses.Select(clause => new Compiler(model, uses).Compile(clause))];
        var definitions = All(symbol.Definitions);
        var formula =
            symbol.IsFunction
            && definitions is [{ IsFormula: true, FrameSize: <= Code.MostSlots, Guard: { Ranges: [], Filter: null } } only]
            && only.Patterns!.All(pattern => pattern is LocalCode)
                ? only
                : null;
        return new(All(symbol.Settings), definitions, All(symbol.Defaults), formula, uses);
    }

    private sealed record Compiled(ClauseCode[] Settings, ClauseCode[] Definitions, ClauseCode[] Defaults, ClauseCode? Formula, Uses Uses);
}
