# Sourced by tests/fuzz and tests/benchmark: builds the tests and sets $root and $classpath.
# shellcheck shell=bash disable=SC2034
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
mvn -B -q -f "$root" -Ptools -DskipTests -Dhors.jarOnly -pl tests -am package >&2
classpath=$root/tests/target/test-classes:$(cat "$root/tests/target/classpath")
