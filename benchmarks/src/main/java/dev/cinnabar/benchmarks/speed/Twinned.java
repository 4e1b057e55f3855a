package dev.cinnabar.benchmarks.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A program that is written both in Mercury and in Java, as a constant of an enum. */
public interface Twinned {
  String name();

  Task<?> inMercury();

  Task<?> inJava();

  /** The programs that a command line names, or all of them. An unknown name ends the JVM. */
  static <T extends Twinned> List<T> chosen(T[] all, String[] names) {
    List<String> labels = Stream.of(all).map(Twinned::label).toList();
    List<T> chosen = new ArrayList<>();
    for (String name : names.length == 0 ? labels : List.of(names)) {
      int index = labels.indexOf(name.toLowerCase(Locale.ROOT));
      if (index < 0) {
        System.err.println("There is no program " + name + ". Choose from " + labels + ".");
        System.exit(2);
      }
      chosen.add(all[index]);
    }
    return chosen;
  }

  /** The name of its Mercury module. */
  default String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A time means nothing unless both versions do the same work. */
  default void checkAgreement() {
    long ours = inMercury().answer();
    long twin = inJava().answer();
    if (ours != twin) {
      throw new IllegalStateException(
          label() + " gives " + ours + " in Mercury and " + twin + " in Java");
    }
  }
}
