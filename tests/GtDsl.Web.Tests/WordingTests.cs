using System.Text.RegularExpressions;
using GtDsl.Lab;

namespace GtDsl.Web.Tests;

public partial class WordingTests
{
    [Theory]
    [InlineData(
        "The workbook has the sheets 'a; b', 'c'; name one with --sheet.",
        "The workbook has the sheets 'a; b', 'c'."
    )]
    [InlineData("Line 2: It can't be read. Say what that means with --missing.", "Line 2: It can't be read.")]
    [InlineData("No pool; the design has '--target'.", "No pool; the design has '--target'.")]
    [InlineData("--volume must be above 0.", "“Each transfer (µL)” must be above 0.")]
    public void AQuestionKeepsTheCauseAndDropsTheAdvice(string message, string shown) =>
        Assert.Equal(shown, PageWords.WithoutAdvice(message));

    [Fact]
    public void AUsersTextIsNeverReworded() =>
        Assert.Equal("'a --sheet' and b--sheet; set “Sheet”.", PageWords.Of("'a --sheet' and b--sheet; set --sheet."));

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
            "--retest-ct-cutoff",
            "--retest-positive-above",
            "--retest-sheet",
            "--out",
            "--force",
            "--format",
            "--help",
            "--seed",
        ];
        string[] options =
        [
            .. Flag()
                .Matches(CommandLineTool.Run("decode --help"))
                .Select(flag => flag.Groups[1].Value)
                .Except(notAboutReading),
        ];

        Assert.Contains("--ct-cutoff", options);
        Assert.All(options, option => Assert.NotNull(Settings.LabelOf(option)));
    }

    private static object With(Subject subject, string option, string value) =>
        subject switch
        {
            Subject.Design => new ReadOptions().With(option, value),
            Subject.Samples => new SampleListOptions().With(option, value),
            Subject.Bench => new BenchOptions().With(option, value),
            Subject.Results or Subject.Retests => new ResultsOptions().With(option, value),
            _ => throw new NotSupportedException(),
        };

    [GeneratedRegex(@"^  (--[a-z-]+)", RegexOptions.Multiline)]
    private static partial Regex Flag();
}
