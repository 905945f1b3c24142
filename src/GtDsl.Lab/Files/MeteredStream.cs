namespace GtDsl.Lab;

/// <summary>An XML reader holds a whole tag or text before it shows any of it, so its input is cut off where one is too long.</summary>
internal sealed class MeteredStream(Stream xml) : Stream
{
    private const int MostNodeBytes = 4_000_000;

    private long _nodeBytes;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public void StartNode() => _nodeBytes = 0;

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read = xml.Read(buffer, offset, count);
        _nodeBytes += read;
        return _nodeBytes <= MostNodeBytes
            ? read
            : throw new FileContentException(
                0,
                $"A tag or a text in the file's XML is past the limit of {Format.Count(MostNodeBytes)} bytes"
            );
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            xml.Dispose();
        base.Dispose(disposing);
    }
}
