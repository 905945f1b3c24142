namespace GtDsl.Lab.Tests;

public sealed class WorkbookTests
{
    [Fact]
    public void NamesAreAsTheSheetShowsThem()
    {
        Sheet sheet = Read(Files.Stored("samples-as-numbers.xlsx"));

        Assert.Equal(
            ["sample", "0363132553", "1234567890123456", "2026-03-01", "HIDDEN", "S5", "#N/A", "S7", "S8", "S9"],
            sheet.Rows.Select(row => row[0])
        );
        Assert.Equal([5], sheet.HiddenLines);
        Assert.Equal(CellFlaw.Error, sheet.FlawAt(sheet.Rows[6], 0));
    }

    [Fact]
    public void AnOldWorkbookMarksTheSameFlaws()
    {
        Sheet sheet = Read(Files.Stored("flawed-cells.xls"));

        Assert.Equal(
            ["Ct", "007", "#REF!", Sheet.NoValue, "Undetermined", "", "37.96", "28.9", ""],
            sheet.Rows.Select(row => row[1])
        );
        Assert.Equal([8], sheet.HiddenLines);
        Assert.Equal(CellFlaw.Merged, sheet.FlawAt(sheet.Rows[5], 1));
    }

    [Theory]
    [InlineData("37.96", "0.0", "37.96")]
    [InlineData("37.6", "0", "37.6")]
    [InlineData("1.1", "0.00", "1.10")]
    [InlineData("12", "\"S-\"000", "S-012")]
    [InlineData("1234", "#,##0", "1234")]
    [InlineData("0", "0;-0;;@", "0")]
    [InlineData("46082", "dd.mm.yyyy", "01.03.2026")]
    public void AFormatIsAppliedUnlessItChangesTheNumber(string stored, string format, string shown) =>
        Assert.Equal(shown, Read(Files.Workbook($"<c s='1'><v>{stored}</v></c>", format: format)).Rows[0][0]);

    [Theory]
    [InlineData("<c><f>A1</f></c>", "", Sheet.NoValue)]
    [InlineData("<c><f>A1</f><v/></c>", "", Sheet.NoValue)]
    [InlineData("<c><f>A1</f><v>0</v></c>", "<calcPr fullCalcOnLoad='1'/>", Sheet.NoValue)]
    [InlineData("<c><f>A1</f><v>0</v></c>", "", "0")]
    [InlineData("<c t='str'><f>A1</f><v></v></c>", "", "")]
    public void AFormulaWithoutAValueIsNoBlank(string cell, string settings, string text) =>
        Assert.Equal(text, Read(Files.Workbook("x," + cell, settings: settings)).Rows[0][1]);

    [Fact]
    public void AMergedCellHidesWhatItCovers()
    {
        Sheet sheet = Read(Files.Workbook(",a,1\n,old,2", merges: "B1:B2"));

        Assert.Equal(["", "2"], sheet.Rows[1].Cells);
        Assert.Equal("a", sheet.Shown(sheet.Rows[1], 0));
    }

    [Fact]
    public void AHiddenSheetIsReadOnlyByName()
    {
        LabFile file = Files.Stored("empty-and-hidden-sheet.xlsx");

        Assert.Equal("Run", Read(Files.Stored("hidden-second-sheet.xlsx")).Name);
        Assert.Contains("is empty", Assert.Throws<FileContentException>(() => Read(file, "Results")).Message);
        Assert.Contains("hidden", Assert.Throws<QuestionException>(() => Read(file)).Message);
        Assert.Equal(9, Read(file, "last week").Rows.Count);
    }

    [Fact]
    public void ADesignWithAnErrorCellIsRefused()
    {
        LabFile file = Files.Workbook("pool,samples\nP1,S1,S2\nP2,S2,<c t='e'><v>#NAME?</v></c>");
        Assert.Contains(
            "Line 3: Cell 3 is the error '#NAME?'",
            Assert.Throws<LabFileException>(() => LabDesign.Read(file)).Message
        );
    }

    private static Sheet Read(LabFile file, string sheet = null) =>
        new FileReader(file, new() { Sheet = sheet }).ReadSheet(spacesDelimit: false);
}
