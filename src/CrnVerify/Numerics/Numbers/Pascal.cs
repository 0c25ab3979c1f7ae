namespace CrnVerify.Numerics;

/// <summary>The rows of Pascal's triangle that a double holds exactly.</summary>
internal static class Pascal
{
    public const int Rows = 57;

    private static readonly long[] Entries = Fill();

    public static long Binomial(long n, long k) => Entries[(n * Rows) + k];

    private static long[] Fill()
    {
        var entries = new long[Rows * Rows];
        for (var place = 0; place < entries.Length; place++)
        {
            entries[place] =
                place % Rows == 0 ? 1
                : place < Rows ? 0
                : entries[place - Rows] + entries[place - Rows - 1];
        }

        return entries;
    }
}
