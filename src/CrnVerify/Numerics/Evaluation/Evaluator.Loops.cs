using CrnVerify.Resources;

namespace CrnVerify.Numerics;

internal sealed partial class Evaluator<T>
{
    public Loop Start(LoopCode loop, T[] frame) => new(this, loop, frame);

    private T Aggregate(AggregateCode code, T[] frame)
    {
        if (TrySumByColumns(code, frame, out var sum))
        {
            return sum;
        }

        var result = code.IsProduct ? arithmetic.One : default;
        for (var loop = Start(code.Over, frame); loop.MoveNext();)
        {
            var value = Evaluate(code.Body, frame);
            result = code.IsProduct ? arithmetic.Multiply(result, value) : arithmetic.Add(result, value);
        }

        return result;
    }

    private (long First, long Last) Ends(Code lower, Code upper, T[] frame)
    {
        var (first, last) = (Whole(lower, frame, RangeRole), Whole(upper, frame, RangeRole));
        return last - first < Limits.RangeLength
            ? (first, last)
            : throw new LimitExceededException("the length of a range", Limits.RangeLength);
    }

    /// <summary>Steps through the instances of a quantifier, writing each to the frame.</summary>
    internal struct Loop(Evaluator<T> evaluator, LoopCode code, T[] frame)
    {
        // The current value of each variable, then the last value of each.
        private readonly long[] state = code.Ranges.Length == 0 ? [] : new long[2 * code.Ranges.Length];
        private bool hasStarted;

        public readonly ReadOnlySpan<long> Current => state.AsSpan(0, code.Ranges.Length);

        public bool MoveNext()
        {
            var count = code.Ranges.Length;
            var (level, isEntering) = hasStarted ? (count - 1, false) : (0, true);
            hasStarted = true;
            while (level >= 0)
            {
                evaluator.Tick();
                if (level == count)
                {
                    if (code.Filter is null || evaluator.Holds(code.Filter, frame))
                    {
                        return true;
                    }

                    (level, isEntering) = (level - 1, false);
                    continue;
                }

                if (isEntering)
                {
                    Enter(level);
                }

                isEntering = ++state[level] <= state[count + level];
                frame[code.Ranges[level].Slot] = evaluator.Arithmetic.FromWhole(state[level]);
                level += isEntering ? 1 : -1;
            }

            return false;
        }

        private readonly void Enter(int level)
        {
            var (_, lower, upper) = code.Ranges[level];
            var (first, last) = evaluator.Ends(lower, upper, frame);
            (state[level], state[code.Ranges.Length + level]) = (first - 1, last);
        }
    }
}
