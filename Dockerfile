FROM maven:3.9.11-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip -Dassembly.skipAssembly -pl cli -am package

# Not Alpine: RocksDB does not load there. This image has curl, for the health check.
FROM eclipse-temurin:17.0.16_8-jre-jammy
RUN useradd --uid 10001 --user-group --create-home --home-dir /var/lib/bankwatch bankwatch
# For compose's broker. A new volume takes its owner from the folder that it is mounted on.
RUN install -d -o 1000 -g 1000 /var/lib/kafka /var/lib/kafka/logs
COPY --from=build /src/cli/target/lib /opt/bankwatch/lib
COPY --from=build /src/cli/target/bankwatch.jar /src/bankwatch /opt/bankwatch/
USER 10001:10001
WORKDIR /var/lib/bankwatch
EXPOSE 8080
ENTRYPOINT ["/opt/bankwatch/bankwatch"]
CMD ["--help"]
