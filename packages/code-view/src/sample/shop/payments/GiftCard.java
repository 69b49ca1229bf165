package shop.payments;

import shop.catalog.Money;

public class GiftCard implements Payment {
    private long centsLeft;

    public GiftCard(long cents) {
        centsLeft = cents;
    }

    @Override
    public boolean charge(Money amount) {
        if (amount.cents() > centsLeft) {
            return false;
        }
        centsLeft -= amount.cents();
        return true;
    }
}
