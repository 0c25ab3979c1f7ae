namespace CrnVerify.Algebra;

/// <summary>A polynomial raised to a whole power, left unexpanded.</summary>
internal readonly record struct Factor(Polynomial Base, int Exponent);
