package org.bankwatch.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.bankwatch.app.Monitor;
import org.bankwatch.app.MonitorSettings;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every Kafka client of the product over SASL with TLS. */
class SecuredBrokerTest {
  private static final String PASSWORD = "made-up-for-this-test";

  @TempDir private Path folder;

  @Test
  void theMonitorReplayAndTailAllUseTheSettingsFile() throws Exception {
    Path keys = keyStore();
    Files.writeString(
        Files.createDirectory(folder.resolve("dataset")).resolve("prices.csv"),
        "date,symbol,close\n2024-03-14,A,10\n2024-03-15,A,11\n");
    try (EmbeddedBroker broker =
        EmbeddedBroker.start(folder.resolve("kafka"), 0, brokerSettings(keys))) {
      MonitorSettings settings =
          MonitorSettings.local(broker.bootstrapServers(), folder.resolve("state"), 0);
      settings.kafka().putAll(client(broker, keys, PASSWORD));
      Path good = write("good.properties", client(broker, keys, PASSWORD));
      Path bad = write("bad.properties", client(broker, keys, "another-secret"));
      try (Monitor monitor = Monitor.start(settings)) {
        assertThat(monitor.awaitReady(Stack.PATIENCE)).isTrue();
        assertThat(
                Run.bankwatch("replay", folder.resolve("dataset"), "--kafka-config", good)
                    .exitCode())
            .isZero();

        await().atMost(Stack.PATIENCE).until(() -> tail(good).out().lines().count() == 2);
        await()
            .atMost(Stack.PATIENCE)
            .until(() -> monitor.view().bank("A").map(bank -> bank.daily()).isPresent());
        Run refused = tail(bad);
        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.err())
            .contains("Authentication failed")
            .doesNotContain("another-secret");
      }
    }
  }

  private static Run tail(Path settings) {
    return Run.bankwatch(
        "tail", "pd.daily", "--kafka-config", settings, "--from-beginning", "--exit-at-end");
  }

  private Path keyStore() throws Exception {
    Path file = folder.resolve("keys.p12");
    String arguments =
        "-genkeypair -alias broker -keyalg EC -dname CN=broker -ext san=ip:127.0.0.1 -storepass "
            + PASSWORD;
    ProcessBuilder keytool =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-keystore",
            file.toString());
    keytool.command().addAll(List.of(arguments.split(" ")));
    assertThat(keytool.start().waitFor()).isZero();
    return file;
  }

  private static Map<String, String> brokerSettings(Path keys) {
    Map<String, String> settings = trust(keys);
    settings.put("listener.security.protocol.map", "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT");
    settings.put("sasl.enabled.mechanisms", "PLAIN");
    settings.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
    settings.put(
        "listener.name.clients.plain.sasl.jaas.config",
        login(PASSWORD) + " user_monitor=\"" + PASSWORD + "\";");
    settings.put("ssl.keystore.type", "PKCS12");
    settings.put("ssl.keystore.location", keys.toString());
    settings.put("ssl.keystore.password", PASSWORD);
    return settings;
  }

  private static Map<String, String> client(EmbeddedBroker broker, Path keys, String password) {
    Map<String, String> settings = trust(keys);
    settings.put("bootstrap.servers", broker.bootstrapServers());
    settings.put("security.protocol", "SASL_SSL");
    settings.put("sasl.mechanism", "PLAIN");
    settings.put("sasl.jaas.config", login(password) + ";");
    return settings;
  }

  private static Map<String, String> trust(Path keys) {
    return new HashMap<>(
        Map.of(
            "ssl.truststore.type",
            "PKCS12",
            "ssl.truststore.location",
            keys.toString(),
            "ssl.truststore.password",
            PASSWORD));
  }

  private static String login(String password) {
    return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"monitor\" password=\""
        + password
        + "\"";
  }

  private Path write(String name, Map<String, String> settings) throws Exception {
    Properties properties = new Properties();
    properties.putAll(settings);
    try (Writer writer = Files.newBufferedWriter(folder.resolve(name))) {
      properties.store(writer, null);
    }
    return folder.resolve(name);
  }
}
