package org.bankwatch.benchmarks.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.common.utils.Utils;

/** One suite's processes, folders and mounts. Closing it ends and removes them all. */
final class Lab implements AutoCloseable {
  /** For processes that die young: a third of their time would go into compiling. */
  static final List<String> SHORT_LIVED = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  /** A background job inherits an ignored SIGINT, and a JVM then leaves it ignored. */
  private static final boolean CAN_RESET_SIGINT =
      Shell.succeeds("env", "--default-signal=INT", "true");

  // Below the ports that the system hands out, so that none is taken while its owner is dead.
  private static final int FIRST_PORT = 15_000;
  private static final int PORTS = 15_000;
  private static final AtomicInteger NEXT_PORT =
      new AtomicInteger((int) (ProcessHandle.current().pid() * 100 % PORTS));

  private static final Duration DUMP_TIME = Duration.ofSeconds(2);

  private final String name;
  private final Path folder;
  private final Path logs;
  private final List<Child> children = new ArrayList<>();
  private final List<Path> mounts = new ArrayList<>();
  private boolean closed;

  Lab(String name, Path logs) throws IOException {
    this.name = name;
    this.logs = logs;
    folder = Files.createTempDirectory("bankwatch-faults-");
  }

  static int freePort() {
    for (int tried = 0; tried < PORTS; tried++) {
      int port = FIRST_PORT + NEXT_PORT.getAndIncrement() % PORTS;
      if (isFree(port)) {
        return port;
      }
    }
    throw new Must.Broken("no port is free");
  }

  private static boolean isFree(int port) {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.isBound();
    } catch (IOException taken) {
      return false;
    }
  }

  Path folder(String child) {
    try {
      return Files.createDirectories(folder.resolve(child));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts {@link Tethered}, with none of the caller's Bankwatch settings. */
  synchronized Child start(
      String role, List<String> jvm, Map<String, String> environment, List<?> arguments) {
    Must.hold(!closed, "the drill has been stopped");
    String title = "%s-%02d-%s".formatted(name, children.size() + 1, role);
    List<String> command = new ArrayList<>();
    if (CAN_RESET_SIGINT) {
      command.addAll(List.of("env", "--default-signal=INT"));
    }
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx1g", "-XX:+ExitOnOutOfMemoryError", "-XX:-UsePerfData"));
    // A killed JVM leaves its unpacked native libraries behind.
    command.add("-Djava.io.tmpdir=" + folder("tmp"));
    command.addAll(jvm);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Tethered.class.getName()));
    arguments.forEach(argument -> command.add(argument.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().keySet().removeIf(key -> key.startsWith("BANKWATCH_"));
    builder.environment().putAll(environment);
    try {
      Child child = new Child(title, builder.start(), logs.resolve(title + ".log"));
      children.add(child);
      return child;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts a file system of its own on the folder, if this user may. */
  synchronized boolean mount(String type, String options, String source, Path point) {
    boolean mounted =
        !closed && Shell.succeeds("mount", "-t", type, "-o", options, source, point.toString());
    if (mounted) {
      mounts.add(point);
    }
    return mounted;
  }

  synchronized boolean unmount(Path point) {
    return Shell.succeeds("umount", point.toString()) && mounts.remove(point);
  }

  synchronized void killAll() {
    children.forEach(Child::kill);
  }

  /** Has each living process print its threads into its log, for the study of a hang. */
  synchronized void dumpThreads() {
    children.stream().filter(Child::isAlive).forEach(child -> child.trySignal("QUIT"));
    Must.pause(DUMP_TIME);
  }

  static void delete(Path tree) {
    try {
      Utils.delete(tree.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      killAll();
      List.copyOf(mounts).forEach(this::unmount);
      delete(folder);
    }
  }
}
