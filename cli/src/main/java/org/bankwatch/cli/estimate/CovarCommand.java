package org.bankwatch.cli.estimate;

import static org.bankwatch.cli.estimate.TextTable.fixed;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bankwatch.analysis.systemic.CovarAnswers.Answer;
import org.bankwatch.analysis.systemic.CovarAnswers.Coefficient;
import org.bankwatch.analysis.systemic.CovarAnswers.Results;
import org.bankwatch.analysis.systemic.CovarEstimate;
import org.bankwatch.messages.SystemicReading.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** CoVaR over a whole sample. */
@Command(
    name = "covar",
    description = {
      "CoVaR: what one bank's distress means for the others.",
      "Two or more named banks make up the system; a single one is set against all the others."
    })
final class CovarCommand extends ModelCommand<CovarEstimate> {
  @Option(
      names = "--variant",
      paramLabel = "V",
      description = "plain (the default), asymmetric, volatility or state.")
  private Variant variant = Variant.PLAIN;

  @Option(
      names = "--bank-given-system",
      description = "Each bank given the rest of its system, instead of the reverse.")
  private boolean bankGivenSystem;

  @Option(
      names = "--matrix",
      description =
          "Also each bank given each other bank (up to "
              + CovarEstimate.MAX_MATRIX_BANKS
              + " banks).")
  private boolean matrix;

  @Option(
      names = "--given-system",
      paramLabel = "NAME",
      description = "Also the other systems given this one and given each of its banks.")
  private @Nullable String givenSystem;

  @Option(
      names = "--split",
      paramLabel = "DATE",
      description = "Also estimate before this day, and from it on.")
  private @Nullable LocalDate split;

  @Option(names = "--daily", description = "Daily growth instead of weekly.")
  private boolean daily;

  @Option(
      names = "--crisis-from",
      paramLabel = "DATE",
      description = "Adds a crisis dummy to --variant state.")
  private @Nullable LocalDate crisisFrom;

  @Option(
      names = "--quantile",
      paramLabel = "Q",
      description = "The quantile of distress (default: ${DEFAULT-VALUE}).")
  private double quantile = CovarEstimate.USUAL_QUANTILE;

  @Option(
      names = "--keep-outliers",
      description =
          "Keep the periods in which a bank's book equity is positive but under 1%% of assets, or its market-valued assets more than triple.")
  private boolean keepOutliers;

  private record Term(String name, Coefficient value) {}

  @Override
  CovarEstimate estimate() {
    CovarEstimate.Request request =
        new CovarEstimate.Request(
            variant,
            bankGivenSystem,
            matrix,
            givenSystem,
            split,
            daily,
            crisisFrom,
            quantile,
            keepOutliers);
    return CovarEstimate.of(sample(), request);
  }

  @Override
  List<? extends TextTable<?>> tables(CovarEstimate result) {
    Results whole = result.whole();
    String model =
        " (%s, %s, quantile %s), %s, in per cent"
            .formatted(variant.wireName(), result.frequency(), quantile, dates(whole));
    List<TextTable<?>> tables = new ArrayList<>();
    if (!whole.banks().isEmpty()) {
      tables.add(figures("CoVaR" + model, whole.banks()));
      tables.add(coefficients(whole.banks()));
    }
    if (whole.crossSystem() != null) {
      tables.add(figures("CoVaR between systems" + model, whole.crossSystem()));
    }
    addMatrix(tables, whole);
    if (result.before() != null && result.after() != null) {
      tables.add(beforeAndAfter(result.before(), result.after()));
      addMatrix(tables, result.before());
      addMatrix(tables, result.after());
    }
    return tables;
  }

  private TextTable<?> figures(String title, List<Answer> answers) {
    String unit = daily ? "days" : "weeks";
    return new TextTable<>(title, answers)
        .column("Target | given", CovarCommand::name)
        .column(unit, Answer::periods)
        .column("left out", Answer::leftOut)
        .percent("Given's VaR", 2, Answer::givenVar)
        .percent("median", 2, Answer::givenMedian)
        .percent("CoVaR", 2, Answer::covar)
        .percent("Delta CoVaR", 2, Answer::deltaCovar)
        .note(
            "Growth of market-valued assets; losses are negative. Left out: "
                + unit
                + " with too little book equity, or outliers.");
  }

  private static TextTable<?> coefficients(List<Answer> answers) {
    List<Term> terms = new ArrayList<>();
    for (Answer answer : answers) {
      for (int i = 0; i < answer.terms().size(); i++) {
        terms.add(new Term(i == 0 ? name(answer) : "", answer.terms().get(i)));
      }
    }
    return new TextTable<>("Quantile regressions, with 90% rank-inversion intervals", terms)
        .column("Target | given", Term::name)
        .column("Term", it -> it.value().term())
        .fixed("Estimate", 4, it -> it.value().estimate())
        .column("Lower", it -> bound(it.value().lower()))
        .column("Upper", it -> bound(it.value().upper()));
  }

  private static TextTable<?> beforeAndAfter(Results before, Results after) {
    Map<String, Answer> earlier = byName(before.banks(), before.crossSystem());
    Map<String, Answer> later = byName(after.banks(), after.crossSystem());
    List<String> names =
        Stream.concat(earlier.keySet().stream(), later.keySet().stream()).distinct().toList();
    String title = "Before (" + dates(before) + ") and after (" + dates(after) + "), in per cent";
    return new TextTable<>(title, names)
        .column("Target | given", it -> it)
        .percent("CoVaR before", 2, it -> figure(earlier.get(it), Answer::covar))
        .percent("after", 2, it -> figure(later.get(it), Answer::covar))
        .percent("Delta CoVaR before", 2, it -> figure(earlier.get(it), Answer::deltaCovar))
        .percent("after", 2, it -> figure(later.get(it), Answer::deltaCovar));
  }

  private static void addMatrix(List<TextTable<?>> tables, Results results) {
    List<Answer> answers = results.matrix();
    if (answers == null) {
      return;
    }
    Map<String, Answer> pairs = byName(answers, null);
    List<String> banks =
        Stream.concat(answers.stream().map(Answer::target), answers.stream().map(Answer::given))
            .distinct()
            .toList();
    String title =
        "Delta CoVaR of each row's bank given each column's, " + dates(results) + ", in per cent";
    TextTable<String> table = new TextTable<>(title, banks).column("Bank", it -> it);
    for (String given : banks) {
      table.percent(given, 1, it -> figure(pairs.get(it + " | " + given), Answer::deltaCovar));
    }
    tables.add(table);
  }

  private static Map<String, Answer> byName(List<Answer> some, @Nullable List<Answer> more) {
    Map<String, Answer> answers = new LinkedHashMap<>();
    some.forEach(answer -> answers.put(name(answer), answer));
    if (more != null) {
      more.forEach(answer -> answers.put(name(answer), answer));
    }
    return answers;
  }

  private static @Nullable Double figure(@Nullable Answer answer, Function<Answer, Double> figure) {
    return answer == null ? null : figure.apply(answer);
  }

  private static String name(Answer answer) {
    return answer.target() + " | " + answer.given();
  }

  private static String dates(Results results) {
    return results.from() + " to " + results.to();
  }

  private static String bound(@Nullable Double value) {
    return value == null ? "unbounded" : fixed(value, 4);
  }
}
