package org.bankwatch.engine.alerts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.bankwatch.engine.yaml.YamlBlock;
import org.bankwatch.engine.yaml.YamlNode;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.Text;

/** The grammar of the rules file. */
final class RulesFile {
  private static final int MAX_RULES = 100;
  private static final int MAX_CONDITIONS = 10;
  private static final int MAX_DAYS = 250;
  private static final int MAX_SUMMARY = 300;
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,63}");
  private static final List<Severity> SEVERITIES = List.of(Severity.WARNING, Severity.CRITICAL);

  /** Without {@code clears_at}, the value must come back by this share of the threshold. */
  private static final double DEFAULT_HYSTERESIS = 0.1;

  private RulesFile() {}

  static List<Rule> rules(YamlNode file) {
    List<Rule> rules = new ArrayList<>();
    for (YamlNode item : YamlBlock.of(file, "rules").required("rules").items(MAX_RULES)) {
      Rule rule = rule(item);
      if (rules.stream().anyMatch(earlier -> earlier.name().equals(rule.name()))) {
        throw item.mistake("there is already a rule named " + rule.name());
      }
      rules.add(rule);
    }
    return rules;
  }

  private static Rule rule(YamlNode item) {
    YamlBlock block =
        YamlBlock.of(
            item,
            "name",
            "scope",
            "severity",
            "summary",
            "during_day",
            "clear_after",
            "when",
            "overrides");
    YamlNode name = block.required("name");
    if (!NAME.matcher(name.text()).matches()) {
      throw name.mistake("a name is a letter and up to 63 letters, digits, dashes or underscores");
    }
    Rule.Scope scope =
        block.get("scope", it -> it.oneOf(List.of(Rule.Scope.values())), Rule.Scope.BANK);
    Rule plain =
        new Rule(
            name.text(),
            scope,
            block.required("severity").oneOf(SEVERITIES),
            block.get("summary", RulesFile::summary, name.text().replace('_', ' ')),
            block.get("during_day", YamlNode::flag, false),
            block.get("clear_after", it -> it.count(MAX_DAYS), 1),
            conditions(block.required("when"), scope),
            Map.of());
    Map<String, Optional<Rule>> overrides = new TreeMap<>();
    block
        .get("overrides", YamlNode::entries, Map.<String, YamlNode>of())
        .forEach((subject, changes) -> overrides.put(subject, overridden(plain, changes)));
    return new Rule(
        plain.name(),
        scope,
        plain.severity(),
        plain.summary(),
        plain.duringDay(),
        plain.clearAfter(),
        plain.conditions(),
        overrides);
  }

  private static String summary(YamlNode text) {
    if (text.text().length() > MAX_SUMMARY) {
      throw text.mistake("a summary has at most " + MAX_SUMMARY + " characters");
    }
    return Text.oneLine(text.text()).replaceAll("\\.$", "");
  }

  private static Optional<Rule> overridden(Rule rule, YamlNode changes) {
    YamlBlock block =
        YamlBlock.of(changes, "enabled", "severity", "during_day", "clear_after", "when");
    Rule changed =
        new Rule(
            rule.name(),
            rule.scope(),
            block.get("severity", it -> it.oneOf(SEVERITIES), rule.severity()),
            rule.summary(),
            block.get("during_day", YamlNode::flag, rule.duringDay()),
            block.get("clear_after", it -> it.count(MAX_DAYS), rule.clearAfter()),
            block.get("when", it -> conditions(it, rule.scope()), rule.conditions()),
            Map.of());
    return block.get("enabled", YamlNode::flag, true) ? Optional.of(changed) : Optional.empty();
  }

  private static List<Condition> conditions(YamlNode list, Rule.Scope scope) {
    return list.items(MAX_CONDITIONS).stream().map(item -> condition(item, scope)).toList();
  }

  private static Condition condition(YamlNode item, Rule.Scope scope) {
    YamlBlock block =
        YamlBlock.of(
            item, "field", "measure", "days", "above", "below", "clears_at", "holds_if_absent");
    Field field = block.required("field").oneOf(Field.BY_POSITION);
    if (field.role() == Field.Role.SYSTEM && scope != Rule.Scope.SYSTEM) {
      throw block
          .required("field")
          .mistake(
              field.wireName() + " is a figure of a whole system, so the rule needs scope: system");
    }
    Measure measure =
        block.get("measure", it -> it.oneOf(List.of(Measure.values())), Measure.LEVEL);
    if (measure.needsPeers() && scope == Rule.Scope.SYSTEM) {
      throw block.required("measure").mistake("a system has no peers");
    }
    if (!measure.needsDays() && block.optional("days").isPresent()) {
      throw block.required("days").mistake("days goes with the measures change, fall and rise");
    }
    boolean above = block.optional("above").isPresent();
    if (above == block.optional("below").isPresent()) {
      throw item.mistake("a condition needs either above or below");
    }
    YamlNode limit = block.required(above ? "above" : "below");
    double threshold = limit.number();
    ValueRange range = ValueRange.of(field, measure);
    if (!range.surrounds(threshold)) {
      throw limit.mistake(range.advice());
    }
    double margin = DEFAULT_HYSTERESIS * Math.abs(threshold);
    double clearsAt =
        block.get(
            "clears_at", YamlNode::number, range.nearest(threshold + (above ? -margin : margin)));
    if (range.nearest(clearsAt) != clearsAt) {
      throw block.required("clears_at").mistake(range.advice());
    }
    if (above ? clearsAt > threshold : clearsAt < threshold) {
      throw block
          .required("clears_at")
          .mistake("clears_at must be on the safe side of the threshold " + limit.text());
    }
    return new Condition(
        field,
        measure,
        measure.needsDays() ? block.required("days").count(MAX_DAYS) : 0,
        above,
        threshold,
        clearsAt,
        block.get("holds_if_absent", YamlNode::flag, false));
  }
}
