package shop.catalog;

/** An amount in the smallest unit of its currency. */
public record Money(long cents, String currency) {
    public static Money zero(String currency) {
        return new Money(0, currency);
    }

    public Money plus(Money other) {
        if (!currency.equals(other.currency)) {
            throw new IllegalArgumentException("The currencies differ.");
        }
        return new Money(cents + other.cents, currency);
    }

    public Money times(int factor) {
        return new Money(cents * factor, currency);
    }
}
