package dev.cinnabar.benchmarks.everyday;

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
import dev.cinnabar.benchmarks.TextIndex;
import dev.cinnabar.benchmarks.everyday.twins.ClustersTwin;
import dev.cinnabar.benchmarks.everyday.twins.EditDistanceTwin;
import dev.cinnabar.benchmarks.everyday.twins.ExchangeTwin;
import dev.cinnabar.benchmarks.everyday.twins.JsonWriterTwin;
import dev.cinnabar.benchmarks.everyday.twins.MazeTwin;
import dev.cinnabar.benchmarks.everyday.twins.SalesReportTwin;
import dev.cinnabar.benchmarks.everyday.twins.SavingsTwin;
import dev.cinnabar.benchmarks.everyday.twins.ShortestPathsTwin;
import dev.cinnabar.benchmarks.everyday.twins.SpreadsheetTwin;
import dev.cinnabar.benchmarks.everyday.twins.StackMachineTwin;
import dev.cinnabar.benchmarks.everyday.twins.TextIndexTwin;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Turns the twins' inputs into Mercury's. The API's constructors copy their arguments, and the
 * value that results then goes into each call as it is.
 */
final class MercuryInputs {
  private MercuryInputs() {}

  static SalesReport.Quarter quarter(List<SalesReportTwin.Sale> sales) {
    return new SalesReport.Quarter(
        map(
            sales,
            sale ->
                new SalesReport.Sale(
                    sale.region(), sale.product(), sale.quantity(), sale.unitCents())));
  }

  static ShortestPaths.Network network(ShortestPathsTwin.Network network) {
    return new ShortestPaths.Network(
        network.depot(),
        map(
            network.roads(),
            road -> new ShortestPaths.Road(road.from(), road.to(), road.metres())));
  }

  static Maze.Grid grid(MazeTwin.Grid grid) {
    Function<MazeTwin.Point, Maze.Point> convert = point -> new Maze.Point(point.x(), point.y());
    return new Maze.Grid(
        grid.size(), convert.apply(grid.start()), new HashSet<>(map(grid.walls(), convert)));
  }

  static Savings.Bank bank(SavingsTwin.Bank bank) {
    return new Savings.Bank(
        bank.months(),
        map(
            bank.customers(),
            each ->
                new Savings.Customer(each.name(), each.opening(), each.income(), each.spending())));
  }

  static StackMachine.Code code(List<StackMachineTwin.Instruction> instructions) {
    return new StackMachine.Code(map(instructions, MercuryInputs::instruction));
  }

  private static StackMachine.Instruction instruction(StackMachineTwin.Instruction instruction) {
    int operand = instruction.operand();
    return switch (instruction.opcode()) {
      case PUSH -> new StackMachine.Instruction.Push(operand);
      case LOAD -> new StackMachine.Instruction.Load(StackMachine.Register.values()[operand]);
      case STORE -> new StackMachine.Instruction.Store(StackMachine.Register.values()[operand]);
      case JUMP -> new StackMachine.Instruction.Jump(operand);
      case JUMP_IF_ZERO -> new StackMachine.Instruction.JumpIfZero(operand);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER ->
          new StackMachine.Instruction.Calculate(
              StackMachine.Operator.valueOf(instruction.opcode().name()));
    };
  }

  static EditDistance.Strands strands(EditDistanceTwin.Strands strands) {
    return new EditDistance.Strands(strands.reference(), strands.samples());
  }

  static SearchTree.Keys keys(long[] keys) {
    return new SearchTree.Keys(Arrays.stream(keys).boxed().toList());
  }

  static JsonWriter.Json json(JsonWriterTwin.Json json) {
    if (json instanceof JsonWriterTwin.Flag flag) {
      return new JsonWriter.Json.Flag(flag.value());
    }
    if (json instanceof JsonWriterTwin.Numeral numeral) {
      return new JsonWriter.Json.Number(numeral.value());
    }
    if (json instanceof JsonWriterTwin.Text text) {
      return new JsonWriter.Json.Text(text.value());
    }
    if (json instanceof JsonWriterTwin.Items items) {
      return new JsonWriter.Json.Items(map(items.items(), MercuryInputs::json));
    }
    List<JsonWriterTwin.Member> members = ((JsonWriterTwin.Members) json).members();
    return new JsonWriter.Json.Members(
        map(members, member -> Map.entry(member.name(), json(member.value()))));
  }

  static TextIndex.Corpus corpus(TextIndexTwin.Corpus corpus) {
    return new TextIndex.Corpus(corpus.documents(), corpus.queries());
  }

  static Clusters.Survey survey(ClustersTwin.Survey survey) {
    return new Clusters.Survey(
        survey.count(),
        survey.rounds(),
        map(survey.points(), point -> new Clusters.Point(point.x(), point.y())));
  }

  static Exchange.Day day(List<ExchangeTwin.Command> commands) {
    return new Exchange.Day(map(commands, MercuryInputs::command));
  }

  private static Exchange.Command command(ExchangeTwin.Command command) {
    if (command instanceof ExchangeTwin.ListSymbol listing) {
      return new Exchange.Command.ListSymbol(listing.symbol(), listing.price());
    }
    if (command instanceof ExchangeTwin.Deposit deposit) {
      return new Exchange.Command.Deposit(deposit.trader(), deposit.cents());
    }
    if (command instanceof ExchangeTwin.Cancel cancel) {
      return new Exchange.Command.Cancel(cancel.id());
    }
    if (command instanceof ExchangeTwin.Amend amend) {
      return new Exchange.Command.Amend(amend.id(), amend.price());
    }
    ExchangeTwin.Place place = (ExchangeTwin.Place) command;
    Exchange.Side side = Exchange.Side.valueOf(place.side().name());
    return new Exchange.Command.Place(
        new Exchange.Order(
            place.id(), place.trader(), place.symbol(), side, place.price(), place.quantity()),
        Exchange.Lifetime.valueOf(place.lifetime().name()));
  }

  static Spreadsheet.Workbook workbook(SpreadsheetTwin.Workbook workbook) {
    return new Spreadsheet.Workbook(
        workbook.rows(), workbook.columns(), map(workbook.edits(), MercuryInputs::edit));
  }

  private static Spreadsheet.Edit edit(SpreadsheetTwin.Edit edit) {
    return new Spreadsheet.Edit(
        new Spreadsheet.Address(edit.cell().row(), edit.cell().column()), edit.typed());
  }

  private static <A, B> List<B> map(Collection<A> items, Function<A, B> convert) {
    return items.stream().map(convert).toList();
  }
}
