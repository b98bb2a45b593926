#!/bin/sh
# Checks each certificate of this folder, and that it has the lines which account.txt uses.
# usage: sh check.sh [CHECKER [FLAG...]]
# The default is ssg-check-verified if that is on the PATH, and otherwise ssg-check.
# Exit code 0: all is accepted. 1: something is not. 2: no verdict.
set -u
checker=${1:-$(command -v ssg-check-verified || echo ssg-check)}
[ $# -eq 0 ] || shift
if ! found=$(command -v -- "$checker"); then
  printf 'check.sh: cannot find %s; put it on the PATH, or give its path\n' "$checker" >&2
  exit 2
fi
case $found in /*) ;; */*) found=$PWD/$found ;; esac
cd -- "$(dirname -- "$0")" || exit 2

worst=0
fail() {
  printf 'FAILED    %s\n' "$2"
  [ "$worst" -eq 1 ] || worst=$1
}

games=0
game=
while read -r word rest; do
  case $word in
    '#') continue ;;
    '') echo && continue ;;
  esac
  printf '%-10s%.300s\n' "$word" "$rest"
  case $word in
    game)
      game=${rest%% *}
      games=$((games + 1))
      verdict=$("$found" "./$game.ssg" "./$game.cert" --tolerance "${rest#* }" "$@" </dev/null 2>&1)
      case $?:$verdict in
        0:accepted*) printf 'checked   %.300s\n' "$verdict" ;;
        1:*) fail 1 "$verdict" ;;
        *) fail 2 "no verdict: $verdict" ;;
      esac
      ;;
    uses)
      printf '%s\n' "$rest" | grep -qFx -f - "./$game.cert" || fail 1 "$game.cert has no such line"
      ;;
  esac
done <account.txt || exit 2

echo
sha256sum --check --quiet SHA256SUMS || fail 1 'a file is not as it was written'
[ "$worst" -ne 0 ] || printf 'all accepted by %s; games: %s\n' "${found##*/}" "$games"
[ "$worst" -eq 0 ] || echo 'NOT all accepted'
exit "$worst"
