static class Sizes
{
    public const int Doubled = 2 * Weak.Items;
}
