using System.Numerics;

namespace CrnVerify.Algebra;

/// <summary>A whole coefficient times positive powers of variables.</summary>
internal readonly record struct Term(BigInteger Coefficient, IReadOnlyList<(Variable Variable, int Exponent)> Powers);
