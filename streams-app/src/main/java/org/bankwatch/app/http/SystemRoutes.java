package org.bankwatch.app.http;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.SystemicReading.Aggregate;
import org.bankwatch.messages.SystemicReading.BankCovar;
import org.bankwatch.messages.SystemicReading.Covar;
import org.bankwatch.messages.SystemicReading.CrossSystem;
import org.bankwatch.messages.SystemicReading.Direction;
import org.bankwatch.messages.SystemicReading.Estimate;
import org.bankwatch.messages.SystemicReading.Identity;
import org.bankwatch.messages.SystemicReading.Scope;
import org.bankwatch.messages.SystemicReading.Variant;
import org.bankwatch.messages.SystemicReading.Window;
import org.bankwatch.messages.Text;

/** Aggregates and CoVaR, the latest and their history. */
final class SystemRoutes {
  private static final List<String> COVAR_TYPES = List.of("covar", "covar_matrix", "cross_system");

  private final OutputView view;
  private final Subjects subjects;

  record CovarRow(Covar reading, Estimate estimate) {}

  SystemRoutes(OutputView view, Subjects subjects) {
    this.view = view;
    this.subjects = subjects;
  }

  ResultTable<Aggregate> latest(Query query) {
    Optional<Scope> scope = query.constant("scope", Scope.class);
    return aggregates(
        only(Aggregate.class, latestOfSystem(query)).stream()
            .filter(it -> matches(scope, it.scope()))
            .toList());
  }

  ResultTable<Aggregate> history(Query query) {
    Scope scope = query.constant("scope", Scope.class).orElse(Scope.SYSTEM);
    if (scope == Scope.SYSTEM && query.text("name").isPresent()) {
      throw Refusal.badRequest("name needs scope=group or scope=industry.");
    }
    String system = subjects.system(query.required("system"));
    String subject = scope.wireName() + (scope == Scope.SYSTEM ? "" : ":" + query.required("name"));
    Identity identity = new Identity(system, "aggregate", subject);
    if (scope != Scope.SYSTEM && !view.knows(identity)) {
      throw Refusal.notFound(
          "There is no "
              + scope.wireName()
              + " "
              + Text.quoted(query.required("name"))
              + " in this system.");
    }
    return aggregates(only(Aggregate.class, historyOf(identity, query)));
  }

  ResultTable<CovarRow> latestCovar(Query query) {
    String type = covarType(query);
    Optional<String> subject = covarSubject(type, query);
    return estimates(
        latestOfSystem(query).stream()
            .filter(it -> it.type().equals(type) && matches(subject, it.identity().subject()))
            .toList(),
        query);
  }

  ResultTable<CovarRow> covarHistory(Query query) {
    String type = covarType(query);
    String subject =
        covarSubject(type, query).orElseGet(() -> query.required(subjectParameter(type)));
    String system = subjects.system(query.required("system"));
    return estimates(historyOf(new Identity(system, type, subject), query), query);
  }

  private static String covarType(Query query) {
    return query.oneOf("type", COVAR_TYPES).orElse("covar");
  }

  private static String subjectParameter(String type) {
    return type.equals("cross_system") ? "given_system" : "symbol";
  }

  private Optional<String> covarSubject(String type, Query query) {
    boolean ofBank = subjectParameter(type).equals("symbol");
    String other = ofBank ? "given_system" : "symbol";
    if (query.text(other).isPresent()) {
      throw Refusal.badRequest(other + " does not go with type=" + type + ".");
    }
    return query.text(subjectParameter(type)).map(ofBank ? subjects::symbol : subjects::system);
  }

  private List<SystemicReading> latestOfSystem(Query query) {
    Optional<String> system = query.text("system").map(subjects::system);
    return view.systemic().stream().filter(it -> matches(system, it.system())).toList();
  }

  private List<SystemicReading> historyOf(Identity identity, Query query) {
    return Api.withinLimit(view.systemicHistory(identity, query.range(), Api.MAX_ROWS + 1));
  }

  private static ResultTable<Aggregate> aggregates(List<Aggregate> rows) {
    return new ResultTable<>(rows)
        .column("date", Aggregate::date)
        .column("time", SystemRoutes::noon)
        .column("system", Aggregate::system)
        .column("scope", Aggregate::scope)
        .column("name", Aggregate::name)
        .column("weighting", Aggregate::weighting)
        .column("count", Aggregate::count)
        .column("covered", Aggregate::covered)
        .column("warning", Aggregate::warning)
        .column("critical", Aggregate::critical)
        .column("dd", Aggregate::dd)
        .column("median_dd", Aggregate::medianDd)
        .column("pd", Aggregate::pd)
        .column("kmv_cdd", Aggregate::kmvCdd)
        .column("var_95", Aggregate::var95)
        .column("cvar_95", Aggregate::cvar95)
        .column("srisk", Aggregate::srisk)
        .column("simulated", Aggregate::simulated)
        .column("absent", SystemRoutes::absences)
        .figures(Field.OF_SYSTEMS, Aggregate::figures);
  }

  private static Map<String, Absence> absences(Aggregate aggregate) {
    Map<String, Absence> reasons = new LinkedHashMap<>(aggregate.absent());
    reasons.putAll(ResultTable.absences(aggregate.figures(), Field.OF_SYSTEMS));
    return reasons;
  }

  private static ResultTable<CovarRow> estimates(List<SystemicReading> readings, Query query) {
    Optional<Direction> direction = query.constant("direction", Direction.class);
    Optional<Variant> variant = query.constant("variant", Variant.class);
    Optional<Window> window = query.constant("window", Window.class);
    List<CovarRow> rows =
        only(Covar.class, readings).stream()
            .flatMap(reading -> reading.estimates().stream().map(it -> new CovarRow(reading, it)))
            .filter(it -> matches(direction, it.estimate().direction()))
            .filter(it -> matches(variant, it.estimate().variant()))
            .filter(it -> matches(window, it.estimate().window()))
            .toList();
    return new ResultTable<>(Api.withinLimit(rows))
        .column("date", it -> it.reading().date())
        .column("time", it -> noon(it.reading()))
        .column("system", it -> it.reading().system())
        .column("type", it -> it.reading().type())
        .column(
            "symbol",
            it -> it.reading() instanceof CrossSystem ? null : it.reading().identity().subject())
        .column(
            "given_system",
            it -> it.reading() instanceof CrossSystem cross ? cross.givenSystem() : null)
        .column("given", it -> it.estimate().given())
        .column("direction", it -> it.estimate().direction())
        .column("variant", it -> it.estimate().variant())
        .column("window", it -> it.estimate().window())
        .column("week_end", it -> it.reading().weekEnd())
        .column("weeks", it -> it.estimate().weeks())
        .column(
            "weeks_left_out",
            it -> it.reading() instanceof BankCovar bank ? bank.weeksLeftOut() : null)
        .column("covar", it -> it.estimate().covar())
        .column("delta_covar", it -> it.estimate().deltaCovar())
        .column("simulated", it -> it.reading().simulated())
        .column("absent", it -> it.estimate().absent());
  }

  /** A moment for charts, which falls on the reading's date in almost every time zone. */
  private static Instant noon(SystemicReading reading) {
    return reading.date().atTime(12, 0).toInstant(ZoneOffset.UTC);
  }

  private static <T> boolean matches(Optional<T> wanted, T found) {
    return wanted.isEmpty() || wanted.get().equals(found);
  }

  private static <T> List<T> only(Class<T> type, List<SystemicReading> readings) {
    return readings.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
