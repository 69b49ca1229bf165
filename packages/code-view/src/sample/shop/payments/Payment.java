package shop.payments;

import shop.catalog.Money;

public interface Payment {
    /** Returns whether the amount was paid. */
    boolean charge(Money amount);
}
