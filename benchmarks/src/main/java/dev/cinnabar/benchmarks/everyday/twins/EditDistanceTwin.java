package dev.cinnabar.benchmarks.everyday.twins;

import java.util.List;

/** The twin of {@code edit_distance.m}. It fills the whole table too. */
public final class EditDistanceTwin {
  public record Strands(String reference, List<String> samples) {}

  private EditDistanceTwin() {}

  public static List<Long> distances(Strands strands) {
    return strands.samples.stream().map(sample -> distance(strands.reference, sample)).toList();
  }

  private static long distance(String from, String to) {
    int[][] table = new int[from.length() + 1][to.length() + 1];
    for (int column = 0; column <= to.length(); column++) {
      table[0][column] = column;
    }
    for (int row = 1; row <= from.length(); row++) {
      table[row][0] = row;
      for (int column = 1; column <= to.length(); column++) {
        int cost = from.charAt(row - 1) == to.charAt(column - 1) ? 0 : 1;
        int replace = table[row - 1][column - 1] + cost;
        int delete = table[row - 1][column] + 1;
        int insert = table[row][column - 1] + 1;
        table[row][column] = Math.min(replace, Math.min(delete, insert));
      }
    }
    return table[from.length()][to.length()];
  }
}
