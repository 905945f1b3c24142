using System.ComponentModel;
using System.Diagnostics;

namespace GtDsl.Web;

/// <summary>The browser that the system opens links with.</summary>
internal static class DefaultBrowser
{
    /// <summary>False if the system has no way to open a link.</summary>
    public static bool TryOpen(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
