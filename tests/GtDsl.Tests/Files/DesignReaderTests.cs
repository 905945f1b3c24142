using System.Text;

namespace GtDsl.Tests;

public class DesignReaderTests
{
    private static readonly int[][] Pools =
    [
        [0, 1, 4],
        [1, 2],
        [2, 3, 4],
    ];

    public static TheoryData<string> Layouts =>
        [
            "1,1,0,0,1\n0,1,1,0,0\n0,0,1,1,1\n",
            "1,0,0\n1,1,0\n0,1,1\n0,0,1\n1,0,1\n",
            "1 1 0 0 1\n0 1 1 0 0\n0 0 1 1 1",
            "1.0e+00,1.0,0.0,0,TRUE\n0,1,1,0,false\n0,0,1,1,1\n",
            "1,0;1,0;0,0;0,0;1,0\n0;1;1;0;0\n0;0;1;1;1\n",
            ",a,b,c,d,e\nx,1,1,0,0,1\ny,0,1,1,0,0\nz,0,0,1,1,1\n",
            "a,b,c,d,e\nx,1,1,0,0,1\ny,0,1,1,0,0\nz,0,0,1,1,1\n",
            "a,b,c,d,e\n1,1,0,0,1\n0,1,1,0,0\n0,0,1,1,1\n",
            "x,1,1,0,0,1\ny,0,1,1,0,0\nz,0,0,1,1,1\n",
            ",0,1,2,3,4\n0,1,1,0,0,1\n1,0,1,1,0,0\n2,0,0,1,1,1\n",
            "pool,1,2,3,4,5\n1,1,1,0,0,1\n2,0,1,1,0,0\n3,0,0,1,1,1\n",
            "sample,1,2,3\n1,1,0,0\n2,1,1,0\n3,0,1,1\n4,0,0,1\n5,1,0,1\n",
            "pool,sample\n1,1\n1,2\n1,5\n2,2\n2,3\n3,3\n3,4\n3,5\n",
            "Sample ID,Pool\n1,1\n2,1\n5,1\n2,2\n3,2\n3,3\n4,3\n5,3\n",
            "0,0\n0,1\n0,4\n1,1\n1,2\n2,2\n2,3\n2,4\n",
            "1.0,1.0,2.0,5.0\n2.0,2.0,3.0\n3.000e+00,3.0,4.0,5\n",
            "volume,sample,pool\n9,1,1\n9,2,1\n9,5,1\n9,2,2\n9,3,2\n9,3,3\n9,4,3\n9,5,3\n",
            "ID,Pool1,Pool2\nS1,1\nS2,1,2\nS3,2,3\nS4,3\nS5,1,3\n",
            "Sample,1,2\nS1,1,NA\nS2,1,2\nS3,2,3\nS4,3,NA\nS5,1,3\n",
            "V1,V2,V3\nS1,1\nS2,1,2\nS3,2,3\nS4,3\nS5,1,3\n",
            ",sample,pool1,pool2\n1,S1,1\n2,S2,1,2\n3,S3,2,3\n4,S4,3\n5,S5,1,3\n",
            "Pool,Samples\n1,S1 S2 S5\n2,S2 S3\n3,S3 S4 S5\n",
            "Pool A,Sample 1,Sample 2,Sample 5\nPool B,Sample 2,Sample 3\nPool C,Sample 3,Sample 4,Sample 5\n",
            "P1,S1,S2,S5\nP2,S2,S3\nP3,S3,S4,S5\n",
            "sample_1,1\nsample_2,1,2\nsample_3,2,3\nsample_4,3\nsample_5,1,3\n",
            "Name,First,Second\nann,1,\nbo,1,2\ncy,2,3\ndi,3,\ned,1,3\n",
            "1,1,0,0,1,u\n0,1,1,0,0,v\n0,0,1,1,1,w\n",
            "P1,P2,P3,sample\n1,0,0,S1\n1,1,0,S2\n0,1,1,S3\n0,0,1,S4\n1,0,1,S5\n",
            "P1,P2,P3,\n1,0,0,101\n1,1,0,102\n0,1,1,103\n0,0,1,104\n1,0,1,105\n",
            ",sample,P1,P2,P3\n0,S1,1,0,0\n1,S2,1,1,0\n2,S3,0,1,1\n3,S4,0,0,1\n4,S5,1,0,1\n",
            "No,sample,1,2,3\n1,S1,1,0,0\n2,S2,1,1,0\n3,S3,0,1,1\n4,S4,0,0,1\n5,S5,1,0,1\n",
            "pool,a,b,c,d,e\n1,u,1,1,0,0,1\n2,v,0,1,1,0,0\n3,w,0,0,1,1,1\n",
            ",a,b,c,d,e,pool\n0,1,1,0,0,1,u\n1,0,1,1,0,0,v\n2,0,0,1,1,1,w\n",
            "sample,P1,P2,P3\nS1,x,,\nS2,x,x,\nS3,,x,x\nS4,,,x\nS5,x,,x\n",
            "P1,P2,P3,sample\nx,,,S1\nx,x,,S2\n,x,x,S3\n,,x,S4\nx,,x,S5\n",
            "```\nsample,P1,P2,P3\nS1,x,,\nS2,x,x,\nS3,,x,x\nS4,,,x\nS5,x,,x\n```\n",
            "sample,1,2,3\n1,x,,\n2,x,x,\n3,,x,x\n4,,,x\n5,x,,x\n",
            ",a,b,c,d,e\nu,1,1,,,1\nv,,1,1,,\nw,,,1,1,1\n",
            "u,✓,✓,,,✓\nv,,✓,✓,,\nw,,,✓,✓,✓\n",
            ",sample,P1,P2,P3\n0,S1,x,,\n1,S2,x,x,\n2,S3,,x,x\n3,S4,,,x\n4,S5,x,,x\n",
            "Pool 1,Pool 2,Pool 3\nS1,S2,S3\nS2,S3,S4\nS5,,S5\n",
            "P1,P2,P3\n1,2,3\n2,3,4\n5,NA,5\n",
            ",Pool A,Pool B,Pool C\n0,S1,S2,S3\n1,S2,S3,S4\n2,S5,,S5\n",
        ];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void EveryLayoutReadsAlikeHoweverItWasSaved(string text)
    {
        using TempFolder folder = new();
        char delimiter =
            text.Contains(';') ? ';'
            : text.Contains(',') ? ','
            : ' ';
        string[] texts =
        [
            text,
            text.Replace("\n", "\r\n"),
            text.Replace("\n", "\r"),
            text.Replace("\n", "\n\n"),
            text.Replace(delimiter, '\t'),
            text.Replace(delimiter.ToString(), $" {delimiter} "),
            text.Replace("\n", $"{delimiter}{delimiter}\n"),
            "Our design\n" + text,
            $"sep={delimiter}\n" + text,
            text.ToUpperInvariant(),
        ];
        Encoding[] encodings =
        [
            new UTF8Encoding(false),
            new UTF8Encoding(true),
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            new UnicodeEncoding(false, false),
        ];
        foreach (string variant in texts)
        {
            foreach (Encoding encoding in encodings)
            {
                File.WriteAllText(folder["design.csv"], variant, encoding);
                Assert.Equal(Pools, ConstructionTests.Pools(PoolingDesign.Load(folder["design.csv"])));
            }
        }
    }

    [Theory]
    [InlineData("", 0, "empty")]
    [InlineData("1,0\n0,1\n", 1, "DesignLayout.PoolsAsRows")]
    [InlineData("1,1,0,0,1\n0,1,2,0,0\n0,0,1,1,1\n", 2, "'2'")]
    [InlineData("1,1,x,0,1\n0,1,1,0,0\n0,0,1,1,1\n", 1, "'x'")]
    [InlineData("1,1,0,0,1\n2,1,1,0,0\n0,0,1,1,1\n", 2, "'2'")]
    [InlineData("1,1,0,0,1\n0,1,,0,0\n0,0,1,1,1\n", 2, "blank")]
    [InlineData("1,1,0,0,1\n0,1,1,0\n0,0,1,1,1\n", 2, "4 cells")]
    [InlineData("1,1,0,0\n0,1,1,0,0\n0,0,1,1,1\n", 1, "4 cells")]
    [InlineData(",a,b,a\nx,1,1,0\ny,0,1,1\n", 1, "twice")]
    [InlineData("0,0,0\n0,0,0\n", 1, "no sample is in any pool")]
    [InlineData("s1,4,5\ns2,5,6\ns1,4,6\n", 3, "twice")]
    [InlineData("pool,sample\n1,2\n1,3\n2\n2,4\n", 4, "two cells")]
    [InlineData("pool,sample\n1,7\n1,007\n2,8\n", 0, "ambiguous")]
    [InlineData("s1,4,5\ns2,,6\ns3,4,6\n", 2, "blank")]
    [InlineData(",1,0,0,1\n0,1,1,0,0\n0,0,1,1,1\n", 1, "blank")]
    [InlineData("Sample,a,b,c\nx,1,0,1\ny,0,1,1\n", 2, "PoolsAsRows")]
    [InlineData("Pool,Well,Sample 1,Sample 2\n1,A1,S1,S2\n2,B1,S2,S3\n", 1, "'Well'")]
    [InlineData("Pool 1: S1, S2, S3\nPool 2: S2, S4, S5\n", 1, "two names")]
    [InlineData("1,S1;S2;S3\n2,S2;S4;S5\n", 1, "two names")]
    [InlineData(
        "sample,pool,value\nS1,4,1\nS1,5,0\nS2,4,0\nS2,5,1\nS3,4,1\nS3,5,1\n",
        1,
        "every sample with every pool"
    )]
    [InlineData("P1,3,4,5\nP2,5,6,0\nP3,7,8,9\n", 2, "whether 0")]
    [InlineData("a,\"1\n", 1, "not closed")]
    [InlineData("pool_1,pool_2,pool_3\npool_2,pool_4,pool_5\n", 1, "disagree")]
    [InlineData("x,x,,,x\n,x,x,,\n,,x,x,x\n", 1, "a name before each row")]
    [InlineData("a,b,c,d,Total\n1,1,0,0,2\n0,1,1,1,3\n1,1,1,1,4\n", 2, "'2'")]
    [InlineData("1,1,0,0,1,u\n0,1,7,0,0,v\n0,0,1,1,1,w\n1,0,1,1,1,y\n", 1, "'u'")]
    [InlineData("sample,P1,P2,P3\nS1,x,,\nS2,x,?,\nS3,,x,x\nS4,,,x\n", 4, "blank")]
    [InlineData("Pool 1,Pool 2\n1,3\n1,4\n2,3\n", 3, "twice below")]
    public void BadFilesAreRefusedWithTheirLine(string text, int line, string reason)
    {
        var error = Assert.Throws<FileContentException>(() => PoolingDesign.Parse(text));
        Assert.Contains(reason, error.Message);
        Assert.Equal(line, error.Line);
    }

    [Fact]
    public void LabelsAndTheOptionOverruleTheShape()
    {
        Assert.Equal(3, PoolingDesign.Parse(",a,b\npool x,1,0\npool y,0,1\npool z,1,1\n").Tests);
        Assert.Equal(3, PoolingDesign.Parse("1,0\n0,1\n1,1\n", DesignLayout.PoolsAsRows).Tests);
    }

    [Theory]
    [InlineData("u,v,sample\n1,0,ann\n1,1,bo\n0,1,cy\n")]
    [InlineData(",sample,u,v\n0,ann,1,0\n1,bo,1,1\n2,cy,0,1\n")]
    [InlineData("sample,u,v\nann,x,\nbo,x,x\ncy,,x\n")]
    [InlineData("u,v\nann,bo\nbo,cy\n", DesignLayout.PoolColumns)]
    public void NamesSurviveEveryMargin(string text, DesignLayout layout = DesignLayout.Auto)
    {
        PoolingDesign design = PoolingDesign.Parse(text, layout);
        Assert.Equal(["ann", "bo", "cy"], Enumerable.Range(0, design.Items).Select(design.ItemName));
        Assert.Equal(["u", "v"], Enumerable.Range(0, design.Tests).Select(design.TestName));
        Assert.Equal([1, 2], design.ItemsIn(1).ToArray());
    }

    [Fact]
    public void ANumberThatIsLeftOutIsASampleInNoPool()
    {
        PoolingDesign design = PoolingDesign.Parse("pool,sample\n1,1\n1,2\n2,4\n2,5\n");
        Assert.Equal((5, 2), (design.Items, design.Certify().UntestedItem));
    }

    [Fact]
    public void OurDesignFileKeepsNamesAndNoticesDamage()
    {
        string[] names = ["=1+1", "007", "a,\"b\"", "'quoted", "Zoë"];
        PoolingDesign design = new(
            new NamedMatrix(PoolingDesign.FromTests(5, Pools).ByItem, names, ["A1", "@B", "1e5"])
        );
        StringWriter writer = new();
        design.Write(writer);
        string text = writer.ToString();

        PoolingDesign read = PoolingDesign.Parse(text);

        Assert.Equal(names, Enumerable.Range(0, 5).Select(read.ItemName));
        Assert.Equal((design.Fingerprint, "1e5"), (read.Fingerprint, read.TestName(2)));
        Assert.DoesNotContain(",=", text);
        Assert.Contains(
            "fingerprint",
            Assert.Throws<FileContentException>(() => PoolingDesign.Parse(text[..^3])).Message
        );
        Assert.Contains(
            "upgrade",
            Assert.Throws<FileContentException>(() => PoolingDesign.Parse(text.Replace("design,1", "design,4"))).Message
        );
    }

    [LabTheory]
    [InlineData("pbest/pooling384_48_by_pool.txt")]
    [InlineData("pbest/pooling384_48_by_sample.txt")]
    public void PBestsLayoutsAreOneMatrix(string file) =>
        Assert.Equal(
            PoolingDesign.Load(LabData.PathOf("pbest/matrix.csv")).Fingerprint,
            PoolingDesign.Load(LabData.PathOf(file)).Fingerprint
        );

    [LabFact]
    public void PoolPysMatrixHasSamplesAsRows()
    {
        PoolingDesign design = PoolingDesign.Load(LabData.PathOf("poolpy/WA_Matrix_N_100_diff_1.csv"));
        Assert.Equal([22], design.Classify([.. Enumerable.Range(1, 20).Select(pool => pool is 3 or 13)]).Positive);
    }
}
