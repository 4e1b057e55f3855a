package example.spark;

import example.spark.Boards.Board;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;

/** Explores the top of a search here, and each branch below it wherever Spark has room. */
public final class SpreadSearch {
  private static final int ROWS_BEFORE_SPREADING = 2;

  private SpreadSearch() {}

  /** Boards are serializable, so they can go to the executors and come back. */
  public static List<Board> solve(JavaSparkContext spark, int size) {
    List<Board> starts = Boards.extend(new Board(size, List.of()), ROWS_BEFORE_SPREADING).toList();
    return spark
        .parallelize(starts)
        .flatMap(start -> Boards.extend(start, size - ROWS_BEFORE_SPREADING).toList().iterator())
        .collect();
  }
}
