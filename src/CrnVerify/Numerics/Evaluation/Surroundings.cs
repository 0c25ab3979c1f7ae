using CrnVerify.Language;

namespace CrnVerify.Numerics;

/// <summary>What an evaluator that overrides some members sees of the evaluator around it.</summary>
internal interface ISurroundings<T>
{
    bool Overrides(SymbolCode symbol);

    bool TryOverride(SymbolCode symbol, Member member, out T value);

    /// <summary>The member's value out there; false if the arguments make no sense there.</summary>
    bool TryValue(SymbolCode symbol, ReadOnlySpan<T> arguments, SourceSpan span, out T value);
}

/// <summary>Shows the values of an evaluator as constant series.</summary>
internal sealed class ConstantSurroundings<T>(ISurroundings<T> outer) : ISurroundings<Series<T>>
    where T : struct, IEquatable<T>
{
    public bool Overrides(SymbolCode symbol) => outer.Overrides(symbol);

    public bool TryOverride(SymbolCode symbol, Member member, out Series<T> value)
    {
        var isFound = outer.TryOverride(symbol, member, out var constant);
        value = new(constant);
        return isFound;
    }

    public bool TryValue(SymbolCode symbol, ReadOnlySpan<Series<T>> arguments, SourceSpan span, out Series<T> value)
    {
        value = default;
        var constants = arguments.IsEmpty ? [] : new T[arguments.Length];
        for (var index = 0; index < constants.Length; index++)
        {
            if (arguments[index].Length > 1)
            {
                return false;
            }

            constants[index] = arguments[index][0];
        }

        var isFound = outer.TryValue(symbol, constants, span, out var constant);
        value = new(constant);
        return isFound;
    }
}
