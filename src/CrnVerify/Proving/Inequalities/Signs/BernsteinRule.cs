using CrnVerify.Algebra;

namespace CrnVerify.Proving;

/// <summary>
/// Halves the box of the variables until, on each piece, Bernstein coefficients show that the goal holds or that a fact fails.
/// On a side that is infinite, the coefficients are those of Pólya's test.
/// </summary>
internal static class BernsteinRule
{
    private const int MostVariables = 6;
    private const int MostCoefficients = 20_000;
    private const int MostHalvingsPerAxis = 40;

    public static Method? Prove(Inequality goal, Premises premises)
    {
        if (goal.Variables.Count > MostVariables || BernsteinForm.Size(goal.Value) > MostCoefficients)
        {
            return null;
        }

        var variables = premises.Around(goal.Variables, Math.Min(goal.Variables.Count + 1, MostVariables));
        List<Inequality> ways =
        [
            goal,
            .. premises
                .Over(variables)
                .Where(fact => fact.Value.Degrees is not [1] && BernsteinForm.Size(fact.Value) <= MostCoefficients)
                .Select(fact => fact.Negated),
        ];
        IEnumerable<IReadOnlyList<(Variable, Bound First, Bound Second)>> boxes =
        [
            [],
        ];
        foreach (var variable in variables)
        {
            boxes =
            [
                .. boxes.SelectMany(
                    _ => Sides(premises.ExtentOf(variable)),
                    (box, side) => box.Append((variable, side.First, side.Second)).ToList()
                ),
            ];
        }

        return boxes.All(box =>
            OneHoldsEverywhere(
                ways.ConvertAll(way => BernsteinForm.Of(way, box)),
                [.. box.Select(side => (side.First.IsOpen, side.Second.IsOpen))],
                0
            )
        )
            ? Method.Bernstein
            : null;
    }

    private static (Bound First, Bound Second)[] Sides(Extent extent)
    {
        var low = extent.Low is { } from ? Bound.Of(from, extent.IsLowOpen) : Bound.Infinite(-1);
        var high = extent.High is { } to ? Bound.Of(to, extent.IsHighOpen) : Bound.Infinite(1);
        return extent is { Low: null, High: null } ? [(low, Bound.Of(0, false)), (Bound.Of(0, false), high)] : [(low, high)];
    }

    private static bool OneHoldsEverywhere(List<BernsteinForm> ways, (bool First, bool Second)[] isOpen, int depth)
    {
        if (ways.Exists(way => way.Holds(isOpen)))
        {
            return true;
        }

        if (
            depth > MostHalvingsPerAxis * isOpen.Length
            || Enumerable.Range(0, 1 << isOpen.Length).Any(corner => ways.TrueForAll(way => way.SignAtCorner(corner) < 0))
        )
        {
            return false;
        }

        var axis = depth % isOpen.Length;
        return ((bool[])[false, true]).All(isSecond =>
        {
            (bool First, bool Second)[] sides = [.. isOpen];
            sides[axis] = (isOpen[axis].First && !isSecond, isOpen[axis].Second && isSecond);
            return OneHoldsEverywhere(ways.ConvertAll(way => way.Half(axis, isSecond)), sides, depth + 1);
        });
    }
}
