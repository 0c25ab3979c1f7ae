using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>The graph does not have the quantity asked for: it is singular, or for a slot quantity it is not a probability graph.</summary>
internal sealed class GraphFaultException(SourceSpan span, string message) : InputException(new Diagnostic(span, message))
{
    /// <summary>Whether Δ is zero, as when a packet can be trapped.</summary>
    public bool IsSingular { get; init; }
}
