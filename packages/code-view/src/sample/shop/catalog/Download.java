package shop.catalog;

public class Download extends Product {
    private long bytes;

    public Download(String title, Money price) {
        super(title, price);
    }

    @Override
    public boolean needsShipping() {
        return false;
    }
}
