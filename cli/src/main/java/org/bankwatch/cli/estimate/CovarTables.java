package org.bankwatch.cli.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bankwatch.cli.estimate.CovarAnswers.Answer;
import org.bankwatch.cli.estimate.CovarAnswers.Coefficient;
import org.bankwatch.cli.estimate.CovarAnswers.Results;
import org.jspecify.annotations.Nullable;

/**
 * CoVaR as tables.
 *
 * @param model what was fitted, for the titles
 * @param unit weeks or days
 */
record CovarTables(String model, String unit) {

  List<TextTable> of(Results results) {
    List<TextTable> tables = new ArrayList<>();
    if (!results.banks().isEmpty()) {
      tables.add(figures("CoVaR", results, results.banks()));
      tables.add(coefficients(results.banks()));
    }
    if (results.crossSystem() != null) {
      tables.add(figures("CoVaR between systems", results, results.crossSystem()));
    }
    if (results.matrix() != null) {
      tables.add(matrix(results, results.matrix()));
    }
    return tables;
  }

  List<TextTable> beforeAndAfter(Results before, Results after) {
    TextTable table =
        new TextTable(
            "Before (" + dates(before) + ") and after (" + dates(after) + "), in per cent",
            "Target | given",
            "CoVaR before",
            "after",
            "Delta CoVaR before",
            "after");
    Map<String, Answer> earlier = byName(before);
    Map<String, Answer> later = byName(after);
    Stream.concat(earlier.keySet().stream(), later.keySet().stream())
        .distinct()
        .forEach(
            name -> {
              Answer one = earlier.get(name);
              Answer other = later.get(name);
              table.row(
                  name,
                  one == null ? null : percent(one.covar()),
                  other == null ? null : percent(other.covar()),
                  one == null ? null : percent(one.deltaCovar()),
                  other == null ? null : percent(other.deltaCovar()));
            });
    List<TextTable> tables = new ArrayList<>(List.of(table));
    for (Results results : List.of(before, after)) {
      if (results.matrix() != null) {
        tables.add(matrix(results, results.matrix()));
      }
    }
    return tables;
  }

  private static Map<String, Answer> byName(Results results) {
    Map<String, Answer> answers = new LinkedHashMap<>();
    results.banks().forEach(answer -> answers.put(name(answer), answer));
    if (results.crossSystem() != null) {
      results.crossSystem().forEach(answer -> answers.put(name(answer), answer));
    }
    return answers;
  }

  private TextTable figures(String title, Results results, List<Answer> answers) {
    TextTable table =
        new TextTable(
            title + " (" + model + "), " + dates(results) + ", in per cent",
            "Target | given",
            unit,
            "left out",
            "Given's VaR",
            "median",
            "CoVaR",
            "Delta CoVaR");
    for (Answer it : answers) {
      table.row(
          name(it),
          it.periods(),
          it.leftOut(),
          percent(it.givenVar()),
          percent(it.givenMedian()),
          percent(it.covar()),
          percent(it.deltaCovar()));
    }
    return table.note(
        "Growth of market-valued assets; losses are negative. Left out: "
            + unit
            + " with too little book equity, or outliers.");
  }

  private static TextTable coefficients(List<Answer> answers) {
    TextTable table =
        new TextTable(
            "Quantile regressions, with 90% rank-inversion intervals",
            "Target | given", "Term", "Estimate", "Lower", "Upper");
    for (Answer answer : answers) {
      String name = name(answer);
      for (Coefficient term : answer.terms()) {
        table.row(
            name,
            term.term(),
            TextTable.fixed(term.estimate(), 4),
            bound(term.lower()),
            bound(term.upper()));
        name = "";
      }
    }
    return table;
  }

  private static TextTable matrix(Results results, List<Answer> answers) {
    List<String> banks =
        Stream.concat(answers.stream().map(Answer::target), answers.stream().map(Answer::given))
            .distinct()
            .toList();
    TextTable table =
        new TextTable(
            "Delta CoVaR of each row's bank given each column's, "
                + dates(results)
                + ", in per cent",
            Stream.concat(Stream.of("Bank"), banks.stream()).toList());
    for (String target : banks) {
      @Nullable String[] cells = new String[banks.size() + 1];
      cells[0] = target;
      answers.stream()
          .filter(answer -> answer.target().equals(target))
          .forEach(
              answer ->
                  cells[1 + banks.indexOf(answer.given())] =
                      TextTable.fixed(100 * answer.deltaCovar(), 1));
      table.row(Arrays.asList(cells));
    }
    return table;
  }

  private static String name(Answer answer) {
    return answer.target() + " | " + answer.given();
  }

  private static String dates(Results results) {
    return results.from() + " to " + results.to();
  }

  private static String bound(@Nullable Double value) {
    return value == null ? "unbounded" : TextTable.fixed(value, 4);
  }

  private static String percent(double value) {
    return TextTable.fixed(100 * value, 2);
  }
}
