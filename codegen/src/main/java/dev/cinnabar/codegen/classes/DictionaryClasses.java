package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.cinnabar.codegen.control.MethodBody;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.layout.Bundle;
import dev.cinnabar.codegen.layout.MethodConvention;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.codegen.tidy.Methods;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes an abstract class for each type class, and a subclass of it for each instance. */
final class DictionaryClasses {
  private DictionaryClasses() {}

  static TypeSpec ofClass(LoweredModule.ClassSlots typeClass, Target target) {
    TypeSpec.Builder dictionary =
        TypeSpec.classBuilder(target.names().dictionaryClass(typeClass.typeClass()).simpleName())
            .addJavadoc("The type class $L.\n", JavaText.code(typeClass.typeClass().toString()))
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.ABSTRACT);
    for (Header slot : typeClass.slots()) {
      MethodConvention convention = target.carriers().convention(slot);
      dictionary.addMethod(
          target
              .methods()
              .method(
                  Identifiers.method(slot.id()),
                  convention.resultType(),
                  convention.parameters(),
                  List.of())
              .addModifiers(Modifier.ABSTRACT)
              .build());
    }
    return dictionary.build();
  }

  static TypeSpec ofInstance(LoweredModule.InstanceSlots instance, Target target) {
    Tag.Instance tag = instance.tag();
    ClassName name = target.names().instanceClass(tag);
    Methods methods = target.methods();
    TypeSpec.Builder dictionary =
        TypeSpec.classBuilder(name.simpleName())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .superclass(target.names().dictionaryClass(tag.typeClass()));
    List<Value> fields = addFields(dictionary, tag, target);
    if (fields.isEmpty()) {
      dictionary.addField(
          methods.constant(
              target.names().dictionaryClass(tag.typeClass()),
              "INSTANCE",
              Expression.create(name, List.of())));
    }
    for (Header slot : instance.slots()) {
      MethodConvention convention = target.carriers().convention(slot);
      List<JavaVariable> parameters = convention.parameters();
      List<Statement> body =
          MethodBody.forwarding(slot, parameters, tag.member(slot), fields, target);
      dictionary.addMethod(
          methods.override(
              Identifiers.method(slot.id()), convention.resultType(), parameters, body));
    }
    return dictionary.build();
  }

  private static List<Value> addFields(
      TypeSpec.Builder dictionary, Tag.Instance tag, Target target) {
    Bundle bundle = Bundle.typed(target.types(), tag.fields());
    List<JavaVariable> parameters = bundle.parameters();
    List<Expression> fields = new ArrayList<>();
    List<Statement> stores = new ArrayList<>();
    for (JavaVariable parameter : parameters) {
      String field = "evidence" + (fields.size() + 1);
      dictionary.addField(parameter.type(), field, Modifier.PRIVATE, Modifier.FINAL);
      fields.add(Expression.THIS.field(field));
      stores.add(new Statement.Assign(Expression.THIS.field(field), parameter.suggest(field)));
    }
    if (!parameters.isEmpty()) {
      dictionary.addMethod(target.methods().constructor(parameters, stores));
    }
    return bundle.receive(fields);
  }
}
