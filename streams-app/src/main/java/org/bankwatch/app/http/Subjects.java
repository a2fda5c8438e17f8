package org.bankwatch.app.http;

import org.bankwatch.app.view.OutputView;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Text;

/** The banks and systems that a request may name. */
record Subjects(OutputView view, ReferenceData reference) {
  /** The symbol, if it is that of a bank or firm. */
  String symbol(String symbol) {
    if (view.bank(symbol).isEmpty()) {
      throw Refusal.notFound(
          reference.instrument(symbol).isPresent()
              ? Text.quoted(symbol) + " is an index, which has no readings of its own."
              : "There is no bank " + Text.quoted(symbol) + "; /api/v1/banks lists them.");
    }
    return symbol;
  }

  /** The name, if it is that of a system. */
  String system(String name) {
    if (!view.systems().contains(name)) {
      throw Refusal.notFound(
          "There is no system " + Text.quoted(name) + "; /api/v1/status lists them.");
    }
    return name;
  }

  String nameOf(String symbol) {
    return reference.instrument(symbol).map(Instrument::name).orElse(symbol);
  }
}
