# Prometheus, with the host names of docker-compose.yml. docs/paging.md says what to change elsewhere.
global:
  scrape_interval: 5s
  scrape_timeout: 4s
  evaluation_interval: 5s

rule_files:
  - rules/*.yml

alerting:
  alertmanagers:
    - static_configs:
        - targets: ["alertmanager:9093"]

scrape_configs:
  # The rules rely on this job name. List every instance: each reports only the banks it owns.
  - job_name: bankwatch
    static_configs:
      - targets: ["monitor:8080"]
    # With BANKWATCH_API_TOKEN set:
    # authorization:
    #   credentials_file: /etc/prometheus/bankwatch-token
