#nullable enable
using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;
using System.Threading.Tasks;

namespace Accounts.Core;

[Flags]
public enum Marks { None = 0, Cleared = 0b01, Disputed = 0x02 }

public readonly record struct Entry(string Account, decimal Amount, Marks Marks);

public interface IStore<in T>
{
    Task SaveAsync(T item);
}

/// <summary>Keeps a running list of <see cref="Entry"/> values.</summary>
/// <param name="store">Where each entry is written.</param>
public sealed class Ledger(IStore<Entry> store)
{
    private const decimal Limit = 10_000.00m;
    private static readonly Regex Code = new(@"^[A-Z]{2}\d{4}$");
    private readonly List<Entry> _entries = new();

    public string? Title { get; init; } = null;
    public decimal Balance => _entries.Sum(entry => entry.Amount);
    public event Action<Entry>? Posted;

    /// <returns><c>true</c> if the entry was accepted.</returns>
    public async Task<bool> PostAsync(string account, decimal amount)
    {
        if (!Code.IsMatch(account))
            throw new ArgumentException($"Unknown code \"{account}\"", nameof(account));
        if (Math.Abs(amount) is 0 or > Limit) return false; // needs approval

        var entry = new Entry(account, amount, Marks.None);
        await store.SaveAsync(entry);
        this._entries.Add(entry);
        Posted?.Invoke(entry);
        return true;
    }

    #region Reports
    [Obsolete("Prefer the monthly statement.")]
    public void Print(char rule = '-')
    {
        /* Disputed entries stay out of the totals. */
        var groups = from entry in _entries
                     where !entry.Marks.HasFlag(Marks.Disputed)
                     group entry.Amount by entry.Account;

        foreach (var amounts in groups)
        {
            Console.WriteLine("{0,-8}\t{1:N2}", amounts.Key, amounts.Sum());
        }
        Console.WriteLine($"{new string(rule, 24)}\n{Title ?? "Total"}: {Balance:C}");
    }
    #endregion
}
