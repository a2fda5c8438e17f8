package org.bankwatch.benchmarks.faults;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.cli.Bankwatch;

/**
 * The entry point of every process in a drill: a Bankwatch command, or {@code broker FOLDER PORT
 * KEY=VALUE...}. It ends when its standard input closes, so it cannot outlive a killed driver.
 */
public final class Tethered {
  static final String BROKER = "broker";
  static final String BROKER_UP = "The broker is up.";

  private Tethered() {}

  public static void main(String[] arguments) throws InterruptedException {
    Thread tether = new Thread(Tethered::haltWithDriver, "tether");
    tether.setDaemon(true);
    tether.start();
    if (arguments[0].equals(BROKER)) {
      broker(arguments);
    } else {
      Bankwatch.main(arguments);
    }
  }

  private static void broker(String[] arguments) throws InterruptedException {
    Map<String, String> settings = new HashMap<>();
    Arrays.stream(arguments, 3, arguments.length)
        .map(setting -> setting.split("=", 2))
        .forEach(pair -> settings.put(pair[0], pair[1]));
    EmbeddedBroker broker =
        EmbeddedBroker.start(Path.of(arguments[1]), Integer.parseInt(arguments[2]), settings);
    Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
    System.out.println(BROKER_UP);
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
