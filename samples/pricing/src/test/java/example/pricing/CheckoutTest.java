package example.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import example.pricing.Discounts.AppliesResult;
import example.pricing.Discounts.Category;
import example.pricing.Discounts.Item;
import example.pricing.Discounts.Offer;
import example.pricing.Discounts.Order;
import example.pricing.Discounts.Tier;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckoutTest {
  private final Order books = new Order(Tier.GOLD, List.of(new Item(Category.BOOK, 2000, 3)));

  @Test
  void aSmallOrderOfAGuestHasNoOffer() {
    assertEquals(
        1395, Checkout.total(new Order(Tier.GUEST, List.of(new Item(Category.FOOD, 300, 3)))));
  }

  @Test
  void anOrderCanQualifyForSeveralOffers() {
    assertEquals(
        List.of(
            new Offer.Loyalty(12), new Offer.ThreeForTwo(Category.BOOK), new Offer.FreeDelivery()),
        Discounts.applies(books).stream().map(AppliesResult::offer).toList());
  }

  @Test
  void onlyTheBestOfferCounts() {
    assertEquals(4495, Checkout.total(books));
  }
}
