using System.Runtime.CompilerServices;

namespace CrnVerify.Algebra;

/// <summary>Merges ascending streams of monomials: each stream has one current monomial, and the least is on top.</summary>
internal sealed class MonomialHeap(int streams, int words)
{
    private readonly ulong[] monomials = new ulong[streams * words];

    // The most significant word is kept beside the stream, since it settles most comparisons.
    private readonly (ulong High, int Stream)[] nodes = new (ulong, int)[streams];

    public int Count { get; private set; }

    public int Top => nodes[0].Stream;

    /// <summary>The current monomial of a stream. Write it, then call <see cref="Push"/> or <see cref="TopChanged"/>.</summary>
    public Span<ulong> this[int stream] => monomials.AsSpan(stream * words, words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyTop(Span<ulong> monomial)
    {
        var top = this[Top];
        for (var word = 0; word < top.Length; word++)
        {
            monomial[word] = top[word];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TopIs(ReadOnlySpan<ulong> monomial) =>
        Count > 0 && nodes[0].High == monomial[^1] && (words == 1 || MonomialLayout.Compare(this[Top], monomial) == 0);

    public void Push(int stream)
    {
        var node = (this[stream][^1], stream);
        var place = Count++;
        for (; place > 0 && Precedes(node, nodes[(place - 1) >> 1]); place = (place - 1) >> 1)
        {
            nodes[place] = nodes[(place - 1) >> 1];
        }

        nodes[place] = node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TopChanged() => SinkFromTop((this[Top][^1], Top));

    public void Pop() => SinkFromTop(nodes[--Count]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SinkFromTop((ulong High, int Stream) node)
    {
        var heap = nodes;
        var (place, count) = (0, Count);
        for (var child = 1; child < count; child = unchecked((2 * place) + 1))
        {
            if (child + 1 < count && Precedes(heap[child + 1], heap[child]))
            {
                child++;
            }

            if (!Precedes(heap[child], node))
            {
                break;
            }

            heap[place] = heap[child];
            place = child;
        }

        heap[place] = node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Precedes((ulong High, int Stream) a, (ulong High, int Stream) b) =>
        a.High != b.High ? a.High < b.High : words > 1 && MonomialLayout.Compare(this[a.Stream], this[b.Stream]) < 0;
}
