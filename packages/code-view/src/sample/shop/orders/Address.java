package shop.orders;

public record Address(String street, String city) {}
