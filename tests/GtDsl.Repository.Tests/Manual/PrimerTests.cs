using System.Text.Json;
using System.Text.RegularExpressions;

namespace GtDsl.Repository.Tests;

public class PrimerTests
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/primer.md"));

    [Theory]
    [InlineData(Algorithm.Comp)]
    [InlineData(Algorithm.DD)]
    [InlineData(Algorithm.Scomp)]
    public void TheSamplesCommentsAndTheListGiveTheDecodersAnswers(Algorithm algorithm)
    {
        int[][] pools = JsonSerializer.Deserialize<int[][]>(Find(@"FromTests\(9, (.*)\);"));
        bool[] outcomes = JsonSerializer.Deserialize<bool[]>(Find("outcomes = (.*);"));

        int[] found = PoolingDesign.FromTests(9, pools).CreateDecoder(algorithm).Decode(outcomes);

        Assert.Equal(string.Join(", ", found), Find($@"Algorithm\.{algorithm}\).*// (.*)"));
        Assert.Equal(
            string.Join(", ", found.Select(item => (char)('A' + item))),
            Find($@"\*\*{algorithm.ToString().ToUpperInvariant()}\*\* .* Here it names (.*)\.")
        );
    }

    private static string Find(string pattern) => Regex.Match(Page, pattern).Groups[1].Value;
}
