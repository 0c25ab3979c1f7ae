using System.Runtime.InteropServices;
using CrnVerify.Cli;

using var interrupt = new CancellationTokenSource();
void Stop(PosixSignalContext signal)
{
    signal.Cancel = true;
    interrupt.Cancel();

    // One operation on huge numbers cannot be interrupted, so the process does not wait long for the work to notice.
    Task.Delay(TimeSpan.FromSeconds(1))
        .ContinueWith(_ => OutputFiles.WhenIdle(() => Environment.Exit(ExitCode.Interrupted)), TaskScheduler.Default);
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
return Application.Run(args, Terminal.OfProcess(interrupt.Token));
