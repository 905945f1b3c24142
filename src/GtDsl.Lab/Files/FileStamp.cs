using System.Security.Cryptography;

namespace GtDsl.Lab;

/// <summary>What a filed report keeps of a file, to tell it from any other.</summary>
/// <param name="Name">Its <see cref="LabFile.Name"/>.</param>
/// <param name="Sha256">The checksum of its bytes, as sha256sum prints it.</param>
internal sealed record FileStamp(string Name, string Sha256)
{
    public static FileStamp Of(LabFile file)
    {
        using Stream bytes = file.Open();
        return new(file.Name, string.Concat(SHA256.HashData(bytes).Select(part => $"{part:x2}")));
    }
}
