using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>What the heading of a column in a sample list speaks of.</summary>
internal static partial class Headings
{
    private static readonly string[] WellWords = ["WELL", "WELLID", "POSITION", "POS"];
    private static readonly string[] PlaceWords = ["LOCATION", "LOC", "COORDINATE", "COORDINATES", "COORD", "SLOT"];
    private static readonly string[] PlateWords = ["PLATE", "RACK", "BOX", "TRAY", "PLATEID", "RACKID", "BOXID"];
    private static readonly string[] DestinationWords = ["DESTINATION", "DEST", "DST", "TARGET", "POOL", "TO"];
    private static readonly string[] PriorWords = ["PRIOR", "PRIORS", "PREVALENCE", "PROBABILITY"];

    /// <summary>Words that make a heading speak of a well's or a plate's properties, as "Well volume" does.</summary>
    private static readonly string[] PropertyWords = ["VOLUME", "VOL", "TYPE", "STATUS", "SIZE", "FORMAT", "COUNT"];

    /// <summary>"Sample", "Barcode" or "Tube ID". A scanner's "NO TUBE" is made of such words, but is no heading.</summary>
    public static bool OfNames(string cell) =>
        Labels.IsHeading(cell) && Labels.MeansPools(cell) != true && EmptyPlaces.Meaning(cell) is null;

    /// <summary>The same as scanners spell them: "TubeCode", "2D Barcode" or "VialID".</summary>
    public static bool OfScannedNames(string cell) =>
        OfNames(
            ScannersWord().Replace(WordStart().Replace(cell.Replace("2D", "", StringComparison.Ordinal), " "), "tube")
        );

    /// <summary>A heading under which anything but a well is an error.</summary>
    public static bool OfWells(string cell) => Has(cell, WellWords);

    /// <summary>A heading for wells, or for a ward or a freezer.</summary>
    public static bool OfPlaces(string cell) => OfWells(cell) || Has(cell, PlaceWords);

    public static bool OfRows(string cell) => Has(cell, ["ROW", "Y"]);

    public static bool OfColumns(string cell) => Has(cell, ["COLUMN", "COL", "X"]);

    public static bool OfPlates(string cell) => Has(cell, PlateWords);

    /// <summary>Where a sample is to go, not where it stands.</summary>
    public static bool OfDestinations(string cell) => Has(cell, DestinationWords);

    public static bool OfPriors(string cell) => Has(cell, PriorWords);

    private static bool Has(string cell, string[] wanted)
    {
        string[] words = Labels.Words(WordStart().Replace(cell, " "));
        return words.Intersect(wanted).Any() && !words.Intersect(PropertyWords).Any();
    }

    [GeneratedRegex(
        @"(?<=\p{Ll})(?=\p{Lu})|(?<=(?i:tube|vial|rack|plate|well|location))(?=(?i:code|barcode|pos|row|col))"
    )]
    private static partial Regex WordStart();

    [GeneratedRegex("vial", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ScannersWord();
}
