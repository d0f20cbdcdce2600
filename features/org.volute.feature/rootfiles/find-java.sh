# shellcheck shell=bash
# Finds a Java of version 21 or later, wherever the default one is older.

java_major() {
  local version=
  if [ -r "$1/release" ]; then
    while IFS='=' read -r key value; do
      if [ "$key" = JAVA_VERSION ]; then version=${value//\"/}; fi
    done <"$1/release"
  fi
  version=${version%%[!0-9]*}
  echo "${version:-0}"
}

java_on_path() {
  local java
  java=$(command -v java) && java=$(readlink -f "$java") && echo "${java%/bin/java}"
}

# Prints the first Java home that is new enough and has the given tool: java, or javac for a JDK.
find_java() {
  local home
  for home in "${JAVA_HOME:-}" "$(java_on_path)" \
    /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /usr/local/*jdk* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if [ -x "$home/bin/$1" ] && [ "$(java_major "$home")" -ge 21 ]; then
      echo "$home"
      return 0
    fi
  done
  echo "volute: No '$1' of Java 21 or later was found. Install a JDK, or set JAVA_HOME to one." >&2
  return 3
}
