using CrnVerify.Algebra;

namespace CrnVerify.Symbolic;

internal static class Choices
{
    private const int DeepestBranch = 24;

    /// <summary>One of two values. Only if the test cannot be decided are both computed, each under its own guard.</summary>
    public static RationalFunction Choose(Context context, Constraint test, Func<RationalFunction> then, Func<RationalFunction> otherwise)
    {
        if (context.Decide(test.Value, test.Relation) is { } holds)
        {
            return holds ? then() : otherwise();
        }

        if (context.Scope.Guards.Count > DeepestBranch)
        {
            throw new UnsupportedException("too many tests that cannot be decided are nested, as in a recursion on a symbolic size");
        }

        RationalFunction Under(Constraint guard, Func<RationalFunction> branch)
        {
            using (context.Enter(guard))
            {
                return branch();
            }
        }

        var (first, second) = (Under(test, then), Under(test.Negated(), otherwise));
        return first == second ? first : context.Atoms.Value(new ChoiceAtom(test, first, second));
    }
}
