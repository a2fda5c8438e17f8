package org.bankwatch.benchmarks.faults;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import kafka.Kafka;
import kafka.tools.StorageTool;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.cli.Bankwatch;

/**
 * The entry point of every process in a drill: a Bankwatch command, {@code node FOLDER PORT
 * KEY=VALUE...} for the embedded broker with other settings, or {@code stock FILE} for Kafka's own
 * main class. It ends when its standard input closes, so it cannot outlive a killed driver.
 */
public final class Tethered {
  static final String NODE = "node";
  static final String STOCK = "stock";
  private static final String STOCK_CLUSTER = "bankwatch-drill-stockA";

  private Tethered() {}

  public static void main(String[] arguments) throws InterruptedException {
    Thread tether = new Thread(Tethered::haltWithDriver, "tether");
    tether.setDaemon(true);
    tether.start();
    switch (arguments[0]) {
      case NODE -> node(arguments);
      case STOCK -> stock(arguments[1]);
      default -> Bankwatch.main(arguments);
    }
  }

  /** The two steps of the apache/kafka image. */
  private static void stock(String settings) {
    String[] format = {"format", "--ignore-formatted", "-t", STOCK_CLUSTER, "-c", settings};
    StorageTool.execute(format, System.out);
    Kafka.main(new String[] {settings});
  }

  private static void node(String[] arguments) throws InterruptedException {
    Map<String, String> settings = new HashMap<>();
    Arrays.stream(arguments, 3, arguments.length)
        .map(setting -> setting.split("=", 2))
        .forEach(pair -> settings.put(pair[0], pair[1]));
    EmbeddedBroker broker =
        EmbeddedBroker.start(Path.of(arguments[1]), Integer.parseInt(arguments[2]), settings);
    Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
    new CountDownLatch(1).await();
  }

  private static void haltWithDriver() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      System.err.println("The driver has gone: " + e.getMessage());
    }
    Runtime.getRuntime().halt(1);
  }
}
