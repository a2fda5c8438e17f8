package org.bankwatch.app.http;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.bankwatch.app.view.DayRange;
import org.bankwatch.app.view.Episode;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.messages.Alert;
import org.jspecify.annotations.Nullable;

/** Active and past alerts, one row from raising to resolution. */
final class AlertRoutes {
  private static final int MAX_OFFSET = 100_000;

  private final OutputView view;
  private final Subjects subjects;

  AlertRoutes(OutputView view, Subjects subjects) {
    this.view = view;
    this.subjects = subjects;
  }

  ResultTable<Episode> list(Query query) {
    String state = query.oneOf("state", List.of("active", "resolved", "all")).orElse("all");
    String symbol = query.text("symbol").map(subjects::symbol).orElse(null);
    DayRange range = query.range();
    Predicate<Episode> wanted = filter(query, state);
    int offset = query.integer("offset", 0, MAX_OFFSET, 0);
    // Without a limit the answer is whole or refused, never cut short in silence.
    int limit =
        query.text("limit").isPresent()
            ? query.integer("limit", 1, Api.MAX_ROWS, 1)
            : Api.MAX_ROWS + 1;
    List<Episode> found =
        state.equals("active")
            ? active(symbol, range, wanted)
            : view.episodes(symbol, range, wanted, offset + limit);
    return table(Api.withinLimit(found.stream().skip(offset).limit(limit).toList()));
  }

  private List<Episode> active(@Nullable String symbol, DayRange range, Predicate<Episode> wanted) {
    return view.activeAlerts().stream()
        .filter(alert -> symbol == null || symbol.equals(alert.symbol()))
        .filter(alert -> !alert.raisedOn().isAfter(range.to()))
        .map(alert -> new Episode(alert, null))
        .filter(wanted)
        .toList();
  }

  private Predicate<Episode> filter(Query query, String state) {
    Optional<String> system = query.text("system").map(subjects::system);
    Optional<String> severity = query.oneOf("severity", List.of("warning", "critical"));
    Optional<String> rule = query.text("rule");
    Optional<String> scope = query.oneOf("scope", List.of("bank", "system"));
    return episode ->
        (!state.equals("resolved") || episode.resolved() != null)
            && system.map(episode.first().system()::equals).orElse(true)
            && severity.map(episode.first().severity().wireName()::equals).orElse(true)
            && scope
                .map((episode.first().symbol() == null ? "system" : "bank")::equals)
                .orElse(true)
            && rule.map(episode.first().rule()::equals).orElse(true);
  }

  private ResultTable<Episode> table(List<Episode> episodes) {
    Function<Episode, @Nullable Alert> raised =
        it -> it.first().state() == Alert.State.RAISED ? it.first() : null;
    Function<Episode, @Nullable Alert> resolved = Episode::resolved;
    Function<Episode, @Nullable String> symbol = it -> it.first().symbol();
    return new ResultTable<>(episodes)
        .column("id", it -> it.first().id())
        .column("state", it -> it.resolved() == null ? "active" : "resolved")
        .column("severity", it -> it.first().severity())
        .column("rule", it -> it.first().rule())
        .column("system", it -> it.first().system())
        .column("symbol", symbol, it -> it)
        .column("name", symbol, subjects::nameOf)
        .column("raised_on", it -> it.first().raisedOn())
        .column("raised_at", raised, Alert::time)
        .column("resolved_on", resolved, Alert::date)
        .column("resolved_at", resolved, Alert::time)
        .column("live", it -> it.first().live())
        .column("field", it -> it.first().field())
        .column("value", raised, Alert::value)
        .column("threshold", it -> it.first().threshold())
        .column("cause", raised, Alert::cause)
        .column("message", it -> it.first().message())
        .column("resolution", resolved, Alert::message)
        .column("simulated", it -> it.first().simulated())
        .column("extended_hours", it -> it.first().extendedHours());
  }
}
