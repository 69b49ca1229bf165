package shop.payments;

import shop.catalog.Money;

/** Always accepted, and settled later. */
public class Invoice implements Payment {
    private int daysToPay = 30;
    private Money owed = Money.zero("EUR");

    @Override
    public boolean charge(Money amount) {
        owed = owed.plus(amount);
        return true;
    }
}
