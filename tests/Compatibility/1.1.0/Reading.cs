using System.Text.RegularExpressions;
using GtDsl;
using GtDsl.Lab;
using static Facts;

/// <summary>Results files, and the strings by which a refusal asks for an option and a caller sets it.</summary>
static class Reading
{
    private static readonly LabDesign Design = new(
        PoolingDesign.Parse("P1,a,b\nP2,b,c\n", DesignLayout.PoolThenSamples)
    );

    private static readonly string Exports = Path.Combine(
        Environment.GetEnvironmentVariable("RELEASE_SOURCE")!,
        "tests/GtDsl.Lab.Tests/Instruments"
    );

    public static void Run()
    {
        ReadExports();

        ResultsOptions withCutoff = new() { CtCutoff = 38 };
        Answer("Pool,Ct\nP1,29.5\nP2,Undetermined\n", new(), "38");
        Answer("Pool,Ct\nP1,29.5\nP2,\n", withCutoff, "negative");
        Answer("Pool,Ct\nP1,29.5\nP2,\n", withCutoff, "no-result");
        Answer("Pool,Target,Ct\nP1,N,29.5\nP2,N,39\nP1,E,39\nP2,E,30.5\n", withCutoff, "E");
        Answer("Pool,Result\nP1,pos\nP2,neg\nQ7,neg\n", new(), "ignore");
        foreach (string rule in new[] { "any", "all", "majority" })
            Answer("Pool,Result\nP1,pos\nP1,neg\nP2,pos\nP2,pos\nP2,neg\n", new(), rule);

        ResultsOptions rest = new ResultsOptions()
            .With("--positive-above", "0.5")
            .With("--controls", "ignore")
            .With("--first-pool", "0")
            .With("--encoding", "windows-1250");
        Print("options", rest.PositiveAbove, rest.Controls, rest.FirstPool, rest.Encoding);
        Print("amounts", Readout.Read(Design, FileOf("Pool,OD\n1,0.9\n0,0.1\n"), rest).Results);

        LabFile square = FileOf("1,0,0\n1,1,0\n0,1,1\n");
        string layout = Refusal<LabFileException>(() => LabDesign.Read(square)).Question!.Option;
        Print(
            "layout",
            layout,
            LabDesign.Read(square, new ReadOptions().With(layout, "samples-as-rows")).Design.Fingerprint
        );
        LabFileException mistyped = Refusal<LabFileException>(() =>
            Readout.Read(Design, FileOf("Pool,Result\nP1,pos\nP2,perhaps\n"))
        );
        Print("mistyped", mistyped.FileName, mistyped.Line);
        Print("unknown option", Refusal<OptionException>(() => rest.With("--absent", "1")).Question);
        Print("bad cutoff", Refusal<OptionException>(new ResultsOptions { CtCutoff = -1 }.Validate) is not null);
    }

    /// <summary>The instruments' exports that the release's tests read, each with the options that they list.</summary>
    private static void ReadExports()
    {
        LabDesign design = LabDesign.Read(LabFile.Load(Path.Combine(Exports, "design.csv")));
        IEnumerable<string> listed = File.ReadLines(Path.Combine(Exports, "expected.csv")).Skip(1);
        foreach (string line in listed.Where(line => !line.Contains(",refused,")))
        {
            string name = line.Split(',')[0];
            ResultsOptions options = new();
            foreach (Match option in Regex.Matches(line.Split(',')[1], "(--[a-z-]+) \"*((?<=\")[^\"]+|\\S+)"))
                options = options.With(option.Groups[1].Value, option.Groups[2].Value);

            Readout readout = Readout.Read(design, LabFile.Load(Path.Combine(Exports, name)), options);
            Print(name, readout.Results, readout.Controls.Any(control => control.Passed == false));
        }
    }

    /// <summary>The file is refused with a question, and is read once that has this answer.</summary>
    private static void Answer(string text, ResultsOptions options, string answer)
    {
        Question question = Refusal<LabFileException>(() => Readout.Read(Design, FileOf(text), options)).Question!;
        Readout readout = Readout.Read(Design, FileOf(text), options.With(question.Option, answer));
        Print($"{question.Option} {answer}", question.Choices.Contains(answer), readout.Results);
    }

    private static TException Refusal<TException>(Action action)
        where TException : Exception
    {
        try
        {
            action();
        }
        catch (TException refusal)
        {
            return refusal;
        }

        throw new InvalidOperationException($"There was no {typeof(TException).Name}.");
    }
}
