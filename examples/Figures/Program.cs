using GtDsl.Plots;

string folder = Directory.CreateDirectory(args is [string given] ? given : "artifacts").FullName;
foreach (Chart figure in PaperFigures.All())
{
    figure.Save(Path.Combine(folder, figure.Name + ".svg"));
    figure.Save(Path.Combine(folder, figure.Name + ".csv"));
    Console.WriteLine($"Wrote {figure.Name}.svg and .csv to {folder}");
}
