package org.bankwatch.cli.paging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bankwatch.testkit.Project;

/** Runs the queries of the shipped dashboards the way that Grafana and Infinity would. */
record Dashboards(List<JsonNode> all) {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{?(\\w+)}?");
  private static final Pattern LABEL_VALUES = Pattern.compile("label_values\\((.+), (\\w+)\\)");
  private static final Pattern LEGEND_LABEL = Pattern.compile("\\{\\{(\\w+)}}");

  static Dashboards shipped() throws IOException {
    List<JsonNode> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(Project.path("grafana/dashboards"))) {
      for (Path file : files.sorted().toList()) {
        all.add(Http.parse(Files.readString(file)));
      }
    }
    return new Dashboards(all);
  }

  List<JsonNode> panels() {
    return all.stream().flatMap(dashboard -> list(dashboard.get("panels")).stream()).toList();
  }

  /** The objects with this key, in panels, variables and annotations alike. */
  List<JsonNode> having(String key) {
    return all.stream().flatMap(dashboard -> dashboard.findParents(key).stream()).toList();
  }

  static List<JsonNode> list(Iterable<JsonNode> nodes) {
    List<JsonNode> list = new ArrayList<>();
    nodes.forEach(list::add);
    return list;
  }

  /** A panel's queries must have data, with the labels that its legends and columns name. */
  static void checkPromQl(JsonNode panel, Http prometheus, Map<String, String> variables) {
    List<String> labels = new ArrayList<>();
    for (JsonNode target : panel.get("targets")) {
      String promQl = fill(target.get("expr").asText(), variables);
      long now = Instant.now().getEpochSecond();
      JsonNode answer =
          target.get("instant").asBoolean()
              ? prometheus.json("/api/v1/query", Map.of("query", promQl))
              : prometheus.json(
                  "/api/v1/query_range",
                  Map.of("query", promQl, "start", "" + (now - 10), "end", "" + now, "step", "5"));
      List<JsonNode> series = list(answer.at("/data/result"));
      assertThat(series).as(promQl).isNotEmpty();
      assertThat(answer.toString()).as(promQl).doesNotContain("\"NaN\"", "Inf\"");
      List<String> found = new ArrayList<>();
      series.forEach(it -> it.get("metric").fieldNames().forEachRemaining(found::add));
      Matcher legend = LEGEND_LABEL.matcher(target.get("legendFormat").asText());
      assertThat(found).as(promQl).containsAll(legend.results().map(it -> it.group(1)).toList());
      labels.addAll(found);
    }
    List<String> columns =
        panel.path("transformations").findValues("names").stream()
            .flatMap(names -> list(names).stream().map(JsonNode::asText))
            .filter(name -> !name.startsWith("Value"))
            .toList();
    assertThat(labels).as(panel.get("title").asText()).containsAll(columns);
  }

  static void checkVariable(String query, Http prometheus, Map<String, String> variables) {
    Matcher parts = LABEL_VALUES.matcher(fill(query, variables));
    assertThat(parts.matches()).as(query).isTrue();
    String path = "/api/v1/label/" + parts.group(2) + "/values";
    assertThat(prometheus.json(path, Map.of("match[]", parts.group(1))).get("data"))
        .as(query)
        .isNotEmpty();
  }

  /** Every row must have every column, and some row a value of the column's type. */
  static void checkApi(JsonNode query, Http monitor, Map<String, String> variables) {
    Map<String, String> parameters = new TreeMap<>();
    for (JsonNode parameter : query.at("/url_options/params")) {
      parameters.put(
          parameter.get("key").asText(), fill(parameter.get("value").asText(), variables));
    }
    String url = query.get("url").asText();
    List<JsonNode> rows = list(monitor.json(url, parameters));
    for (JsonNode column : query.get("columns")) {
      String name = column.get("selector").asText();
      String where = name + " of " + url + parameters;
      assertThat(rows).as(where).isNotEmpty().allMatch(row -> row.has(name));
      assertThat(rows.stream().map(row -> row.get(name)).filter(value -> !value.isNull()))
          .as(where)
          .isNotEmpty()
          .allMatch(value -> fits(value, column.get("type").asText()));
    }
  }

  private static boolean fits(JsonNode value, String type) {
    return switch (type) {
      case "number" -> value.isNumber();
      case "timestamp" -> Instant.parse(value.asText()).isAfter(Instant.EPOCH);
      default -> value.isValueNode();
    };
  }

  private static String fill(String text, Map<String, String> variables) {
    return VARIABLE.matcher(text).replaceAll(found -> valueOf(found, variables));
  }

  private static String valueOf(MatchResult variable, Map<String, String> variables) {
    assertThat(variables).containsKey(variable.group(1));
    return Matcher.quoteReplacement(variables.get(variable.group(1)));
  }
}
