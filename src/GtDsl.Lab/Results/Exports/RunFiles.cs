namespace GtDsl.Lab;

/// <summary>The files in which instruments keep their runs. None can be read, but each has an export that can.</summary>
internal static class RunFiles
{
    private const string Eds = ".eds";
    private const string Ixo = ".ixo";

    private static readonly Dictionary<string, (string Maker, string Export)> ByExtension = new(
        StringComparer.OrdinalIgnoreCase
    )
    {
        [Eds] = ("an Applied Biosystems", "Results as a workbook or text"),
        [".sds"] = ("an Applied Biosystems", "Results as text"),
        [Ixo] = ("a LightCycler 480", "analysis's table as text"),
        [".pcrd"] = ("a Bio-Rad CFX", "Quantification Cq Results as CSV or a workbook"),
        [".rex"] = ("a Rotor-Gene", "analysis as CSV"),
        [".mxp"] = ("an Agilent Mx", "text report"),
        [".amxd"] = ("an AriaMx", "Tabular Results as a workbook"),
        [".micrun"] = ("a Mic", "run as a workbook"),
    };

    /// <summary>What a file that could not be read is, and what to do; null unless it is a run file.</summary>
    public static string? Describe(LabFile file)
    {
        string extension = Path.GetExtension(file.Name);
        if (IsIxo(file))
            extension = Ixo;
        else if (IsEds(file))
            extension = Eds;

        return ByExtension.TryGetValue(extension, out (string Maker, string Export) kind)
            ? $"The file is {kind.Maker} run ({extension}), not an export; open it in the instrument's software, and export the {kind.Export}"
            : null;
    }

    /// <summary>An .ixo file is XML without a declaration, which would pass for text.</summary>
    public static bool IsIxo(LabFile file) => file.Head.AsSpan().IndexOf("<objectstream"u8) >= 0;

    /// <summary>An archive has its parts' names in plain text.</summary>
    private static bool IsEds(LabFile file) =>
        Archive.Recognises(file.Head) && file.Bytes.AsSpan().IndexOf("apldbio/"u8) >= 0;
}
