package org.bankwatch.app.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bankwatch.app.view.Samples.aggregate;
import static org.bankwatch.app.view.Samples.close;
import static org.bankwatch.app.view.Samples.covar;
import static org.bankwatch.app.view.Samples.instrument;
import static org.bankwatch.app.view.Samples.raised;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.app.view.OutputTopics;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.app.view.Samples;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.UnavailableException;
import org.bankwatch.testkit.TestKafka;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HttpServerTest {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  private static final List<String> ODD =
      List.of("A/B", "<script>x</script>", "=cmd()", "..", "a+b&c=%, \"Ö\"");
  private static final ReferenceData BOOK = new ReferenceData();

  @TempDir private static Path folder;
  private static TestKafka broker;
  private static OutputView view;
  private static HttpServer server;

  private record Problems(List<String> notLive, List<String> notReady) implements Health {
    static final Problems NONE = new Problems(List.of(), List.of());
  }

  @BeforeAll
  static void start() throws Exception {
    broker = TestKafka.start(EmbeddedBroker::start, EmbeddedBroker::bootstrapServers);
    Stream.of("JPM", "LEH", "C", "NEW").forEach(symbol -> BOOK.add(instrument(symbol, Kind.BANK)));
    BOOK.add(instrument("SPX", Kind.INDEX));
    Alert over = raised("JPM", Severity.WARNING, "2008-09-10T16:00");
    OutputTopics output = new OutputTopics(broker.bootstrapServers()).create();
    output.publish(
        close("JPM", "2008-09-10", 3),
        close("JPM", "2008-09-11", 2.5),
        close("JPM", "2008-12-31", 2),
        close("LEH", "2008-09-15", -1.5),
        close("C", "2008-12-31", 2.8),
        over,
        Samples.resolved(over, "2008-09-12"),
        raised("C", Severity.WARNING, "2008-11-20T15:00"),
        raised(null, Severity.CRITICAL, "2008-11-20T10:00"),
        aggregate(null, "2008-09-11", 4)
            .with(
                Figures.builder()
                    .put(Field.DD_SPREAD, 0.5)
                    .absent(Absence.WARMING_UP, Field.SPILLOVER_INDEX)
                    .build(),
                new SystemicReading.Spillovers(
                    LocalDate.of(2008, 9, 5),
                    List.of(
                        new SystemicReading.Spillover("C", 0.25, 0.5, List.of(0.5, 0.5)),
                        new SystemicReading.Spillover("JPM", 0.5, 0.25, List.of(0.25, 0.75))))),
        aggregate(null, "2008-09-12", 3),
        aggregate("dealers", "2008-09-12", 1),
        covar("JPM", "2008-09-05", -0.04),
        covar("JPM", "2008-09-12", -0.05));
    output.publish(ODD.stream().map(symbol -> close(symbol, "2008-12-31", 5)).toArray());
    output.publish(
        IntStream.rangeClosed(0, Api.MAX_ROWS)
            .mapToObj(day -> close("OLD", LocalDate.of(2008, 12, 31).minusDays(day).toString(), 9))
            .toArray());
    view = output.caughtUp(BOOK, folder.resolve("state"));
    server = serve(view, 0, null, Problems.NONE);
  }

  @AfterAll
  static void stop() {
    server.close();
    view.close();
    broker.close();
  }

  @Test
  void ranksByAlertThenDistanceWithEndedBanksLast() throws Exception {
    JsonNode banks = json("/api/v1/banks?fields=dd&trend=true");

    assertThat(banks.findValuesAsText("symbol"))
        .startsWith("C", "JPM")
        .endsWith("OLD", "NEW", "LEH")
        .doesNotContain("SPX");
    assertThat(banks.get(1).get("trend")).hasToString("[3.0,2.5,2.0]");
    assertThat(banks.get(1).get("freshness").asText()).isEqualTo("historical");
    JsonNode fresh = json("/api/v1/banks?symbol=NEW").get(0);
    assertThat(fresh.get("freshness").asText()).isEqualTo("no_data");
    assertThat(fresh.get("dd").isNull()).isTrue();
  }

  @Test
  void anAbsentFigureIsNullWithItsReason() throws Exception {
    assertThat(get("/api/v1/history?symbol=LEH&fields=dd,cds_pd").body())
        .isEqualTo(
            "[{\"date\":\"2008-09-15\",\"time\":\"2008-09-15T20:00:00Z\",\"symbol\":\"LEH\","
                + "\"system\":\"us\",\"alert_level\":\"none\",\"simulated\":false,\"status\":\"ok\","
                + "\"dd_basis\":\"merton_garch_dd\",\"dd\":-1.5,\"cds_pd\":null,"
                + "\"absent\":{\"cds_pd\":\"no_cds\"}}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          history?symbol=JPM&from=&to= | dd | 3.0 2.5 2.0
          history?symbol=JPM&from=2008-09-11&to=2008-12-31 | dd | 2.5 2.0
          history?symbol=JPM&from=0&to=1221177599999 | dd | 3.0 2.5
          history?symbol=JPM&from=2009-01-01 | dd | ''
          history?symbol=OLD&from=1969-12-31&to=1970-01-01 | date | 1969-12-31 1970-01-01
          systems | dd | 1.0 3.0
          systems?scope=system | dd | 3.0
          systems/history?system=us | dd | 4.0 3.0
          systems/history?system=us&scope=group&name=dealers | dd | 1.0
          covar | delta_covar | -0.05 null
          covar/history?system=us&symbol=JPM&variant=plain | delta_covar | -0.04 -0.05
          alerts | symbol | C null JPM
          alerts?limit=1 | symbol | C
          alerts?limit=1&offset=1 | symbol | null
          alerts?state=active | severity | critical warning
          alerts?state=resolved | resolved_on | 2008-09-12
          alerts?scope=system | severity | critical
          alerts?symbol=JPM | value | 1.2
          alerts?from=2008-09-11&to=2008-09-11 | symbol | JPM
          alerts?from=2009-01-01&severity=warning | symbol | C
          alerts?rule=other | symbol | ''
          """)
  void selectsRows(String request, String column, String expected) throws Exception {
    List<String> values = new ArrayList<>();
    json("/api/v1/" + request).forEach(row -> values.add(row.get(column).asText()));

    assertThat(String.join(" ", values)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /api/v1/history | 400 | symbol is required
          /api/v1/history?symbol=JPM&form=2008-01-01 | 400 | no parameter 'form'
          /api/v1/history?symbol=JPM&symbol=C | 400 | more than once
          /api/v1/history?symbol=JPM&from=20080915 | 400 | a date such as
          /api/v1/history?symbol=JPM&from=2008-02-30 | 400 | a date such as
          /api/v1/history?symbol=JPM&to=999999999999999 | 400 | years 1 to 9999
          /api/v1/history?symbol=JPM&from=2009-01-01&to=2008-01-01 | 400 | is after to
          /api/v1/history?symbol=JPM&fields=dd,pdd | 400 | no field 'pdd'
          /api/v1/history?symbol=JPM&format=xml | 400 | one of json, csv
          /api/v1/history?symbol=OLD | 400 | more than 20000 rows
          /api/v1/alerts?limit=0 | 400 | from 1 to 20000
          /api/v1/covar/history?system=us | 400 | symbol is required
          /api/v1/systems/history?system=us&name=dealers | 400 | needs scope
          /api/v1/history?symbol=NOPE | 404 | no bank 'NOPE'
          /api/v1/history?symbol=SPX | 404 | is an index
          /api/v1/banks?system=mars | 404 | no system 'mars'
          /api/v1/systems/history?system=us&scope=group&name=x | 404 | no group 'x'
          /api/v1/nothing | 404 | nothing at
          /page/Assets.class | 404 | nothing at
          /page/missing.js | 404 | nothing at
          """)
  void explainsRefusals(String request, int status, String sentence) throws Exception {
    HttpResponse<String> response = get(request);

    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(new ObjectMapper().readTree(response.body()).get("error").asText())
        .contains(sentence);
  }

  @Test
  void oddSymbolsWorkAndStayText() throws Exception {
    for (String symbol : ODD) {
      assertThat(
              json("/api/v1/history?symbol=" + URLEncoder.encode(symbol, UTF_8))
                  .findValuesAsText("symbol"))
          .containsExactly(symbol);
    }
    HttpResponse<String> csv = get("/api/v1/history?symbol=%3Dcmd()&fields=dd,cds_pd&format=csv");
    assertThat(csv.body().lines())
        .containsExactly(
            "date,time,symbol,system,alert_level,simulated,status,dd_basis,dd,cds_pd,absent",
            "2008-12-31,2008-12-31T21:00:00Z,'=cmd(),us,none,false,ok,merton_garch_dd,5.0,,cds_pd: no_cds");
    assertThat(csv.headers().firstValue("Content-Disposition"))
        .contains("attachment; filename=\"bankwatch-history-cmd-.csv\"");
    assertThat(get("/api/v1/banks?fields=dd&format=csv").body())
        .contains(",-1.5,", "\"a+b&c=%, \"\"Ö\"\"\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/", "/page/main.js", "/page/uplot.js", "/page/uplot.css", "/page/icon.svg"})
  void servesThePageUnderAStrictPolicy(String path) throws Exception {
    HttpResponse<String> response = get(path);

    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe");
  }

  @Test
  void aTokenGuardsTheApiAndMetricsOnly() throws Exception {
    try (HttpServer guarded = serve(view, 0, "s3cret", Problems.NONE)) {
      List<String> paths = new ArrayList<>(List.of("/metrics", "/api/v1/banks/"));
      new Api(view, BOOK, Rules.defaults(), Settings.DEFAULT, Problems.NONE)
          .routes()
          .forEach(route -> paths.add(route.path()));
      for (String path : paths) {
        assertThat(send(guarded, "GET", path, null).statusCode()).as(path).isEqualTo(401);
        assertThat(send(guarded, "GET", path, "Bearer s3cre").statusCode()).isEqualTo(401);
        assertThat(send(guarded, "GET", path, "bearer s3cret").statusCode()).isIn(200, 400);
      }
      assertThat(send(guarded, "GET", "/metrics", "Bearer s3cret").body()).isEqualTo("up 1\n");
      for (String path : List.of("/", "/health/live", "/health/ready")) {
        assertThat(send(guarded, "GET", path, null).statusCode()).isEqualTo(200);
      }
    }
    assertThat(new HttpSettings("localhost", 1, "s3cret").toString()).doesNotContain("s3cret");
  }

  @Test
  void aViewThatIsNotLoadedGivesNoAnswer() throws Exception {
    Problems problems = new Problems(List.of(), List.of("It is starting."));
    try (OutputView waiting =
            new OutputTopics(broker.bootstrapServers()).start(BOOK, folder.resolve("other"));
        HttpServer early = serve(waiting, 0, null, problems)) {
      assertThat(send(early, "GET", "/api/v1/banks", null).statusCode()).isEqualTo(503);
      assertThat(send(early, "GET", "/api/v1/alerts", null).statusCode()).isEqualTo(503);
      assertThat(send(early, "GET", "/api/v1/status", null).body())
          .contains("\"loaded\":false", "It is starting.");
      assertThat(send(early, "GET", "/health/live", null).statusCode()).isEqualTo(200);
      assertThat(send(early, "HEAD", "/health/ready", null).statusCode()).isEqualTo(503);
      assertThat(send(early, "GET", "/health/ready", null).body()).contains("It is starting.");
    }
  }

  @Test
  void theFiguresOfAWholeSystemAreColumnsAndItsLastTableStandsUntilTheNext() throws Exception {
    JsonNode day = json("/api/v1/systems/history?system=us").get(0);
    assertThat(day.get("dd_spread").asDouble()).isEqualTo(0.5);
    assertThat(day.get("absent"))
        .hasToString("{\"srisk\":\"no_index\",\"spillover_index\":\"warming_up\"}");
    assertThat(json("/api/v1/fields?scope=system").findValuesAsText("name"))
        .contains("dd_spread")
        .doesNotContain("dd");
    assertThat(json("/api/v1/spillovers?system=us").get(1).get("shares"))
        .hasToString("{\"C\":0.25,\"JPM\":0.75}");
    assertThat(json("/api/v1/spillovers/pairs?system=us"))
        .map(
            it ->
                it.get("symbol").asText() + " " + it.get("source").asText() + " " + it.get("share"))
        .hasSize(4)
        .contains("JPM C 0.25", "JPM JPM null", "C C null");
    assertThat(json("/api/v1/spillovers?to=2008-09-10")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "symbol=JPM&falls=25, 400, decimals from 0",
    "symbol=JPM&falls=NaN, 400, decimals from 0",
    "symbol=NEW, 404, no close yet",
    "symbol=LEH, 404, has not traded since 2008-09-15"
  })
  void aWhatIfThatCannotBeAnsweredSaysWhy(String query, int status, String cause) throws Exception {
    HttpResponse<String> response = get("/api/v1/what-if?" + query);
    assertThat(response.body()).contains(cause);
    assertThat(response.statusCode()).isEqualTo(status);
  }

  @Test
  void isReadOnly() throws Exception {
    assertThat(send(server, "POST", "/api/v1/banks", null).statusCode()).isEqualTo(405);
  }

  @Test
  void namesAPortThatIsTaken() {
    assertThatThrownBy(() -> serve(view, server.port(), null, Problems.NONE))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("port " + server.port())
        .hasMessageContaining("in use");
  }

  @Test
  void theOpenApiFileHasExactlyTheRoutesAndTheirParameters() throws Exception {
    JsonNode spec = openApi();
    List<String> paths = new ArrayList<>(List.of("/metrics", "/health/live", "/health/ready"));
    for (Api.Route route :
        new Api(view, BOOK, Rules.defaults(), Settings.DEFAULT, Problems.NONE).routes()) {
      paths.add(route.path());
      List<String> described = new ArrayList<>();
      spec.get("paths")
          .path(route.path())
          .at("/get/parameters")
          .forEach(it -> described.add(resolve(spec, it).get("name").asText()));
      assertThat(described)
          .as(route.path())
          .containsExactlyInAnyOrderElementsOf(route.parameters());
    }
    assertThat(spec.get("paths").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(paths);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/v1/banks?trend=true",
        "/api/v1/history?symbol=JPM",
        "/api/v1/systems",
        "/api/v1/systems/history?system=us",
        "/api/v1/covar",
        "/api/v1/covar/history?system=us&symbol=JPM",
        "/api/v1/spillovers",
        "/api/v1/spillovers/pairs?system=us",
        "/api/v1/what-if?symbol=JPM",
        "/api/v1/alerts",
        "/api/v1/fields",
        "/api/v1/absences",
        "/api/v1/status",
        "/health/live",
        "/health/ready"
      })
  void answersMatchTheOpenApiFile(String request) throws Exception {
    JsonNode spec = openApi();
    ObjectNode schema =
        (ObjectNode)
            spec.get("paths")
                .get(URI.create(request).getPath())
                .at("/get/responses/200/content/application~1json/schema");
    JsonNode row = resolve(spec, schema.has("items") ? schema.get("items") : schema);
    JsonNode answer = json(request);
    schema.set("components", spec.get("components"));

    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(answer))
        .isEmpty();
    List<String> described = new ArrayList<>();
    row.get("properties").fieldNames().forEachRemaining(described::add);
    if (row.has("additionalProperties")) {
      (request.contains("/systems") ? Field.OF_SYSTEMS : Field.ALL)
          .forEach(field -> described.add(field.wireName()));
    }
    assertThat((answer.isArray() ? answer.get(0) : answer).fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(described);
  }

  private static JsonNode openApi() throws Exception {
    return new YAMLMapper().readTree(get("/api/v1/openapi.yaml").body());
  }

  private static JsonNode resolve(JsonNode spec, JsonNode node) {
    return node.has("$ref") ? spec.at(node.get("$ref").asText().substring(1)) : node;
  }

  private static HttpServer serve(OutputView source, int port, String token, Health health) {
    return HttpServer.start(
        new HttpSettings("127.0.0.1", port, token),
        source,
        BOOK,
        Rules.defaults(),
        Settings.DEFAULT,
        health,
        out -> out.write("up 1\n".getBytes(UTF_8)));
  }

  private static JsonNode json(String path) throws Exception {
    HttpResponse<String> response = get(path);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return new ObjectMapper().readTree(response.body());
  }

  private static HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return send(server, "GET", path, null);
  }

  private static HttpResponse<String> send(
      HttpServer to, String method, String path, String authorization)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + to.port() + path))
            .method(method, HttpRequest.BodyPublishers.noBody());
    if (authorization != null) {
      request.header("Authorization", authorization);
    }
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
  }
}
