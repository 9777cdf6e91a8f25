#!/bin/sh
# sh tests/run.sh PROGRAM BUILD [NAME]: run each test_*.c and test_*.sh in a folder of its own.
# A test prints one line a check, "ok ..." or "FAIL ...".
ROOT=$(cd "$(dirname "$0")/.." && pwd)
BUILD=$(cd "$2" && pwd)
PROGRAM=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
CLASSIC=$BUILD/classic
LC_ALL=C
export ROOT BUILD PROGRAM CLASSIC LC_ALL
work=${TMPDIR:-/tmp}/shell-tests.$$
mkdir "$work" || exit 1
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM

for file in "$ROOT"/tests/test_${3:-*}.*; do
    name=$(basename "$file")
    mkdir "$work/$name"
    (
        cd "$work/$name" || exit 1
        case $name in
        *.c) "$BUILD/tests/${name%.c}" ;;
        *) sh -c '. "$ROOT/tests/lib.sh"; . "$1"; true' sh "$file" ;;
        esac
    ) >"$work/log" 2>&1 </dev/null || echo "FAIL $name ended with code $?" >>"$work/log"
    grep -q '^ok ' "$work/log" || echo "FAIL $name checked nothing" >>"$work/log"
    # Anything else that a test prints, such as a shell's complaint, is a failure too.
    sed -e '/^ok /b' -e '/^FAIL /b' -e '/^    /b' -e 's/^/FAIL /' "$work/log" >"$work/verdicts"
    grep -v '^ok ' "$work/verdicts"
    printf '%-24s %s checks\n' "$name" "$(grep -c '^ok ' "$work/verdicts")"
    cat "$work/verdicts" >>"$work/all"
    rm -rf "${work:?}/$name"
done
failed=$(grep -c '^FAIL ' "$work/all")
echo "$(grep -c '^ok ' "$work/all") passed, $failed failed"
[ "$failed" -eq 0 ]
