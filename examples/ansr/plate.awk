# The thesis's plates and cantilever, as decks with an ANSR group of nine-node elements (kip, inch):
#     awk -f plate.awk -v n=4 -v support=clamped|hard -v nu=0.3 -v q=PSI -v path='steps=20' [-v kld=0] [-v kgm=0]
#     awk -f plate.awk -v n=7 -v support=cantilever -v path='steps=20'
# A plate is a quarter, with node 1 at its centre; its load is its weight, in lb/ft^3.
BEGIN {
    beam = support == "cantilever"; across = 2 * n + 1; rows = beam ? 3 : across
    print 0, across * rows, 0, 0, 0, 0
    for (i = 0; i < across * rows; i++)
        printf "%d %.15g %.15g 0 0\n", i + 1, (beam ? 10 : 150) * (i % across) / (2 * n), int(i / across) * (beam ? 0.5 : 75 / n)
    print "0\n2 0\nANSR"
    printf "%5d%5d%5d\n%5d%5d%45s%5s%5d%5d\n", 13, beam ? n : n * n, 1, 1, beam ? 0 : 3, "", "", kld != "0", kgm != "0"
    printf "%5d%10.1f%10.4f%10s%10.8g\n%5d%5d", 1, 30000, nu, "", q * 576, 1, 1
    for (i = 0; i < 9; i++) printf "%5d", int(i / 3) * across + i % 3 + 1
    printf "%10.2f%5d%5d\n", beam ? 0.1 : 3, n, beam ? 1 : n
    if (beam) printf "HOLD clamped ON x=0\nEDGE 0 0 0 0 %.15g 0 ALONG x=10\n", -atan2(0, -1) / 8
    else {
        print "HOLD ux ry ON x=0\nHOLD uy rx ON y=0"
        print "HOLD pinned rx" (support == "clamped" ? " ry" : "") " ON x=150\nHOLD pinned ry" (support == "clamped" ? " rx" : "") " ON y=150"
    }
    print "NONLINEAR", path
}
