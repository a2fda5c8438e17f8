# The monitor's own health. Whatever a replay of history could set off asks for current data first.
groups:
  - name: bankwatch-health
    rules:
      - alert: BankwatchDown
        expr: absent(up{job="bankwatch"} == 1)
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: The monitor is down
          description: No instance answers Prometheus, so no bank can page.
          runbook: alert-rules/runbooks/monitor.md#bankwatchdown

      - alert: BankwatchInstanceDown
        expr: up{job="bankwatch"} == 0
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: Instance {{ $labels.instance }} is down
          description: It has not answered for five minutes. The others take over its banks.
          runbook: alert-rules/runbooks/monitor.md#bankwatchinstancedown

      - alert: BankwatchNotReady
        expr: bankwatch_ready == 0
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: Instance {{ $labels.instance }} is not ready
          description: It runs but cannot be relied on. /health/ready gives the reason.
          runbook: alert-rules/runbooks/monitor.md#bankwatchnotready

      - alert: BankwatchBanksUnreported
        expr: |
          max(bankwatch_banks_current)
            - (count(max by (symbol) (bankwatch_current) == 1) or vector(0)) > 0
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "Banks that no scraped instance reports: {{ $value }}"
          description: Their alerts cannot page. An instance is probably missing from the scrape targets.
          runbook: alert-rules/runbooks/monitor.md#bankwatchbanksunreported

      - alert: BankwatchLagging
        expr: bankwatch_lag_seconds > 60 and on (instance) bankwatch_banks_current > 0
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: Instance {{ $labels.instance }} sees the monitor {{ $value | humanizeDuration }} behind
          description: Ticks wait in Kafka, so readings and alerts come that much late.
          runbook: alert-rules/runbooks/monitor.md#bankwatchlagging

      - alert: BankwatchBanksSilent
        expr: max by (system) (bankwatch_banks_silent) > 0
        for: 30m
        labels:
          severity: warning
        annotations:
          summary: "Banks in {{ $labels.system }} without recent prices: {{ $value }}"
          description: They are not declared halted or delisted, and their figures are out of date.
          runbook: alert-rules/runbooks/monitor.md#bankwatchbankssilent

      # One day waits every evening in a system that spans time zones.
      - alert: BankwatchClosesWaiting
        expr: |
          max by (system) (bankwatch_system_days_waiting) > 1
          and on (system) bankwatch_system_current == 1
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: "{{ $value }} closes of {{ $labels.system }} are held up"
          description: A member has not delivered them, so daily readings and close-of-day alerts wait.
          runbook: alert-rules/runbooks/monitor.md#bankwatchcloseswaiting

      # A feed that is refused from its first tick never becomes current, hence the second test.
      # One close on a day that the calendar has as shut can already mean that the calendar is wrong.
      - alert: BankwatchRejections
        expr: |
          (
            sum by (reason) (increase(bankwatch_rejected_total[15m])) > 10
            or sum by (reason) (increase(bankwatch_rejected_total{reason="not_a_trading_day"}[15m])) > 0
          )
          and on () (
            max(bankwatch_banks_current) > 0
            or sum(rate(bankwatch_rejected_total[15m])) > 0.9 * sum(rate(bankwatch_ticks_total[15m]))
          )
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "Records are being rejected: {{ $labels.reason }}"
          description: About {{ $value | printf "%.0f" }} in 15 minutes. The rejected topic has each with its cause.
          runbook: alert-rules/runbooks/monitor.md#bankwatchrejections

      - alert: BankwatchFitsFailing
        expr: |
          count by (system, model) (
            max by (system, symbol, model) (bankwatch_fit_outcome{outcome="failed"})
            and on (system, symbol) bankwatch_current == 1
          )
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: "Banks in {{ $labels.system }} whose last {{ $labels.model }} fit failed: {{ $value }}"
          description: They keep their last good parameters or, with none, lack that model's figures.
          runbook: alert-rules/runbooks/monitor.md#bankwatchfitsfailing

      - alert: BankwatchNotificationsFailing
        expr: max by (destination) (bankwatch_notification_failing) == 1
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: Notifications to {{ $labels.destination }} are failing
          description: The monitor keeps trying. /api/v1/status gives the reason.
          runbook: alert-rules/runbooks/monitor.md#bankwatchnotificationsfailing

      # Always on, for an outside service that raises the alarm when it stops arriving.
      - alert: BankwatchHeartbeat
        expr: vector(1)
        labels:
          severity: none
        annotations:
          summary: Prometheus and Alertmanager are working
          description: This alert is always on. Its absence is the fault.
          runbook: alert-rules/runbooks/monitor.md#bankwatchheartbeat
