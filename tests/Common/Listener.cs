namespace GtDsl.Testing;

/// <summary>Hears each report on the thread that makes it. <see cref="Progress{T}"/> would hear it later, on another.</summary>
internal sealed class Listener<T>(Action<T> listen) : IProgress<T>
{
    public void Report(T value) => listen(value);
}
