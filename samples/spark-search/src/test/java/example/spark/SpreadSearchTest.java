package example.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import example.spark.Boards.Board;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;

class SpreadSearchTest {
  @Test
  void sparkFindsWhatThePlainSearchFinds() {
    SparkConf local =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("queens")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1");
    List<Board> plain = Boards.extend(new Board(9, List.of()), 9).toList();
    try (JavaSparkContext spark = new JavaSparkContext(local)) {
      assertEquals(352, plain.size());
      assertEquals(plain, SpreadSearch.solve(spark, 9));
    }
  }
}
