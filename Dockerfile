FROM node:22-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-17 AS build
COPY --from=node /usr/local/bin/ /usr/local/bin/
COPY --from=node /usr/local/lib/node_modules/ /usr/local/lib/node_modules/
WORKDIR /build
COPY . .
RUN ./mvnw --batch-mode --quiet -Pquick -Dmaven.test.skip package \
 && java -Djarmode=tools -jar target/taxlab.jar extract --destination extracted

FROM eclipse-temurin:17-jre
RUN apt-get update \
 && apt-get install --yes --no-install-recommends curl \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --system --uid 10001 taxlab \
 && install --directory --owner taxlab /data
WORKDIR /app
COPY --from=build /build/extracted/lib/ lib/
COPY --from=build /build/extracted/taxlab.jar .
USER 10001
VOLUME /data
ENV PORT=8080 SERVER_ADDRESS=0.0.0.0 TAXLAB_DATADIR=/data TAXLAB_HEALTHADDRESSFILE=/tmp/health-address
ENV TAXLAB_REHEARSAL=2m
# With these, 512 MB are enough. docs/hosting.md says what each is for.
ENV MALLOC_ARENA_MAX=2
ENV JDK_JAVA_OPTIONS="--add-modules=jdk.incubator.vector -XX:MaxRAMPercentage=45 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=64m -Xss512k -XX:TrimNativeHeapInterval=5000"
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
  CMD curl --fail --silent --noproxy '*' "$(cat "$TAXLAB_HEALTHADDRESSFILE")" || exit 1
ENTRYPOINT ["java", "-XX:+ExitOnOutOfMemoryError", "-jar", "taxlab.jar"]
