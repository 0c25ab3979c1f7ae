using CrnVerify.Algebra;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

internal static class Arguments
{
    /// <summary>The variables that powers and calls are applied to, but none inside a sum or a branch.</summary>
    public static IEnumerable<Variable> Of(Variable variable) =>
        variable is Atom atom and (PowerAtom or FunctionAtom) ? atom.Parts.SelectMany(part => part.Variables).SelectMany(Of) : [variable];
}
