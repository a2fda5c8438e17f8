package org.bankwatch.engine.calibration;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bankwatch.engine.yaml.YamlBlock;
import org.bankwatch.engine.yaml.YamlNode;
import org.bankwatch.messages.Named;
import org.bankwatch.messages.Text;
import org.bankwatch.risk.hazard.Hazard;

/** The file of a failure model: YAML that a person can read and edit. */
public final class FailureModelFile {
  private static final int FORMAT = 1;
  private static final int MOST_SOURCES = 500;

  /** Beyond this a probability is 0 or 1 whatever the price does. */
  private static final int LARGEST = 100;

  private static final String ERROR = "standard_error";

  private FailureModelFile() {}

  public static String write(FailureModel model) {
    StringBuilder text =
        new StringBuilder(
            """
            # A failure model for Bankwatch, written by `bankwatch calibrate`. Use it with --pd-model.
            #
            # The score is the sum of each input times its weight. A bank that has survived to the start
            # of a period fails in it with probability 1 / (1 + exp(-intercept - slope * score)).
            # Standard errors come from resampling whole systems and whole banks.
            # docs/failure-probability.md defines the inputs.
            format: 1
            weights:
            """);
    int inputs = FailureInput.ALL.size();
    for (FailureInput input : FailureInput.ALL) {
      text.append("  " + input.wireName() + ": " + coefficient(model, input.ordinal()) + "\n");
    }
    text.append("periods:\n");
    for (Horizon horizon : Horizon.ALL) {
      int intercept = inputs + horizon.ordinal();
      text.append("  " + key(horizon) + ":\n");
      text.append("    intercept: " + coefficient(model, intercept) + "\n");
      text.append("    slope: " + coefficient(model, intercept + Horizon.ALL.size()) + "\n");
    }
    text.append("# The built-in model's share in this one: 0 with enough events to stand alone.\n");
    text.append(String.format(Locale.ROOT, "shrinkage: %.2f\nfitted_on:\n", model.shrinkage()));
    for (FailureModel.Source it : model.sources()) {
      String name = "'" + Text.oneLine(it.name()).replace("'", "''") + "'";
      text.append("  - {name: " + name + ", from: " + it.from() + ", to: " + it.to());
      text.append(", banks: " + it.banks() + ", events: " + it.events() + "}\n");
    }
    return text.toString();
  }

  private static String coefficient(FailureModel model, int position) {
    return String.format(
        Locale.ROOT,
        "{value: %.4f, " + ERROR + ": %.3f}",
        model.hazard().coefficients()[position],
        model.standardErrors()[position]);
  }

  private static String key(Horizon horizon) {
    return "to_day_" + horizon.days;
  }

  static FailureModel parse(YamlNode root) {
    YamlBlock file = YamlBlock.of(root, "format", "weights", "periods", "shrinkage", "fitted_on");
    if (file.required("format").number() != FORMAT) {
      throw file.required("format").mistake("this release reads format " + FORMAT + " only");
    }
    String[] names = FailureInput.ALL.stream().map(Named::wireName).toArray(String[]::new);
    String[] keys = Horizon.ALL.stream().map(FailureModelFile::key).toArray(String[]::new);
    YamlBlock inputs = YamlBlock.of(file.required("weights"), names);
    YamlBlock periods = YamlBlock.of(file.required("periods"), keys);
    List<YamlBlock> lines =
        Stream.of(keys)
            .map(key -> YamlBlock.of(periods.required(key), "intercept", "slope"))
            .toList();
    List<YamlBlock> weights = coefficients(Stream.of(names).map(inputs::required));
    List<YamlBlock> intercepts = coefficients(lines.stream().map(it -> it.required("intercept")));
    List<YamlBlock> slopes = coefficients(lines.stream().map(it -> it.required("slope")));
    return new FailureModel(
        new Hazard(values(weights, 0), values(intercepts, -LARGEST), values(slopes, 0)),
        Stream.of(weights, intercepts, slopes)
            .flatMap(List::stream)
            .mapToDouble(
                it -> it.get(ERROR, error -> within(error, 0, Integer.MAX_VALUE), Double.NaN))
            .toArray(),
        file.get("shrinkage", it -> within(it, 0, 1), 0.0),
        file.get("fitted_on", it -> it.items(MOST_SOURCES), List.<YamlNode>of()).stream()
            .map(FailureModelFile::source)
            .toList());
  }

  private static List<YamlBlock> coefficients(Stream<YamlNode> nodes) {
    return nodes.map(it -> YamlBlock.of(it, "value", ERROR)).toList();
  }

  private static double[] values(List<YamlBlock> coefficients, int least) {
    return coefficients.stream()
        .map(it -> it.required("value"))
        .mapToDouble(
            value -> {
              if (least == 0 && value.number() < 0) {
                throw value.mistake("it must not be negative, or a falling price would look safer");
              }
              return within(value, least, LARGEST);
            })
        .toArray();
  }

  private static double within(YamlNode node, int least, int most) {
    if (node.number() < least || node.number() > most) {
      throw node.mistake(
          "expected a number from " + least + " to " + most + ", not " + node.text());
    }
    return node.number();
  }

  private static FailureModel.Source source(YamlNode item) {
    YamlBlock block = YamlBlock.of(item, "name", "from", "to", "banks", "events");
    return new FailureModel.Source(
        block.required("name").text(),
        date(block.required("from")),
        date(block.required("to")),
        (int) within(block.required("banks"), 0, Integer.MAX_VALUE),
        (int) within(block.required("events"), 0, Integer.MAX_VALUE));
  }

  private static LocalDate date(YamlNode node) {
    try {
      return LocalDate.parse(node.text());
    } catch (DateTimeParseException e) {
      throw node.mistake(Text.quoted(node.text()) + " is not a date such as 2024-12-31");
    }
  }
}
