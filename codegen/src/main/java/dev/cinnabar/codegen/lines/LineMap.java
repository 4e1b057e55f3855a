package dev.cinnabar.codegen.lines;

import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.JavaNames;
import dev.cinnabar.routines.form.Position;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.module.ProcedurePlace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the resource that maps the lines of a module's class to Mercury's. It is UTF-8 text, in
 * rows whose fields are separated by tabs (here by spaces):
 *
 * <pre>
 * lines 1                                             the version of the format
 * own area$f1 shapes.m 9 21 area(in) = out is det     procedure 0
 * own square shapes.m 24 25 square(in) = out is det   procedure 1
 * other foldl dev.cinnabar.library.internal.ListModule
 * 47 power 1:1 0:3
 * </pre>
 *
 * <p>A row for a procedure starts with the name that its method has, or would have. Each procedure
 * of the module is {@code own}, with its file, the line of its declaration, the line that its
 * positions count as 1, and its mode. An {@code other} one was copied from the module with that
 * class, whose own map says where it is: so this map stays right when that one moves.
 *
 * <p>Any other row is a call: its line of Java, the method that it calls ({@code new} for a
 * constructor), and its {@link Position}, as {@code PROCEDURE:LINE} and then the same for each
 * caller that it was inlined into. Above, line 47 calls {@code power} at shapes.m:25, in {@code
 * square}, which was inlined at shapes.m:23. The rows are in the order of the Java text, and a call
 * that the compiler made up has none.
 */
public final class LineMap {
  /** Of the resource, which lies beside the module's class and has its name. */
  public static final String EXTENSION = ".lines";

  private static final int VERSION = 1;

  public static String write(
      List<ProcedurePlace> places, List<CallSites.Site> sites, JavaNames names) {
    LineMap map = new LineMap(names);
    places.forEach(map::addOwn);
    sites.forEach(map::addCall);
    return "lines\t" + VERSION + "\n" + map.procedures + map.calls;
  }

  private final JavaNames names;
  private final Map<RoutineId, Integer> numbers = new HashMap<>();
  private final StringBuilder procedures = new StringBuilder();
  private final StringBuilder calls = new StringBuilder();

  private LineMap(JavaNames names) {
    this.names = names;
  }

  private void addOwn(ProcedurePlace place) {
    Routine.Origin origin = place.origin();
    addProcedure(
        "own",
        place.id(),
        field(origin.file())
            + "\t"
            + origin.line()
            + "\t"
            + place.firstLine()
            + "\t"
            + field(origin.text()));
  }

  private int addProcedure(String kind, RoutineId id, String fields) {
    int number = numbers.size();
    numbers.put(id, number);
    procedures.append(kind).append('\t').append(Identifiers.method(id));
    procedures.append('\t').append(fields).append('\n');
    return number;
  }

  private void addCall(CallSites.Site site) {
    calls.append(site.line()).append('\t').append(site.method());
    for (Position each = site.position(); each != null; each = each.caller()) {
      calls.append('\t').append(numberOf(each.procedure())).append(':').append(each.line());
    }
    calls.append('\n');
  }

  private int numberOf(RoutineId id) {
    Integer known = numbers.get(id);
    return known != null
        ? known
        : addProcedure("other", id, names.moduleClass(id.module()).reflectionName());
  }

  /** A quoted name can hold a tab or a line break. */
  private static String field(String text) {
    return text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
  }
}
