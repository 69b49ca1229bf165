package shop.orders;

public enum Status {
    OPEN,
    PAID,
    SHIPPED
}
