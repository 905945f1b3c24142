namespace GtDsl.Generators.Tests;

public class CustomTypeTests
{
    private const string Design = "DoublyRegularDesign(Items = 96, TestsPerItem = 5, ItemsPerTest = 12)";
    private const string Decodes =
        "ICustomDecoder { public void Decode(Observation seen, System.Collections.Generic.ICollection<int> found) => found.Add(7); }";
    private const string Family =
        "class F : ICustomDesign { public PoolingDesign Create(int n, int t, int r, long seed) => throw new System.Exception(); }";

    [Theory]
    [InlineData("Mine", "", "Mine")]
    [InlineData("@class", "", "class")]
    [InlineData("Generated", "", "Generated")]
    [InlineData("Wrapped<T>", "Wrapped<int[]>", "Wrapped")]
    public void TheTypeGainsAMemberNamedAfterTheDecoder(string declared, string used, string member)
    {
        Build build = Build.Of(
            $"[{Design}, CustomDecoder<N.{(used == "" ? declared : used)}>] partial class S; namespace N {{ class {declared} : {Decodes} }}"
        );
        Assert.Equal([7], build.Get<IDecoder>("S", member).Decode(new bool[40]));
    }

    [Theory]
    [InlineData("T", "class T;", "GT0001", "does not implement ICustomDecoder")]
    [InlineData("T", $"abstract class T : {Decodes}", "GT0001", "must not be abstract")]
    [InlineData("T", $"class T(int size) : {Decodes}", "GT0001", "constructor without parameters")]
    [InlineData("T", $"file class T : {Decodes}", "GT0001", "can't reach it")]
    [InlineData(
        "S.Inner.T",
        $"partial class S {{ private class Inner {{ public class T : {Decodes} }} }}",
        "GT0001",
        "can't reach it"
    )]
    [InlineData("S.T", $"partial class S {{ public class T : {Decodes} }}", "GT0002", "the name 'T' is needed")]
    [InlineData("Scomp", $"class Scomp : {Decodes}", "GT0003", "called 'Scomp' already")]
    [InlineData("Design", $"class Design : {Decodes}", "GT0003", "another generated member")]
    public void ADecoderThatDoesNotFitIsToldWhy(string name, string declaration, string id, string reason)
    {
        Build build = Build.Of($"[{Design}, CustomDecoder<{name}>] partial class S; {declaration}");
        Assert.Contains(reason, build.Message(id));
        Assert.Empty(build.Generated);
    }

    [Fact]
    public void SoIsADesign() =>
        Assert.Contains(
            "does not implement ICustomDesign",
            Build
                .Of("[CustomDesign<string>(Items = 9, Tests = 4, TestsPerItem = 2)] partial class S;")
                .Message("GT0001")
        );

    [Theory]
    [InlineData(20, "", "GT1008")]
    [InlineData(500, "", "GT1009")]
    [InlineData(30, ", Noise(Sensitivity = 0.8)", "GT1017")]
    [InlineData(120, "", "GT1021")]
    public void ACustomDesignIsHeldToWhatItsNumbersDecide(int tests, string noise, string id)
    {
        Build build = Build.Of(
            $"[CustomDesign<F>(Items = 400, Tests = {tests}, TestsPerItem = 4), SublinearRegime(Defectives = 4), Decoder(Algorithm.BeliefPropagation){noise}] partial class S; {Family}"
        );
        build.Emit();
        Assert.Empty(build.Single(id).Properties);
        Assert.Contains("never runs a custom design", build.Message("GT1021"));
    }

    [Fact]
    public void ACustomDecodersTargetIsNotedAsUnchecked() =>
        Assert.Contains(
            "never runs a custom decoder",
            Build
                .Of(
                    $"[{Design}, SublinearRegime(Defectives = 2), CustomDecoder<T>] partial class S; class T : {Decodes}"
                )
                .Message("GT1021")
        );
}
