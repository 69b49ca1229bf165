package shop.orders;

import shop.catalog.Money;
import shop.catalog.Product;

public class OrderLine {
    private final Product product;
    private int quantity;

    OrderLine(Product product, int quantity) {
        this.product = product;
        this.quantity = quantity;
    }

    public Money subtotal() {
        return product.price().times(quantity);
    }
}
