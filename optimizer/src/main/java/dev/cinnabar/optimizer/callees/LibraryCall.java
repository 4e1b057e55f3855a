package dev.cinnabar.optimizer.callees;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import java.util.List;
import java.util.stream.Stream;

/** The routines of the library whose meaning some pass knows, each under all its names. */
public enum LibraryCall {
  TO_CHAR_LIST("string", "to_char_list", "to_char_list#pred2"),
  FROM_CHAR_LIST("string", "from_char_list", "from_char_list#pred2"),
  FROM_REV_CHAR_LIST("string", "from_rev_char_list", "from_rev_char_list#pred2"),
  STRING_APPEND("string", "++", "append", "append#pred3_mode2"),
  APPEND_LIST("string", "append_list", "append_list#pred2"),
  INT_TO_STRING("string", "from_int", "int_to_string", "int_to_string#pred2"),
  STRING_LENGTH("string", "length", "length#pred2"),
  LIST_APPEND("list", "++", "append", "append#mode1", "append#func2"),
  REVERSE("list", "reverse", "reverse#func1"),
  CORD_LIST("cord", "list", "to_list"),

  /** The cord comes first. */
  SNOC_FUNCTION("cord", "snoc"),

  /** The element comes first. */
  SNOC_PREDICATE("cord", "snoc#pred3");

  private final List<RoutineId> ids;

  LibraryCall(String module, String... names) {
    ids =
        Stream.of(names)
            .map(name -> name.split("#", 2))
            .map(
                parts ->
                    new RoutineId(
                        ModuleName.of(module), parts[0], parts.length > 1 ? parts[1] : ""))
            .toList();
  }

  public boolean is(Step step) {
    return step instanceof Step.Apply apply
        && apply.operation() instanceof Operation.Call call
        && ids.contains(call.callee().id());
  }
}
