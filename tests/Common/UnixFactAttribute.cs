namespace GtDsl.Testing;

/// <summary>A test of file modes or symbolic links, which Windows lacks or keeps for administrators.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute()
    {
        if (OperatingSystem.IsWindows())
            Skip = "It needs Unix's modes and links.";
    }
}
