package dev.cinnabar.benchmarks.everyday;

import dev.cinnabar.benchmarks.everyday.twins.ExchangeTwin.Amend;
import dev.cinnabar.benchmarks.everyday.twins.ExchangeTwin.Cancel;
import dev.cinnabar.benchmarks.everyday.twins.ExchangeTwin.Command;
import dev.cinnabar.benchmarks.everyday.twins.ExchangeTwin.Deposit;
import dev.cinnabar.benchmarks.everyday.twins.ExchangeTwin.Lifetime;
import dev.cinnabar.benchmarks.everyday.twins.ExchangeTwin.ListSymbol;
import dev.cinnabar.benchmarks.everyday.twins.ExchangeTwin.Place;
import dev.cinnabar.benchmarks.everyday.twins.ExchangeTwin.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The exchange's input: orders near each symbol's opening price, a few of them mistaken. */
final class TradingDay {
  private TradingDay() {}

  static List<Command> make(Random random) {
    List<ListSymbol> listings =
        new Vocabulary(random, 10)
            .all().stream()
                .map(
                    name ->
                        new ListSymbol(name.toUpperCase(Locale.ROOT), 1000 + random.nextInt(9000)))
                .toList();
    Vocabulary traders = new Vocabulary(random, 80);
    List<Command> commands = new ArrayList<>(listings);
    traders.all().forEach(trader -> commands.add(new Deposit(trader, random.nextInt(50_000_000))));
    List<Place> placed = new ArrayList<>();
    while (commands.size() < 8000) {
      int choice = random.nextInt(100);
      if (choice < 75 || placed.size() < 200) {
        Place order = order(random, placed.size(), traders.any(), Inputs.pick(random, listings));
        placed.add(order);
        commands.add(order);
      } else if (choice < 99) {
        Place recent = placed.get(placed.size() - 1 - random.nextInt(200));
        commands.add(
            choice < 90
                ? new Cancel(recent.id())
                : new Amend(recent.id(), recent.price() - 5 + random.nextInt(11)));
      } else {
        commands.add(new Deposit(traders.any(), random.nextInt(1_000_000)));
      }
    }
    return commands;
  }

  private static Place order(Random random, long id, String trader, ListSymbol listing) {
    Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
    int generosity = random.nextInt(40) - 25;
    long price = listing.price() + (side == Side.BUY ? generosity : -generosity);
    int mistake = random.nextInt(200);
    Lifetime lifetime =
        switch (random.nextInt(10)) {
          case 0 -> Lifetime.IMMEDIATE_OR_CANCEL;
          case 1 -> Lifetime.FILL_OR_KILL;
          default -> Lifetime.GOOD_TILL_CANCELLED;
        };
    return new Place(
        id,
        mistake == 0 ? "?" : trader,
        mistake == 1 ? "?" : listing.symbol(),
        side,
        mistake == 2 ? 10 * price : price,
        10 + random.nextInt(490),
        lifetime);
  }
}
