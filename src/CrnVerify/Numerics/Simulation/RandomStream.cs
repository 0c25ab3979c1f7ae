using System.Numerics;
using System.Runtime.CompilerServices;

namespace CrnVerify.Numerics;

/// <summary>
/// The random draws of one batch. <see cref="Random"/> does not promise a seed the same numbers in every release of .NET, and its
/// seeded generator is several times slower. Loops work on a local copy of the generator, which stays in registers.
/// What runs in every slot is optimised at once: a witness would be over before tiered compilation got to it.
/// </summary>
internal sealed class RandomStream(ulong seed, int stream)
{
    private const long Outcomes = 1L << 53;

    // A product of this many uniforms, each at least 2^-53, cannot underflow.
    private const int LongestProduct = 16;

    private Xoshiro generator = new(seed, stream);

    /// <summary>In (0, 1], so that <c>Uniform() &lt;= p</c> never holds for p = 0 and always holds for p = 1.</summary>
    public double Uniform() => ToUniform(generator.Next());

    /// <summary>How many of so many independent trials succeed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Successes(int trials, double probability)
    {
        var (local, limit, successes) = (generator, double.ConvertToIntegerNative<long>(probability * Outcomes), 0L);
        for (; trials > 0; trials--)
        {
            // The sign bit counts a success without a branch, which could not be predicted.
            successes = unchecked(successes + ((local.Next() - limit) >>> 63));
        }

        generator = local;
        return (int)successes;
    }

    /// <summary>The power of one Rayleigh link, with mean 1.</summary>
    public double Fading() => -Math.Log(Uniform());

    /// <summary>The total power of so many links: the logarithms of their uniforms are taken together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double FadingSum(int links)
    {
        var total = 0.0;
        for (; links > 0; links -= LongestProduct)
        {
            var (local, product) = (generator, 1.0);
            for (var left = Math.Min(links, LongestProduct); left > 0; left--)
            {
                product *= ToUniform(local.Next());
            }

            generator = local;
            total -= Math.Log(product);
        }

        return total;
    }

    /// <summary>The power of the strongest of so many links, which has the smallest uniform.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double FadingBest(int links)
    {
        var smallest = 1.0;
        for (; links > 0; links--)
        {
            smallest = double.MinNative(smallest, Uniform());
        }

        return -Math.Log(smallest);
    }

    private static double ToUniform(long outcome) => unchecked(outcome + 1) * (1.0 / Outcomes);

    /// <summary>Blackman and Vigna's xoshiro256++, seeded through SplitMix64.</summary>
    private struct Xoshiro
    {
        private ulong a,
            b,
            c,
            d;

        public Xoshiro(ulong seed, int stream)
        {
            var state = SplitMix(ref seed) ^ (ulong)stream;
            (a, b, c, d) = (SplitMix(ref state), SplitMix(ref state), SplitMix(ref state), SplitMix(ref state));
        }

        /// <summary>53 random bits.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long Next()
        {
            unchecked
            {
                var bits = BitOperations.RotateLeft(a + d, 23) + a;
                var (mixedC, mixedD) = (c ^ a, d ^ b);
                (a, b, c, d) = (a ^ mixedD, b ^ mixedC, mixedC ^ (b << 17), BitOperations.RotateLeft(mixedD, 45));
                return (long)(bits >> 11);
            }
        }

        private static ulong SplitMix(ref ulong state)
        {
            unchecked
            {
                var mixed = state += 0x9E3779B97F4A7C15;
                mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
                mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
                return mixed ^ (mixed >> 31);
            }
        }
    }
}
