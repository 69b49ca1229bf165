package shop.catalog;

import java.util.ArrayList;
import java.util.List;

public class Catalog {
    private final List<Product> products = new ArrayList<>();

    public void add(Product product) {
        products.add(product);
    }

    public List<Product> search(String words) {
        return products.stream()
            .filter(product -> product.title().contains(words))
            .toList();
    }
}
