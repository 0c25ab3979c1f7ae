using System.Buffers;
using CrnVerify.Language;

namespace CrnVerify.Numerics;

// Long sums are evaluated a column of terms at a time. The tree is then walked once for many terms, whatever does not depend on the
// index is worked out once, and powers follow from one another. Any code that has no rule here is evaluated term by term.
internal sealed partial class Evaluator<T>
{
    private const int ShortestColumn = 3;
    private const int LongestColumn = 256;

    // Indices this small cannot overflow however a formula adds them up.
    private const long LargestRamp = 1L << 40;

    private bool TrySumByColumns(AggregateCode code, T[] frame, out T sum)
    {
        sum = default;
        if (code is not { IsProduct: false, Over: { Filter: null, Ranges: [var (slot, lower, upper)] } } || frame.Length > Code.MostSlots)
        {
            return false;
        }

        var (first, last) = Ends(lower, upper, frame);
        if (last - first + 1 < ShortestColumn || Math.Abs(first) > LargestRamp)
        {
            return false;
        }

        var lanes = new Lanes(frame, new Ramp[frame.Length], 1UL << slot);
        for (; first <= last; first += LongestColumn)
        {
            using var terms = new Scratch((int)Math.Min(LongestColumn, last - first + 1));
            workspace.Tick(terms.Span.Length);
            lanes.Ramps[slot] = new(first, 1);
            Fill(terms.Span, code.Body, lanes);
            sum = arithmetic.Add(sum, arithmetic.Total(terms.Span));
        }

        return true;
    }

    private void Fill(Span<T> column, Code code, in Lanes lanes)
    {
        if (!lanes.Move(code))
        {
            column.Fill(Evaluate(code, lanes.Frame));
            return;
        }

        var isDone = code switch
        {
            ProductCode product => TryCombine(column, product.Factors, isProduct: true, lanes),
            SumCode sum => TryCombine(column, sum.Terms, isProduct: false, lanes),
            PowerCode power => TryFillPowers(column, power, lanes),
            MemberCode call => TryFillCalls(column, call, lanes),
            CallCode { Function: Function.Binom } call => TryFillBinomials(column, call, lanes),
            FadingCode { HasFixedLaw: true } fading => TryFillProbabilities(column, fading, lanes),
            _ => false,
        };
        for (var index = 0; !isDone && index < column.Length; index++)
        {
            for (var moving = lanes.Moving; moving != 0; moving &= moving - 1)
            {
                var slot = (int)ulong.TrailingZeroCount(moving);
                lanes.Frame[slot] = arithmetic.FromWhole(lanes.Ramps[slot][index]);
            }

            column[index] = Evaluate(code, lanes.Frame);
        }
    }

    private bool TryCombine(Span<T> column, (Code Value, bool Inverted)[] operands, bool isProduct, in Lanes lanes)
    {
        if (operands is not [(var first, false), ..])
        {
            return false;
        }

        Fill(column, first, lanes);
        using var scratch = new Scratch(column.Length);
        var other = scratch.Span;
        foreach (var (operand, isInverted) in operands.AsSpan(1))
        {
            Fill(other, operand, lanes);
            if (isInverted)
            {
                for (var index = 0; index < column.Length; index++)
                {
                    column[index] = isProduct
                        ? Divide(column[index], other[index], operand)
                        : arithmetic.Subtract(column[index], other[index]);
                }
            }
            else if (isProduct)
            {
                arithmetic.MultiplyAll(column, other);
            }
            else
            {
                arithmetic.AddAll(column, other);
            }
        }

        return true;
    }

    private bool TryFillPowers(Span<T> column, PowerCode code, in Lanes lanes)
    {
        if (RampOf(code.Exponent, lanes) is not { } exponents || !IsNatural(exponents, column.Length))
        {
            return false;
        }

        if (!lanes.Move(code.Base))
        {
            arithmetic.FillPowers(column, Evaluate(code.Base, lanes.Frame), exponents);
            return true;
        }

        Fill(column, code.Base, lanes);
        for (var index = 0; index < column.Length; index++)
        {
            column[index] = arithmetic.Power(column[index], exponents[index]);
        }

        return true;
    }

    private bool TryFillBinomials(Span<T> column, CallCode code, in Lanes lanes)
    {
        if (
            RampOf(code.Arguments[0], lanes) is not { } n
            || RampOf(code.Arguments[1], lanes) is not { } k
            || !IsNatural(k, column.Length)
            || !IsNatural(new(n.First - k.First, n.Step - k.Step), column.Length)
        )
        {
            return false;
        }

        arithmetic.FillBinomials(column, n, k);
        return true;
    }

    private bool TryFillProbabilities(Span<T> column, FadingCode code, in Lanes lanes)
    {
        var counts = new Ramp[code.Terms.Length];
        for (var term = 0; term < counts.Length; term++)
        {
            if (RampOf(code.Terms[term].Count, lanes) is not { } count || !IsNatural(count, column.Length))
            {
                return false;
            }

            counts[term] = count;
        }

        return LawOf(code, lanes.Frame).TryFill(column, counts);
    }

    /// <summary>
    /// A function that is one plain formula is evaluated in place, by the outermost evaluator that gives it the same values.
    /// </summary>
    private bool TryFillCalls(Span<T> column, MemberCode code, in Lanes lanes)
    {
        if (code.Symbol.Formula is not { Patterns: { } patterns } clause || StateOf(code.Symbol).IsOverridden)
        {
            return false;
        }

        var inner = new Lanes(new T[clause.FrameSize], new Ramp[clause.FrameSize], 0);
        for (var index = 0; index < patterns.Length; index++)
        {
            var (argument, slot) = (code.Arguments[index], ((LocalCode)patterns[index]).Slot);
            if (!lanes.Move(argument))
            {
                inner.Frame[slot] = Evaluate(argument, lanes.Frame);
            }
            else if (RampOf(argument, lanes) is { } ramp)
            {
                inner.Ramps[slot] = ramp;
                inner = inner with { Moving = inner.Moving | (1UL << slot) };
            }
            else
            {
                return false;
            }
        }

        var owner = this;
        while (owner.StateOf(code.Symbol).IsUnaffected && owner.Outer is { } further)
        {
            owner = further;
        }

        owner.Fill(column, clause.Value, inner);
        return true;
    }

    /// <summary>The values of code that only adds and subtracts whole numbers.</summary>
    private Ramp? RampOf(Code code, in Lanes lanes)
    {
        if (!lanes.Move(code))
        {
            return arithmetic.TryWhole(Evaluate(code, lanes.Frame), out var whole) && Math.Abs(whole) <= LargestRamp ? new(whole, 0) : null;
        }

        if (code is not SumCode sum)
        {
            return code is LocalCode local ? lanes.Ramps[local.Slot] : null;
        }

        Ramp total = default;
        foreach (var (term, isNegated) in sum.Terms)
        {
            if (RampOf(term, lanes) is not var (first, step))
            {
                return null;
            }

            total = isNegated ? new(total.First - first, total.Step - step) : new(total.First + first, total.Step + step);
        }

        return total;
    }

    private static bool IsNatural(Ramp ramp, int length) => ramp.First >= 0 && ramp[length - 1] >= 0;

    /// <summary>A frame in which the slots marked as moving run along their ramps.</summary>
    private readonly record struct Lanes(T[] Frame, Ramp[] Ramps, ulong Moving)
    {
        public bool Move(Code code) => (code.Reads & Moving) != 0;
    }

    private readonly struct Scratch(int length) : IDisposable
    {
        private readonly T[] rented = ArrayPool<T>.Shared.Rent(length);

        public Span<T> Span => rented.AsSpan(0, length);

        public void Dispose() => ArrayPool<T>.Shared.Return(rented);
    }
}
