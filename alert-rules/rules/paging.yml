# Pages on the alerts that the monitor raised. Their names and thresholds are in monitor.yml alone.
groups:
  - name: bankwatch-paging
    rules:
      # Present when every instance has been up and ready for five minutes. Only then does a
      # missing series mean that its bank is gone, and not that it is between two instances.
      - record: bankwatch:settled
        expr: |
          min(min_over_time(up{job="bankwatch"}[5m])) == 1
          and min(min_over_time(bankwatch_ready[5m])) == 1

      # The pageable alerts. Each is carried over from the last evaluation while no instance
      # reports its bank or system, and from the market's close until the day's final reading.
      - record: bankwatch:alert
        expr: |
          max by (system, symbol, rule, severity, simulated, message) (bankwatch_alert_pageable)
          or on (system, symbol, rule, severity) (
            (
              bankwatch:alert
                unless on (system, symbol) (bankwatch_current or bankwatch_system_current)
                unless on () bankwatch:settled
            )
            or (bankwatch:alert and on (system, symbol) bankwatch_close_pending == 1)
          )

      # Carried over in the same way.
      - record: bankwatch:feed_stopped
        expr: |
          max by (system) (bankwatch_feed_stopped)
          or (bankwatch:feed_stopped unless on () bankwatch:settled)

      # The sentence is looked up, not kept as a label, so that a live alert and the close that
      # confirms it are one page. The wait lets a replay pass through yesterday unheard.
      - alert: BankwatchBankAlert
        expr: max by (system, symbol, rule, severity, simulated) (bankwatch:alert{symbol!=""})
        for: 10s
        keep_firing_for: 1m
        annotations:
          summary: >-
            {{ if eq $labels.simulated "true" }}Simulated: {{ end }}{{ $labels.symbol }}
            in {{ $labels.system }}: {{ $labels.rule }}
          description: >-
            {{ with printf "bankwatch:alert{symbol=%q,rule=%q,severity=%q}"
            $labels.symbol $labels.rule $labels.severity | query
            }}{{ . | first | label "message" }}{{ end }}
          runbook: alert-rules/runbooks/banks.md#bankwatchbankalert

      - alert: BankwatchSystemAlert
        expr: max by (system, rule, severity, simulated) (bankwatch:alert{symbol=""})
        for: 10s
        keep_firing_for: 1m
        annotations:
          summary: >-
            {{ if eq $labels.simulated "true" }}Simulated: {{ end }}All
            of {{ $labels.system }}: {{ $labels.rule }}
          description: >-
            {{ with printf "bankwatch:alert{system=%q,symbol='',rule=%q,severity=%q}"
            $labels.system $labels.rule $labels.severity | query
            }}{{ . | first | label "message" }}{{ end }}
          runbook: alert-rules/runbooks/banks.md#bankwatchsystemalert

      # The monitor knows the calendars and the halts; --stale-after sets its patience.
      - alert: BankwatchFeedStopped
        expr: bankwatch:feed_stopped == 1
        for: 1m
        keep_firing_for: 1m
        labels:
          severity: critical
        annotations:
          summary: >-
            Prices for {{ $labels.system }} have stopped{{
            if printf "bankwatch_feed_outage{system=%q,cause='maybe_holiday'}" $labels.system | query
            }}, or it may be a holiday{{ end }}
          description: >-
            {{ with printf "bankwatch_feed_outage{system=%q}" $labels.system | query
            }}{{ . | first | label "message" }}{{ else
            }}Prices were due and did not come. Until they do, no bank there can raise an alert.{{ end }}
          runbook: alert-rules/runbooks/monitor.md#bankwatchfeedstopped

      # A halted bank, trading on a day that the calendar has as shut, or a calendar that runs out.
      - alert: BankwatchMarketNotice
        expr: max by (system, kind, subject) (bankwatch_market_notice)
        for: 1m
        keep_firing_for: 1m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.subject }} in {{ $labels.system }}: {{ $labels.kind }}"
          description: >-
            {{ with printf "bankwatch_market_notice{system=%q,kind=%q,subject=%q}"
            $labels.system $labels.kind $labels.subject | query
            }}{{ . | first | label "message" }}{{ end }}
          runbook: alert-rules/runbooks/monitor.md#bankwatchmarketnotice
