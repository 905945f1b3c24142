using System.Text.RegularExpressions;
using GtDsl.Lab;

namespace GtDsl.Web.Tests;

public partial class WordingTests
{
    [Fact]
    public void AQuestionKeepsTheCauseAndDropsTheAdvice()
    {
        LabFile file = LabFile.FromBytes("list.csv", "Name,ID\na; b,1\nc,2\n"u8);
        LabFileException error = Assert.Throws<LabFileException>(() => SampleList.Read(file));
        const string Cause = "list.csv: Line 1: It is ambiguous which of the columns 'Name', 'ID' holds the names";

        Assert.Equal(Cause + ".", Refusals.Of(error, Subject.Samples).Message);
        Assert.Equal(Cause + "; name one with “Column of names”.", Refusals.Of(error).Message);
        Assert.Equal(Cause + "; name one with SampleColumn.", error.Message);
    }

    [Fact]
    public void AnOptionIsCalledByItsFieldAndAUsersTextIsNeverReworded()
    {
        LabFile file = LabFile.FromBytes("list.csv", "a"u8);
        OptionException error = Assert.Throws<OptionException>(() =>
            SampleList.Read(file, new() { Encoding = "a' --sheet" })
        );
        Assert.StartsWith("“Text encoding” 'a' --sheet' is not", Refusals.Of(error).Message);
    }

    [Fact]
    public void TheLibraryTakesEveryChoiceOfEverySetting()
    {
        foreach ((Subject subject, Setting[] settings) in Settings.BySubject)
        {
            foreach (Setting setting in settings)
            {
                string[] values =
                    setting.Choices.Count > 0 ? [.. setting.Choices.Select(choice => choice.Value)] : ["7"];
                Assert.Distinct(values.Select(value => With(subject, setting.Option, value)));
            }
        }
    }

    [Fact]
    public void EveryEncodingOnOfferIsKnown()
    {
        LabFile file = LabFile.FromBytes("names.txt", "S1\nS2\n"u8);
        foreach (Choice choice in Settings.Find(Subject.Samples, "--encoding").Choices)
            Assert.Equal(["S1", "S2"], SampleList.Read(file, new() { Encoding = choice.Value }).Names);
    }

    [Fact]
    public void EveryOptionOfTheToolsDecodeHasAField()
    {
        string[] notAboutReading =
        [
            "--design",
            "--results",
            "--retests",
            "--retest-list",
            "--retest-worklist",
            "--positive-pools",
            "--protocol",
            "--save-protocol",
            "--operator",
            "--retest-ct-cutoff",
            "--retest-positive-above",
            "--retest-sheet",
            "--retest-run",
            "--out",
            "--force",
            "--format",
            "--help",
            "--seed",
            "--prevalence",
            "--sensitivity",
            "--specificity",
            "--detection-limit",
            "--positive-ct",
            "--ct-noise",
            "--past-cts",
            "--past-target",
            "--past-control-target",
            "--past-result-column",
            "--past-sheet",
            "--past-encoding",
            "--max-call-error",
            "--saved-assay",
            "--samples",
        ];
        string[] options =
        [
            .. Flag()
                .Matches(CommandLineTool.Run("decode --help"))
                .Select(flag => flag.Groups[1].Value)
                .Except(notAboutReading),
        ];

        Assert.Contains("--ct-cutoff", options);
        Assert.All(options, option =>
            Assert.Contains(Settings.BySubject.Keys, subject => Settings.Find(subject, option) is not null)
        );
    }

    private static object With(Subject subject, string option, string value) =>
        subject switch
        {
            Subject.Design => new ReadOptions().With(option, value),
            Subject.Samples => new SampleListOptions().With(option, value),
            Subject.Bench => new BenchOptions().With(option, value),
            Subject.Results or Subject.Retests or Subject.PastCts => new ResultsOptions().With(option, value),
            _ => throw new NotSupportedException(),
        };

    [GeneratedRegex(@"^  (--[a-z-]+)", RegexOptions.Multiline)]
    private static partial Regex Flag();
}
