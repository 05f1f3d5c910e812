#!/bin/sh
# Runs the Maven on the PATH, or else the version pinned in .mvn, fetched from $MVNW_REPOURL.
set -eu
root=$(cd "$(dirname "$0")" && pwd)

# Starting the app does not wait for the tests and checks; `./mvnw verify` runs those.
case " $* " in
  *" spring-boot:run "*) set -- -Pquick -Dmaven.test.skip=true "$@" ;;
esac

if command -v mvn >/dev/null 2>&1; then
  exec mvn "$@"
fi

version=$(cat "$root/.mvn/maven-version")
cache="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper"
maven="$cache/apache-maven-$version"
if [ ! -x "$maven/bin/mvn" ]; then
  if [ -z "${MVNW_REPOURL:-}" ]; then
    echo "Maven is not on the PATH. Install Maven 3.8 or newer ('apt install maven'," >&2
    echo "'brew install maven'), or set MVNW_REPOURL to a Maven repository to fetch it from." >&2
    exit 1
  fi
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  curl -fsSL -o "$download/maven.tar.gz" \
    "${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/apache-maven-$version-bin.tar.gz"
  tar -xzf "$download/maven.tar.gz" -C "$download"
  mv "$download/apache-maven-$version" "$maven"
  rm -rf "$download"
fi
exec "$maven/bin/mvn" "$@"
