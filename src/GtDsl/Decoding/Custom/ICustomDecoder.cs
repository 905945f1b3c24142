namespace GtDsl;

/// <summary>A decoder of your own, for any design. Each thread gets its own instance, so it may keep working memory.</summary>
public interface ICustomDecoder
{
    /// <summary>Adds the items that it takes to be defective.</summary>
    /// <param name="seen">The readout, and what else a decoder may know. It holds only until this call returns.</param>
    /// <param name="found">Empty at first. It is a set, so an item that is added twice counts once.</param>
    void Decode(Observation seen, ICollection<int> found);
}
