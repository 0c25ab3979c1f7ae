using FsCheck.Xunit;

namespace CrnVerify.Tests;

/// <summary>An FsCheck property that draws the same cases on every run.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SeededPropertyAttribute : PropertyAttribute
{
    public SeededPropertyAttribute()
    {
        // FsCheck needs the second number to be odd.
        Replay = "(12345,67891)";
        QuietOnSuccess = true;
    }
}
