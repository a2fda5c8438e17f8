package org.bankwatch.app.topology;

import java.time.Clock;
import org.bankwatch.app.cluster.Backlog;
import org.bankwatch.app.cluster.FactGate;
import org.bankwatch.app.metrics.PipelineMeters;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Topics;

/** What the topology's processors share. */
public record Wiring(
    Topics topics,
    ReferenceData reference,
    Rules rules,
    Settings settings,
    Clock clock,
    FactGate facts,
    Backlog backlog,
    Ownership ownership,
    HeapBudget heap,
    PipelineMeters meters) {}
