package dev.cinnabar.runtime.internal;

import dev.cinnabar.runtime.MercuryException;

/** Carries a value from {@code exception.throw} to a {@code try} goal. */
public final class Thrown extends MercuryException {
  private static final long serialVersionUID = 1L;

  private final transient TypeInfo type;
  private final transient Object value;
  private final transient Closure description;

  /** {@code description} is a function without arguments, called only if a message is wanted. */
  public Thrown(TypeInfo type, Object value, Closure description) {
    this.type = type;
    this.value = value;
    this.description = description;
  }

  public TypeInfo type() {
    return type;
  }

  /** The value as Mercury holds it. */
  public Object held() {
    return value;
  }

  @Override
  public Object value() {
    boolean isSoftwareError = type.toString().equals("exception.software_error");
    return isSoftwareError ? type.argumentsOf(value)[0].value() : Outgoing.convert(type, value);
  }

  /** A closure cannot be sent to another JVM, so only the message goes. */
  private Object writeReplace() {
    SoftwareError message = new SoftwareError(getMessage());
    message.setStackTrace(getStackTrace());
    return message;
  }

  @Override
  public String getMessage() {
    return String.valueOf(description.call());
  }
}
