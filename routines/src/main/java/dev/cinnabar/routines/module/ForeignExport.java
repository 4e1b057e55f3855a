package dev.cinnabar.routines.module;

import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.routines.form.ForeignVariable;
import dev.cinnabar.routines.form.Header;
import java.util.List;

/**
 * A procedure that foreign code calls by {@code name}. {@code flows} are those of its arguments,
 * and the variables go with the header's inputs and outputs.
 */
public record ForeignExport(
    String name,
    Header header,
    List<Flow> flows,
    List<ForeignVariable> inputs,
    List<ForeignVariable> outputs) {}
