using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Numerics;

/// <summary>An <see cref="Expr"/> made ready to run: locals are slots of a frame, and symbols lead straight to their clauses.</summary>
internal abstract record Code
{
    /// <summary>The slots that <see cref="Reads"/> can tell apart.</summary>
    public const int MostSlots = 64;

    public SourceSpan Span { get; init; }

    /// <summary>A bit for each slot that it reads.</summary>
    public ulong Reads { get; init; }
}

internal sealed record NumberCode(Rational Value, Estimate Rounded) : Code;

internal sealed record LocalCode(int Slot) : Code;

internal sealed record MemberCode(SymbolCode Symbol, Code[] Arguments) : Code;

/// <summary>A part that uses no local from outside itself, so that one evaluator computes it once.</summary>
internal sealed record SharedCode(int Id, Code Value) : Code;

internal sealed record SumCode((Code Value, bool Inverted)[] Terms) : Code;

internal sealed record ProductCode((Code Value, bool Inverted)[] Factors) : Code;

internal sealed record PowerCode(Code Base, Code Exponent) : Code;

internal sealed record AggregateCode(bool IsProduct, LoopCode Over, Code Body) : Code;

internal sealed record IfCode(TestCode Test, Code Then, Code Otherwise) : Code;

internal sealed record CallCode(Function Function, Code[] Arguments) : Code;

/// <summary>The variable is a <see cref="LocalCode"/> or a <see cref="MemberCode"/>, as are the targets of <see cref="AtCode"/>.</summary>
internal sealed record DiffCode(Code Body, Code Variable) : Code;

internal sealed record AtCode(Code Body, (Code Target, Code Value)[] Assignments) : Code;

internal sealed record IntegralCode(Code? Lower, Code? Upper, int Slot, Code Body) : Code;

internal sealed record ArgMaxCode(Code Body, Code Variable, Code Lower, Code Upper, Axis Over) : Code;

/// <summary>A <see cref="FadingMargin"/>. It has a fixed law if only its counts depend on locals.</summary>
internal sealed record FadingCode(int Id, Code Constant, FadingTermCode[] Terms, Code[] NonNegative, bool IsStrict, bool HasFixedLaw)
    : Code;

internal sealed record FadingTermCode(Code Scale, Code Mean, bool IsBest, Code Count);

internal sealed record QuantityCode(GraphCode Graph, GraphQuantity Quantity, Code? Argument, NodeCode[] Nodes) : Code;

internal abstract record TestCode : Code;

internal sealed record ComparisonCode(Code Left, Relation Relation, Code Right) : TestCode;

internal sealed record JunctionCode(bool IsAnd, TestCode[] Parts) : TestCode;

internal sealed record LoopCode((int Slot, Code Lower, Code Upper)[] Ranges, TestCode? Filter) : Code
{
    public static LoopCode Once { get; } = new([], null);
}

internal sealed record NodeCode(string Name, Code[] Indices);

/// <summary>Compiled code with the size of its frame, and the slots of the locals that the caller must supply.</summary>
internal sealed record Routine(Code Body, int FrameSize, IReadOnlyDictionary<Local, int> Parameters);
