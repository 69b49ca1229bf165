package shop.catalog;

/** Anything that the shop sells. */
public abstract class Product {
    private final String title;
    private Money price;

    protected Product(String title, Money price) {
        this.title = title;
        this.price = price;
    }

    public String title() {
        return title;
    }

    public Money price() {
        return price;
    }

    public abstract boolean needsShipping();
}
