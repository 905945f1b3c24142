namespace GtDsl.Tests.Shapes;

// Each sits on an edge of some strategy, index width or unrolling. The behavioural suite finds them by this namespace.

[
    DoublyRegularDesign(Items = 1, TestsPerItem = 1, ItemsPerTest = 1, Seed = 0),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class OneItem;

[
    DoublyRegularDesign(Items = 100, TestsPerItem = 1, ItemsPerTest = 10, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class OneRound;

[
    DoublyRegularDesign(Items = 70, TestsPerItem = 1, ItemsPerTest = 1, Seed = 2),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Individual;

[
    DoublyRegularDesign(Items = 33, TestsPerItem = 3, ItemsPerTest = 1, Seed = 3),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class SinglesInRounds;

[
    DoublyRegularDesign(Items = 50, TestsPerItem = 3, ItemsPerTest = 50, Seed = 4),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class OnePool;

[
    DoublyRegularDesign(Items = 101, TestsPerItem = 4, ItemsPerTest = 7, Seed = 5),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Uneven;

[
    DoublyRegularDesign(Items = 384, TestsPerItem = 6, ItemsPerTest = 48, Seed = 6),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Plate;

[
    DoublyRegularDesign(Items = 1_040, TestsPerItem = 9, ItemsPerTest = 65, Seed = 7),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pools16;

[
    DoublyRegularDesign(Items = 1_037, TestsPerItem = 8, ItemsPerTest = 61, Seed = 8),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pools17;

[
    DoublyRegularDesign(Items = 1_279, TestsPerItem = 9, ItemsPerTest = 10, Seed = 9),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pools128;

[
    DoublyRegularDesign(Items = 1_290, TestsPerItem = 8, ItemsPerTest = 10, Seed = 10),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pools129;

[
    DoublyRegularDesign(Items = 2_560, TestsPerItem = 3, ItemsPerTest = 10, Seed = 11),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pools256;

[
    DoublyRegularDesign(Items = 2_569, TestsPerItem = 4, ItemsPerTest = 10, Seed = 12),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pools257;

[
    DoublyRegularDesign(Items = 1_535, TestsPerItem = 10, ItemsPerTest = 3, Seed = 13),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pools512;

[
    DoublyRegularDesign(Items = 1_539, TestsPerItem = 3, ItemsPerTest = 3, Seed = 14),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pools513;

[
    DoublyRegularDesign(Items = 3_000, TestsPerItem = 2, ItemsPerTest = 33, Seed = 15),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class TwoRounds;

[
    DoublyRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 69, Seed = 16),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Sublinear;

[
    DoublyRegularDesign(Items = 300, TestsPerItem = 70, ItemsPerTest = 30, Seed = 17),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class ManyRounds;

[
    DoublyRegularDesign(Items = 980, TestsPerItem = 48, ItemsPerTest = 49, Seed = 18),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class LongestUnrolled;

[
    DoublyRegularDesign(Items = 1_200, TestsPerItem = 3, ItemsPerTest = 300, Seed = 19),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pool300;

[
    DoublyRegularDesign(Items = 65_535, TestsPerItem = 2, ItemsPerTest = 3, Seed = 20),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Items65535;

[
    DoublyRegularDesign(Items = 65_536, TestsPerItem = 2, ItemsPerTest = 2, Seed = 21),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Items65536;

[
    DoublyRegularDesign(Items = 65_537, TestsPerItem = 3, ItemsPerTest = 4, Seed = 22),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Items65537;

[
    DoublyRegularDesign(Items = 43_690, TestsPerItem = 3, ItemsPerTest = 2, Seed = 23),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Tests65535;

[
    DoublyRegularDesign(Items = 65_536, TestsPerItem = 2, ItemsPerTest = 1, Seed = 24),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Round65536;

[
    DoublyRegularDesign(Items = 131_073, TestsPerItem = 3, ItemsPerTest = 2, Seed = 25),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Round65537;

[
    DoublyRegularDesign(Items = 300_000, TestsPerItem = 3, ItemsPerTest = 100_000, Seed = 26),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pool100000;

[
    DoublyRegularDesign(Items = 66_000, TestsPerItem = 50, ItemsPerTest = 600, Seed = 27),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class ScatteredManyRounds;

[
    DoublyRegularDesign(Items = 100, TestsPerItem = 8, ItemsPerTest = 13),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Tests64;

[
    DoublyRegularDesign(Items = 100, TestsPerItem = 5, ItemsPerTest = 8),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Tests65;

[
    ConstantColumnDesign(Items = 9, TestsPerItem = 50, Tests = 64),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class LoopedInRegisters;

[
    BernoulliDesign(Items = 40, TestsPerItem = 2, Tests = 15, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class BernoulliTiny;

[
    BernoulliDesign(Items = 500, TestsPerItem = 12, Tests = 105, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class BernoulliDense;

[
    BernoulliDesign(Items = 1_100, TestsPerItem = 3, Tests = 255, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class BernoulliTests255;

[
    BernoulliDesign(Items = 1_100, TestsPerItem = 3, Tests = 256, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class BernoulliTests256;

[
    BernoulliDesign(Items = 2_000, TestsPerItem = 4, Tests = 70_000, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class BernoulliWide;

[
    NearConstantDesign(Items = 40, TestsPerItem = 2, Tests = 15, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class NearConstantTiny;

[
    NearConstantDesign(Items = 500, TestsPerItem = 12, Tests = 105, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class NearConstantDense;

[
    NearConstantDesign(Items = 1_100, TestsPerItem = 3, Tests = 255, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class NearConstantTests255;

[
    NearConstantDesign(Items = 1_100, TestsPerItem = 3, Tests = 256, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class NearConstantTests256;

[
    NearConstantDesign(Items = 2_000, TestsPerItem = 4, Tests = 70_000, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class NearConstantWide;

[
    ConstantColumnDesign(Items = 40, TestsPerItem = 2, Tests = 15, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class ConstantTiny;

[
    ConstantColumnDesign(Items = 500, TestsPerItem = 12, Tests = 105, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class ConstantDense;

[
    ConstantColumnDesign(Items = 1_100, TestsPerItem = 3, Tests = 255, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class ConstantTests255;

[
    ConstantColumnDesign(Items = 1_100, TestsPerItem = 3, Tests = 256, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class ConstantTests256;

[
    ConstantColumnDesign(Items = 2_000, TestsPerItem = 4, Tests = 70_000, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class ConstantWide;

[
    UniformRegularDesign(Items = 500, TestsPerItem = 7, ItemsPerTest = 35, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class UniformSmall;

[
    UniformRegularDesign(Items = 3_000, TestsPerItem = 4, ItemsPerTest = 10, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class UniformLarge;

[
    NearRegularDesign(Items = 96, ItemsPerTest = 5, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class NearRegularSmall;

[
    NearRegularDesign(Items = 2_000, ItemsPerTest = 5, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class NearRegularLarge;

[
    NearRegularDesign(Items = 40, ItemsPerTest = 1, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class NearRegularIndividual;

[
    ReedSolomonDesign(Items = 384, TestsPerItem = 6, FieldSize = 8),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class ReedSolomon8;

[
    ReedSolomonDesign(Items = 100, TestsPerItem = 10, FieldSize = 9),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class ReedSolomonExtended;

[
    ReedSolomonDesign(Items = 5, TestsPerItem = 3, FieldSize = 7),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class ReedSolomonEmptyPools;

[
    DoublyRegularDesign(Items = 1_150, TestsPerItem = 3, ItemsPerTest = 18, Seed = 28),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pools64;

[
    DoublyRegularDesign(Items = 650, TestsPerItem = 9, ItemsPerTest = 10, Seed = 29),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pools65;

[
    DoublyRegularDesign(Items = 3_071, TestsPerItem = 9, ItemsPerTest = 3, Seed = 30),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pools1024;

[
    DoublyRegularDesign(Items = 3_075, TestsPerItem = 3, ItemsPerTest = 3, Seed = 31),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pools1025;

[
    DoublyRegularDesign(Items = 96, TestsPerItem = 4, ItemsPerTest = 20, Seed = 32),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class SmallPlate;

[
    DoublyRegularDesign(Items = 512, TestsPerItem = 8, ItemsPerTest = 64, Seed = 33),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class FewTestsItems512;

[
    DoublyRegularDesign(Items = 513, TestsPerItem = 7, ItemsPerTest = 57, Seed = 34),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class FewTestsItems513;

[
    DoublyRegularDesign(Items = 8_192, TestsPerItem = 4, ItemsPerTest = 512, Seed = 35),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class FewTestsItems8192;

[
    DoublyRegularDesign(Items = 8_193, TestsPerItem = 4, ItemsPerTest = 513, Seed = 36),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class FewTestsItems8193;

[
    DoublyRegularDesign(Items = 512, TestsPerItem = 8, ItemsPerTest = 32, Seed = 41),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Tests128;

[
    DoublyRegularDesign(Items = 430, TestsPerItem = 3, ItemsPerTest = 10, Seed = 42),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Tests129;

[
    DoublyRegularDesign(Items = 2_048, TestsPerItem = 5, ItemsPerTest = 128, Seed = 43),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class TwoWordsItems2048;

[
    DoublyRegularDesign(Items = 2_049, TestsPerItem = 5, ItemsPerTest = 129, Seed = 44),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class TwoWordsItems2049;

[
    BernoulliDesign(Items = 2_100, TestsPerItem = 12, Tests = 105, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class BernoulliDenseStaged;

[
    ConstantColumnDesign(Items = 2_100, TestsPerItem = 12, Tests = 105, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class ConstantDenseStaged;

[
    DoublyRegularDesign(Items = 2_580, TestsPerItem = 4, ItemsPerTest = 129, Seed = 37),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pool129;

[
    DoublyRegularDesign(Items = 2_600, TestsPerItem = 4, ItemsPerTest = 130, Seed = 38),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Pool130;

[
    DoublyRegularDesign(Items = 200, TestsPerItem = 15, ItemsPerTest = 20, Seed = 39),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Rounds15;

[
    DoublyRegularDesign(Items = 200, TestsPerItem = 16, ItemsPerTest = 20, Seed = 40),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class Rounds16;

[
    ConstantColumnDesign(Items = 1_500, TestsPerItem = 4, Tests = 700, Seed = 1),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class ConstantTests700;

[
    ArrayDesign(Items = 99, Rows = 8, Columns = 12),
    Decoder(Algorithm.Comp),
    Decoder(Algorithm.DD),
    Decoder(Algorithm.Scomp)
]
internal static partial class ArrayAndAStub;

[MatrixDesign("grid.csv"), Decoder(Algorithm.Comp), Decoder(Algorithm.DD), Decoder(Algorithm.Scomp)]
internal static partial class GridMatrix;

[MatrixDesign("oblong.csv"), Decoder(Algorithm.Comp), Decoder(Algorithm.DD), Decoder(Algorithm.Scomp)]
internal static partial class OblongMatrix;

[MatrixDesign("irregular.csv"), Decoder(Algorithm.Comp), Decoder(Algorithm.DD), Decoder(Algorithm.Scomp)]
internal static partial class IrregularMatrix;
