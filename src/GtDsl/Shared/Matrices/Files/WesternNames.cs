namespace GtDsl;

/// <summary>Checks the guess that a file which is not Unicode is Windows-1252.</summary>
internal static class WesternNames
{
    /// <summary>
    /// Refuses names that can't really be Windows-1252. Western names have an accent here and there; another script read
    /// that way gives runs of them, and UTF-8 with one stray byte gives pairs that start with Ã.
    /// </summary>
    public static void Check(IEnumerable<string> names)
    {
        static bool IsGarbled(string name) =>
            Enumerable
                .Range(1, Math.Max(0, name.Length - 1))
                .Any(at =>
                    name[at] > 127
                    && name[at - 1] > 127
                    && (name[at - 1] is 'Ã' or 'Â' || !char.IsLetter(name[at]) || (at > 1 && name[at - 2] > 127))
                );
        if (names.FirstOrDefault(IsGarbled) is { } garbled)
        {
            throw new FileContentException(
                0,
                $"The file is not Unicode, and its code page is ambiguous: as windows-1252 it has the name {Format.Quote(garbled)}. Save it as UTF-8"
            );
        }
    }
}
