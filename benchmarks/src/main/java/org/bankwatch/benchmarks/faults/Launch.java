package org.bankwatch.benchmarks.faults;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a monitor is started.
 *
 * @param kafka Kafka settings that differ from the product's own
 * @param options those of {@code run}, apart from the folder and the HTTP port
 */
record Launch(Lab lab, List<String> jvm, Map<String, String> kafka, List<Object> options) {

  static Launch of(Lab lab, Plan plan, Object... options) {
    return new Launch(lab, Lab.SHORT_LIVED, plan.kafka(), List.of(options));
  }

  Launch setting(String key, Object value) {
    Map<String, String> more = new TreeMap<>(kafka);
    more.put(key, value.toString());
    return new Launch(lab, jvm, more, options);
  }

  Launch option(String name, Object value) {
    List<Object> more = new ArrayList<>(options);
    more.addAll(List.of(name, value));
    return new Launch(lab, jvm, kafka, more);
  }

  /** A killed member holds its place this long: the least that an unchanged broker allows. */
  Launch withShortSession() {
    return setting("session.timeout.ms", 6_000);
  }

  /** Tasks move at once, and not a minute later when a copy has been warmed up. */
  Launch withoutWarmUp() {
    return setting("acceptable.recovery.lag", Integer.MAX_VALUE);
  }

  /** With the compiler and collector that users have, for a process that is timed. */
  Launch withUsualJvm() {
    return new Launch(lab, List.of(), kafka, options);
  }

  MonitorProcess start(Path dataDir) {
    return start(dataDir, Lab.freePort());
  }

  MonitorProcess start(Path dataDir, int httpPort) {
    List<Object> arguments =
        new ArrayList<>(List.of("run", "--data-dir", dataDir, "--http-port", httpPort));
    arguments.addAll(options);
    Map<String, String> environment = new TreeMap<>();
    kafka.forEach(
        (key, value) ->
            environment.put(
                "BANKWATCH_KAFKA_" + key.toUpperCase(Locale.ROOT).replace('.', '_'), value));
    return new MonitorProcess(
        this, lab.start("monitor", jvm, environment, arguments), dataDir, httpPort);
  }
}
