using System.Text;
using Settings = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace GtDsl.Lab;

/// <summary>What stays the same from day to day: the design, the assay, the bench, and how files are read. It names no sample.</summary>
public sealed class Protocol
{
    /// <summary>A protocol with these settings, each by the tool's name for it. A batch's name and a run's are left out.</summary>
    /// <param name="design">The design with a place for every tube. Its samples' names, racks and priors, and its batch, are left out.</param>
    /// <param name="samples">What <see cref="SampleListOptions.With"/> takes. Spare places are kept unless this says otherwise.</param>
    /// <param name="bench">What <see cref="BenchOptions.With"/> takes.</param>
    /// <param name="results">What <see cref="ResultsOptions.With"/> takes.</param>
    /// <param name="assay">In place of any that the design remembers. Its priors and its seed are left out.</param>
    /// <exception cref="OptionException">An option is unknown, or its value is not one that it takes.</exception>
    public Protocol(
        PoolingDesign design,
        Settings? samples = null,
        Settings? bench = null,
        Settings? results = null,
        PosteriorOptions? assay = null
    )
    {
        ArgumentNullException.ThrowIfNull(design);
        Dictionary<string, string> ofSamples = Lasting(samples);
        ofSamples.TryAdd(SampleListOption.SparePlaces.Key, Spelling.Of(SparePlaces.Keep));
        Design = WithoutBatch(assay is null ? design : design.Remembering(assay));
        SampleSettings = ofSamples;
        BenchSettings = Lasting(bench);
        ResultsSettings = Lasting(results);
        Samples = SampleSettings.Aggregate(new SampleListOptions(), (options, each) =>
            options.With(each.Key, each.Value)
        );
        Bench = BenchSettings.Aggregate(new BenchOptions(), (options, each) => options.With(each.Key, each.Value));
        Results = ResultsSettings.Aggregate(new ResultsOptions(), (options, each) =>
            options.With(each.Key, each.Value)
        );
        Results.Validate();
        if (
            ResultsSettings.ContainsKey(ResultsOption.CtCutoff.Key)
            && ResultsSettings.ContainsKey(ResultsOption.PositiveAbove.Key)
        )
        {
            throw new OptionException(
                $"{ResultsOption.PositiveAbove} does not go with {ResultsOption.CtCutoff}; keep one"
            );
        }
    }

    /// <summary>The design, with numbered samples.</summary>
    public PoolingDesign Design { get; }

    /// <summary>How a day's sample list is read.</summary>
    public SampleListOptions Samples { get; }

    /// <summary>The plates, the controls' wells and the robot.</summary>
    public BenchOptions Bench { get; }

    /// <summary>How a day's export is read.</summary>
    public ResultsOptions Results { get; }

    /// <summary>The assay, with any Ct model, and the prevalence; null where the tests are taken to be right.</summary>
    public PosteriorOptions? Assay => Design.RememberedAssay();

    internal Settings SampleSettings { get; }

    internal Settings BenchSettings { get; }

    internal Settings ResultsSettings { get; }

    /// <summary>Reads what <see cref="Write"/> wrote.</summary>
    /// <exception cref="LabFileException">The file is no protocol, is damaged, or is of a later release.</exception>
    public static Protocol Read(LabFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        ProtocolFile stored = file.Reading(() =>
            ProtocolFile.Parse(new FileReader(file, new ReadOptions()).ReadText())
        );
        byte[] designFile = Encoding.UTF8.GetBytes(string.Join('\n', stored.Design));
        LabDesign design = LabDesign.Read(LabFile.FromBytes($"The design in {file.Name}", designFile));
        try
        {
            return new(design.Design, stored.Samples, stored.Bench, stored.Results);
        }
        catch (OptionException error)
        {
            throw new LabFileException(file.Name, new Rejection($"{file.Name}: {error.Rejection.Cause}"), error);
        }
    }

    /// <summary>Writes the protocol as JSON.</summary>
    public void Write(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        using StringWriter design = new();
        Design.Write(design);
        string[] lines = design.ToString().TrimEnd('\n').Split('\n');
        new ProtocolFile(SampleSettings, BenchSettings, ResultsSettings, lines).Write(writer);
    }

    /// <summary>The design of a batch that lacked a tube may have no place for it, and would be too small on other days.</summary>
    internal static PoolingDesign RequireWhole(PoolingDesign design) =>
        design.Matrix.Batch.Untested.Count == 0
            ? design
            : throw new OptionException(
                $"This batch lacks a tube, so its design file can't start a protocol; save one when you pool"
            );

    private static Dictionary<string, string> Lasting(Settings? settings) =>
        settings?.Where(each => each.Key != BenchOption.Batch.Key && each.Key != ResultsOption.Run.Key).ToDictionary()
        ?? [];

    private static PoolingDesign WithoutBatch(PoolingDesign design)
    {
        NamedMatrix matrix = design.Matrix;
        Place[]? places = null;
        if (matrix.ItemPlaces is { } stored)
        {
            Rack rack = new(stored, howFilled: "");
            places =
            [
                .. stored.Select(place =>
                    place with
                    {
                        Plate = Plate.SamplePrefix + Format.Plain(rack.Number(place.Plate)),
                    }
                ),
            ];
        }

        NamedMatrix bare = matrix with
        {
            ItemNames = null,
            ItemPlaces = places,
            Priors = null,
            TestNames = [.. Enumerable.Range(0, design.Tests).Select(test => BatchNames.ShortName(matrix, test))],
            Batch = matrix.Batch with { Name = null, Untested = [] },
        };
        return new(bare, design.Parameters, design.Seed);
    }
}
