using System.Buffers.Binary;
using System.Text;

namespace GtDsl.Lab.Tests;

public sealed class LimitTests
{
    [Fact]
    public void AnArchiveThatUnpacksPastTheLimitIsNotUnpacked()
    {
        const int UnpackedSizeAt = 24;
        byte[] zip = Files.Zip(("rdml_data.xml", "<rdml/>")).Bytes;
        BinaryPrimitives.WriteInt32LittleEndian(
            zip.AsSpan(zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + UnpackedSizeAt),
            200_000_001
        );
        AssertRefused(LabFile.FromBytes("run.rdml", zip), "Unpacked, the file is past the limit of 200,000,000 bytes");
    }

    [Fact]
    public void DeepXmlIsRefused()
    {
        string deep = string.Concat(Enumerable.Repeat("<a>", 100_000));
        AssertRefused(Files.Text("<rdml>" + deep), "limit of 64 levels");
        AssertRefused(Files.Workbook([("Run", "<worksheet>" + deep)]), "limit of 64 levels");
    }

    [Fact]
    public void NoEntityIsResolved()
    {
        using TempFolder folder = new();
        folder.Write("entity.txt", "27.4");
        string declaration = $"<!DOCTYPE rdml [<!ENTITY e SYSTEM '{new Uri(folder["entity.txt"])}'>]>";
        AssertRefused(Files.Text(declaration + "<rdml>&e;</rdml>"), "entities are never resolved");
        AssertRefused(
            Files.Workbook([("Run", declaration + "<worksheet>&e;</worksheet>")]),
            "entities are never resolved"
        );
    }

    [Fact]
    public void AWideLineIsRefused() =>
        AssertRefused(Files.Text("Pool,Ct" + string.Concat(Enumerable.Repeat(",x", 999))), "limit of 1,000 cells");

    [Fact]
    public void AFewBytesCannotStandForEndlessCells()
    {
        AssertRefused(
            Files.Workbook(
                "a,b\n<c r='ZZZ2'><v>1</v></c>",
                merges: string.Join(' ', Enumerable.Repeat("A1:ZZZ2", 100))
            ),
            "merged cells"
        );
        AssertRefused(Files.Zip(Enumerable.Range(0, 10_001).Select(part => ($"{part}", ""))), "limit of 10,000 parts");
    }

    [Fact]
    public void AStrayCellFarOutsideAnOldSheetIsRefused()
    {
        // A margin's record becomes a cell in row 18,351 and column 31,458.
        byte[] file = Files.Stored("flawed-cells.xls").Bytes;
        byte[] margin = [0x29, 0x00, 0x08, 0x00, 0xAE, 0x47];
        file[file.AsSpan().IndexOf(margin)] = 0x01;
        AssertRefused(LabFile.FromBytes("run.xls", file), "at most 256 columns");
    }

    [Fact]
    public void SoIsAnOldSheetThatClaimsABillionRows()
    {
        // The sheet's dimensions are its first row and its last, in four bytes each.
        byte[] file = Files.Stored("flawed-cells.xls").Bytes;
        byte[] dimensions = [0x00, 0x02, 0x0E, 0x00];
        file[file.AsSpan().IndexOf(dimensions) + dimensions.Length + 7] = 0x40;
        AssertRefused(LabFile.FromBytes("run.xls", file), "65,536 rows");
    }

    [Theory]
    [Trait("Suite", "Long")]
    [InlineData("x", "limit of 1,000 cells of 1,000 characters")]
    [InlineData("P1,0\n", "limit of 2,000,000 rows")]
    [InlineData("P1,0,a remark of some length\n", "Line 2: A quotation mark is not closed", "Pool,Ct,Note\nP1,0,\"")]
    public void ALargeTextIsRefusedAsItGoesBy(string repeated, string cause, string start = "")
    {
        const int Bytes = 40_000_000;
        using TempFolder folder = new();
        folder.Write(
            "run.csv",
            new StringBuilder(start).Insert(start.Length, repeated, Bytes / repeated.Length).ToString()
        );

        long before = GC.GetAllocatedBytesForCurrentThread();
        AssertRefused(LabFile.Load(folder["run.csv"]), cause);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, Bytes / 4);
    }

    [Theory]
    [InlineData("<react><data><cq>", "</cq></data></react>")]
    [InlineData("<react id='", "'/>")]
    public void ALongPieceOfXmlIsRefusedAsItGoesBy(string before, string after) =>
        AssertRefused(
            Files.Zip(("rdml_data.xml", $"<rdml><run>{before}{new string('1', 5_000_000)}{after}</run></rdml>")),
            "limit of 4,000,000 bytes"
        );

    [Fact]
    public void ReactionsAreHeldToTheirLimit() =>
        AssertRefused(
            Files.Text(
                $"<rdml><run><react>{string.Concat(Enumerable.Repeat("<data/>", 500_001))}</react></run></rdml>"
            ),
            "limit of 500,000 reactions"
        );

    [Fact]
    public void ALargeTextMayQuoteALineBreakAndUseInchMarks()
    {
        string filler = string.Concat(Enumerable.Repeat(",,\n", 400_000));
        string table = Plate8.Table(
            "Pool,Ct,Note",
            "P1,27,\"two\nlines,\"\n" + filler,
            "P{0},0,a 2\" tube\n" + filler[..3_000]
        );
        Assert.Equal("+-------", Plate8.Read(table, "--ct-cutoff 38").Signs());
    }

    [Fact]
    public void ALargeTextIsHeldToTheSameLimitsAsASmallOne()
    {
        string curves = string.Concat(Enumerable.Repeat("1,1,N,0.5,0.1\r\n", 300_000));
        string table = Plate8.Table("Well,Sample Name,Target Name,CT", "A1,P1,N,27", "{w},P{0},N,Undetermined");
        string export = $"[Amplification Data]\r\n{curves}[Results]\n{table}\n";

        Assert.Equal("+-------", Plate8.Read(export, "--ct-cutoff 38").Signs());
        AssertRefused(Files.Text(export + new string('x', 1_001)), "Line 300012: A cell is past the limit of 1,000");
    }

    [Fact]
    [Trait("Suite", "Long")]
    public void ASheetIsHeldToTheLimitOnRows()
    {
        string rows = string.Concat(Enumerable.Repeat("<row><c><v>1</v></c></row>", 2_000_001));
        AssertRefused(
            Files.Workbook([("Run", $"<worksheet><sheetData>{rows}</sheetData></worksheet>")]),
            "limit of 2,000,000 rows"
        );
    }

    private static void AssertRefused(LabFile file, string cause) =>
        Assert.Contains(cause, Plate8.Refusal(file, "").Message);
}
