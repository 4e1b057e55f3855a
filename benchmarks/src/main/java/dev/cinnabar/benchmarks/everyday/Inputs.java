package dev.cinnabar.benchmarks.everyday;

import dev.cinnabar.benchmarks.everyday.twins.ClustersTwin;
import dev.cinnabar.benchmarks.everyday.twins.EditDistanceTwin.Strands;
import dev.cinnabar.benchmarks.everyday.twins.JsonWriterTwin;
import dev.cinnabar.benchmarks.everyday.twins.JsonWriterTwin.Json;
import dev.cinnabar.benchmarks.everyday.twins.JsonWriterTwin.Member;
import dev.cinnabar.benchmarks.everyday.twins.MazeTwin;
import dev.cinnabar.benchmarks.everyday.twins.SalesReportTwin.Sale;
import dev.cinnabar.benchmarks.everyday.twins.SavingsTwin.Bank;
import dev.cinnabar.benchmarks.everyday.twins.SavingsTwin.Customer;
import dev.cinnabar.benchmarks.everyday.twins.ShortestPathsTwin.Network;
import dev.cinnabar.benchmarks.everyday.twins.ShortestPathsTwin.Road;
import dev.cinnabar.benchmarks.everyday.twins.TextIndexTwin.Corpus;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The inputs that take only a few lines to make. */
final class Inputs {
  private Inputs() {}

  static List<String> prose(Random random) {
    Vocabulary words = new Vocabulary(random, 4000);
    return listOf(3000, () -> "The " + String.join(" ", words.next(4 + random.nextInt(10))));
  }

  static List<Sale> sales(Random random) {
    Vocabulary regions = new Vocabulary(random, 20);
    Vocabulary products = new Vocabulary(random, 100);
    return listOf(
        30_000,
        () ->
            new Sale(
                regions.any(),
                products.next(),
                1 + random.nextInt(12),
                99 + random.nextInt(20_000)));
  }

  static List<Long> visits(Random random) {
    List<Long> customers = sparseIds(random, 20_000);
    return listOf(100_000, () -> pick(random, customers));
  }

  static Network network(Random random) {
    List<Long> junctions = sparseIds(random, 4000);
    List<Road> roads =
        listOf(
            16_000,
            () ->
                new Road(
                    pick(random, junctions), pick(random, junctions), 10 + random.nextInt(990)));
    return new Network(roads.get(0).from(), roads);
  }

  /** A fifth of the points are walls, but none in the start's row, so it is not shut in. */
  static MazeTwin.Grid grid(Random random) {
    int size = 140;
    Set<MazeTwin.Point> walls = new HashSet<>();
    while (walls.size() < size * size / 5) {
      walls.add(new MazeTwin.Point(random.nextInt(size), 1 + random.nextInt(size - 1)));
    }
    return new MazeTwin.Grid(size, new MazeTwin.Point(0, 0), walls);
  }

  static Bank bank(Random random) {
    Vocabulary names = new Vocabulary(random, 500);
    return new Bank(
        120,
        listOf(
            3000,
            () ->
                new Customer(
                    names.any(),
                    random.nextInt(2_000_000),
                    200_000 + random.nextInt(100_000),
                    170_000 + random.nextInt(100_000))));
  }

  static String source(Random random) {
    Vocabulary names = new Vocabulary(random, 300);
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 8000; line++) {
      String template =
          pick(
              random,
              List.of(
                  "let %1$s = %2$s_count * (%3$d + %1$s);\n",
                  "if (%1$s < %3$d) { return %2$s; } else { %1$s = 0; }\n",
                  "while (%2$s[%3$d] > %1$s) %1$s = %1$s + 1;\n",
                  "  print(\"the %1$s of %2$s\", %3$d);\n",
                  "# Adds %3$d to each %1$s in the %2$s.\n"));
      text.append(
          String.format(Locale.ROOT, template, names.next(), names.next(), random.nextInt(5000)));
    }
    return text.toString();
  }

  static Strands strands(Random random) {
    Supplier<String> strand = () -> Vocabulary.letters(random, "ACGT", 240 + random.nextInt(20));
    return new Strands(strand.get(), listOf(10, strand));
  }

  static long[] keys(Random random) {
    return random.ints(20_000).mapToLong(number -> Math.floorMod(number, 50_000)).toArray();
  }

  static Json orders(Random random) {
    Vocabulary words = new Vocabulary(random, 1000);
    Supplier<Json> line =
        () ->
            new JsonWriterTwin.Members(
                List.of(
                    new Member("product", new JsonWriterTwin.Text(words.next())),
                    new Member("cents", new JsonWriterTwin.Numeral(random.nextInt(100_000)))));
    Supplier<Json> order =
        () ->
            new JsonWriterTwin.Members(
                List.of(
                    new Member("id", new JsonWriterTwin.Numeral(random.nextInt(1_000_000))),
                    new Member("paid", new JsonWriterTwin.Flag(random.nextBoolean())),
                    new Member(
                        "note",
                        new JsonWriterTwin.Text(
                            String.join(
                                pick(random, List.of(" ", " ", ", ", "\n", "\\", "\"")),
                                words.next(5)))),
                    new Member(
                        "lines", new JsonWriterTwin.Items(listOf(random.nextInt(6), line)))));
    return new JsonWriterTwin.Items(listOf(2500, order));
  }

  static Corpus corpus(Random random) {
    Vocabulary words = new Vocabulary(random, 2000);
    return new Corpus(
        listOf(600, () -> words.next(40)), listOf(500, () -> words.next(2 + random.nextInt(2))));
  }

  static List<String> log(Random random) {
    Vocabulary users = new Vocabulary(random, 1000);
    Vocabulary pages = new Vocabulary(random, 200);
    List<String> lines = new ArrayList<>();
    long time = 1_700_000_000;
    while (lines.size() < 12_000) {
      time += random.nextInt(10);
      String path = "/" + pages.next() + pick(random, List.of(".html", ".html", ".png"));
      int status = random.nextInt(20) == 0 ? 404 : 200;
      String size = random.nextInt(200) == 0 ? "" : " " + random.nextInt(90_000);
      lines.add(time + " " + users.next() + " " + path + " " + status + size);
    }
    return lines;
  }

  static ClustersTwin.Survey survey(Random random) {
    return new ClustersTwin.Survey(
        12,
        12,
        listOf(
            4000,
            () ->
                new ClustersTwin.Point(
                    10 * random.nextInt(4) + 2 * random.nextGaussian(),
                    10 * random.nextInt(3) + 2 * random.nextGaussian())));
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<Long> sparseIds(Random random, int count) {
    return listOf(count, () -> (long) random.nextInt(1_000_000_000));
  }

  private static <T> List<T> listOf(int length, Supplier<T> element) {
    return Stream.generate(element).limit(length).collect(Collectors.toCollection(ArrayList::new));
  }
}
