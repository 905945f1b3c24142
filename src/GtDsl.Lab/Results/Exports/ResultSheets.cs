using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>Finds a workbook's results, and what its other sheets add to them: calls, the wells' tasks and an internal control.</summary>
internal sealed partial class ResultSheets(Workbook workbook, ReadingContext context)
{
    /// <summary>Where instruments put their results. CFX calls the sheet "0".</summary>
    private static readonly string[] UsualNames = ["Results", "Primary_result", "0", "Tabular Results"];

    /// <summary>Where Mic and AriaMx say which wells are controls.</summary>
    private static readonly string[] SetupNames = ["Samples", "Plate Setup"];

    /// <summary>CFX adds this to its sheets for each dye.</summary>
    private const string CfxInformation = "Run Information";

    private ResultsOptions Options => context.Options;

    public Export Read()
    {
        Export export = (Options.Sheet is null ? FindUnasked() : null)
            ?? Labelled(Export.Of(workbook.Choose(Options.Sheet), context));
        List<Measurement> wells = export.Measurements;
        if (export.Instrument is not null)
            wells = CallSheets.AddTo(WithRoles(wells), workbook, export.SheetName);
        if (Options.ControlTarget is { } control && !wells.Exists(well => well.IsOf(control)))
            wells = [.. wells, .. WithRoles(InternalControl(control, export.SheetName))];
        return export with { Measurements = wells };
    }

    /// <summary>An instrument's workbook needs no sheet's name. A lab's own may have a "Rerun" beside its "Results", so it does.</summary>
    private Export? FindUnasked()
    {
        if (
            UsualNames.Select(workbook.Visible).OfType<Tab>().FirstOrDefault() is { } usual
            && Export.OfInstrument(usual.Read(), context) is { } export
        )
        {
            return export;
        }

        bool isCfx = workbook.Visible(CfxInformation) is not null;
        Export[] ofTargets =
        [
            .. workbook
                .VisibleTabs.Where(tab => isCfx || MicSheet().IsMatch(tab.Name))
                .Select(tab => Export.OfInstrument(tab.Read(), context))
                .OfType<Export>()
                .Select(Labelled),
        ];
        if (
            ofTargets.Length > 0
            && ofTargets.All(each =>
                each.Instrument!.HasSheetPerTarget && each.ResultHeading == ofTargets[0].ResultHeading
            )
        )
        {
            return ofTargets[0] with
            {
                Measurements = [.. ofTargets.SelectMany(each => each.Measurements)],
                SheetName = string.Join(", ", ofTargets.Select(each => each.SheetName)),
            };
        }

        return Options.Target is { } target && workbook.Visible(target) is { } named
            ? Labelled(Export.Of(named.Read(), context))
            : null;
    }

    /// <summary>Gives wells that name no target the one that their sheet is named for.</summary>
    private Export Labelled(Export export)
    {
        string sheet = export.SheetName ?? "";
        string target = MicSheet().Match(sheet).Groups["target"].Value;
        if (Cell.Is(sheet, Options.Target ?? "") || Cell.Is(sheet, Options.ControlTarget ?? ""))
            target = sheet;
        return export with
        {
            Measurements =
            [
                .. export.Measurements.Select(well => well.NamesTarget ? well : well with { Target = target }),
            ],
        };
    }

    /// <summary>The wells of the one other sheet that holds nothing but the control. One with other targets may be another run.</summary>
    private List<Measurement> InternalControl(string control, string? sheetRead)
    {
        ReadingContext ofControl = context with
        {
            Options = Options with { Target = null, ControlTarget = null, ResultColumn = null },
        };
        List<Measurement> WellsOf(Tab tab)
        {
            try
            {
                return Labelled(Export.Of(tab.Read(), ofControl)).Measurements;
            }
            catch (Exception error)
                when (error is FileContentException or QuestionException && !Cell.Is(tab.Name, control))
            {
                // Most sheets hold no results.
                return [];
            }
        }

        List<Measurement>[] found =
        [
            .. workbook
                .VisibleTabs.Where(tab => tab.Name != sheetRead)
                .Select(WellsOf)
                .Where(wells => wells.Count > 0 && wells.TrueForAll(well => well.IsOf(control))),
        ];
        return found.Length <= 1
            ? found.FirstOrDefault([])
            : throw new FileContentException(
                0,
                $"The internal control {Format.Quote(control)} is on several sheets; keep the one of this run"
            );
    }

    private List<Measurement> WithRoles(List<Measurement> wells)
    {
        if (
            wells.Exists(well => well.Role.Length > 0)
            || SetupNames.Select(workbook.Visible).OfType<Tab>().FirstOrDefault() is not { } setup
        )
        {
            return wells;
        }

        List<Row> rows = setup.Read().Rows;
        static int Column(Row row, string[] keys) =>
            Array.FindIndex(row.Cells, cell => keys.Contains(ResultHeadings.Key(cell)));
        int header = rows.FindIndex(row =>
            Column(row, ResultHeadings.Well) >= 0 && Column(row, ResultHeadings.Role) >= 0
        );
        if (header < 0)
            return wells;

        int place = Column(rows[header], ResultHeadings.Well);
        int role = Column(rows[header], ResultHeadings.Role);
        ILookup<string, string> roles = rows.Skip(header + 1)
            .ToLookup(row => WellName.Parse(row[place]) ?? row[place], row => row[role]);
        return [.. wells.Select(well => well with { Role = roles[well.Well].FirstOrDefault("") })];
    }

    [GeneratedRegex("^Cycling (?<target>.+) Result$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MicSheet();
}
