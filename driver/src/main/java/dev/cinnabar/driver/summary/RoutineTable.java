package dev.cinnabar.driver.summary;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.optimizer.callees.Bodies;
import dev.cinnabar.optimizer.offers.Offers;
import dev.cinnabar.optimizer.reuse.Contract;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** What one module tells others of its routines. A body is decoded on first use, on any thread. */
public final class RoutineTable {
  /** {@code body} is empty if the routine cannot be copied. */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  public record Row(RoutineId id, Set<Integer> droppedInputs, boolean mayInline, byte[] body) {
    public Contract contract() {
      return RoutineReader.readContract(body);
    }
  }

  public static final RoutineTable EMPTY = new RoutineTable(List.of());

  private final Map<RoutineId, Row> rows = new LinkedHashMap<>();
  private final Map<RoutineId, Routine> bodies = new ConcurrentHashMap<>();

  private RoutineTable(List<Row> rows) {
    rows.forEach(row -> this.rows.put(row.id, row));
  }

  /** For the other modules of the same build. */
  public static RoutineTable ofOffers(Offers.Result result) {
    List<Row> rows = new ArrayList<>();
    result
        .offers()
        .forEach(
            each ->
                rows.add(
                    new Row(
                        each.routine().id(),
                        Set.of(),
                        each.mayInline(),
                        RoutineWriter.write(each.routine()))));
    result
        .loans()
        .forEach(
            each ->
                rows.add(new Row(loanKey(each.id()), Set.of(), false, RoutineWriter.write(each))));
    result
        .contracts()
        .forEach(
            (id, each) ->
                rows.add(new Row(contractKey(id), Set.of(), false, RoutineWriter.write(each))));
    return new RoutineTable(rows);
  }

  /** A loan has a row of its own, so that the optimiser does not come to depend on it. */
  public static RoutineId loanKey(RoutineId id) {
    return id.derived("loan");
  }

  /** The key of the row that has a routine's contract in the place of a body. */
  public static RoutineId contractKey(RoutineId id) {
    return id.derived("contract");
  }

  /** For every program. */
  public static RoutineTable ofLibrary(
      List<Routine> routines, Map<RoutineId, Set<Integer>> dropped) {
    return new RoutineTable(
        routines.stream()
            .map(
                each ->
                    new Row(
                        each.id(),
                        dropped.getOrDefault(each.id(), Set.of()),
                        true,
                        Bodies.isWorthCopying(each) ? RoutineWriter.write(each) : new byte[0]))
            .toList());
  }

  public static RoutineTable read(ByteReader in) {
    return new RoutineTable(
        in.list(
            () ->
                new Row(
                    new RoutineId(in.module(), in.string(), in.string()),
                    Set.copyOf(in.list(in::count)),
                    in.flag(),
                    in.bytes())));
  }

  public void write(ByteWriter out) {
    out.list(
        rows.values(),
        row -> {
          out.module(row.id.module());
          out.string(row.id.name());
          out.string(row.id.variant());
          out.list(new TreeSet<>(row.droppedInputs), out::count);
          out.flag(row.mayInline);
          out.bytes(row.body);
        });
  }

  public Collection<Row> rows() {
    return Collections.unmodifiableCollection(rows.values());
  }

  public Optional<Row> row(RoutineId id) {
    return Optional.ofNullable(rows.get(id));
  }

  public Optional<Routine> body(RoutineId id) {
    return row(id)
        .filter(row -> row.body.length > 0)
        .map(row -> bodies.computeIfAbsent(id, key -> RoutineReader.read(row.body)));
  }
}
