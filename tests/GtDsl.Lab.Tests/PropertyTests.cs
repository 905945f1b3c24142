namespace GtDsl.Lab.Tests;

/// <summary>Seeded properties. Random results are written as each instrument would, disturbed, and must be read back.</summary>
public sealed class PropertyTests
{
    /// <summary>The fields are the well, its number, the name, the task, the target and the Ct.</summary>
    [Theory]
    [InlineData(
        "Well,Well Position,Omit,Sample Name,Target Name,Task,CT,Ct Mean,Baseline Start",
        "{1},{0},false,{2},{4},{3},{5},20,3",
        "Undetermined"
    )]
    [InlineData(
        "Well,Well Position,Omit,Sample,Target,Task,Cq,Cq Confidence",
        "{1},{0},FALSE,{2},{4},{3},{5},1",
        "UNDETERMINED"
    )]
    [InlineData("Well,Sample Name,Target Name,Task,Cт,Cт SD,ΔCт", "{0},{2},{4},{3},{5},1,2", "Undetermined")]
    [InlineData("Well,Sample Name,Detector Name,Task,Ct,Ct Median", "{1},{2},{4},{3},{5},20", "Undetermined")]
    [InlineData("Well,Fluor,Content,Sample,Cq,Cq Std. Dev,Set Point", "{0},{4},{3},{2},{5},0,60", "NaN")]
    [InlineData("Position,Sample Name,Gene Name,Cq,Sample Type,Number", "{0},{2},{4},{5},{3},{1}", "-")]
    [InlineData(
        "Well,Well Name,Assay,Well Type,Replicate,Ct (dRn),Quantity (copies)",
        "{0},{2},{4},{3},2,{5},No Ct",
        "No Ct"
    )]
    [InlineData("Pos,Name,Ct FAM,Ct Mean FAM,Target FAM", "{0},{2},{5},20,{4}", "")]
    [InlineData("Well,Exclude,Sample Name,Assay Name,Assay Role,Cq,Cq Threshold", "{0},,{2},{4},{3},{5},0.02", "")]
    [InlineData(
        "Well,Sample,Sample Type,Target,Target Type,Dye,Cq,1,2",
        "{0},{2},{3},{4},toi,{4},{5},500.1,500.2",
        "-1.0"
    )]
    [InlineData("Pool,Well,Target,Ct", "{2},{0},{4},{5}", ">40")]
    public void OrderControlsEmptyWellsAndOtherTargetsNeverChangeACall(string header, string format, string noCt)
    {
        Random random = new(header.Length);
        for (int trial = 0; trial < 100; trial++)
        {
            string signs = string.Concat(Enumerable.Range(0, 8).Select(_ => random.Next(3) == 0 ? '+' : '-'));
            string[] targets = random.Next(2) == 0 ? ["N"] : ["N", "Other"];
            List<string> lines = [];
            void AddWell(int row, int column, string name, string task, bool isPositive)
            {
                foreach (string target in targets)
                {
                    bool amplifies = target == "N" ? isPositive : name != "" && random.Next(2) == 0;
                    string ct = amplifies ? $"{random.Next(15, 37)}.{random.Next(1, 100)}" : noCt;
                    lines.Add(
                        string.Format(
                            null,
                            format,
                            $"{(char)('A' + row)}{column}",
                            (12 * row) + column,
                            name,
                            task,
                            target,
                            ct
                        )
                    );
                }
            }

            for (int pool = 0; pool < 8; pool++)
                AddWell(pool, 1, $"P{pool + 1}", "Unknown", signs[pool] == '+');
            for (int control = random.Next(4); control > 0; control--)
            {
                AddWell(
                    control,
                    12,
                    control == 2 ? "PosCtrl" : "NTC",
                    control == 2 ? "Standard" : "NTC",
                    random.Next(2) == 0
                );
            }

            for (int empty = random.Next(80); empty > 0; empty--)
                AddWell(empty % 8, 2 + (empty / 8), "", "", isPositive: false);

            int[] order = [.. Enumerable.Range(0, header.Split(',').Length).OrderBy(_ => random.Next())];
            char delimiter = ",;\t"[random.Next(3)];
            string Reordered(string line) => string.Join(delimiter, order.Select(column => line.Split(',')[column]));
            string text = string.Join('\n', lines.OrderBy(_ => random.Next()).Prepend(header).Select(Reordered));
            string options =
                $"--ct-cutoff 38 --missing negative --target N --match {(random.Next(2) == 0 ? "names" : "wells")}";

            Assert.True(signs == Plate8.Read(text, options).Signs(), $"{options}\n{text}");
        }
    }

    [Fact]
    public void TheOrderOfAGridsRowsAndColumnsNeverChangesACall()
    {
        Random random = new(1);
        for (int trial = 0; trial < 100; trial++)
        {
            string signs = string.Concat(Enumerable.Range(0, 8).Select(_ => random.Next(3) == 0 ? '+' : '-'));
            int[] columns = [.. Enumerable.Range(1, random.Next(1, 13)).OrderBy(_ => random.Next())];
            string Line(int row) =>
                $"{(char)('A' + row)},"
                + string.Join(',', columns.Select(column => column == 1 ? signs[row..(row + 1)] : ""));
            string text = string.Join(
                '\n',
                Enumerable.Range(0, 8).OrderBy(_ => random.Next()).Select(Line).Prepend("," + string.Join(',', columns))
            );

            Assert.Equal(signs, Plate8.Read(text, "--match wells").Signs());
        }
    }
}
