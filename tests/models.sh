# Decks that several tests use. Each takes the element's TYPE first.

# The materials, nodes and elements of the patch of MacNeal and Harder.
patch_mesh() {
    cat <<END
1 1e6 0.25 0
1 0 0 0 0.001
2 0.24 0 0 0.001
3 0.24 0.12 0 0.001
4 0 0.12 0 0.001
5 0.04 0.02 0 0.001
6 0.18 0.03 0 0.001
7 0.16 0.08 0 0.001
8 0.08 0.08 0 0.001
1 $1 1 1 2 6 5
2 $1 1 2 3 7 6
3 $1 1 3 4 8 7
4 $1 1 4 1 5 8
5 $1 1 5 6 7 8
END
}

# cantilever TYPE N ROOT TIP: 10 by 1, N elements long, tapering in thickness, unit tip force along z.
cantilever() {
    awk -v type="$1" -v n="$2" -v root="$3" -v tip="$4" 'BEGIN {
        OFMT = "%.17g"
        print n, 2 * n + 2, 12, 2, 1, 1; print 1, 1e6, 0, 0
        for (i = 0; i < 2 * n + 2; i++) {
            a = int(i / 2) / n
            print i + 1, 10 * a, i % 2, 0, root + (tip - root) * a
        }
        for (e = 1; e <= n; e++) print e, type, 1, 2 * e - 1, 2 * e + 1, 2 * e + 2, 2 * e
        print "1 1 1 1 1 1 1\n2 1 1 1 1 1 1\n2"
        print 2 * n + 1, "0 0 0.5 0 0 0"; print 2 * n + 2, "0 0 0.5 0 0 0"; print "2 0"
    }'
}

# shaped TYPE SHAPE [KEY=VALUE]...: shell mesh, which for TYPE 5 has each cell cut in two.
shaped() {
    shaped_type=$1
    shift
    if [ "$shaped_type" != 5 ]; then mesh "$@" type="$shaped_type"; return; fi
    mesh "$@" type=4 | awk '!NF { next } !counts++ { first = $2 + $5 + 1; last = first + $1; $1 *= 2 }
        counts <= first || counts > last { print; next }
        { print 2 * $1 - 1, 5, $3, $4, $5, $6; print 2 * $1, 5, $3, $4, $6, $7 }'
}
