package dev.cinnabar.runtime.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A compiled module as other modules meet it. It guarantees some facts, such as a layout or a
 * signature, and relies on those of others. Each fact is a hash of fixed width. Before any code of
 * a module runs, all that it relies on is checked, however the class path has been put together.
 *
 * <p>Nothing here uses a lambda, because the first one costs a short run much of its time.
 */
public abstract class ModuleLink {
  /** The length of a fact, with the space that follows it. */
  private static final int WIDTH = 9;

  private static final Object LOCK = new Object();

  private final String module;
  private final List<ModuleLink> before = new ArrayList<>();
  private final List<ModuleLink> after = new ArrayList<>();
  private final List<ModuleLink> used = new ArrayList<>();
  private String sought = "";
  private @Nullable String guarantees;
  private boolean isChecked;

  /** A thread that misses this starts the modules again, which does nothing. */
  private boolean isStarted;

  protected ModuleLink(String module) {
    this.module = module;
  }

  /** Whether the library on the class path is the one that the module was compiled with. */
  protected abstract boolean hasItsLibrary();

  /** The facts that hold of this module, in order. */
  protected abstract String guarantees();

  /** Calls {@link #seek} for each module that this one needs, and then says how it needs it. */
  protected abstract void dependencies();

  /** Runs this module's own initialisers, unless they have run. */
  protected void initialise() {}

  /** Names the module whose classes are about to be loaded, in case they are missing. */
  protected final ModuleLink seek(String dependency) {
    sought = dependency;
    return this;
  }

  /** Rules out a class of an earlier format that hides the one which the link goes with. */
  public final ModuleLink in(Class<?> code) {
    if (!LinkedModule.class.isAssignableFrom(code)) {
      throw StaleModuleError.ofEarlierFormat(sought);
    }
    return this;
  }

  /** Needs a module that is initialised before this one. */
  public final void imports(ModuleLink other, String facts) {
    uses(other, facts);
    before.add(other);
  }

  /** Needs a submodule, which is initialised after this one. */
  public final void includes(ModuleLink other, String facts) {
    uses(other, facts);
    after.add(other);
  }

  public final void uses(ModuleLink other, String facts) {
    for (int at = 0; at < facts.length(); at += WIDTH) {
      if (!other.holds(facts, at)) {
        throw StaleModuleError.ofChange(module, sought);
      }
    }
    used.add(other);
  }

  /**
   * This link, or a {@link StaleModuleError} if it or any that it needs relies on what is not so.
   */
  public final ModuleLink checked() {
    synchronized (LOCK) {
      LinkedModule.expectOnlyLinkedCallers();
      List<ModuleLink> reached = new ArrayList<>(List.of(this));
      Set<ModuleLink> seen = new HashSet<>(reached);
      for (int index = 0; index < reached.size(); index++) {
        ModuleLink link = reached.get(index);
        if (!link.isChecked) {
          link.checkOwnNeeds();
          for (ModuleLink other : link.used) {
            if (seen.add(other)) {
              reached.add(other);
            }
          }
        }
      }
      for (ModuleLink link : reached) {
        link.isChecked = true;
      }
    }
    return this;
  }

  /** Checks the module and all that it needs, and runs their initialisers, unless that is done. */
  public final void start() {
    if (!isStarted) {
      checked().initialiseInOrder(new HashSet<>());
      isStarted = true;
    }
  }

  private void initialiseInOrder(Set<ModuleLink> seen) {
    if (seen.add(this)) {
      for (ModuleLink other : before) {
        other.initialiseInOrder(seen);
      }
      initialise();
      for (ModuleLink other : after) {
        other.initialiseInOrder(seen);
      }
    }
  }

  private void checkOwnNeeds() {
    if (!isLibraryRight()) {
      throw StaleModuleError.ofLibrary(module);
    }
    before.clear();
    after.clear();
    used.clear();
    try {
      dependencies();
    } catch (NoClassDefFoundError missing) {
      throw StaleModuleError.ofAbsence(module, sought);
    }
  }

  private boolean isLibraryRight() {
    try {
      return hasItsLibrary();
    } catch (LinkageError ofAnEarlierFormat) {
      return false;
    }
  }

  /** Whether the fact at some place in a text is among this module's guarantees. */
  private boolean holds(String facts, int at) {
    if (guarantees == null) {
      guarantees = guarantees();
    }
    int low = 0;
    int high = guarantees.length() / WIDTH;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = 0;
      for (int index = 0; order == 0 && index < WIDTH; index++) {
        order = guarantees.charAt(middle * WIDTH + index) - facts.charAt(at + index);
      }
      if (order == 0) {
        return true;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return false;
  }
}
