package dev.cinnabar.frontend.scope;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.term.QualifiedName;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What took the place of the names that the standard library had in releases before 22.01. */
public final class RemovedNames {
  /** Each line has an old module, then the one to use. */
  public static final Map<String, String> MODULES =
      table(
          """
          bintree map
          bintree_set set
          graph digraph
          lexer mercury_term_lexer
          parser mercury_term_parser
          relation digraph
          svarray array
          svbag bag
          svbimap bimap
          sveqvclass eqvclass
          svlist list
          svmap map
          svmulti_map multi_map
          svpqueue pqueue
          svqueue queue
          svrelation digraph
          svset set
          svstack stack
          svvarset varset
          """);

  /** Each line has an old name, then the one to use. */
  public static final Map<String, String> NAMES =
      table(
          """
          array.bsearch array.binary_search
          array.least_index array.min
          array.greatest_index array.max
          array2d.new array2d.init
          bag.to_set_without_duplicates bag.to_set
          bitmap.new bitmap.init
          char.det_int_to_digit char.det_int_to_decimal_digit
          char.digit_to_int char.base_digit_to_int
          char.int_to_digit char.base_int_to_digit
          dir.basename_det dir.det_basename
          hash_table.new hash_table.init
          hash_table.new_default hash_table.init_default
          int.to_float float.float
          integer.int integer.det_to_int
          io.make_temp io.make_temp_file
          io.tmpnam io.make_temp_file
          io.read_anything io.read
          io.write_anything io.write
          io.current_input_stream io.input_stream
          io.current_output_stream io.output_stream
          io.current_binary_input_stream io.binary_input_stream
          io.current_binary_output_stream io.binary_output_stream
          list.index0_det list.det_index0
          list.index1_det list.det_index1
          list.last_det list.det_last
          list.replace_nth_det list.det_replace_nth
          list.split_last_det list.det_split_last
          list.takewhile list.take_while
          stack.pop_det stack.det_pop
          stack.top_det stack.det_top
          store.new store.init
          string.foldl_substring string.foldl_between
          string.foldl2_substring string.foldl2_between
          string.foldr_substring string.foldr_between
          string.index_det string.det_index
          string.remove_suffix_det string.det_remove_suffix
          string.set_char_det string.det_set_char
          string.substring string.between
          string.unsafe_substring string.unsafe_between
          term.det_term_to_type term_conversion.det_term_to_type
          term.term_to_type term_conversion.term_to_type
          term.try_term_to_type term_conversion.try_term_to_type
          term.type_to_term term_conversion.type_to_term
          term.univ_to_term term_conversion.univ_to_term
          term.var_id term.var_to_int
          thread.semaphore.new thread.semaphore.init
          version_array.new version_array.init
          version_array2d.new version_array2d.init
          version_bitmap.new version_bitmap.init
          version_hash_table.new version_hash_table.init
          version_hash_table.new_default version_hash_table.init_default
          version_store.new version_store.init
          """);

  private RemovedNames() {}

  private static Map<String, String> table(String lines) {
    return lines
        .lines()
        .map(line -> line.split(" "))
        .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
  }

  public static Optional<String> ofModule(ModuleName module) {
    return Optional.ofNullable(MODULES.get(module.toString()))
        .map(other -> NameError.MODULE_REPLACED.text(module, other));
  }

  /** The hint for a name that one of some modules used to have. */
  static Optional<String> of(QualifiedName name, Collection<ModuleName> modules) {
    return modules.stream()
        .filter(module -> module.endsWith(name.qualifier()))
        .map(module -> module + "." + name.name())
        .filter(NAMES::containsKey)
        .findFirst()
        .map(old -> NameError.REPLACED.text(old, requireNonNull(NAMES.get(old))));
  }
}
