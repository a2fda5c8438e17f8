# promtool test rules alert-rules/tests/*.yml
rule_files: [../rules/health.yml]
evaluation_interval: 1m

tests:
  - name: one instance down is a warning; all of them is a page
    interval: 1m
    input_series:
      - series: up{job="bankwatch", instance="a"}
        values: 1x4 0x20
      - series: up{job="bankwatch", instance="b"}
        values: 1x14 0x10
    alert_rule_test:
      - { eval_time: 9m, alertname: BankwatchInstanceDown }
      - eval_time: 10m
        alertname: BankwatchInstanceDown
        exp_alerts:
          - exp_labels: { job: bankwatch, instance: a, severity: warning }
            exp_annotations:
              summary: Instance a is down
              description: It has not answered for five minutes. The others take over its banks.
              runbook: alert-rules/runbooks/monitor.md#bankwatchinstancedown
      - { eval_time: 16m, alertname: BankwatchDown }
      - eval_time: 17m
        alertname: BankwatchDown
        exp_alerts: &down
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: The monitor is down
              description: No instance answers Prometheus, so no bank can page.
              runbook: alert-rules/runbooks/monitor.md#bankwatchdown

  - name: no scrape target at all is down too, and the heartbeat goes on
    interval: 1m
    alert_rule_test:
      - { eval_time: 1m, alertname: BankwatchDown }
      - { eval_time: 2m, alertname: BankwatchDown, exp_alerts: *down }
      - eval_time: 2m
        alertname: BankwatchHeartbeat
        exp_alerts:
          - exp_labels: { severity: none }
            exp_annotations:
              summary: Prometheus and Alertmanager are working
              description: This alert is always on. Its absence is the fault.
              runbook: alert-rules/runbooks/monitor.md#bankwatchheartbeat

  - name: a short start is quiet; staying unready is not
    interval: 1m
    input_series:
      - series: bankwatch_ready{instance="a"}
        values: 0x3 1x5 0x10
    alert_rule_test:
      - { eval_time: 3m, alertname: BankwatchNotReady }
      - { eval_time: 14m, alertname: BankwatchNotReady }
      - eval_time: 15m
        alertname: BankwatchNotReady
        exp_alerts:
          - exp_labels: { instance: a, severity: critical }
            exp_annotations:
              summary: Instance a is not ready
              description: It runs but cannot be relied on. /health/ready gives the reason.
              runbook: alert-rules/runbooks/monitor.md#bankwatchnotready

  - name: banks move to an instance that nobody scrapes
    interval: 1m
    input_series:
      - series: bankwatch_banks_current{instance="a"}
        values: 2x20
      - series: bankwatch_current{instance="a", system="us", symbol="JPM"}
        values: 1x20
      - series: bankwatch_current{instance="a", system="us", symbol="LEH"}
        values: 1x9 stale
    alert_rule_test:
      - { eval_time: 14m, alertname: BankwatchBanksUnreported }
      - eval_time: 15m
        alertname: BankwatchBanksUnreported
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: "Banks that no scraped instance reports: 1"
              description: Their alerts cannot page. An instance is probably missing from the scrape targets.
              runbook: alert-rules/runbooks/monitor.md#bankwatchbanksunreported

  - name: an hour of replay sets off nothing; the same faults with current data do
    interval: 1m
    input_series:
      - series: bankwatch_banks_current{instance="a"}
        values: 0x59 1x40
      - series: bankwatch_current{instance="a", system="us", symbol="LEH"}
        values: 0x59 1x40
      - series: bankwatch_system_current{instance="a", system="us"}
        values: 0x59 1x40
      - series: bankwatch_banks_silent{instance="a", system="us"}
        values: 0x59 3x40
      - series: bankwatch_lag_seconds{instance="a"}
        values: 180x100
      - series: bankwatch_system_days_waiting{instance="a", system="us"}
        values: 4x100
      - series: bankwatch_fit_outcome{instance="a", system="us", symbol="LEH", model="garch", outcome="failed"}
        values: 1x100
      - series: bankwatch_fit_outcome{instance="a", system="us", symbol="LEH", model="tail", outcome="on_bound"}
        values: 1x100
      - series: bankwatch_ticks_total{instance="a"}
        values: 0+1000x100
      - series: bankwatch_rejected_total{instance="a", reason="bad_print"}
        values: 0+2x100
    promql_expr_test:
      - expr: max_over_time(ALERTS{alertname!~"BankwatchDown|BankwatchHeartbeat"}[1h])
        eval_time: 59m
    alert_rule_test:
      - { eval_time: 64m, alertname: BankwatchLagging }
      - eval_time: 65m
        alertname: BankwatchLagging
        exp_alerts:
          - exp_labels: { instance: a, severity: critical }
            exp_annotations:
              summary: Instance a sees the monitor 3m 0s behind
              description: Ticks wait in Kafka, so readings and alerts come that much late.
              runbook: alert-rules/runbooks/monitor.md#bankwatchlagging
      - { eval_time: 64m, alertname: BankwatchRejections }
      - eval_time: 65m
        alertname: BankwatchRejections
        exp_alerts:
          - exp_labels: { reason: bad_print, severity: warning }
            exp_annotations:
              summary: "Records are being rejected: bad_print"
              description: About 30 in 15 minutes. The rejected topic has each with its cause.
              runbook: alert-rules/runbooks/monitor.md#bankwatchrejections
      - { eval_time: 74m, alertname: BankwatchClosesWaiting }
      - eval_time: 75m
        alertname: BankwatchClosesWaiting
        exp_alerts:
          - exp_labels: { system: us, severity: warning }
            exp_annotations:
              summary: 4 closes of us are held up
              description: A member has not delivered them, so daily readings and close-of-day alerts wait.
              runbook: alert-rules/runbooks/monitor.md#bankwatchcloseswaiting
      - { eval_time: 74m, alertname: BankwatchFitsFailing }
      - eval_time: 75m
        alertname: BankwatchFitsFailing
        exp_alerts:
          - exp_labels: { system: us, model: garch, severity: warning }
            exp_annotations:
              summary: "Banks in us whose last garch fit failed: 1"
              description: They keep their last good parameters or, with none, lack that model's figures.
              runbook: alert-rules/runbooks/monitor.md#bankwatchfitsfailing
      - { eval_time: 89m, alertname: BankwatchBanksSilent }
      - eval_time: 90m
        alertname: BankwatchBanksSilent
        exp_alerts:
          - exp_labels: { system: us, severity: warning }
            exp_annotations:
              summary: "Banks in us without recent prices: 3"
              description: They are not declared halted or delisted, and their figures are out of date.
              runbook: alert-rules/runbooks/monitor.md#bankwatchbankssilent

  - name: a feed whose every tick is refused is heard of, though it never became current
    interval: 1m
    input_series:
      - series: bankwatch_banks_current{instance="a"}
        values: 0x30
      - series: bankwatch_ticks_total{instance="a"}
        values: 0+100x30
      - series: bankwatch_rejected_total{instance="a", reason="unknown_symbol"}
        values: 0+100x30
    alert_rule_test:
      - { eval_time: 5m, alertname: BankwatchRejections }
      - eval_time: 20m
        alertname: BankwatchRejections
        exp_alerts:
          - exp_labels: { reason: unknown_symbol, severity: warning }
            exp_annotations:
              summary: "Records are being rejected: unknown_symbol"
              description: About 1500 in 15 minutes. The rejected topic has each with its cause.
              runbook: alert-rules/runbooks/monitor.md#bankwatchrejections

  - name: one price on a day without trading is heard
    interval: 1m
    input_series:
      - series: bankwatch_banks_current
        values: 3x20
      - series: bankwatch_rejected_total{reason="not_a_trading_day"}
        values: 0x10 1x10
      - series: bankwatch_rejected_total{reason="bad_print"}
        values: 0x10 1x10
    alert_rule_test:
      - eval_time: 18m
        alertname: BankwatchRejections
        exp_alerts:
          - exp_labels: { reason: not_a_trading_day, severity: warning }
            exp_annotations:
              summary: "Records are being rejected: not_a_trading_day"
              description: About 1 in 15 minutes. The rejected topic has each with its cause.
              runbook: alert-rules/runbooks/monitor.md#bankwatchrejections

  - name: a destination that keeps failing is reported once
    interval: 1m
    input_series:
      - series: bankwatch_notification_failing{instance="a", destination="chat"}
        values: 1x10
      - series: bankwatch_notification_failing{instance="b", destination="chat"}
        values: 1x10
    alert_rule_test:
      - { eval_time: 4m, alertname: BankwatchNotificationsFailing }
      - eval_time: 5m
        alertname: BankwatchNotificationsFailing
        exp_alerts:
          - exp_labels: { destination: chat, severity: warning }
            exp_annotations:
              summary: Notifications to chat are failing
              description: The monitor keeps trying. /api/v1/status gives the reason.
              runbook: alert-rules/runbooks/monitor.md#bankwatchnotificationsfailing
