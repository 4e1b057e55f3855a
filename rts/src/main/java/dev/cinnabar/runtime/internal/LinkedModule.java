package dev.cinnabar.runtime.internal;

/**
 * The superclass of each module's class. Code from before there were {@link ModuleLink}s lacks it,
 * and checks nothing, so the library must refuse that code itself.
 */
public abstract class LinkedModule {
  private static volatile boolean hasLinkedCaller;

  protected LinkedModule() {}

  static void expectOnlyLinkedCallers() {
    hasLinkedCaller = true;
  }

  /**
   * For a class of the library that is being loaded. A program that has checked a link pays
   * nothing.
   */
  protected static void refuseUnlinkedCallers() {
    if (!hasLinkedCaller) {
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
          .forEach(LinkedModule::refuseIfUnlinked);
    }
  }

  private static void refuseIfUnlinked(StackWalker.StackFrame frame) {
    Class<?> caller = frame.getDeclaringClass().getNestHost();
    boolean isCompiledModule =
        caller.getName().endsWith("Module")
            && caller.getResource(caller.getSimpleName() + ".origins") != null;
    if (isCompiledModule && !LinkedModule.class.isAssignableFrom(caller)) {
      throw StaleModuleError.ofLibrary(caller.getName());
    }
  }
}
