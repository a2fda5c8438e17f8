package org.bankwatch.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class KafkaOptionsTest {
  @Test
  void theFlagBeatsTheEnvironmentWhichBeatsTheFile(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("kafka.properties"),
            "bootstrap.servers=file\nsecurity.protocol=SSL\nclient.rack=a\n");
    KafkaOptions options =
        CommandLine.populateCommand(
            new KafkaOptions(), "--kafka-config", file.toString(), "--bootstrap-servers", "flag");

    assertThat(
            options.settings(
                Map.of(
                    "BANKWATCH_KAFKA_SECURITY_PROTOCOL",
                    "SASL_SSL",
                    "BANKWATCH_KAFKA_BOOTSTRAP_SERVERS",
                    "variable",
                    "HOME",
                    "x")))
        .isEqualTo(
            Map.of(
                "bootstrap.servers", "flag", "security.protocol", "SASL_SSL", "client.rack", "a"));
  }
}
