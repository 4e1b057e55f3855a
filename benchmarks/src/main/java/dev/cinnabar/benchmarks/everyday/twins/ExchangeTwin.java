package dev.cinnabar.benchmarks.everyday.twins;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The twin of {@code exchange.m}. */
public final class ExchangeTwin {
  public enum Side {
    BUY,
    SELL;

    Side opposite() {
      return this == BUY ? SELL : BUY;
    }

    long signed(long shares) {
      return this == BUY ? shares : -shares;
    }
  }

  public enum Lifetime {
    GOOD_TILL_CANCELLED,
    IMMEDIATE_OR_CANCEL,
    FILL_OR_KILL
  }

  public sealed interface Command {}

  public record ListSymbol(String symbol, long price) implements Command {}

  public record Deposit(String trader, long cents) implements Command {}

  public record Place(
      long id,
      String trader,
      String symbol,
      Side side,
      long price,
      long quantity,
      Lifetime lifetime)
      implements Command {}

  public record Cancel(long id) implements Command {}

  public record Amend(long id, long price) implements Command {}

  private enum Refusal {
    UNKNOWN_TRADER,
    UNKNOWN_SYMBOL,
    UNKNOWN_ORDER,
    OUTSIDE_BAND,
    TOO_MANY_ORDERS,
    OVER_POSITION_LIMIT,
    SHORT_OF_CASH,
    CANNOT_FILL
  }

  private static final class Order {
    final long id;
    final Account account;
    final Book book;
    final Side side;
    long price;
    long quantity;

    Order(Place request, Account account, Book book) {
      this.account = account;
      this.book = book;
      id = request.id;
      side = request.side;
      price = request.price;
      quantity = request.quantity;
    }

    boolean accepts(long offered) {
      return side == Side.BUY ? offered <= price : offered >= price;
    }
  }

  private static final class Book {
    final String symbol;
    long lastPrice;

    // The best price is first, and no level is empty.
    private final NavigableMap<Long, Deque<Order>> bids = new TreeMap<>(Comparator.reverseOrder());
    private final NavigableMap<Long, Deque<Order>> asks = new TreeMap<>();

    Book(String symbol, long lastPrice) {
      this.symbol = symbol;
      this.lastPrice = lastPrice;
    }

    NavigableMap<Long, Deque<Order>> ladder(Side side) {
      return side == Side.BUY ? bids : asks;
    }

    String quote(Side side) {
      Map.Entry<Long, Deque<Order>> best = ladder(side).firstEntry();
      return best == null ? "none" : best.getKey() + " in " + best.getValue().size() + " orders";
    }
  }

  private static final class Account {
    final String trader;
    final Map<Book, Long> holdings = new HashMap<>();
    long cash;
    long fees;
    int openOrders;

    Account(String trader) {
      this.trader = trader;
    }

    long worth() {
      long worth = cash;
      for (Map.Entry<Book, Long> holding : holdings.entrySet()) {
        worth += holding.getValue() * holding.getKey().lastPrice;
      }
      return worth;
    }
  }

  private record Trade(Book book, long price, long shares) {}

  private static final class Turnover {
    long volume;
    long value;
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;

    void add(Trade trade) {
      volume += trade.shares;
      value += trade.shares * trade.price;
      low = Math.min(low, trade.price);
      high = Math.max(high, trade.price);
    }
  }

  private record Standing(long worth, String trader, long fees) {}

  private static final int MOST_OPEN_ORDERS = 30;
  private static final int POSITION_LIMIT = 1500;
  private static final int MAKER_FEE = 1;
  private static final int TAKER_FEE = 3;

  private final Map<String, Book> books = new HashMap<>();
  private final Map<String, Account> accounts = new HashMap<>();
  private final Map<Long, Order> waiting = new HashMap<>();
  private final List<Trade> trades = new ArrayList<>();
  private final Map<Refusal, Integer> refusals = new EnumMap<>(Refusal.class);

  private ExchangeTwin() {}

  public static String trade(List<Command> commands) {
    ExchangeTwin exchange = new ExchangeTwin();
    commands.forEach(exchange::obey);
    return exchange.report();
  }

  private void obey(Command command) {
    if (command instanceof Place place) {
      place(place);
    } else if (command instanceof Cancel cancel) {
      withdraw(cancel.id);
    } else if (command instanceof Amend amend) {
      Order order = withdraw(amend.id);
      if (order != null) {
        order.price = amend.price;
        submit(order, Lifetime.GOOD_TILL_CANCELLED);
      }
    } else if (command instanceof Deposit deposit) {
      accounts.computeIfAbsent(deposit.trader, Account::new).cash += deposit.cents;
    } else if (command instanceof ListSymbol listing) {
      books.put(listing.symbol, new Book(listing.symbol, listing.price));
    }
  }

  private void place(Place request) {
    Account account = accounts.get(request.trader);
    Book book = books.get(request.symbol);
    if (account == null) {
      refuse(Refusal.UNKNOWN_TRADER);
    } else if (book == null) {
      refuse(Refusal.UNKNOWN_SYMBOL);
    } else {
      submit(new Order(request, account, book), request.lifetime);
    }
  }

  private void refuse(Refusal refusal) {
    refusals.merge(refusal, 1, Integer::sum);
  }

  private void submit(Order order, Lifetime lifetime) {
    Refusal refusal = check(order, lifetime);
    if (refusal != null) {
      refuse(refusal);
      return;
    }
    match(order);
    if (order.quantity > 0 && lifetime == Lifetime.GOOD_TILL_CANCELLED) {
      order
          .book
          .ladder(order.side)
          .computeIfAbsent(order.price, price -> new ArrayDeque<>())
          .add(order);
      waiting.put(order.id, order);
      order.account.openOrders++;
    }
  }

  private static @Nullable Refusal check(Order order, Lifetime lifetime) {
    Account account = order.account;
    if (10 * Math.abs(order.price - order.book.lastPrice) > order.book.lastPrice) {
      return Refusal.OUTSIDE_BAND;
    }
    if (account.openOrders >= MOST_OPEN_ORDERS) {
      return Refusal.TOO_MANY_ORDERS;
    }
    long position =
        account.holdings.getOrDefault(order.book, 0L) + order.side.signed(order.quantity);
    if (Math.abs(position) > POSITION_LIMIT) {
      return Refusal.OVER_POSITION_LIMIT;
    }
    if (order.side == Side.BUY && order.price * order.quantity > account.cash) {
      return Refusal.SHORT_OF_CASH;
    }
    if (lifetime == Lifetime.FILL_OR_KILL && available(order) < order.quantity) {
      return Refusal.CANNOT_FILL;
    }
    return null;
  }

  private static long available(Order order) {
    long shares = 0;
    for (Deque<Order> level :
        order.book.ladder(order.side.opposite()).headMap(order.price, true).values()) {
      for (Order other : level) {
        if (other.account != order.account) {
          shares += other.quantity;
        }
      }
    }
    return shares;
  }

  private void match(Order taker) {
    NavigableMap<Long, Deque<Order>> ladder = taker.book.ladder(taker.side.opposite());
    while (taker.quantity > 0) {
      Map.Entry<Long, Deque<Order>> best = ladder.firstEntry();
      if (best == null || !taker.accepts(best.getKey())) {
        return;
      }
      Order maker = best.getValue().getFirst();
      if (maker.account != taker.account) {
        long shares = Math.min(maker.quantity, taker.quantity);
        settle(maker, maker.price, shares, MAKER_FEE);
        settle(taker, maker.price, shares, TAKER_FEE);
        taker.book.lastPrice = maker.price;
        trades.add(new Trade(taker.book, maker.price, shares));
      }
      if (maker.account == taker.account || maker.quantity == 0) {
        remove(maker, best.getValue());
      }
    }
  }

  private static void settle(Order order, long price, long shares, int rate) {
    long fee = price * shares * rate / 10_000;
    long bought = order.side.signed(shares);
    order.quantity -= shares;
    order.account.cash -= bought * price + fee;
    order.account.fees += fee;
    order.account.holdings.merge(order.book, bought, Long::sum);
  }

  /** Refuses, and gives null, if the order is not in a book. */
  private @Nullable Order withdraw(long id) {
    Order order = waiting.get(id);
    if (order == null) {
      refuse(Refusal.UNKNOWN_ORDER);
    } else {
      remove(order, requireNonNull(order.book.ladder(order.side).get(order.price)));
    }
    return order;
  }

  private void remove(Order order, Deque<Order> level) {
    level.remove(order);
    if (level.isEmpty()) {
      order.book.ladder(order.side).remove(order.price);
    }
    waiting.remove(order.id);
    order.account.openOrders--;
  }

  private String report() {
    StringBuilder out = new StringBuilder();
    reportSymbols(out);
    reportTraders(out);
    refusals.forEach(
        (refusal, count) ->
            out.append(refusal.name().toLowerCase(Locale.ROOT))
                .append(": ")
                .append(count)
                .append('\n'));
    return out.toString();
  }

  private void reportSymbols(StringBuilder out) {
    Map<Book, Turnover> turnovers = new HashMap<>();
    for (Trade trade : trades) {
      turnovers.computeIfAbsent(trade.book, book -> new Turnover()).add(trade);
    }
    for (Book book : new TreeMap<>(books).values()) {
      Turnover turnover = turnovers.get(book);
      if (turnover != null) {
        out.append(book.symbol).append(": ").append(turnover.volume);
        out.append(" shares at ").append(turnover.value / turnover.volume);
        out.append(", from ").append(turnover.low).append(" to ").append(turnover.high);
        out.append("; bid ").append(book.quote(Side.BUY));
        out.append(", ask ").append(book.quote(Side.SELL)).append('\n');
      }
    }
  }

  private void reportTraders(StringBuilder out) {
    List<Standing> standings = new ArrayList<>();
    for (Account account : accounts.values()) {
      standings.add(new Standing(account.worth(), account.trader, account.fees));
    }
    standings.sort(Comparator.comparingLong(Standing::worth).thenComparing(Standing::trader));
    for (Standing standing : standings) {
      out.append(standing.trader).append(" is worth ").append(standing.worth);
      out.append(" after fees of ").append(standing.fees).append('\n');
    }
  }
}
