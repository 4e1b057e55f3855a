package dev.cinnabar.codegen.names;

import com.palantir.javapoet.ClassName;

/** The classes of the runtime, which the compiler knows only by name. */
public final class RuntimeClasses {
  public static final ClassName ALTERNATIVES = named("Alternatives");
  public static final ClassName CLOSURE = named("Closure");
  public static final ClassName DATA = named("Data");
  public static final ClassName ENUMERATION_TYPE = named("EnumerationType");
  public static final ClassName FACT_TABLE = named("FactTable");
  public static final ClassName FOREIGN_TYPE = named("ForeignType");
  public static final ClassName SOLVER_TYPE = named("SolverType");
  public static final ClassName KEY_HASHES = named("KeyHashes");
  public static final ClassName MAP_VALUE = named("MapValue");
  public static final ClassName LAUNCHER = named("Launcher");
  public static final ClassName LINKED_MODULE = named("LinkedModule");
  public static final ClassName MODULE_LINK = named("ModuleLink");
  public static final ClassName RUNTIME_BUILD = named("RuntimeBuild");
  public static final ClassName ORDERING = named("Ordering");
  public static final ClassName OUTPUTS = named("Outputs");
  public static final ClassName PACKED_TERM = named("PackedTerm");
  public static final ClassName SOFTWARE_ERROR = named("SoftwareError");
  public static final ClassName STRUCTURE = named("Structure");
  public static final ClassName SUBTYPE = named("Subtype");
  public static final ClassName SWITCHES = named("Switches");
  public static final ClassName THREAD_LOCAL_MUTABLE = named("ThreadLocalMutable");
  public static final ClassName TYPE_INFO = named("TypeInfo");
  public static final ClassName TYPES = named("Types");
  public static final ClassName UNION_TYPE = named("UnionType");

  private RuntimeClasses() {}

  public static ClassName named(String simpleName) {
    return ClassName.get("dev.cinnabar.runtime.internal", simpleName);
  }
}
