# shellcheck shell=bash
# What the tests of the verified programs share.

skip() {
  echo "SKIPPED: $1"
  exit 77
}

# expect CODE PATTERN COMMAND...: the command exits so, and prints a line that matches.
expect() {
  local code=0
  "${@:3}" >output 2>&1 || code=$?
  ((code == $1)) && grep -q -- "$2" output && return
  echo "FAIL: ${*:3} gave $code and this, in place of $1 and '$2':"
  head -c 1000 output
  exit 1
}
