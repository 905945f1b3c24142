using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>Reads the design file that the Pool step or the Decode step was given.</summary>
internal static class DesignFiles
{
    public static LabDesign Read(Upload upload)
    {
        LabDesign read = Refusals.About([Subject.Design], () =>
            LabDesign.Read(
                upload.File.Open(),
                Answers.Apply(upload.Answers, new ReadOptions(), (options, name, value) => options.With(name, value))
            )
        );
        PoolingDesign design = read.Design;
        PageLimits.CheckDesign(design.Items, design.Tests, design.ByItem.Entries.Length);
        return read;
    }
}
