package org.bankwatch.cli.paging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bankwatch.cli.Bankwatch;
import org.bankwatch.testkit.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import picocli.CommandLine;

/** The rules, runbooks, dashboards and compose file, checked without starting them. */
class ShippedFilesTest {
  @Test
  void prometheusAndAlertmanagerAcceptTheirFiles() {
    assertThat(
            Tool.run("promtool", "check", "config", "--lint-fatal", "alert-rules/prometheus.yml"))
        .contains("2 rule files found");
    assertThat(Tool.run("amtool", "check-config", "alert-rules/alertmanager.yml"))
        .contains("SUCCESS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"paging.yml", "health.yml"})
  void everyAlertHasCasesThatPassAndARunbook(String file) throws IOException {
    assertThat(Tool.run("promtool", "test", "rules", "alert-rules/tests/" + file))
        .contains("SUCCESS");

    List<JsonNode> cases = yaml("alert-rules/tests/" + file).findParents("exp_alerts");
    for (JsonNode rule : yaml("alert-rules/rules/" + file).findParents("alert")) {
      String name = rule.get("alert").asText();
      String[] runbook = rule.at("/annotations/runbook").asText().split("#", -1);
      assertThat(cases).map(it -> it.get("alertname").asText()).contains(name);
      assertThat(runbook[1]).isEqualTo(name.toLowerCase(Locale.ROOT));
      assertThat(text(runbook[0])).contains("\n## " + name + "\n");
      assertThat(text("docs/paging.md")).contains("`" + name + "`");
    }
  }

  @Test
  void everyDefaultRuleHasARunbookAndPrometheusNamesNone() throws IOException {
    List<String> rules = yaml("alert-rules/monitor.yml").findValuesAsText("name");

    assertThat(text("alert-rules/runbooks/banks.md"))
        .contains(rules.stream().map(name -> "\n## " + name + "\n").toList());
    assertThat(text("alert-rules/rules/paging.yml") + text("alert-rules/alertmanager.yml"))
        .doesNotContain(rules);
  }

  @Test
  void everyPanelSaysHowToReadItAndEveryPdChartHasALogAxis() throws IOException {
    List<JsonNode> panels = Dashboards.shipped().panels();
    Pattern pd = Pattern.compile("(bankwatch_|\"selector\":\")(\\w+_)?c?pd\\b");

    assertThat(panels).allMatch(panel -> panel.get("description").asText().endsWith("."));
    assertThat(panels)
        .filteredOn(panel -> panel.get("type").asText().equals("timeseries"))
        .filteredOn(panel -> pd.matcher(panel.get("targets").toString()).find())
        .isNotEmpty()
        .map(panel -> panel.at("/fieldConfig/defaults/custom/scaleDistribution/type").asText())
        .containsOnly("log");
  }

  @Test
  void dashboardsUseProvisionedDataSourcesAndLinkToEachOther() throws IOException {
    Dashboards dashboards = Dashboards.shipped();
    List<String> provisioned =
        Dashboards.list(yaml("grafana/provisioning/datasources/bankwatch.yml").get("datasources"))
            .stream()
            .map(ShippedFilesTest::identity)
            .toList();
    List<String> paths =
        dashboards.all().stream().map(it -> "/d/" + it.get("uid").asText()).toList();

    assertThat(dashboards.all().stream().flatMap(it -> it.findValues("datasource").stream()))
        .map(ShippedFilesTest::identity)
        .hasSameElementsAs(provisioned);
    assertThat(dashboards.all().stream().flatMap(it -> it.findValuesAsText("url").stream()))
        .filteredOn(url -> !url.startsWith("/api/"))
        .isNotEmpty()
        .allMatch(url -> paths.contains(url.substring(0, url.indexOf('?'))));
  }

  private static String identity(JsonNode dataSource) {
    return dataSource.get("type").asText() + " " + dataSource.get("uid").asText();
  }

  @Test
  void composeAcceptsItsFile() {
    assertThat(Tool.run("docker-compose", "config", "--services").lines())
        .contains("kafka", "monitor", "simulator", "prometheus", "alertmanager", "grafana");
  }

  @Test
  void composeIsPinnedAndOnLoopbackAndItsCommandsAndFilesExist() throws IOException {
    for (JsonNode service : yaml("docker-compose.yml").get("services")) {
      assertThat(words(service.path("ports"))).allMatch(port -> port.startsWith("127.0.0.1:"));
      assertThat(service.has("healthcheck")).isEqualTo(service.has("ports"));
      words(service.path("volumes"))
          .filter(volume -> volume.startsWith("./"))
          .forEach(it -> assertThat(Project.path(it.substring(0, it.indexOf(':')))).exists());
      if (service.has("build")) {
        String[] command = words(service.get("command")).toArray(String[]::new);
        assertThat(new CommandLine(Bankwatch.class).parseArgs(command).hasSubcommand()).isTrue();
      } else {
        assertThat(service.get("image").asText()).matches(".*:v?\\d+\\.\\d+\\.\\d+");
      }
    }
  }

  private static Stream<String> words(JsonNode array) {
    return Dashboards.list(array).stream().map(JsonNode::asText);
  }

  private static String text(String file) throws IOException {
    return Files.readString(Project.path(file));
  }

  private static JsonNode yaml(String file) throws IOException {
    return new ObjectMapper().valueToTree(new Yaml().load(text(file)));
  }
}
