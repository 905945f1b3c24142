namespace GtDsl;

/// <summary>Lazy fields without locks or closures. Threads that race each build a value, and all use the first.</summary>
internal static class Once
{
    public static T Publish<T>(ref T? field, T value)
        where T : class => Interlocked.CompareExchange(ref field, value, null) ?? value;
}
