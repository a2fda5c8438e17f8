package org.bankwatch.analysis.systemic;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.analysis.systemic.CovarAnswers.Results;
import org.bankwatch.analysis.systemic.CovarQuestions.Question;
import org.bankwatch.analysis.systemic.Periods.Span;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.SystemicReading.Direction;
import org.bankwatch.messages.SystemicReading.Variant;
import org.bankwatch.risk.covar.CovarModel;
import org.bankwatch.risk.covar.CovarSample;
import org.jspecify.annotations.Nullable;

/** CoVaR over a whole sample, and over the periods before and after a split. */
public record CovarEstimate(
    String model,
    Variant variant,
    Direction direction,
    String frequency,
    double quantile,
    @JsonUnwrapped Results whole,
    @Nullable Results before,
    @Nullable Results after) {

  public static final int MAX_MATRIX_BANKS = 50;
  public static final double USUAL_QUANTILE = CovarSample.LEVEL;
  private static final int MOST_WARNINGS = 5;

  /** The options of {@code estimate covar}. */
  public record Request(
      Variant variant,
      boolean bankGivenSystem,
      boolean matrix,
      @Nullable String givenSystem,
      @Nullable LocalDate split,
      boolean daily,
      @Nullable LocalDate crisisFrom,
      double quantile,
      boolean keepOutliers) {

    public Request {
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
  }

  public static CovarEstimate of(Sample sample, Request request) {
    LocalDate split = request.split();
    String givenSystem = request.givenSystem();
    CovarQuestions questions = new CovarQuestions(sample, request);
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
    List<Question> banks = questions.againstSystem(!request.bankGivenSystem());
    List<Question> pairs = request.matrix() ? questions.matrix() : List.of();
    List<Question> abroad = givenSystem == null ? List.of() : questions.crossSystem(givenSystem);
    Function<Span, Results> over =
        span ->
            new CovarAnswers(request.model(periods, span), request.quantile(), periods, span)
                .results(banks, pairs, abroad);
    Results whole = over.apply(all);
    if (whole.skipped().size() == banks.size() + pairs.size() + abroad.size()) {
      throw new BadInputException("nothing can be estimated. " + whole.skipped().get(0));
    }
    CovarEstimate result =
        new CovarEstimate(
            "covar",
            request.variant(),
            request.bankGivenSystem() ? Direction.BANK_GIVEN_SYSTEM : Direction.SYSTEM_GIVEN_BANK,
            request.daily() ? "daily" : "weekly",
            request.quantile(),
            whole,
            split == null ? null : over.apply(new Span(all.from(), cut)),
            split == null ? null : over.apply(new Span(cut, all.to())));
    Stream.of(whole, result.before(), result.after())
        .filter(Objects::nonNull)
        .forEach(it -> warn(it, sample.warn()));
    return result;
  }

  private static void warn(Results results, Consumer<String> warn) {
    String start = "left out for " + results.from() + " to " + results.to() + ": ";
    results.skipped().stream().limit(MOST_WARNINGS).forEach(it -> warn.accept(start + it));
    if (results.skipped().size() > MOST_WARNINGS) {
      warn.accept(start + (results.skipped().size() - MOST_WARNINGS) + " more, which --json lists");
    }
  }
}
