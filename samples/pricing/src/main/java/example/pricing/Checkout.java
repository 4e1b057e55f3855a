package example.pricing;

import example.pricing.Discounts.BestOfferResult;
import example.pricing.Discounts.Order;

/** The Java side of the shop, which leaves every rule to {@link Discounts}. */
public final class Checkout {
  private Checkout() {}

  /** What the customer pays, in cents. */
  public static long total(Order order) {
    long saving = Discounts.bestOffer(order).map(BestOfferResult::saving).orElse(0L);
    return Discounts.listPrice(order) - saving;
  }
}
