using System.Globalization;

namespace GtDsl;

/// <summary>
/// A code made of a few base words and all their images. The tests stand on circles of <paramref name="Cycle"/> places, and
/// one that is left over stays where it is. An image moves each place x to ax + b, where a is a power of the multiplier.
/// </summary>
/// <param name="Words">The items that it can hold.</param>
/// <param name="Tests">Its length.</param>
/// <param name="Weight">The tests in each word.</param>
/// <param name="Overlap">The most tests that two words share.</param>
/// <param name="Cycle">The places on a circle.</param>
/// <param name="Multiplier">It has no factor in common with the cycle.</param>
/// <param name="BaseWords">Each one's tests, with commas between the words.</param>
internal sealed record OrbitCode(
    int Words,
    int Tests,
    int Weight,
    int Overlap,
    int Cycle,
    int Multiplier,
    string BaseWords
) : Code(Words, Tests, Weight, Overlap)
{
    public override string Name =>
        IsSteinerSystem
            ? $"the Steiner system S({Overlap + 1}, {Weight}, {Tests})"
            : $"a constant-weight code with {Format.Count(Words, "word")} of length {Tests}";

    /// <summary>Whether every set of one test more than the overlap lies in a word.</summary>
    private bool IsSteinerSystem =>
        Words * SubsetCode.Choose(Weight, Overlap + 1) == SubsetCode.Choose(Tests, Overlap + 1);

    public override Incidence Build()
    {
        WordSet words = new();
        foreach (string text in BaseWords.Split(", "))
        {
            int[] word = [.. text.Split(' ').Select(test => int.Parse(test, CultureInfo.InvariantCulture))];
            int factor = 1;
            do
            {
                for (int shift = 0; shift < Cycle; shift++)
                    words.Add(word.Select(test => Move(test, factor, shift)));
                factor = factor * Multiplier % Cycle;
            } while (factor != 1);
        }

        return words.ToMatrix(Tests);
    }

    private int Move(int test, int factor, int shift)
    {
        int place = test % Cycle;
        int circleStart = test - place;
        return circleStart + Cycle > Tests ? test : circleStart + (((place * factor) + shift) % Cycle);
    }
}
