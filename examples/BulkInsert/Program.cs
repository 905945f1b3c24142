using GtDsl;

// A bulk insert of 5,000 orders has failed, and the database does not say which rows are bad.
Order[] orders = [.. Enumerable.Range(1, 5_000).Select(id => new Order(id, Quantity: id % 1_111))];

FindResult<Order> oneAtATime = await GroupTest.FindAsync(orders, WouldFailAsync);
Console.WriteLine($"Bad orders: {string.Join(", ", oneAtATime.Defectives.Select(order => order.Id))}");
Console.WriteLine($"One at a time: {oneAtATime}");

FindResult<Order> inRounds = await GroupTest.FindAsync(
    orders,
    WouldFailAsync,
    new() { MaxRounds = 3, MaxConcurrency = 8 }
);
Console.WriteLine($"In rounds: {inRounds}");

// This stands in for an insert that is rolled back.
static async ValueTask<bool> WouldFailAsync(IReadOnlyList<Order> batch, CancellationToken cancellationToken)
{
    await Task.Delay(1, cancellationToken);
    return batch.Any(order => order.Quantity <= 0);
}

internal sealed record Order(int Id, int Quantity);
