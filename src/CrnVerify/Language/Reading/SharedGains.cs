namespace CrnVerify.Language;

/// <summary>Large generated graphs repeat a few gains, so each text is parsed, bound and evaluated once.</summary>
internal sealed class SharedGains
{
    public const int MostKept = 10_000;

    private readonly Dictionary<string, Expr>.AlternateLookup<ReadOnlySpan<char>> gains = new Dictionary<string, Expr>().GetAlternateLookup<
        ReadOnlySpan<char>
    >();

    public Expr? Find(ReadOnlySpan<char> written) => gains.TryGetValue(written, out var gain) ? gain : null;

    public void Keep(ReadOnlySpan<char> written, Expr gain)
    {
        if (gains.Dictionary.Count == MostKept)
        {
            gains.Dictionary.Clear();
        }

        gains.TryAdd(written, gain);
    }
}
