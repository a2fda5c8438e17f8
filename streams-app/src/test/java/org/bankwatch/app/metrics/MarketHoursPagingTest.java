package org.bankwatch.app.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.engine.calendar.ExchangeHours;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Fact.Trading;
import org.bankwatch.messages.TradingStatus;
import org.bankwatch.testkit.Programs;
import org.bankwatch.testkit.Project;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Days of trading, scraped each minute and judged by Prometheus on the shipped rules. */
class MarketHoursPagingTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Floor floor = new Floor();

  /** Times are the exchange's. There is a trade each minute of the spans, their ends left out. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      textBlock =
          """
          Tokyo's lunch,            XTKS, 2026-12-21, 11:20-11:30 12:30-12:50, 12:50,      ,
          dead before lunch,        XTKS, 2026-12-21, 11:10-11:20,             12:50,      , 11:26
          dead during lunch,        XTKS, 2026-12-21, 11:20-11:30,             12:50,      , 12:36
          London's 24 December,     XLON, 2026-12-24, 12:20-12:30,             17:00,      ,
          dead on that morning,     XLON, 2026-12-24, 12:10-12:20,             13:00,      , 12:26
          dead on another noon,     XLON, 2026-12-23, 12:20-12:30,             13:00,      , 12:36
          no auction print,         XLON, 2026-12-23, 16:20-16:30,             17:00,      ,
          none in Zurich,           XSWX, 2026-12-23, 17:10-17:20,             18:00,      ,
          none on Paris's half day, XPAR, 2026-12-24, 13:45-13:55,             14:30,      ,
          dead before the auction,  XLON, 2026-12-23, 16:10-16:20,             17:00,      , 16:26
          a circuit breaker,        XNYS, 2020-03-09, 09:30-09:34 09:49-10:10, 10:10, 09:34,
          dead during one,          XNYS, 2020-03-09, 09:30-09:34,             10:10, 09:34, 09:55
          the same gap without one, XNYS, 2020-03-09, 09:30-09:34,             10:10,      , 09:40
          """)
  void onlyAFeedThatDiesPages(
      String name,
      String mic,
      String day,
      String spans,
      String end,
      String breaker,
      String pagesAt,
      @TempDir Path folder)
      throws Exception {
    ExchangeHours hours = Calendar.named(mic).hours().orElseThrow();
    floor.book.add(
        Instrument.withDefaults(
            "A",
            null,
            null,
            "us",
            null,
            null,
            hours.zone(),
            hours.opens(),
            hours.closes(),
            mic,
            null,
            null));
    if (breaker != null) {
      floor.book.add(
          new TradingStatus(null, mic, at(hours, day, breaker), Trading.HALTED, null, null));
    }
    String start = spans.substring(0, spans.indexOf('-'));
    int minutes = minutesBetween(start, end);
    Map<String, List<String>> series = new TreeMap<>();
    for (int minute = 0; minute <= minutes; minute++) {
      String time = LocalTime.parse(start).plusMinutes(minute).toString();
      String now = LocalDateTime.ofInstant(at(hours, day, time), Floor.NEW_YORK).toString();
      if (Stream.of(spans.split(" ", -1)).anyMatch(span -> holds(span, time))) {
        floor.trade("A", now);
      }
      int place = minute;
      floor
          .scrape(now, PATIENCE)
          .forEach(
              (key, value) ->
                  series
                      .computeIfAbsent(
                          key, it -> new ArrayList<>(Collections.nCopies(minutes + 1, "_")))
                      .set(place, value.toString()));
    }

    int paging = pagesAt == null ? 0 : minutesBetween(pagesAt, end) + 1;
    assertMinutesOfPaging(series, minutes, paging, folder);
  }

  private static Instant at(ExchangeHours hours, String day, String time) {
    return LocalDateTime.parse(day + "T" + time).atZone(hours.zone()).toInstant();
  }

  private static int minutesBetween(String from, String to) {
    return (int) Duration.between(LocalTime.parse(from), LocalTime.parse(to)).toMinutes();
  }

  private static boolean holds(String span, String time) {
    String[] ends = span.split("-", -1);
    return ends[0].compareTo(time) <= 0 && time.compareTo(ends[1]) < 0;
  }

  private static void assertMinutesOfPaging(
      Map<String, List<String>> series, int minutes, int expected, Path folder)
      throws IOException, InterruptedException {
    ObjectNode file = JSON.createObjectNode();
    file.putArray("rule_files").add(Project.path("alert-rules/rules/paging.yml").toString());
    ObjectNode test = file.putArray("tests").addObject().put("interval", "1m");
    ArrayNode input = test.putArray("input_series");
    series.forEach(
        (key, values) ->
            input.addObject().put("series", key).put("values", String.join(" ", values)));
    test.putArray("promql_expr_test")
        .addObject()
        .put("expr", "sum(count_over_time(ALERTS{alertstate='firing'}[1d])) or vector(0)")
        .put("eval_time", minutes + "m")
        .putArray("exp_samples")
        .addObject()
        .put("labels", "{}")
        .put("value", expected);
    Path cases = folder.resolve("cases.yml");
    JSON.writeValue(cases.toFile(), file);

    Process promtool =
        new ProcessBuilder(Programs.find("promtool").toString(), "test", "rules", cases.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(promtool.getInputStream().readAllBytes(), UTF_8);
    assertThat(promtool.waitFor()).as(output).isZero();
  }
}
