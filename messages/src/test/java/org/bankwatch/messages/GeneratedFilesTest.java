package org.bankwatch.messages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.bankwatch.testkit.Project;
import org.junit.jupiter.api.Test;

/** The files that follow from the list of fields. {@code -Dregenerate} rewrites them. */
class GeneratedFilesTest {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  @Test
  void theSchemaOfReadingsHasEveryField() throws IOException {
    ObjectNode schema = MAPPER.createObjectNode();
    schema.put("$schema", "https://json-schema.org/draft/2020-12/schema").put("title", "Reading");
    schema
        .put("description", "A record on pd.daily or pd.live, keyed by symbol.")
        .put("type", "object");
    List.of(
            "symbol",
            "system",
            "date",
            "time",
            "live",
            "status",
            "alert_level",
            "absent",
            "revision",
            "simulated")
        .forEach(schema.putArray("required")::add);
    ObjectNode properties = schema.putObject("properties");
    add(properties, "symbol", "string", "The bank or firm");
    add(properties, "system", "string", "Its system");
    add(properties, "date", "string", "The trading day").put("format", "date");
    add(properties, "time", "string", "The trade's time, or the closing time")
        .put("format", "date-time");
    add(properties, "live", "boolean", "Whether the day is still open");
    add(
        properties,
        "extended_hours",
        "boolean",
        "True for a trade outside regular hours, which is dated on the next session; else absent");
    choices(
        add(properties, "status", "string", "How far the figures can be trusted"),
        Reading.Status.values());
    choices(
        add(properties, "dd_basis", "string", "The field that dd is"),
        Field.MERTON_GARCH_DD,
        Field.HALL_MILES_DD);
    choices(
        add(properties, "alert_level", "string", "The highest severity that is on"),
        Severity.values());
    for (Field field : Field.ALL) {
      ObjectNode figure = add(properties, field.wireName(), "number", field.description());
      if (field.unit() == Field.Unit.PROBABILITY) {
        figure.put("minimum", 0).put("maximum", 1);
      }
    }
    ObjectNode absent =
        add(properties, "absent", "object", "The reason for each figure that is missing");
    choices(absent.putObject("additionalProperties"), Absence.values());
    for (String model : List.of("garch", "garch_m", "tail")) {
      choices(
          add(properties, model + "_fit", "string", "How the latest fit ended"),
          Reading.Outcome.values());
      add(properties, model + "_fitted_on", "string", "The last day behind the parameters in use")
          .put("format", "date");
    }
    add(properties, "notes", "array", "Warnings about the inputs")
        .putObject("items")
        .put("type", "string");
    add(properties, "revision", "integer", "Rises when a correction publishes the day again");
    add(properties, "simulated", "boolean", "Whether the bank is fictional");

    assertUpToDate(
        Project.path("messages/src/main/resources/org/bankwatch/messages/schemas/reading.json"),
        MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(schema).replace("\r", "")
            + "\n");
  }

  @Test
  void theManualHasEveryFieldAndReason() throws IOException {
    StringBuilder fields = new StringBuilder();
    for (Field field : Field.ALL) {
      fields.append(
          "| `%s` | %s | %s | %s |\n"
              .formatted(
                  field.wireName(),
                  field.unit().wireName().replace('_', ' '),
                  field.live() ? "yes" : "",
                  field.description()));
    }
    StringBuilder reasons = new StringBuilder();
    for (Absence reason : Absence.values()) {
      reasons.append("| `%s` | %s |\n".formatted(reason.wireName(), reason.description()));
    }
    Path page = Project.path("docs/readings.md");
    String text = withRows(Files.readString(page), "figure", fields);

    assertUpToDate(page, withRows(text, "reason", reasons));
  }

  @Test
  void theManualHasEveryFigureOfASystem() throws IOException {
    StringBuilder rows = new StringBuilder();
    Field.OF_SYSTEMS.forEach(
        it -> rows.append("| `%s` | %s |\n".formatted(it.wireName(), it.description())));
    Path page = Project.path("docs/whole-system.md");
    assertUpToDate(page, withRows(Files.readString(page), "figure", rows));
  }

  /** The page, with new rows in the table whose first heading this is. */
  private static String withRows(String page, String heading, CharSequence rows) {
    assertThat(page).contains("\n| " + heading + " |");
    return page.replaceFirst(
        "(?m)(^\\| " + heading + " \\|.*\\n.*\\n)(\\|.*\\n)*",
        "$1" + Matcher.quoteReplacement(rows.toString()));
  }

  private static void assertUpToDate(Path file, String expected) throws IOException {
    if (System.getProperty("regenerate") != null) {
      Files.writeString(file, expected);
    }
    assertThat(file).as("run: mvn -pl messages -am test -Dregenerate").hasContent(expected);
  }

  private static ObjectNode add(
      ObjectNode properties, String name, String type, String description) {
    return properties.putObject(name).put("type", type).put("description", description);
  }

  private static void choices(ObjectNode property, Named... values) {
    ArrayNode names = property.putArray("enum");
    List.of(values).forEach(value -> names.add(value.wireName()));
  }
}
