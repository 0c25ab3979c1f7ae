using System.CommandLine;
using System.ComponentModel;
using CrnVerify.Benchmarks;

var names = new Argument<string[]>("workloads")
{
    Description = "Each a kind and any size, such as complete-9.",
    DefaultValueFactory = _ => [.. Workload.Standard],
};
var tool = new Option<string>("--tool")
{
    Description = "The executable to time.",
    DefaultValueFactory = _ => Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "CrnVerify.Cli.exe" : "CrnVerify.Cli"),
};
var runs = new Option<int>("--runs") { Description = "The run of median time is reported.", DefaultValueFactory = _ => 3 };
var command = new RootCommand("Times crnverify as a whole process, and prints a Markdown table.") { names, tool, runs };
command.SetAction(parsed =>
{
    Console.WriteLine("| workload | command | seconds | CPU seconds | peak MB | output bytes |\n|---|---|--:|--:|--:|--:|");
    var (program, repeats) = (parsed.GetRequiredValue(tool), Math.Max(1, parsed.GetValue(runs)));
    var failures = parsed.GetRequiredValue(names).Count(name => !Report(name, program, repeats));
    return failures == 0 ? 0 : 1;
});
return command.Parse(args).Invoke();

static bool Report(string name, string tool, int runs)
{
    if (Workload.Named(name) is not { } workload)
    {
        Console.Error.WriteLine($"{name}: no such workload; the standard ones are {string.Join(", ", Workload.Standard)}");
        return false;
    }

    var folder = Directory.CreateTempSubdirectory("crnverify-benchmark");
    try
    {
        var model = Path.Combine(folder.FullName, "model.sfg");
        File.WriteAllLines(model, workload.Model);
        var arguments = workload.Arguments.Split(' ').Select(argument => argument == Workload.ModelPlaceholder ? model : argument);
        var median = Enumerable.Range(0, runs).Select(_ => Measurement.Of(tool, arguments)).OrderBy(run => run.Time).ElementAt(runs / 2);
        var times = $"{median.Time.TotalSeconds:F2} | {median.ProcessorTime.TotalSeconds:F2}";
        Console.WriteLine($"| {name} | `{workload.Arguments}` | {times} | {median.PeakBytes >> 20} | {median.OutputBytes:N0} |");
        return true;
    }
    catch (Exception failure) when (failure is InvalidOperationException or Win32Exception)
    {
        Console.Error.WriteLine($"{name}: {failure.Message}");
        return false;
    }
    finally
    {
        folder.Delete(recursive: true);
    }
}
