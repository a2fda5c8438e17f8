# The monitor's alert rules. docs/alerts.md explains every setting.
#
# An alert comes on when all the conditions under `when` are breached. It goes off when one of them
# has been back at its `clears_at` for `clear_after` closes in a row. Fractions are decimals: 0.25
# is 25%. Try a changed copy on your own history before you use it:
#
#   bankwatch backtest DATASET --out results --rules my-rules.yml --sensitivity
#
# Critical rules page on-call, and warnings go to the desk. None needs a balance sheet.
rules:
  # Most banks fail slowly. This is about nine times the rate at which the banks in the model's data
  # failed. It waits for the close, or a bank near the limit would page day after day.
  - name: failure_likely
    severity: critical
    summary: The bank is at high risk of failing
    clear_after: 10
    when:
      - {field: failure_pd_1y, above: 0.09, clears_at: 0.045}

  # Supervisors watch the change in DD more than its level. A calm bank's DD is high and jumpy, so
  # the price must have fallen too: a takeover bid also raises volatility. It must be behind its
  # peers as well: where all fall together, system_stress pages once for them all.
  - name: severe_dd_drop
    severity: critical
    summary: The distance-to-default has halved within days
    during_day: true
    clear_after: 10
    when:
      - {field: dd_drop_5d, above: 0.5, clears_at: 0.2}
      - {field: price, measure: fall, days: 5, above: 0.2, clears_at: 0.1}
      - {field: price_to_high, measure: peer_ratio, below: 0.75, clears_at: 0.85, holds_if_absent: true}

  # A run gives no notice. A quarter of the equity lost in one day, beyond what the peers lost, is
  # news about this bank, and depositors read it too. It stays on for a month of closes.
  - name: crash_alone
    severity: critical
    summary: The bank is crashing on its own
    during_day: true
    clear_after: 21
    when:
      - {field: return, below: -0.25, clears_at: -0.1}
      - {field: return, measure: peer_difference, below: -0.25, clears_at: -0.1, holds_if_absent: true}

  # A run can also take several days, none of which is a crash by itself.
  - name: plunge_alone
    severity: critical
    summary: The bank has lost two fifths of its value within days
    during_day: true
    clear_after: 21
    when:
      - {field: price, measure: fall, days: 5, above: 0.4, clears_at: 0.1}
      - {field: price_to_high, measure: peer_ratio, below: 0.7, clears_at: 0.8, holds_if_absent: true}

  # With four fifths of its equity gone within a year a bank is in danger, also where there is no
  # failure probability: in its first year, or when its share is illiquid.
  - name: deep_loss
    severity: critical
    summary: The bank has lost four fifths of its value within a year
    clear_after: 21
    when:
      - {field: price_to_high, below: 0.2, clears_at: 0.25}

  # A fall of 98% or more at once is not taken as a return, since it may be pence turned to pounds.
  # The other rules cannot see it, and it may be real, so someone must look.
  - name: price_collapse
    severity: critical
    summary: Either the bank has collapsed or its price is in a new unit
    during_day: true
    when:
      - {field: unexplained_jump, below: 1, clears_at: 1}

  # A general crash is one event and pages once: the median bank has lost 15% within two weeks.
  # Crises come in waves, so it takes a quiet month to end.
  - name: system_stress
    scope: system
    severity: critical
    summary: The whole system is under stress
    during_day: true
    clear_after: 21
    when:
      - {field: price, measure: fall, days: 10, above: 0.15, clears_at: 0.1}

  # The milder form of severe_dd_drop. It needs no peers, so the tick that causes it raises it.
  - name: sharp_dd_drop
    severity: warning
    summary: The distance-to-default has dropped sharply
    during_day: true
    clear_after: 5
    when:
      - {field: dd_drop_5d, above: 0.25, clears_at: 0.1}
      - {field: price, measure: fall, days: 5, above: 0.1, clears_at: 0.05}

  # The market singles one bank out: it stands 40% below its high of the year and 30% behind its
  # peers, and its value is still in dispute. A bank with no peers, or no measurable volatility, is
  # judged on the rest.
  - name: distress_among_peers
    severity: warning
    summary: The bank has lost much of its value, and is far behind its peers if it has any
    clear_after: 5
    when:
      - {field: price_to_high, measure: peer_ratio, below: 0.7, clears_at: 0.8, holds_if_absent: true}
      - {field: price_to_high, below: 0.6, clears_at: 0.7}
      - {field: vol_63d, above: 0.4, clears_at: 0.35, holds_if_absent: true}

  # Under a DD of 1, an ordinary bad year would wipe out the equity. A weak bank can hover there for
  # years, so the way back is long.
  - name: low_dd
    severity: warning
    summary: The distance-to-default is low
    clear_after: 10
    when:
      - {field: dd, below: 0.75, clears_at: 1.25}
    # One bank can have other settings, or none:
    # overrides:
    #   SMALLBANK:
    #     when:
    #       - {field: dd, below: 0.5, clears_at: 1}
    #   SHELLBANK: {enabled: false}

  # Volatility that doubles within a month means that there is news. The floor leaves out a move
  # from calm to merely nervous.
  - name: volatility_spike
    severity: warning
    summary: Volatility has more than doubled within a month
    clear_after: 5
    when:
      - {field: vol_21d, measure: rise, days: 21, above: 1, clears_at: 0.5}
      - {field: vol_21d, above: 0.5, clears_at: 0.4}
