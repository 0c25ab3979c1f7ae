namespace CrnVerify.Numerics;

/// <summary>The known values of one symbol, as a tree with a level for each argument. Small whole arguments index arrays.</summary>
internal sealed class Memo<T>(Arithmetic<T> arithmetic)
    where T : struct, IEquatable<T>
{
    private const int DenseStart = 1024;

    // A quadrature calls a function at ever new arguments.
    private const int MostScattered = 1 << 18;

    private T? plain;
    private Shelf<T> values;
    private Shelf<Memo<T>> branches;

    public bool TryGet(ReadOnlySpan<T> arguments, out T value)
    {
        value = plain.GetValueOrDefault();
        return arguments.Length switch
        {
            0 => plain.HasValue,
            1 => values.TryGet(PlaceOf(arguments[0]), arguments[0], out value),
            _ => branches.TryGet(PlaceOf(arguments[0]), arguments[0], out var branch) && branch.TryGet(arguments[1..], out value),
        };
    }

    public void Add(ReadOnlySpan<T> arguments, T value)
    {
        if (arguments.Length == 0)
        {
            plain = value;
            return;
        }

        var place = PlaceOf(arguments[0]);
        if (arguments.Length == 1)
        {
            values.Add(place, arguments[0], value);
            return;
        }

        if (!branches.TryGet(place, arguments[0], out var branch))
        {
            branches.Add(place, arguments[0], branch = new(arithmetic));
        }

        branch.Add(arguments[1..], value);
    }

    private long PlaceOf(T argument) => arithmetic.TryWhole(argument, out var whole) ? whole : -1;

    private struct Shelf<TValue>
    {
        private TValue[]? dense;
        private bool[]? isKnown;
        private Dictionary<T, TValue>? scattered;

        public readonly bool TryGet(long place, T key, out TValue value)
        {
            if (place >= 0 && place < isKnown?.Length && isKnown[place])
            {
                value = dense![place];
                return true;
            }

            value = default!;
            return scattered is not null && scattered.TryGetValue(key, out value!);
        }

        public void Add(long place, T key, TValue value)
        {
            var length = dense?.Length ?? 0;
            if (place < 0 || place >= DenseStart + (2L * length))
            {
                scattered = scattered is null or { Count: MostScattered } ? [] : scattered;
                scattered[key] = value;
                return;
            }

            if (place >= length)
            {
                Array.Resize(ref dense, (int)Math.Max(place + 16, 4L * length < DenseStart ? 4L * length : 2L * length));
                Array.Resize(ref isKnown, dense.Length);
            }

            (dense![place], isKnown![place]) = (value, true);
        }
    }
}
