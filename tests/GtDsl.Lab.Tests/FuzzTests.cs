using System.Text;
using Xunit.Abstractions;

namespace GtDsl.Lab.Tests;

/// <summary>
/// Gives every reader seeded mutations of our own files. Each must give a result or our own error.
/// GTDSL_FUZZ_SECONDS makes it go on for that long, and GTDSL_FUZZ_FIRST names the first seed.
/// </summary>
public sealed class FuzzTests(ITestOutputHelper output)
{
    private const int BriefRun = 4_000;

    /// <summary>Far longer than any input needs. It only turns a hang into a failure that names its seed.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private static readonly string[] OtherOptions =
    [
        "",
        "--positive-above 2.5 --missing no-result",
        "--ct-cutoff 38 --missing negative --other-wells ignore --replicates majority",
        "--ct-cutoff 38 --missing positive --other-wells ignore --match wells --first-pool 1",
        "--ct-cutoff 38 --missing negative --run all --target VirusN --control-target RNaseP --negative-controls P3",
    ];

    private static readonly string[] Typed =
    [
        "0\n1\n0\n0\n0\n0\n1\n0\n",
        "Ct\n0,00\n29,5\n0,00\n0,00\n40,00\n0\n31,2\n0\n",
        "1 not detected\n2 detected\n7 detected\n",
        "sample,result\nS01,pos\nS02,neg\nS07,>40\n",
        "Plate,Well,Sample\nRed,A02,x\nRed,h12,y\nBlue,A02,z\n",
        ",a,b,c\nP1,1,0,1\nP2,0,1,1\n",
        "sample;pool\nann;1\nann;2\nbo;2\ncy;1\n",
        "pool,samples\nP1,S1,S2,NA\nP2,S2,S3,S4\n",
        "Ct\n18.2\n19.7\n21.3\n22.8\n24.1\n25.6\n27.4\n28.9\n30.2\n31.7\n33.5\n",
        SavedProtocol(),
    ];

    private int _read;
    private int _refused;

    [Fact]
    [Trait("Suite", "Long")]
    public async Task EveryInputGivesAResultOrOurOwnError()
    {
        Dictionary<string, string> optionsOf = InstrumentTests
            .Expected()
            .ToDictionary(row => (string)row[0], row => (string)row[1]);
        (byte[] Bytes, string Options)[] corpus =
        [
            .. Directory
                .GetFiles(Files.Folder)
                .Order(StringComparer.Ordinal)
                .Select(path => (File.ReadAllBytes(path), optionsOf.GetValueOrDefault(Path.GetFileName(path), ""))),
            .. Typed.Select(text => (Encoding.UTF8.GetBytes(text), "--ct-cutoff 38")),
        ];
        int first = Setting("GTDSL_FUZZ_FIRST");
        DateTime end = DateTime.UtcNow.AddSeconds(Setting("GTDSL_FUZZ_SECONDS"));

        int seed = first;
        for (; seed < first + BriefRun || DateTime.UtcNow < end; seed++)
        {
            Exception error = await Record.ExceptionAsync(() =>
                Task.Run(() => Try(corpus, new(seed))).WaitAsync(Patience)
            );
            Assert.True(error is null, $"Seed {seed}: {error}");
        }

        output.WriteLine($"{seed - first} inputs: {_read} readings and {_refused} refusals");
        Assert.True(
            _read > BriefRun / 10 && _refused > BriefRun / 10,
            "The mutations are too mild or too harsh to test much."
        );
    }

    private static int Setting(string name) => int.Parse(Environment.GetEnvironmentVariable(name) ?? "0", null);

    private static string SavedProtocol()
    {
        Protocol protocol = new(
            Plate8.Design.Design,
            results: new Dictionary<string, string> { ["--ct-cutoff"] = "38" },
            assay: new(new Noise(0.99, 0.995).WithCts(new(37.5, 26, 5))) { Prevalence = 0.02 }
        );
        using StringWriter text = new();
        protocol.Write(text);
        return text.ToString();
    }

    private void Try((byte[] Bytes, string Options)[] corpus, Random random)
    {
        (byte[] bytes, string usual) = corpus[random.Next(corpus.Length)];
        LabFile file = LabFile.FromBytes("file", new Mutator(random).Mutate(bytes));
        ResultsOptions options = Plate8.Options(
            random.Next(2) == 0 ? usual : OtherOptions[random.Next(OtherOptions.Length)]
        );

        Attempt(() => Report(Readout.Read(Plate8.Design, file, options), null));
        Attempt(() =>
            Report(
                new(Plate8.Design, Enumerable.Repeat(PoolResult.Positive, 8)),
                Retests.Read(Plate8.Design, file, options)
            )
        );
        Attempt(() => LabDesign.Read(file, options).Design.Write(TextWriter.Null));
        Attempt(() => SampleList.Read(file, new() { SampleColumn = random.Next(2) == 0 ? null : "TubeCode" }));
        Attempt(() => PastCts.Read(file, options));
        Attempt(() => Protocol.Read(file).Write(TextWriter.Null));
    }

    private static void Report(Readout readout, Retests retests)
    {
        DecodeReport report = new(readout, retests);
        foreach (ReportFormat format in Enum.GetValues<ReportFormat>())
            report.Write(TextWriter.Null, format);
        report.WriteRetestList(TextWriter.Null);
    }

    private void Attempt(Action read)
    {
        try
        {
            read();
            _read++;
        }
        catch (LabFileException)
        {
            _refused++;
        }
    }
}
