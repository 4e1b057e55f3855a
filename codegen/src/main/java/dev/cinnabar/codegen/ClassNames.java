package dev.cinnabar.codegen;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.codegen.api.ApiNames;
import dev.cinnabar.codegen.names.JavaNames;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.routines.form.Tag;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The Java classes that stand for declarations. Compiled code that names one relies on its name.
 */
public final class ClassNames {
  private final JavaNames names;
  private final ApiNames api;

  public ClassNames(Program program, Function<ModuleName, String> packages) {
    this.names = new JavaNames(program, ModuleName.BUILTIN, packages);
    this.api = new ApiNames(program, packages);
  }

  public List<String> ofType(Symbol type) {
    return Stream.concat(
            Stream.of(names.valueClass(type), names.descriptorClass(type)),
            api.typeClass(type).stream())
        .map(ClassName::canonicalName)
        .toList();
  }

  public String ofClass(Symbol typeClass) {
    return names.dictionaryClass(typeClass).canonicalName();
  }

  public String ofInstance(Tag.Instance instance) {
    return names.instanceClass(instance).canonicalName();
  }
}
