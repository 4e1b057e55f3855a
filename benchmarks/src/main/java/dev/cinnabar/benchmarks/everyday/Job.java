package dev.cinnabar.benchmarks.everyday;

import dev.cinnabar.benchmarks.AccessLog;
import dev.cinnabar.benchmarks.Clusters;
import dev.cinnabar.benchmarks.EditDistance;
import dev.cinnabar.benchmarks.Exchange;
import dev.cinnabar.benchmarks.JsonWriter;
import dev.cinnabar.benchmarks.Maze;
import dev.cinnabar.benchmarks.SalesReport;
import dev.cinnabar.benchmarks.Savings;
import dev.cinnabar.benchmarks.SearchTree;
import dev.cinnabar.benchmarks.ShortestPaths;
import dev.cinnabar.benchmarks.Spreadsheet;
import dev.cinnabar.benchmarks.StackMachine;
import dev.cinnabar.benchmarks.Tally;
import dev.cinnabar.benchmarks.TextIndex;
import dev.cinnabar.benchmarks.Tokeniser;
import dev.cinnabar.benchmarks.WordCount;
import dev.cinnabar.benchmarks.everyday.twins.AccessLogTwin;
import dev.cinnabar.benchmarks.everyday.twins.ClustersTwin;
import dev.cinnabar.benchmarks.everyday.twins.EditDistanceTwin;
import dev.cinnabar.benchmarks.everyday.twins.ExchangeTwin;
import dev.cinnabar.benchmarks.everyday.twins.JsonWriterTwin;
import dev.cinnabar.benchmarks.everyday.twins.MazeTwin;
import dev.cinnabar.benchmarks.everyday.twins.SalesReportTwin;
import dev.cinnabar.benchmarks.everyday.twins.SavingsTwin;
import dev.cinnabar.benchmarks.everyday.twins.SearchTreeTwin;
import dev.cinnabar.benchmarks.everyday.twins.ShortestPathsTwin;
import dev.cinnabar.benchmarks.everyday.twins.SpreadsheetTwin;
import dev.cinnabar.benchmarks.everyday.twins.StackMachineTwin;
import dev.cinnabar.benchmarks.everyday.twins.TallyTwin;
import dev.cinnabar.benchmarks.everyday.twins.TextIndexTwin;
import dev.cinnabar.benchmarks.everyday.twins.TokeniserTwin;
import dev.cinnabar.benchmarks.everyday.twins.WordCountTwin;
import dev.cinnabar.benchmarks.speed.Task;
import dev.cinnabar.benchmarks.speed.Twinned;
import java.util.Random;
import java.util.function.Function;

/** The everyday programs, which are in {@code src/main/mercury/everyday}. */
public enum Job implements Twinned {
  WORD_COUNT(
      Inputs::prose, WordCount.Document::new, WordCount::commonest, WordCountTwin::commonest),
  SALES_REPORT(Inputs::sales, MercuryInputs::quarter, SalesReport::report, SalesReportTwin::report),
  TALLY(Inputs::visits, Tally.Visits::new, Tally::loyalty, TallyTwin::loyalty),
  SHORTEST_PATHS(
      Inputs::network,
      MercuryInputs::network,
      ShortestPaths::totalDistance,
      ShortestPathsTwin::totalDistance),
  MAZE(Inputs::grid, MercuryInputs::grid, Maze::totalSteps, MazeTwin::totalSteps),
  SAVINGS(Inputs::bank, MercuryInputs::bank, Savings::project, SavingsTwin::project),
  STACK_MACHINE(CollatzCode::make, MercuryInputs::code, StackMachine::run, StackMachineTwin::run),
  TOKENISER(Inputs::source, source -> source, Tokeniser::digest, TokeniserTwin::digest),
  EDIT_DISTANCE(
      Inputs::strands,
      MercuryInputs::strands,
      EditDistance::distances,
      EditDistanceTwin::distances),
  SEARCH_TREE(Inputs::keys, MercuryInputs::keys, SearchTree::shape, SearchTreeTwin::shape),
  JSON_WRITER(Inputs::orders, MercuryInputs::json, JsonWriter::toText, JsonWriterTwin::toText),
  TEXT_INDEX(Inputs::corpus, MercuryInputs::corpus, TextIndex::hits, TextIndexTwin::hits),
  ACCESS_LOG(Inputs::log, AccessLog.Log::new, AccessLog::statistics, AccessLogTwin::statistics),
  CLUSTERS(Inputs::survey, MercuryInputs::survey, Clusters::spread, ClustersTwin::spread),
  EXCHANGE(TradingDay::make, MercuryInputs::day, Exchange::trade, ExchangeTwin::trade),
  SPREADSHEET(
      Invoices::make, MercuryInputs::workbook, Spreadsheet::display, SpreadsheetTwin::display);

  private static final long TIMED_SEED = 1;

  private final Function<Random, Task<?>> mercury;
  private final Function<Random, Task<?>> java;

  /** The results are numbers, strings, lists and entries, whose hash codes the JDK specifies. */
  <I, M> Job(
      Function<Random, I> input,
      Function<I, M> convert,
      Function<M, Object> program,
      Function<I, Object> twin) {
    mercury = random -> Task.of(convert.apply(input.apply(random)), program, Object::hashCode);
    java = random -> Task.of(input.apply(random), twin, Object::hashCode);
  }

  @Override
  public Task<?> inMercury() {
    return inMercury(TIMED_SEED);
  }

  Task<?> inMercury(long seed) {
    return mercury.apply(new Random(seed));
  }

  @Override
  public Task<?> inJava() {
    return inJava(TIMED_SEED);
  }

  Task<?> inJava(long seed) {
    return java.apply(new Random(seed));
  }
}
