package shop.orders;

import java.util.ArrayList;
import java.util.List;
import shop.catalog.Money;
import shop.catalog.Product;
import shop.payments.Payment;

/** What one customer buys at one time. */
public class Order {
    private final Customer customer;
    private final List<OrderLine> lines = new ArrayList<>();
    private Status status = Status.OPEN;
    private String note;

    public Order(Customer customer) {
        this.customer = customer;
    }

    public void add(Product product, int quantity) {
        lines.add(new OrderLine(product, quantity));
    }

    public Money total() {
        Money sum = Money.zero("EUR");
        for (OrderLine line : lines) {
            sum = sum.plus(line.subtotal());
        }
        return sum;
    }

    /** The order stays open if the payment is declined. */
    public void pay(Payment payment) {
        if (payment.charge(total())) {
            status = Status.PAID;
        }
    }
}
