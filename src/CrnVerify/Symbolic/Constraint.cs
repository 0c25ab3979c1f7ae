using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>"Value Relation 0". The denominators of the value are understood not to be zero.</summary>
internal sealed record Constraint(RationalFunction Value, Relation Relation);
