package dev.cinnabar.library.internal.jdk;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** This process's environment and resources, and the shell. */
public final class Processes {
  /** Makes each update of the I/O state's globals atomic. */
  public static final ReentrantLock GLOBALS_LOCK = new ReentrantLock();

  private static final Map<String, String> INHERITED = Inherited.environment();

  /** A copy of the environment that can be changed, as the JVM's own cannot. */
  public static final Map<String, String> ENVIRONMENT = new ConcurrentHashMap<>(INHERITED);

  private Processes() {}

  public static Outcome shell(String command) {
    Streams.flushAll();
    Map<String, String> changed = new HashMap<>(ENVIRONMENT);
    changed.entrySet().removeAll(INHERITED.entrySet());
    return Outcome.attempt(() -> Outcome.of(Shell.run(command, changed)));
  }

  public static @Nullable String variable(String name) {
    String value = ENVIRONMENT.get(name);
    return value == null ? null : Inherited.checked(name, value);
  }

  /** The names of the environment's variables, each followed by an equals sign. */
  public static String environmentNames() {
    return ENVIRONMENT.keySet().stream().map(name -> name + "=").collect(Collectors.joining());
  }

  /** The processor time of the calling thread, in all or in user mode alone. */
  public static long processorNanos(boolean userOnly) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return userOnly ? threads.getCurrentThreadUserTime() : threads.getCurrentThreadCpuTime();
  }

  public static String platform() {
    return "java-" + Runtime.version().feature() + "-" + System.getProperty("os.arch");
  }

  public static String statistics() {
    Runtime runtime = Runtime.getRuntime();
    return String.format(
        Locale.ROOT,
        "[Processor time: %.3fs, real time: %.3fs, heap: %dk used of %dk]\n",
        processorNanos(false) / 1e9,
        ManagementFactory.getRuntimeMXBean().getUptime() / 1e3,
        (runtime.totalMemory() - runtime.freeMemory()) >> 10,
        runtime.totalMemory() >> 10);
  }

  public static String memoryStatistics() {
    StringBuilder report = new StringBuilder();
    ManagementFactory.getMemoryPoolMXBeans()
        .forEach(pool -> report.append(pool.getName() + ": " + pool.getUsage() + "\n"));
    return report.toString();
  }
}
