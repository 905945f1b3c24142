namespace GtDsl.Web;

/// <summary>The limits of docs/page.md. The tool has higher ones.</summary>
internal static class PageLimits
{
    public const int FileBytes = 20 * Megabyte;

    /// <summary>Room for the three files of one decoding, in base 64.</summary>
    public const int RequestBytes = 81 * Megabyte;

    /// <summary>Samples, or pools.</summary>
    public const int Samples = 100_000;

    /// <summary>Times that a sample goes into a pool.</summary>
    public const int Transfers = 3_000_000;

    private const int Megabyte = 1_000_000;

    public static string RequestIsTooLarge => $"That is more than the page takes. A file may have {FileSize}.";

    public static string FileSize => $"{Format.Count(FileBytes / Megabyte)} MB";

    public static void CheckDesign(long samples, long pools, long transfers)
    {
        if (Math.Max(samples, pools) <= Samples && transfers <= Transfers)
            return;
        throw new RefusalException(
            $"This design is too large for the page, which takes up to {Format.Count(Samples)} samples or pools and "
                + $"{Format.Count(Transfers)} transfers. The gtdsl tool takes larger ones."
        );
    }
}
