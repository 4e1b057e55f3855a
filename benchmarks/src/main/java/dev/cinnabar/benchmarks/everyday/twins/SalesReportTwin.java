package dev.cinnabar.benchmarks.everyday.twins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The twin of {@code sales_report.m}. */
public final class SalesReportTwin {
  public record Sale(String region, String product, int quantity, long unitCents) {}

  private static final class Total {
    final String name;
    long units;
    long cents;

    Total(String name) {
      this.name = name;
    }

    void add(long moreUnits, long moreCents) {
      units += moreUnits;
      cents += moreCents;
    }
  }

  private static final Comparator<Total> BY_REVENUE =
      Comparator.<Total>comparingLong(total -> -total.cents).thenComparing(total -> total.name);

  private SalesReportTwin() {}

  public static String report(List<Sale> sales) {
    Map<String, List<Sale>> regions = new HashMap<>();
    for (Sale sale : sales) {
      regions.computeIfAbsent(sale.region, region -> new ArrayList<>()).add(sale);
    }
    StringBuilder out = new StringBuilder();
    new TreeMap<>(regions).forEach((region, group) -> section(region, group, out));
    return out.toString();
  }

  private static void section(String region, List<Sale> sales, StringBuilder out) {
    Map<String, Total> products = new HashMap<>();
    for (Sale sale : sales) {
      products
          .computeIfAbsent(sale.product, Total::new)
          .add(sale.quantity, sale.quantity * sale.unitCents);
    }
    List<Total> totals = new ArrayList<>(products.values());
    totals.sort(BY_REVENUE);
    out.append(region).append('\n');
    Total sum = new Total("total");
    for (Total total : totals) {
      row(total, out);
      sum.add(total.units, total.cents);
    }
    row(sum, out);
  }

  /** Not {@code String.format}, which would take most of the time. */
  private static void row(Total total, StringBuilder out) {
    String units = Long.toString(total.units);
    String whole = Long.toString(total.cents / 100);
    long cents = total.cents % 100;
    out.append("  ").append(total.name).append(padding(total.name, 14));
    out.append(padding(units, 8)).append(units).append(padding(whole, 12)).append(whole);
    out.append(cents < 10 ? ".0" : ".").append(cents).append('\n');
  }

  private static String padding(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length()));
  }
}
