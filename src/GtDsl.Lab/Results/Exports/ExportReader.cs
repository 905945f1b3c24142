namespace GtDsl.Lab;

/// <summary>Reads a results file of any form: RDML, a workbook or text.</summary>
internal static class ExportReader
{
    public static Export Read(LabFile file, FileReader reader, ReadingContext context)
    {
        try
        {
            return ReadAnyForm(file, reader, context) with { FileName = file.Name };
        }
        catch (Exception error)
            when (error is FileContentException or QuestionException && RunFiles.Describe(file) is { } advice)
        {
            throw new FileContentException(0, advice, error);
        }
    }

    private static Export ReadAnyForm(LabFile file, FileReader reader, ReadingContext context)
    {
        if (RdmlReader.Find(file) is { } rdml)
            return new(new Sheet([]), [rdml], context);
        if (Workbook.Recognises(file.Head))
            return new ResultSheets(new Workbook(file.Bytes, holdsResults: true), context).Read();
        if (RunFiles.IsIxo(file))
            throw new FileContentException(0, "The file is no table");

        ResultLimits.CheckText(file, HeaderDelimiter.Find);
        string text = reader.ReadText();
        List<Row> rows = DelimitedText.Parse(
            CurveSections.Without(text),
            spacesDelimit: false,
            HeaderDelimiter.Find(text),
            CancellationToken.None
        );
        return Export.Of(new Sheet([.. rows.Where(row => !row.IsCodeFence)]), context);
    }
}
