package org.bankwatch.engine.alerts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bankwatch.engine.yaml.YamlNode;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Field;

/** A set of alert rules, and what they need to be told. */
public final class Rules {
  private static final String DEFAULT_FILE = "monitor.yml";

  private final List<Rule> all;
  private final Map<Field, Integer> remembered = new EnumMap<>(Field.class);
  private final Set<Field> compared = EnumSet.noneOf(Field.class);

  public Rules(List<Rule> rules) {
    all = List.copyOf(rules);
    Explanation.FIELDS.forEach(field -> remembered.put(field, Explanation.LONG_WINDOW));
    for (Rule rule : all) {
      List<Rule> variants = new ArrayList<>(List.of(rule));
      rule.overrides().values().forEach(override -> override.ifPresent(variants::add));
      variants.forEach(variant -> variant.conditions().forEach(it -> note(rule.scope(), it)));
      if (rule.scope() == Rule.Scope.SYSTEM) {
        compared.addAll(Explanation.FIELDS);
      }
    }
  }

  private void note(Rule.Scope scope, Condition condition) {
    Field source = Evidence.source(condition);
    if (condition.measure().needsDays()) {
      remembered.merge(source, condition.days(), Math::max);
    }
    if (scope == Rule.Scope.SYSTEM || condition.measure().needsPeers()) {
      compared.add(source);
      compared.add(condition.field());
    }
  }

  /** The rules that ship with Bankwatch. */
  public static Rules defaults() {
    return new Rules(RulesFile.rules(YamlNode.builtIn(Rules.class, DEFAULT_FILE)));
  }

  public static Rules read(Path file) throws IOException {
    return new Rules(RulesFile.rules(YamlNode.read(file)));
  }

  /** Throws {@link BadInputException}, with the line, at the first mistake. */
  public static Rules parse(String fileName, byte[] yaml) {
    return new Rules(RulesFile.rules(YamlNode.parse(fileName, yaml)));
  }

  public List<Rule> all() {
    return all;
  }

  /** The rules of a subject's scope, as overridden for it. */
  List<Rule> applyingTo(Subject subject) {
    List<Rule> applying = new ArrayList<>(all.size());
    for (Rule rule : all) {
      if (rule.scope() == subject.scope()) {
        rule.forSubject(subject.name()).ifPresent(applying::add);
      }
    }
    return applying;
  }

  /** The fields whose medians across banks the rules use. */
  public Set<Field> compared() {
    return Collections.unmodifiableSet(compared);
  }

  /** How many past closes of each field the rules look back on. */
  Map<Field, Integer> remembered() {
    return remembered;
  }
}
