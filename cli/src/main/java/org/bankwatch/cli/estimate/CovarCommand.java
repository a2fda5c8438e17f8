package org.bankwatch.cli.estimate;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bankwatch.cli.estimate.CovarAnswers.Results;
import org.bankwatch.cli.estimate.CovarQuestions.Question;
import org.bankwatch.cli.estimate.Periods.Span;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.SystemicReading.Direction;
import org.bankwatch.messages.SystemicReading.Variant;
import org.bankwatch.risk.covar.AssetGrowth;
import org.bankwatch.risk.covar.CovarModel;
import org.bankwatch.risk.covar.CovarSample;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** CoVaR over a whole sample. */
@Command(
    name = "covar",
    description = {
      "CoVaR: what one bank's distress means for the others.",
      "Two or more named banks make up the system; a single one is set against all the others."
    })
final class CovarCommand implements Runnable {
  private static final int MOST_WARNINGS = 5;

  @Mixin private final SampleOptions options = new SampleOptions();
  @Mixin private final Output output = new Output();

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
              + CovarQuestions.MAX_MATRIX_BANKS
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
  private double quantile = CovarSample.LEVEL;

  @Option(
      names = "--keep-outliers",
      description =
          "Keep the periods in which a bank's book equity is positive but under 1%% of assets, or its market-valued assets more than triple.")
  private boolean keepOutliers;

  record Result(
      String model,
      Variant variant,
      Direction direction,
      String frequency,
      double quantile,
      @JsonUnwrapped Results whole,
      @Nullable Results before,
      @Nullable Results after) {}

  @Override
  public void run() {
    checkOptions();
    AssetGrowth.Limits limits = keepOutliers ? AssetGrowth.Limits.NONE : AssetGrowth.Limits.USUAL;
    CovarQuestions questions =
        new CovarQuestions(options.load(output), givenSystem, daily, limits, crisisFrom);
    Periods periods = questions.periods();
    Span all = periods.chosen();
    int cut = split == null ? all.to() : periods.firstFrom(split);
    if (split != null && (cut <= all.from() || cut >= all.to())) {
      throw new BadInputException(
          "--split must fall between "
              + periods.end(all.from())
              + " and "
              + periods.end(all.to() - 1));
    }
    List<Question> banks = questions.againstSystem(!bankGivenSystem);
    List<Question> pairs = matrix ? questions.matrix() : List.of();
    List<Question> abroad = givenSystem == null ? List.of() : questions.crossSystem(givenSystem);
    Function<Span, Results> over =
        span ->
            new CovarAnswers(model(periods, span), quantile, periods, span)
                .results(banks, pairs, abroad);
    Results whole = over.apply(all);
    if (whole.skipped().size() == banks.size() + pairs.size() + abroad.size()) {
      throw new BadInputException("nothing can be estimated. " + whole.skipped().get(0));
    }
    Result result =
        new Result(
            "covar",
            variant,
            bankGivenSystem ? Direction.BANK_GIVEN_SYSTEM : Direction.SYSTEM_GIVEN_BANK,
            daily ? "daily" : "weekly",
            quantile,
            whole,
            split == null ? null : over.apply(new Span(all.from(), cut)),
            split == null ? null : over.apply(new Span(cut, all.to())));
    Stream.of(whole, result.before(), result.after()).filter(Objects::nonNull).forEach(this::warn);
    output.print(result, () -> tables(result, periods));
  }

  private void checkOptions() {
    if (!(quantile > 0 && quantile < 0.5)) {
      throw new BadInputException(
          "--quantile must be between 0 and 0.5, as in 0.05, not " + quantile);
    }

    if (crisisFrom != null && variant != Variant.STATE) {
      throw new BadInputException("--crisis-from needs --variant state");
    }
  }

  /** A span that ends before the crisis has no use for its dummy. */
  private CovarModel model(Periods periods, Span span) {
    boolean crisis = crisisFrom != null && periods.firstFrom(crisisFrom) < span.to();
    return crisis ? CovarModel.STATE_AND_CRISIS : CovarModel.valueOf(variant.name());
  }

  private void warn(Results results) {
    String span = " for " + results.from() + " to " + results.to() + ": ";
    results.skipped().stream()
        .limit(MOST_WARNINGS)
        .forEach(it -> output.warn("left out" + span + it));
    if (results.skipped().size() > MOST_WARNINGS) {
      output.warn(
          "left out"
              + span
              + (results.skipped().size() - MOST_WARNINGS)
              + " more, which --json lists");
    }
  }

  private List<TextTable> tables(Result result, Periods periods) {
    CovarTables layout =
        new CovarTables(
            variant.wireName() + ", " + result.frequency() + ", quantile " + quantile,
            periods.unit());
    List<TextTable> tables = new ArrayList<>(layout.of(result.whole()));
    if (result.before() != null && result.after() != null) {
      tables.addAll(layout.beforeAndAfter(result.before(), result.after()));
    }
    return tables;
  }
}
