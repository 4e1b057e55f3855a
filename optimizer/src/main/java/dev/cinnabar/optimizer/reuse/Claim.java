package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the pass has relied on: that {@code code} keeps its contract if callers give up {@code
 * inputs}. {@code callees} gives the number of the claim that each call relies on, by the identity
 * of its step. Without code, it is another module's promise.
 */
public record Claim(
    RoutineId id,
    @Nullable Routine code,
    List<Parts> inputs,
    Contract contract,
    IdentityHashMap<Step.Apply, Integer> callees) {}
