package com.example.lending;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Tracks which items are out on loan.
 *
 * @param <T> the kind of item, such as a {@link Book}
 */
public final class Library<T extends Library.Item> {
    public static final int MAX_LOANS = 0x0C;
    private static final double DAILY_FINE = 0.15;

    public enum Format { PAPERBACK, HARDBACK, AUDIO }

    public interface Item {
        String isbn();
    }

    public record Book(String isbn, String title, Format format) implements Item {}

    private final List<T> loans = new ArrayList<>();

    public boolean lend(T item) {
        if (item == null || !item.isbn().matches("97[89]-\\d{10}")) {
            throw new IllegalArgumentException("Not a valid \"ISBN\": " + item);
        }
        return this.loans.size() < MAX_LOANS && loans.add(item); // false when full
    }

    /**
     * Works out the fine for a late return.
     *
     * @param daysLate whole days past the due date
     * @return the amount owed, never more than {@code 25.0}
     */
    public static double fine(Format format, long daysLate) {
        float weight = switch (format) {
            case PAPERBACK -> 1f;
            case HARDBACK, AUDIO -> 1.5f;
        };
        return Math.min(25.0, Math.max(0L, daysLate) * DAILY_FINE * weight);
    }

    @SafeVarargs
    public final Optional<T> firstOverdue(List<String>... reminders) {
        search:
        for (T item : loans) {
            for (var batch : reminders) {
                /* An item must appear in every reminder to count. */
                if (batch.stream().noneMatch(item.isbn()::equals)) continue search;
            }
            return Optional.of(item);
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return String.format("%d of %d on loan%c", loans.size(), MAX_LOANS, '\n');
    }
}
