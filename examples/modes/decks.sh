# sh decks.sh NAME > fem.fil: the examples of vibration, buckling and time stepping.
mesh() { "${PROGRAM:-shell}" mesh "$@" load=none type=4; }
steel() { mesh plate n=32 width=10 length=10 t=0.05 E=200e9 support="$1"; printf 'MATERIAL 1 density=8000\nHOLD ux uy rz ON ALL\n'; }

case $1 in
supported) steel simple && echo MODES 8 ;;
free) steel none && echo MODES 8 ;;
cantilever) steel cantilever && echo MODES 6 ;;
phantom-2 | phantom-3) # A steel bracket 3 by 2, of six nine-node elements at that Gauss order.
    awk 'BEGIN { print "6 35 0 0 1 1\n1 2e11 0.3 0"; for (i = 0; i < 35; i++) print i + 1, int(i / 5) / 2, i % 5 / 2, 0, 1
        for (e = 0; e < 6; e++) { a = 10 * int(e / 2) + 2 * (e % 2) + 1
            print e + 1, 6, 1, a, a + 10, a + 12, a + 2, a + 5, a + 11, a + 7, a + 1, a + 6 } }'
    printf '0\n2 0\nHOLD ux uy ON x=0\nMATERIAL 1 density=7800 gauss=%s\nMODES 6\n' "${1#*-}"
    ;;
plate) # D = 1 and L = 1, under pi^2 along x.
    mesh plate n=40 width=1 length=1 t=0.001 E=10.92e9 support=none
    printf '%s\n' 'HOLD uz ux ON x=0' 'HOLD uz ON x=1' 'HOLD uz ON y=0' 'HOLD uz ON y=1' 'HOLD uy ON 1' \
        'EDGE -9.8696044 0 0 ALONG x=1' 'BUCKLE 3'
    ;;
column) # E I = 1 and L = 1, under Euler's load for a cantilever.
    mesh plate nx=1 ny=20 width=0.1 length=1 t=0.001 E=1.2e11 nu=0 support=cantilever
    printf '%s\n' 'EDGE 0 -24.674011 0 ALONG y=1' 'BUCKLE 2'
    ;;
cylinder) # R / t = 100, under the classical stress.
    mesh cylinder nx=64 ny=32 radius=1 length=1 t=0.01 E=1e6 nu=0.3 support=diaphragm
    printf '%s\n' 'EDGEPRESSURE 6052.275 ALONG z=0' 'EDGEPRESSURE 6052.275 ALONG z=1' 'BUCKLE 1'
    ;;
step) # A rod of E = rho = L = 1, under a sudden pull.
    awk 'BEGIN { print "50 51 0 0 1 1\n1 1 0 0"; for (i = 0; i <= 50; i++) print i + 1, i / 50, 0, 0, 1
        for (i = 1; i <= 50; i++) print i, 2, 1, i, i + 1 }'
    printf '%s\n' 0 '2 0' 'MATERIAL 1 density=1' 'HOLD uy uz ON ALL' 'HOLD ux ON 1' 'FORCE 1 0 0 ON 51' 'DYNAMIC dt=0.01 end=4 every=10'
    ;;
esac
