# The monitor's alert rules. docs/alerts.md explains every setting.
rules:
  - name: sharp_dd_drop
    severity: warning
    summary: The distance-to-default has dropped sharply
    during_day: true
    when:
      - {field: dd_drop_5d, above: 0.5, clears_at: 0.25}

  - name: low_dd
    severity: warning
    summary: The distance-to-default is low
    clear_after: 5
    when:
      - {field: dd, below: 1.5, clears_at: 2}

  - name: volatility_spike
    severity: warning
    summary: Volatility is far above its level of the past year
    clear_after: 5
    when:
      - {field: vol_spike, above: 2.5, clears_at: 1.5}

  - name: crash_alone
    severity: critical
    summary: The bank is crashing, and its peers are not
    during_day: true
    when:
      - {field: dd_drop_5d, above: 0.5, clears_at: 0.25}
      - {field: price, measure: fall, days: 5, above: 0.25, clears_at: 0.15}
      - {field: price_to_high, measure: peer_ratio, below: 0.75, clears_at: 0.9, holds_if_absent: true}

  - name: distress_among_peers
    severity: critical
    summary: The bank is volatile and has lost far more than its peers
    clear_after: 5
    when:
      - {field: price_to_high, measure: peer_ratio, below: 0.7, clears_at: 0.8}
      - {field: vol_63d, above: 0.4, clears_at: 0.35}

  - name: price_collapse
    severity: critical
    summary: Either the bank has collapsed or its price is in a new unit
    during_day: true
    when:
      - {field: unexplained_jump, below: 1, clears_at: 1}

  - name: system_stress
    scope: system
    severity: critical
    summary: The whole system is under stress
    during_day: true
    clear_after: 5
    when:
      - {field: garch_vol, above: 0.6, clears_at: 0.4}
      - {field: price_to_high, below: 0.8, clears_at: 0.9}
