// The build must give exactly the diagnostics that the comments name, each once and on that line.
using GtDsl;

// The compiler rejects these before it would run any analyzer.
static class Uses
{
    const int Sum = NotPartial.Tests + Unlisted.Tests + Derived.Tests + Western.Tests + NoDesign.Tests + Noisy.Tests;
}

[DoublyRegularDesign(Items = 64, TestsPerItem = 5, ItemsPerTest = 8), Decoder(Algorithm.DD)]
class NotPartial; // GT0002

[DoublyRegularDesign(Items = 64, TestsPerItem = 5)] // GT0001
partial class Incomplete;

[DoublyRegularDesign(Items = Sizes.Doubled, TestsPerItem = 5, ItemsPerTest = 8)] // GT0001
partial class Derived;

[DoublyRegularDesign(Items = 64, TestsPerItem = 5, ItemsPerTest = 8)]
[SublinearRegime(Defectives = Items / 32)] // GT0001
partial class OwnConstant;

[Decoder(Algorithm.DD)] // GT0003
partial class NoDesign;

[Noise(Sensitivity = 0.9)] // GT0003
partial class NoiseAlone;

[NearRegularDesign(Items = 100, ItemsPerTest = 5), Decoder(Algorithm.Smallest)]
[Noise(Sensitivity = 1.5)] // GT0001
partial class Noisy;

[NearRegularDesign(Items = Sizes.Doubled, ItemsPerTest = 5)] // GT0001
partial class DerivedNearRegular;

[NearRegularDesign(Items = 100, ItemsPerTest = 5), Decoder(Algorithm.BeliefPropagation)]
partial class NameTaken
{
    int BeliefPropagation; // GT0002
}

[DoublyRegularDesign(Items = 2_000_000_000, TestsPerItem = 4, ItemsPerTest = 32)] // GT0005
partial class Huge;

[MatrixDesign("unlisted.csv")] // GT0006
partial class Unlisted;

[MatrixDesign("malformed.csv")] // GT0006
partial class Malformed;

[MatrixDesign("windows-1252.csv")] // GT0006
partial class Western;

[MatrixDesign("utf-16-without-mark.csv")] // GT0006
partial class Wide;

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 7, ItemsPerTest = 69)] // GT1010
[SublinearRegime(Defectives = 100), Decoder(Algorithm.DD)]
partial class Weak;

#pragma warning disable GT1010
[DoublyRegularDesign(Items = 10_000, TestsPerItem = 7, ItemsPerTest = 69)]
[SublinearRegime(Defectives = 100), Decoder(Algorithm.DD)]
partial class WeakOnPurpose;
