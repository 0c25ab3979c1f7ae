using CrnVerify.Proving;

namespace CrnVerify.Tests.Proving;

public class PointSearchTests
{
    [Theory]
    [InlineData("0 <= p <= 1; 0 <= q <= 1", 100)]
    [InlineData("0 < a < b < c < d < e < f < g < 1", 100)]
    [InlineData("x^2 + y^2 = 1", 30)]
    [InlineData("a*b = a*c", 50)]
    [InlineData("x*y = 1; x > 0; z = x + y", 30)]
    [InlineData("x + y > 1; x + y < 1 + 1e-30; x - y > 5; x - y < 5 + 1e-30", 10)]
    [InlineData("(x - 7)^2 + (y + 11)^2 < 1e-6", 10)]
    [InlineData("0 < r < 1; 0 < s <= 1; 0 <= p <= 1; r * (1 + p/s) < 1/50; p != s", 100)]
    [InlineData("x >= y; y >= x; x > 1e40", 20)]
    public void Points_are_many_and_distinct_and_satisfy_every_fact(string facts, int count)
    {
        var problem = new Problem(facts);
        var points = PointSearch.Points(problem.Variables, problem.Facts).Take(count).ToList();
        Assert.Equal(count, points.Select(problem.Show).Distinct().Count());
        Assert.All(points, point => Assert.All(problem.Facts, fact => Assert.True(Problem.Holds(fact, point))));
    }

    [Theory]
    [InlineData("0 <= p <= 1; 0 <= q <= 1", "1/2, 1/2")]
    [InlineData("a >= 0; b >= 0; c >= 0; a + b + c <= 1", "1/4, 1/4, 1/4")]
    [InlineData("x > 3", "4")]
    public void The_first_point_is_the_plainest(string facts, string first)
    {
        var problem = new Problem(facts);
        Assert.Equal(first, problem.Show(PointSearch.Points(problem.Variables, problem.Facts).First()));
    }

    [Fact]
    public void A_large_simplex_with_orderings_has_interior_points_first()
    {
        var members = Enumerable.Range(1, 64).ToList();
        var problem = new Problem(
            string.Concat(members.Select(n => $"0 <= p{n} <= 1; f <= a{n} <= 1;"))
                + $"0 < f <= 1; {string.Join(" + ", members.Select(n => $"p{n}"))} <= 1"
        );
        var points = PointSearch.Points(problem.Variables, problem.Facts).Take(100).ToList();
        Assert.Equal(100, points.Count);
        Assert.All(points.Take(4).SelectMany(point => point.Values), value => Assert.True(value > 0 && value < 1));
    }

    [Theory]
    [InlineData("x > 1; x < 1")]
    [InlineData("x^2 + y^2 < 0")]
    [InlineData("x = 1; 1/(x - 1) > 0")]
    [InlineData("1 < 0")]
    public void Contradictory_facts_have_no_points(string facts)
    {
        var problem = new Problem(facts);
        Assert.Empty(PointSearch.Points(problem.Variables, problem.Facts));
    }

    [Theory]
    [InlineData("0 <= p <= 1", "p*(1 - p) < 1/4", "1/2")]
    [InlineData("0 <= p <= 1", "(p - 5/17)^2 >= 1e-20", "5/17")]
    [InlineData("0 <= p <= 1", "p^2*(1 - p)^9 < 4*9^9/11^11", "2/11")]
    [InlineData("0 <= p <= 1; 0 <= q <= 1", "p + q - p*q > 0", "0, 0")]
    [InlineData("0 <= p <= 1; 0 <= q <= 1", "(p - 3/11)^2 + (q - 2/13)^2 > 0", "3/11, 2/13")]
    [InlineData("", "(x + y - 30)^2 + (x - 2*y + 1)^2 + (z - x)^4 >= 1e-30", "59/3, 31/3, 59/3")]
    public void An_isolated_violation_is_found(string facts, string claim, string expected)
    {
        var problem = new Problem(facts);
        var goal = problem.Goal(claim);
        Assert.Equal(expected, problem.Show(PointSearch.Violations(problem.Variables, problem.Facts, goal).First()));
    }

    [Theory]
    [InlineData("0 <= p <= 1", "(p^2 - 1/2)^2 >= 1e-60")]
    [InlineData("x > 0", "x^2 < 1e50 * (x + 1)")]
    [InlineData("0 <= p <= 1; 0 <= q <= 1", "(p^2 - 1/2)^2 + (q^2 - 1/3)^2 >= 1e-12")]
    [InlineData("a >= 0; b >= 0; c >= 0; a + b + c = 1", "a*b^2*c^4 <= 1024/823543 - 1e-9")]
    [InlineData("a >= 0; b >= 0; c >= 0; a + b + c <= 1", "a*b^2*c^4 < 1024/823543")]
    public void A_violation_on_a_sliver_is_found(string facts, string claim)
    {
        var problem = new Problem(facts);
        var goal = problem.Goal(claim);
        Assert.False(Problem.Holds(goal, PointSearch.Violations(problem.Variables, problem.Facts, goal).First()));
    }
}
