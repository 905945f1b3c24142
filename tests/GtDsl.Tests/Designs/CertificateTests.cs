namespace GtDsl.Tests;

public class CertificateTests
{
    [Fact]
    public void CertificatesAgreeWithExhaustiveChecks()
    {
        Random random = new(1);
        HashSet<int> seen = [];
        for (int trial = 0; trial < 400; trial++)
        {
            DesignFamily family = (DesignFamily)(trial % 4);
            int items = random.Next(3, 10);
            PoolingDesign design = PoolingDesign.Create(
                AnyFamily.Checked(
                    family,
                    items,
                    random.Next(1, 6),
                    family == 0 ? random.Next(1, 4) : random.Next(6, 40)
                ),
                trial
            );
            int[][] tests = [.. Enumerable.Range(0, items).Select(item => design.TestsOf(item).ToArray())];
            var pairs = tests.SelectMany((a, index) => tests.Take(index).Select(b => (a, b))).ToArray();

            Certificate certificate = design.Certify();

            Assert.Equal(tests.Min(row => row.Length), certificate.LeastTestsPerItem);
            Assert.Equal(pairs.Max(pair => pair.a.Intersect(pair.b).Count()), certificate.LargestOverlap);
            Assert.Equal(
                tests.Any(row => row.Length == 0),
                certificate.UntestedItem is int item && tests[item].Length == 0
            );
            Assert.Equal(
                pairs.Any(pair => pair.a.Length > 0 && pair.a.SequenceEqual(pair.b)),
                certificate.IdenticalItems is var (first, second) && tests[first].SequenceEqual(tests[second])
            );
            seen.Add(certificate.Defectives);
            for (int mask = 1; mask < 1 << items; mask++)
            {
                int[] set = [.. Enumerable.Range(0, items).Where(index => (mask >> index & 1) == 1)];
                if (set.Length <= certificate.Defectives)
                {
                    Assert.All(Enum.GetValues<Algorithm>().Except([Algorithm.Custom]), algorithm =>
                        Assert.Equal(set, design.CreateDecoder(algorithm).Decode(design.Encode(set)))
                    );
                }
            }
        }

        Assert.Superset(new HashSet<int> { 0, 1, 2, 3, 4 }, seen);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(8)]
    [InlineData(9)]
    [InlineData(11)]
    [InlineData(16)]
    public void ReedSolomonHasTheCodesDistance(int fieldSize)
    {
        DesignParameters parameters = DesignParameters.ReedSolomon(
            fieldSize * fieldSize * fieldSize,
            fieldSize + 1,
            fieldSize
        );
        Certificate certificate = PoolingDesign.Create(parameters).Certify();
        Assert.Equal((2, fieldSize / 2), (certificate.LargestOverlap, certificate.Defectives));
        Assert.Equal(parameters.Blueprint.KnownCertificate, certificate);
    }

    [LabTheory]
    [InlineData("pbest/matrix.csv", 2)]
    [InlineData("poolpy/WA_STD_N_100_diff_2.csv", 2)]
    [InlineData("poolpy/WA_Matrix_N_100_diff_1.csv", 1)]
    public void RealDesigns(string file, int defectives) =>
        Assert.Equal(defectives, PoolingDesign.Load(LabData.PathOf(file)).Certify().Defectives);
}
