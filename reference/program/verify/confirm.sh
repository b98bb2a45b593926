#!/bin/sh
# Confirms that the games and the answers of this folder come from its copy of the model: it runs
# `ssg verify` again, and compares. If you give your own MODEL, that must be the same as the copy.
# usage: [SSG=PROGRAM] sh confirm.sh [MODEL]
# Exit code 0: they do. 1: something differs. 2: no verdict.
set -u
if ! ssg=$(command -v -- "${SSG:-ssg}"); then
  echo 'confirm.sh: cannot find ssg; put it on the PATH, or set SSG to its path' >&2
  exit 2
fi
case $ssg in /*) ;; */*) ssg=$PWD/$ssg ;; esac
folder=$(dirname -- "$0")
IFS= read -r model <"$folder/arguments.txt" || exit 2
if [ $# -gt 0 ]; then
  [ -r "$1" ] || { printf 'confirm.sh: cannot read %s\n' "$1" >&2 && exit 2; }
  cmp -s -- "$1" "$folder/$model" || { echo 'NOT confirmed: this is another model' && exit 1; }
fi
cd -- "$folder" || exit 2

work=$(mktemp -d) || exit 2
trap 'rm -rf "$work"' EXIT
trap 'exit 2' HUP INT TERM
set --
while IFS= read -r argument; do set -- "$@" "$argument"; done <arguments.txt
"$ssg" verify --evidence "$work/again" "$@" >/dev/null 2>"$work/log"
[ -d "$work/again" ] || { cat "$work/log" >&2 && exit 2; }

# Notes and refusals name the paths as they were typed, and certificates are for check.sh.
lasting() {
  sed -e '/^version /d' -e '/^note /d' -e 's/^refused .*/refused/' -e 's/,"refused":.*//' "$1"
}
differs=0
for again in "$work"/again/*; do
  name=${again##*/}
  case $name in
    *.cert | *.sh | SHA256SUMS) continue ;;
    account.txt | answers.json) lasting "$again" >"$work/lasting" && lasting "$name" | cmp -s - "$work/lasting" ;;
    *) cmp -s "./$name" "$again" ;;
  esac || {
    printf 'NOT confirmed: %s differs\n' "$name"
    differs=1
  }
done
[ "$differs" -eq 1 ] || printf 'confirmed: the games and the answers come from %s\n' "${model#./}"
exit "$differs"
