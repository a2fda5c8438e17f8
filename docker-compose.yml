# The whole stack on one machine, fed by the simulator. See docs/grafana.md.
# Nothing here asks for a password, so every port is bound to loopback.

x-service: &service
  restart: unless-stopped
  security_opt: ["no-new-privileges:true"]
  cap_drop: [ALL]

x-check: &check
  interval: 10s
  timeout: 10s
  retries: 6
  start_period: 2m

services:
  # The broker that `run` embeds. A stock broker on its own can double or hang a transaction when it
  # restarts, and loses records in a power cut. See docs/faults.md.
  kafka:
    <<: *service
    build: .
    command:
      - broker
      - --data-dir=/var/lib/kafka
      - --host=0.0.0.0
      - --address=kafka:19092
      - --address=127.0.0.1:9092
    # The user of the apache/kafka image, so that a volume made by that image opens as it is.
    user: "1000:1000"
    working_dir: /var/lib/kafka
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/logs"]
    stop_grace_period: 1m
    # The port opens once the broker has recovered its data and takes requests.
    healthcheck:
      <<: *check
      test: ["CMD", "bash", "-c", ": </dev/tcp/kafka/19092"]

  monitor:
    <<: *service
    build: .
    command:
      - run
      - --bootstrap-servers=kafka:19092
      - --data-dir=/var/lib/bankwatch/data
      - --http-host=0.0.0.0
      - --rules=/etc/bankwatch/monitor.yml
    ports: ["127.0.0.1:8080:8080"]
    volumes:
      - monitor:/var/lib/bankwatch
      - ./alert-rules/monitor.yml:/etc/bankwatch/monitor.yml:ro
    stop_grace_period: 1m
    depends_on:
      kafka: { condition: service_healthy }
    healthcheck:
      <<: *check
      test: ["CMD", "curl", "--fail", "--silent", "http://127.0.0.1:8080/health/ready"]

  # It serves nothing to check. If it stalls, BankwatchFeedStopped says so.
  simulator:
    <<: *service
    build: .
    command:
      - simulate
      - --bootstrap-servers=kafka:19092
    depends_on:
      monitor: { condition: service_healthy }

  # It does not wait for the monitor: a monitor that never starts must page.
  prometheus:
    <<: *service
    image: prom/prometheus:v3.14.0
    command:
      - --config.file=/etc/prometheus/prometheus.yml
      - --storage.tsdb.path=/prometheus
      - --storage.tsdb.retention.time=90d
      - --web.external-url=http://127.0.0.1:9090
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - prometheus:/prometheus
      - ./alert-rules/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./alert-rules/rules:/etc/prometheus/rules:ro
    healthcheck:
      <<: *check
      test: ["CMD", "wget", "-q", "-O", "/dev/null", "http://127.0.0.1:9090/-/ready"]

  alertmanager:
    <<: *service
    image: prom/alertmanager:v0.34.0
    command:
      - --config.file=/etc/alertmanager/alertmanager.yml
      - --storage.path=/alertmanager
      - --cluster.listen-address=
      - --web.external-url=http://127.0.0.1:9093
    ports: ["127.0.0.1:9093:9093"]
    volumes:
      - alertmanager:/alertmanager
      - ./alert-rules/alertmanager.yml:/etc/alertmanager/alertmanager.yml:ro
    healthcheck:
      <<: *check
      test: ["CMD", "wget", "-q", "-O", "/dev/null", "http://127.0.0.1:9093/-/ready"]

  grafana:
    <<: *service
    image: grafana/grafana:13.2.4
    ports: ["127.0.0.1:3000:3000"]
    environment:
      # Viewers only. No admin account is made, so there is no default password.
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_ANONYMOUS_ORG_ROLE: Viewer
      GF_AUTH_BASIC_ENABLED: "false"
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_PLUGINS_PREINSTALL_SYNC: yesoreyeram-infinity-datasource@4.1.9
      # Otherwise the bundled Prometheus plugin replaces itself at each start.
      GF_PLUGINS_PREINSTALL_AUTO_UPDATE: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/watchlist.json
    volumes:
      - grafana:/var/lib/grafana
      - ./grafana/provisioning/datasources:/etc/grafana/provisioning/datasources:ro
      - ./grafana/provisioning/dashboards:/etc/grafana/provisioning/dashboards:ro
      - ./grafana/dashboards:/etc/grafana/dashboards:ro
    depends_on:
      prometheus: { condition: service_healthy }
    healthcheck:
      <<: *check
      test: ["CMD", "wget", "-q", "-O", "/dev/null", "http://127.0.0.1:3000/api/health"]

volumes:
  kafka:
  monitor:
  prometheus:
  alertmanager:
  grafana:
