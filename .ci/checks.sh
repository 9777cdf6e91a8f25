# The checks of .ci/run. Each starts in the project's root, with an empty folder in $work.

PACKAGES="make gcc clang clang-format clang-tidy libsuitesparse-dev"
FIRST_LANE="format strict tidy"
SECOND_LANE="alone tables sanitizers"

STRICT="-std=c89 -pedantic -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes
    -Wmissing-prototypes -Wcast-qual -Wwrite-strings -Werror"

sources() { find . -name '*.c' -not -path './build/*' | sort; }

check_format() {
    clang-format --dry-run --Werror $(sources) $(find . -name '*.h' -not -path './build/*')
}

check_strict() {
    for compiler in gcc clang; do $compiler $STRICT -fsyntax-only -I. -Iext $(sources); done
}

check_tidy() {
    # One file a run: with several, the analyser loses track of va_start.
    sources | xargs -I {} clang-tidy --quiet {} -- -std=c89 -I. -Iext
}

# The four files and their headers are a whole program.
check_alone() {
    cp ./*.[ch] fem.fil.sample "$work" && cd "$work"
    gcc $STRICT shell.c frontal.c elements.c io.c -lm
    ./a.out fem.fil.sample | grep 'largest 1.59'
}

check_tables() { make -s tables; }

check_sanitizers() {
    make -s test BUILD=build/sanitized PROGRAM=build/sanitized/shell CC=gcc \
        CFLAGS='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'
}
