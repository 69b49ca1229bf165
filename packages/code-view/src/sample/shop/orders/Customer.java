package shop.orders;

public class Customer {
    private final String name;
    private Address address;

    public Customer(String name) {
        this.name = name;
    }

    public void moveTo(Address address) {
        this.address = address;
    }
}
