namespace GtDsl.Lab;

/// <summary>
/// A kind of export. Its Ct, wells, targets, controls and flags are found by the common <see cref="ResultHeadings"/>,
/// so a description says only how to know it, and what is peculiar to it.
/// </summary>
/// <param name="Name">What the report calls it.</param>
/// <param name="Signature">Headings that its table has beside a Ct or a call, in any order. A bar separates alternatives.</param>
/// <param name="NameHeading">The column in which the lab names its wells, with any alternatives.</param>
internal sealed record Instrument(string Name, string[] Signature, string NameHeading)
{
    /// <summary>RDML is XML, which <see cref="RdmlReader"/> turns into a table.</summary>
    public static Instrument Rdml { get; } =
        new("RDML", [], "Sample")
        {
            MinusOneIsBlank = true,
            NumbersTubes = true,
            ExcludesFailures = true,
        };

    /// <summary>The first that fits is taken, so a signature comes before any that is part of it.</summary>
    public static Instrument[] All { get; } =
    [
        new("RDES", ["Well", "Sample", "Sample Type", "Target Type", "Dye"], "Sample") { MinusOneIsBlank = true },
        new("Applied Biosystems Design and Analysis", ["Sample", "Presence Targets", "Call"], "Sample")
        {
            GivesOnlyCalls = true,
        },
        new("Applied Biosystems Design and Analysis", ["Well|Well Position", "Sample", "Target", "Omit"], "Sample"),
        new("Applied Biosystems QuantStudio or ViiA 7", ["Well Position", "Sample Name", "Target Name"], "Sample Name"),
        new("Applied Biosystems StepOne or 7500", ["Well", "Sample Name", "Target Name"], "Sample Name"),
        new("Applied Biosystems 7900", ["Well", "Sample Name", "Detector Name"], "Sample Name"),
        new("Applied Biosystems 7900", ["Pos", "Sample", "Detector", "Task"], "Sample"),
        new("Applied Biosystems 7000, 7300 or 7500", ["Well", "Sample Name|Sample", "Detector"], "Sample Name|Sample"),
        new("Bio-Rad CFX", ["Well", "Fluor", "Content", "End RFU"], "Sample") { HasSheetPerTarget = true },
        new("Bio-Rad CFX", ["Well", "Fluor", "Content"], "Sample"),
        new("Roche LightCycler 480", ["Pos|Position", "Include|Included", "Name|SampleName"], "Name|SampleName"),
        new("Roche LightCycler 96", ["Position", "Sample Name", "Gene Name"], "Sample Name"),
        new("Qiagen Rotor-Gene", ["No.", "Name", "Type"], "Name") { NumbersTubes = true },
        new("Analytik Jena qTOWER", ["Well", "Sample name", "GOI", "Ct GOI"], "Sample name")
        {
            Tidy = GeneColumns.Unfold,
        },
        new("Analytik Jena qTOWER", ["Well", "Sample name", "Sample type", "Dye", "Gene"], "Sample name"),
        new("Bio Molecular Systems Mic", ["Well", "Sample Name", "Efficiency", "Result"], "Sample Name")
        {
            NumbersTubes = true,
            HasSheetPerTarget = true,
            Tidy = FlatCurves.AsBlanks,
        },
        new("Agilent AriaMx", ["Well", "Well Name", "Dye", "Target"], "Well Name"),
        new("Agilent Mx", ["Well", "Well Type"], "Well Name"),
        new("Illumina Eco", ["Well", "Assay Name", "Assay Role"], "Sample Name"),
        new("Eppendorf realplex", ["Pos", "Name"], "Name") { NamesDyeInCt = true },
    ];

    /// <summary>It writes -1 where it found no Cq.</summary>
    public bool MinusOneIsBlank { get; init; }

    /// <summary>Its calls are read, since its Cq columns list all of a sample's wells in one cell.</summary>
    public bool GivesOnlyCalls { get; init; }

    /// <summary>It has a column for each dye, such as "Ct FAM", and no plain "Ct".</summary>
    public bool NamesDyeInCt { get; init; }

    /// <summary>Its numbers are places on a rotor, which say nothing of a plate's wells.</summary>
    public bool NumbersTubes { get; init; }

    /// <summary>Its workbook has a sheet for each target or dye.</summary>
    public bool HasSheetPerTarget { get; init; }

    /// <summary>Its software, and not only a user, excludes a well, and does so to a control that failed.</summary>
    public bool ExcludesFailures { get; init; }

    /// <summary>Rewrites its table as other instruments write theirs.</summary>
    public Func<ResultsTable, ResultsOptions, ResultsTable> Tidy { get; init; } = (table, _) => table;

    /// <summary>The instrument whose table has this header, if any.</summary>
    public static Instrument? Of(Row header)
    {
        HashSet<string> keys = [.. header.Cells.Select(ResultHeadings.Key)];
        return Array.Find(All, instrument =>
            instrument.Signature.All(heading => ResultHeadings.Keys(heading).Any(keys.Contains))
            && instrument.HasResults(header)
        );
    }

    /// <summary>A run that looks only for presence or absence may have calls and no Ct.</summary>
    private bool HasResults(Row header) =>
        header.Cells.Any(heading =>
            NamesDyeInCt
                ? IsDyeCt(heading)
                : ResultHeadings.IsPlainCt(heading)
                    || Cell.Is(heading, "Call")
                    || Cell.Is(heading, GeneColumns.OfInterest)
        );

    private static bool IsDyeCt(string heading) =>
        heading.StartsWith("Ct ", StringComparison.OrdinalIgnoreCase)
        && !ResultHeadings.IsPlainCt(heading)
        && !ResultHeadings.IsDerived(heading);
}
