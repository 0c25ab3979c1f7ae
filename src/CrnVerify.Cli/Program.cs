using System.Runtime.InteropServices;
using CrnVerify.Cli;

using var interrupt = new CancellationTokenSource();
void Stop(PosixSignalContext signal)
{
    // A second signal ends the process at once.
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
return Application.Run(args, Terminal.OfProcess(interrupt.Token));
