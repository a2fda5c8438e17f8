package org.bankwatch.datasets.dataset;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.bankwatch.datasets.layout.Note;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.datasets.table.Words;
import org.bankwatch.messages.Text;

/** Takes names that differ only in letter case for one, unless both have been declared. */
final class Spellings {
  private final Notes notes;
  private final Map<String, String> asMet = new HashMap<>();
  private final Map<String, String> byCapitals = new HashMap<>();
  private final Map<String, String> byLetters = new HashMap<>();
  private final Set<String> declared = new HashSet<>();

  Spellings(Notes notes) {
    this.notes = notes;
  }

  void declare(String name) {
    declared.add(name);
    asMet.put(name, name);
    byCapitals.putIfAbsent(capitals(name), name);
    byLetters.putIfAbsent(Words.key(name), name);
  }

  Set<String> declared() {
    return Collections.unmodifiableSet(declared);
  }

  /** The spelling that was declared or met first. */
  String resolve(String name) {
    return asMet.computeIfAbsent(
        name,
        it -> {
          String first = byCapitals.computeIfAbsent(capitals(name), unused -> name);
          String alike = byLetters.computeIfAbsent(Words.key(name), unused -> name);
          if (!first.equals(name)) {
            notes.add(
                Note.Topic.DOUBT,
                Text.quoted(name)
                    + " and "
                    + Text.quoted(first)
                    + " differ only in letter case and are taken as one.");
          } else if (!alike.equals(name)) {
            notes.add(
                Note.Topic.DOUBT,
                Text.quoted(name)
                    + " and "
                    + Text.quoted(alike)
                    + " are taken as two. If they are one, spell them alike.");
          }
          return first;
        });
  }

  /** Once everything is read: capitals, if they were among the spellings of an undeclared name. */
  String settle(String resolved) {
    String capitals = capitals(resolved);
    if (declared.contains(resolved) || !asMet.containsKey(capitals)) {
      return resolved;
    }
    if (!capitals.equals(resolved) && byCapitals.replace(capitals, resolved, capitals)) {
      asMet.replaceAll((name, first) -> first.equals(resolved) ? capitals : first);
    }
    return capitals;
  }

  private static String capitals(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
