package shop.catalog;

public class Book extends Product {
    private final int pages;

    public Book(String title, Money price, int pages) {
        super(title, price);
        this.pages = pages;
    }

    @Override
    public boolean needsShipping() {
        return true;
    }
}
