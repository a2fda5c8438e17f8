# promtool test rules alert-rules/tests/*.yml
rule_files: [../rules/paging.yml]
evaluation_interval: 1m

tests:
  - name: a bank's alert pages with its sentence, and resolves a minute after it ends
    interval: 1m
    input_series:
      - series: bankwatch_current{system="us", symbol="LEH"}
        values: 1x20
      - series: bankwatch_alert_pageable{system="us", symbol="LEH", rule="my_rule", severity="critical", simulated="false", message="The price fell 40%."}
        values: _ _ 1x3 stale
    alert_rule_test:
      - { eval_time: 2m, alertname: BankwatchBankAlert }
      - eval_time: 3m
        alertname: BankwatchBankAlert
        exp_alerts: &lehman
          - exp_labels: &lehman_labels { system: us, symbol: LEH, rule: my_rule, severity: critical, simulated: "false" }
            exp_annotations:
              summary: "LEH in us: my_rule"
              description: The price fell 40%.
              runbook: alert-rules/runbooks/banks.md#bankwatchbankalert
      - { eval_time: 3m, alertname: BankwatchSystemAlert }
      - { eval_time: 7m, alertname: BankwatchBankAlert }

  - name: an alert of history pages nobody
    interval: 1m
    input_series:
      - series: bankwatch_current{system="us", symbol="LEH"}
        values: 0x20
      - series: bankwatch_alert_active{system="us", symbol="LEH", rule="my_rule", severity="critical"}
        values: 1x20
      - series: bankwatch_feed_stopped{system="us"}
        values: 0x20
    alert_rule_test:
      - { eval_time: 20m, alertname: BankwatchBankAlert }
      - { eval_time: 20m, alertname: BankwatchFeedStopped }

  - name: pages outlast an hour's outage, and end once the monitor is back and says so
    interval: 1m
    input_series:
      - series: up{job="bankwatch", instance="a"}
        values: 1x9 0x59 1x10
      - series: bankwatch_ready{instance="a"}
        values: 1x9 stale _x59 0 1x9
      - series: bankwatch_current{system="us", symbol="LEH"}
        values: 1x9 stale _x60 1x9
      - series: bankwatch_alert_pageable{system="us", symbol="LEH", rule="my_rule", severity="critical", simulated="false", message="The price fell 40%."}
        values: 1x9 stale
      - series: bankwatch_feed_stopped{system="us"}
        values: 1x9 stale _x60 0x9
    alert_rule_test:
      - { eval_time: 70m, alertname: BankwatchBankAlert, exp_alerts: *lehman }
      - eval_time: 70m
        alertname: BankwatchFeedStopped
        exp_alerts: &stopped
          - exp_labels: { system: us, severity: critical }
            exp_annotations:
              summary: Prices for us have stopped
              description: Prices were due and did not come. Until they do, no bank there can raise an alert.
              runbook: alert-rules/runbooks/monitor.md#bankwatchfeedstopped
      - { eval_time: 72m, alertname: BankwatchBankAlert }
      - { eval_time: 72m, alertname: BankwatchFeedStopped }

  - name: a page ends when a healthy monitor no longer knows the bank
    interval: 1m
    input_series:
      - series: up{job="bankwatch", instance="a"}
        values: 1x4 0 1x20
      - series: bankwatch_ready{instance="a"}
        values: 1x4 stale 1x20
      - series: bankwatch_current{system="us", symbol="LEH"}
        values: 1x4 stale
      - series: bankwatch_alert_pageable{system="us", symbol="LEH", rule="my_rule", severity="critical", simulated="false", message="The price fell 40%."}
        values: 1x4 stale
    alert_rule_test:
      - { eval_time: 9m, alertname: BankwatchBankAlert, exp_alerts: *lehman }
      - { eval_time: 13m, alertname: BankwatchBankAlert }

  - name: a bank that two instances report for a moment is one page
    interval: 1m
    input_series:
      - series: bankwatch_alert_pageable{instance="a", system="us", symbol="LEH", rule="my_rule", severity="critical", simulated="false", message="The price fell 40%."}
        values: 1x5 stale
      - series: bankwatch_alert_pageable{instance="b", system="us", symbol="LEH", rule="my_rule", severity="critical", simulated="false", message="The price fell 40%."}
        values: _x5 1x5
    alert_rule_test:
      - { eval_time: 5m, alertname: BankwatchBankAlert, exp_alerts: *lehman }
      - { eval_time: 6m, alertname: BankwatchBankAlert, exp_alerts: *lehman }

  - name: a live alert and the close that confirms it half an hour later are one page
    interval: 1m
    input_series:
      - series: bankwatch_current{system="us", symbol="LEH"}
        values: 1x40
      - series: bankwatch_close_pending{system="us", symbol="LEH"}
        values: 0x4 1x29 0x5
      - series: bankwatch_alert_pageable{system="us", symbol="LEH", rule="my_rule", severity="critical", simulated="false", message="The price fell 40%."}
        values: 1x5 stale
      - series: bankwatch_alert_pageable{system="us", symbol="LEH", rule="my_rule", severity="critical", simulated="false", message="It closed down 45%."}
        values: _x35 1x5
    alert_rule_test:
      - { eval_time: 34m, alertname: BankwatchBankAlert, exp_alerts: *lehman }
      - eval_time: 35m
        alertname: BankwatchBankAlert
        exp_alerts:
          - exp_labels: *lehman_labels
            exp_annotations:
              summary: "LEH in us: my_rule"
              description: It closed down 45%.
              runbook: alert-rules/runbooks/banks.md#bankwatchbankalert

  - name: a hostile symbol stays text
    interval: 1m
    input_series:
      - series: bankwatch_alert_pageable{system="us", symbol="\"} or {{.}} \\", rule="my_rule", severity="warning", simulated="true", message="{{ 1 }}"}
        values: 1x5
    alert_rule_test:
      - eval_time: 2m
        alertname: BankwatchBankAlert
        exp_alerts:
          - exp_labels: { system: us, symbol: '"} or {{.}} \', rule: my_rule, severity: warning, simulated: "true" }
            exp_annotations:
              summary: 'Simulated: "} or {{.}} \ in us: my_rule'
              description: "{{ 1 }}"
              runbook: alert-rules/runbooks/banks.md#bankwatchbankalert

  - name: an alert without a symbol is the system's
    interval: 1m
    input_series:
      - series: bankwatch_system_current{system="us"}
        values: 1x10
      - series: bankwatch_alert_pageable{system="us", rule="all_fall", severity="critical", simulated="false", message="Most banks fell."}
        values: _ _ 1x3 stale
    alert_rule_test:
      - { eval_time: 2m, alertname: BankwatchSystemAlert }
      - eval_time: 3m
        alertname: BankwatchSystemAlert
        exp_alerts:
          - exp_labels: { system: us, rule: all_fall, severity: critical, simulated: "false" }
            exp_annotations:
              summary: "All of us: all_fall"
              description: Most banks fell.
              runbook: alert-rules/runbooks/banks.md#bankwatchsystemalert
      - { eval_time: 3m, alertname: BankwatchBankAlert }
      - { eval_time: 7m, alertname: BankwatchSystemAlert }

  - name: a stopped feed pages once for its system, and not for one that is on holiday
    interval: 1m
    input_series:
      - series: bankwatch_feed_stopped{system="us"}
        values: 0x4 1x10
      - series: bankwatch_feed_stopped{system="se"}
        values: 0x15
      - series: bankwatch_last_price_age_seconds{system="se", symbol="SEB"}
        values: 90000+60x15
    alert_rule_test:
      - { eval_time: 5m, alertname: BankwatchFeedStopped }
      - { eval_time: 6m, alertname: BankwatchFeedStopped, exp_alerts: *stopped }

  - name: silence from the open says that it may be a holiday, and a notice goes to the desk
    interval: 1m
    input_series:
      - series: bankwatch_feed_stopped{system="se"}
        values: 1x5
      - series: bankwatch_feed_outage{system="se", cause="maybe_holiday", message="Send this line."}
        values: 1x5
      - series: bankwatch_market_notice{system="us", kind="bank_halted", subject="FRC", message="FRC is halted."}
        values: 1x5
    alert_rule_test:
      - eval_time: 2m
        alertname: BankwatchFeedStopped
        exp_alerts:
          - exp_labels: { system: se, severity: critical }
            exp_annotations:
              summary: Prices for se have stopped, or it may be a holiday
              description: Send this line.
              runbook: alert-rules/runbooks/monitor.md#bankwatchfeedstopped
      - eval_time: 2m
        alertname: BankwatchMarketNotice
        exp_alerts:
          - exp_labels: { system: us, kind: bank_halted, subject: FRC, severity: warning }
            exp_annotations:
              summary: "FRC in us: bank_halted"
              description: FRC is halted.
              runbook: alert-rules/runbooks/monitor.md#bankwatchmarketnotice
