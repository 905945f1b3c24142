using System.Runtime.InteropServices;

namespace GtDsl.Cli;

/// <summary>Turns Ctrl-C, or the SIGTERM that a cluster's scheduler sends, into a token. A second signal ends the process.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration _keyboard;
    private readonly PosixSignalRegistration _scheduler;

    public Interruption()
    {
        _keyboard = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        _scheduler = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
    }

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        _keyboard.Dispose();
        _scheduler.Dispose();
        _source.Dispose();
    }

    private void Stop(PosixSignalContext signal)
    {
        signal.Cancel = !_source.IsCancellationRequested;
        _source.Cancel();
    }
}
