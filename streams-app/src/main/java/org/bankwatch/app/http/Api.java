package org.bankwatch.app.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bankwatch.app.cluster.CatchUp;
import org.bankwatch.app.notify.DestinationStatus;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.jspecify.annotations.Nullable;

/** The routes under /api/v1. */
final class Api {
  static final String ROOT = "/api/v1";
  static final int MAX_ROWS = 20_000;

  private final OutputView view;
  private final Health health;
  private final Subjects subjects;
  private final SpilloverRoutes spillovers;
  private final WhatIfRoutes whatIf;

  record Route(String path, List<String> parameters, Handler handler) {}

  private record Status(
      Instant now,
      boolean loaded,
      List<String> problems,
      List<String> systems,
      @JsonInclude(JsonInclude.Include.ALWAYS) CatchUp.@Nullable Report catchingUp,
      List<DestinationStatus> notifications) {}

  Api(OutputView view, ReferenceData reference, Rules rules, Settings engine, Health health) {
    this.view = view;
    this.health = health;
    this.subjects = new Subjects(view, reference);
    this.spillovers = new SpilloverRoutes(view, subjects);
    this.whatIf = new WhatIfRoutes(view, subjects, rules, engine);
  }

  List<Route> routes() {
    BankRoutes banks = new BankRoutes(view, subjects);
    SystemRoutes systems = new SystemRoutes(view, subjects);
    AlertRoutes alerts = new AlertRoutes(view, subjects);
    String covar = "system type symbol given_system direction variant window";
    return List.of(
        table("/banks", "system symbol fields trend format", loaded(banks::latest)),
        table("/history", "symbol from to fields format", loaded(banks::history)),
        table("/systems", "system scope format", loaded(systems::latest)),
        table("/systems/history", "system scope name from to format", loaded(systems::history)),
        table("/spillovers", "system to format", loaded(spillovers::latest)),
        table("/spillovers/pairs", "system to format", loaded(spillovers::pairs)),
        table("/what-if", "symbol falls format", loaded(whatIf::scenarios)),
        table("/covar", covar + " format", loaded(systems::latestCovar)),
        table("/covar/history", covar + " from to format", loaded(systems::covarHistory)),
        table(
            "/alerts",
            "state symbol system scope severity rule from to limit offset format",
            loaded(alerts::list)),
        table("/notices", "system format", loaded(new NoticeRoutes(view, subjects)::list)),
        table("/fields", "scope format", Api::fields),
        table("/absences", "format", query -> absences()),
        new Route(ROOT + "/status", List.of(), this::status),
        new Route(ROOT + "/openapi.yaml", List.of(), Assets::serveOpenApi));
  }

  /** The rows, unless there are too many. */
  static <T> List<T> withinLimit(List<T> rows) {
    if (rows.size() > MAX_ROWS) {
      throw Refusal.badRequest(
          "The answer would have more than "
              + MAX_ROWS
              + " rows. Ask for a shorter period, or add a filter.");
    }
    return rows;
  }

  /** Checks before and after, since a rebuild may begin while the answer is gathered. */
  private Function<Query, ResultTable<?>> loaded(Function<Query, ResultTable<?>> answer) {
    return query -> {
      requireLoaded();
      ResultTable<?> table = answer.apply(query);
      requireLoaded();
      return table;
    };
  }

  private void requireLoaded() {
    if (!view.caughtUp()) {
      throw new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE,
          view.problem().orElse("The published readings are still being loaded."));
    }
  }

  private static Route table(
      String path, String parameters, Function<Query, ResultTable<?>> answer) {
    List<String> allowed = List.of(parameters.split(" ", -1));
    return new Route(
        ROOT + path,
        allowed,
        context -> {
          Query query = new Query(context.queryString(), allowed);
          String format = query.oneOf("format", List.of("json", "csv")).orElse("json");
          ResultTable<?> table = answer.apply(query);
          if (format.equals("csv")) {
            download(context, path + query.text("symbol").map(it -> "-" + it).orElse(""), table);
          } else {
            table.writeJson(context.contentType("application/json").outputStream());
          }
        });
  }

  private static void download(Context context, String name, ResultTable<?> table)
      throws IOException {
    String file = "bankwatch" + name.replaceAll("[^A-Za-z0-9]+", "-") + ".csv";
    context.header("Content-Disposition", "attachment; filename=\"" + file + "\"");
    table.writeCsv(context.contentType("text/csv; charset=utf-8").outputStream());
  }

  private void status(Context context) {
    List<String> problems =
        Stream.of(
                health.notLive(),
                health.notReady(),
                health.inputProblems(),
                view.problem().stream().toList())
            .flatMap(List::stream)
            .distinct()
            .toList();
    Status status =
        new Status(
            view.now(),
            view.caughtUp(),
            problems,
            view.systems(),
            health.catchingUp().orElse(null),
            health.notifications());
    context.contentType("application/json").result(Json.write(status));
  }

  private static ResultTable<Field> fields(Query query) {
    boolean ofSystems =
        query.oneOf("scope", List.of("bank", "system")).orElse("bank").equals("system");
    return new ResultTable<>(ofSystems ? Field.OF_SYSTEMS : Field.ALL)
        .column("name", Field::wireName)
        .column("unit", Field::unit)
        .column("live", Field::live)
        .column("description", Field::description);
  }

  private static ResultTable<Absence> absences() {
    return new ResultTable<>(Arrays.asList(Absence.values()))
        .column("name", Absence::wireName)
        .column("description", Absence::description);
  }
}
