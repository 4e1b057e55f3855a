package dev.cinnabar.benchmarks.everyday.twins;

import java.util.ArrayList;
import java.util.List;

/** The twin of {@code clusters.m}. */
public final class ClustersTwin {
  public record Point(double x, double y) {
    double squaredDistance(Point other) {
      return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y);
    }
  }

  public record Survey(int count, int rounds, List<Point> points) {}

  private ClustersTwin() {}

  public static double spread(Survey survey) {
    List<Point> points = survey.points;
    List<Point> centres = new ArrayList<>(points.subList(0, Math.min(survey.count, points.size())));
    for (int round = 0; round < survey.rounds; round++) {
      centres = improve(points, centres);
    }
    double sum = 0;
    for (Point point : points) {
      sum += point.squaredDistance(centres.get(nearest(centres, point)));
    }
    return sum;
  }

  private static List<Point> improve(List<Point> points, List<Point> centres) {
    double[] sumX = new double[centres.size()];
    double[] sumY = new double[centres.size()];
    int[] members = new int[centres.size()];
    for (Point point : points) {
      int index = nearest(centres, point);
      sumX[index] += point.x;
      sumY[index] += point.y;
      members[index]++;
    }
    List<Point> means = new ArrayList<>();
    for (int index = 0; index < members.length; index++) {
      if (members[index] > 0) {
        means.add(new Point(sumX[index] / members[index], sumY[index] / members[index]));
      }
    }
    return means;
  }

  private static int nearest(List<Point> centres, Point point) {
    int best = 0;
    double least = Double.MAX_VALUE;
    for (int index = 0; index < centres.size(); index++) {
      double distance = point.squaredDistance(centres.get(index));
      if (distance < least) {
        best = index;
        least = distance;
      }
    }
    return best;
  }
}
