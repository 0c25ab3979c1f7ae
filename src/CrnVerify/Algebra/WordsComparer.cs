using System.Runtime.InteropServices;

namespace CrnVerify.Algebra;

/// <summary>Compares arrays of words, such as packed monomials and bit sets, by their contents.</summary>
internal sealed class WordsComparer : IEqualityComparer<ulong[]>
{
    public static WordsComparer Instance { get; } = new();

    public bool Equals(ulong[]? x, ulong[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(ulong[] obj)
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(obj.AsSpan()));
        return hash.ToHashCode();
    }
}
