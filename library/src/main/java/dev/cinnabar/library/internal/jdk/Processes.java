package dev.cinnabar.library.internal.jdk;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;

/** This process's environment and resources, and the shell. */
public final class Processes {
  /** Makes each update of the I/O state's globals atomic. */
  public static final ReentrantLock GLOBALS_LOCK = new ReentrantLock();

  /** A copy of the environment that can be changed, as the JVM's own cannot. */
  public static final Map<String, String> ENVIRONMENT = new ConcurrentHashMap<>(System.getenv());

  private Processes() {}

  /** Runs a command in the system's shell, on this process's standard streams. */
  public static Outcome shell(String command) {
    Streams.flushAll();
    List<String> words =
        File.separatorChar == '\\'
            ? List.of("cmd.exe", "/c", command)
            : List.of("/bin/sh", "-c", command);
    ProcessBuilder shell = new ProcessBuilder(words).inheritIO();
    shell.environment().putAll(ENVIRONMENT);
    return Outcome.attempt(() -> Outcome.of(shell.start().onExit().join().exitValue()));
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
