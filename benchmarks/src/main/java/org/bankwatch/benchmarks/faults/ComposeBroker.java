package org.bankwatch.benchmarks.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;

/**
 * The service {@code kafka} of a compose file, as a process: the same settings, with loopback for
 * its hosts, free ports for its own, and a folder for its volume.
 *
 * @param command a Bankwatch command, or empty for the apache/kafka image
 * @param environment that image's settings
 */
record ComposeBroker(List<String> command, Map<String, String> environment, Path mountPoint) {
  private static final String SETTING = "KAFKA_";
  private static final Pattern ADDRESS = Pattern.compile("(?<=[/=@])[\\w.]*:(\\d{4,5})\\b");

  /** Where the services in compose find the broker. */
  private static final String INSIDE_PORT = "19092";

  static ComposeBroker of(Path file) throws IOException {
    return parse(Files.readString(file));
  }

  static ComposeBroker ofLastRelease() throws IOException {
    try (InputStream file = ComposeBroker.class.getResourceAsStream("compose-0.2.0.yml")) {
      return parse(new String(Objects.requireNonNull(file).readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  private static ComposeBroker parse(String yaml) {
    JsonNode service = new ObjectMapper().valueToTree(new Yaml().load(yaml)).at("/services/kafka");
    List<String> command = new ArrayList<>();
    service.path("command").forEach(word -> command.add(word.asText()));
    Map<String, String> environment = new TreeMap<>();
    service
        .path("environment")
        .properties()
        .forEach(it -> environment.put(it.getKey(), it.getValue().asText()));
    String volume = service.at("/volumes/0").asText();
    Must.hold(volume.startsWith("kafka:"), "compose has no service kafka with the volume kafka");
    return new ComposeBroker(command, environment, Path.of(volume.substring("kafka:".length())));
  }

  /** Starts it in a container's stead: a new folder, in which only the volume is not new. */
  BrokerProcess start(Lab lab, String name, Path volume, int port) {
    try {
      return new BrokerProcess(lab, port, arguments(lab.folder(name), volume, port)).awaitUp();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<?> arguments(Path container, Path volume, int port) throws IOException {
    Files.createSymbolicLink(container.resolve(mountPoint.getFileName()), volume);
    Map<String, Integer> ports = new HashMap<>(Map.of(INSIDE_PORT, port));
    UnaryOperator<String> local =
        text ->
            ADDRESS
                .matcher(text)
                .replaceAll(
                    it ->
                        BrokerProcess.address(
                            ports.computeIfAbsent(it.group(1), unused -> Lab.freePort())))
                .replace("0.0.0.0", "127.0.0.1")
                .replace(String.valueOf(mountPoint.getParent()), container.toString());
    if (!command.isEmpty()) {
      return command.stream().map(local).toList();
    }
    Path file = container.resolve("server.properties");
    Files.write(
        file,
        environment.entrySet().stream()
            .map(it -> property(it.getKey()) + "=" + local.apply(it.getValue()))
            .toList());
    return List.of(Tethered.STOCK, file);
  }

  private static String property(String variable) {
    return variable.substring(SETTING.length()).toLowerCase(Locale.ROOT).replace('_', '.');
  }
}
