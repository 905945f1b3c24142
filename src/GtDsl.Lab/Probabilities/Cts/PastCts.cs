using System.Text;
using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>The Cts of a lab's past positive samples, for <see cref="CtAssay.FromPastCts"/>.</summary>
public sealed partial class PastCts
{
    private PastCts(double[] values, string note)
    {
        Values = values;
        Note = note;
    }

    /// <summary>In the file's order.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>What was read and what was left out, in a sentence for the user to check.</summary>
    public string Note { get; }

    /// <summary>
    /// Reads a list of Cts, a table or an instrument's export of samples that were tested alone. Controls and wells without a Ct
    /// are left out. In an export, the wells of one sample count as their mean.
    /// </summary>
    /// <param name="file">The file, in any form that results may have.</param>
    /// <param name="options">Its target, column, sheet and controls. No cutoff applies.</param>
    /// <exception cref="LabFileException">The file is malformed or ambiguous, or has too few Cts.</exception>
    public static PastCts Read(LabFile file, ResultsOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(file);
        options ??= new();
        options.Validate();
        return file.Reading(() => ReadCts(file, options));
    }

    private static PastCts ReadCts(LabFile file, ResultsOptions options)
    {
        ReadingContext context = new(NameLookup.OfNoSamples(), options);
        Export export = ReadExport(file, context);
        Measurement[] read = OfTarget(export, context);
        Measurement[] wells = [.. read.Where(well => !Summary().IsMatch(well.Name))];
        (Measurement Well, double Ct)[] amplified = WithoutLastCycle([.. Amplified(wells, export)]);

        bool hasReplicates = export.Kind is not null && export.HasNames;
        double[] values =
        [
            .. amplified
                .Select(
                    (well, at) =>
                        (
                            Key: hasReplicates && well.Well.Name.Length > 0
                                ? (object)(well.Well.Run, well.Well.Name)
                                : at,
                            well.Ct
                        )
                )
                .GroupBy(well => well.Key, well => well.Ct)
                .Select(sample => sample.Average()),
        ];
        if (CtAssay.CheckPast(values) is { } problem)
            throw new FileContentException(0, problem.Message);

        int left = wells.Length - amplified.Length;
        string leftOut = left == 0 ? "" : $" Left out, for want of a Ct: {Format.Count(left, "well")}.";
        string[] summaries = [.. read.Select(well => well.Name).Where(name => Summary().IsMatch(name))];
        if (summaries.Length > 0)
            leftOut += $" Left out, as no samples: {Format.Some(summaries)}.";
        string range = $"{Format.Exact(Math.Round(values.Min(), 1))} to {Format.Exact(Math.Round(values.Max(), 1))}";
        return new(values, $"Past positives: {Format.Count(values.Length, "Ct")}, from {range}.{leftOut}");
    }

    private static Export ReadExport(LabFile file, ReadingContext context)
    {
        Export Read(LabFile source) => ExportReader.Read(source, new FileReader(source, context.Options), context);
        return BareColumn(file, context.Options) is { } column
            ? Read(LabFile.FromBytes(file.Name, [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(column)]))
            : Read(file);
    }

    private static string? BareColumn(LabFile file, ResultsOptions options)
    {
        string text;
        try
        {
            text = new FileReader(file, options).ReadText();
        }
        catch (FileContentException)
        {
            // It is no text, but may be a workbook or RDML.
            return null;
        }

        return BareCts.AsColumn(text);
    }

    /// <summary>What a spreadsheet has below a column of numbers.</summary>
    [GeneratedRegex(
        @"^(total|sum|count|n|mean|average|avg|median|min(imum)?|max(imum)?|sd|st(d|andard)?\.? ?dev(iation)?|std)( ct)?[.:]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Summary();

    /// <summary>The samples' wells, of the one target that is read.</summary>
    private static Measurement[] OfTarget(Export export, ReadingContext context)
    {
        Measurement[] samples =
        [
            .. export.Measurements.Where(well => context.Controls.Kind(well.Role, well.Name) is null),
        ];
        Targets targets = new([.. samples.Select((well, at) => (at, well))], context.Options, mayLackTargets: true);
        return targets.Read.Length > 1 ? throw targets.AskWhich() : [.. samples.Where(targets.IsRead)];
    }

    private static IEnumerable<(Measurement Well, double Ct)> Amplified(Measurement[] wells, Export export)
    {
        foreach (Measurement well in wells.Where(well => !well.IsOmitted && well.Fault is null))
        {
            ResultValue value = ResultValue.Parse(well.Value)
                ?? throw well.Error($"{Format.Quote(well.Value)} is not a Ct");
            if (value is not { Kind: ValueKind.Number, Number: not 0 } || ResultHeadings.Key(well.AmpStatus) == "NOAMP")
                continue;
            if (ResultHeadings.IsAmount(export.ResultHeading) || value.Number is <= 1 or > ResultsOptions.MostCycles)
                throw well.Error($"{Format.Quote(well.Value)} is not a Ct");
            yield return (well, value.Number);
        }
    }

    /// <summary>Some software gives a well that never amplified the number of the last cycle, which is whole where real Cts are not.</summary>
    private static (Measurement Well, double Ct)[] WithoutLastCycle((Measurement Well, double Ct)[] wells)
    {
        double last = wells.Select(well => well.Ct).DefaultIfEmpty().Max();
        bool isMark =
            last >= CtAssay.HighestCt && double.IsInteger(last) && !wells.All(well => double.IsInteger(well.Ct));
        return isMark ? [.. wells.Where(well => well.Ct < last)] : wells;
    }
}
