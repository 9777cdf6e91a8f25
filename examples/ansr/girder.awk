# Ours: a post-tensioned box girder of four segments with dry joints (kN, m):  awk -f girder.awk > girder.fil
# The tendons press its ends with P; then loads 3 from each support bend it. They are so sized that the
# bottom flange is decompressed, at M = P I / (A c), when their factor is 1.
function id(segment, along, k) { return 1 + k % 16 + 16 * (along + 9 * segment) }
BEGIN {
    OFMT = CONVFMT = "%.12g"; b = 2; h = 1.5; t = 0.2; P = 7000
    A = 2 * (b + h) * t; I = b * t * h * h / 2 + t * h ^ 3 / 6; load = P * I / (A * h / 2) / 3
    print 4 * 4 * 8 + 3 * 16, id(3, 8, 15), 0, 0, 2, 2 "\n1 3e7 0.2 0\n2 3e7 0 0"
    for (segment = 0; segment < 4; segment++) for (along = 0; along < 9; along++) for (k = 0; k < 16; k++) {
        wall = int(k / 4); s = k % 4 / 2 - 1 # round the box from a bottom corner
        print id(segment, along, k), 4 * segment + along / 2, b / 2 * (wall == 0 ? s : wall == 1 ? 1 : wall == 2 ? -s : -1),
            h / 2 * (wall == 0 ? -1 : wall == 1 ? s : wall == 2 ? 1 : -s), t
    }
    split("0 0 2 2 0 1 2 1 1", at_along); split("0 2 2 0 1 2 1 0 1", at_k)
    for (segment = 0; segment < 4; segment++) for (along = 0; along < 8; along += 2) for (k = 0; k < 16; k += 2) {
        printf "%d 9 1", ++e
        for (i = 1; i <= 9; i++) printf " %d", id(segment, along + at_along[i], k + at_k[i])
        print ""
    }
    for (segment = 0; segment < 3; segment++) for (k = 0; k < 16; k++)
        print ++e, 10, 2, id(segment, 8, k), id(segment, 8, k + 1), id(segment + 1, 0, k), id(segment + 1, 0, k + 1), id(segment + 1, 1, k)
    print "0\n2 0\nTITLE A segmental box girder with dry joints\nMATERIAL 2 kn=1e10 ks=1e10 friction=0.7"
    print "HOLD uz ON x=0 y=-1\nHOLD uz ON x=0 y=1\nHOLD uz ON x=16 y=-1\nHOLD uz ON x=16 y=1"
    print "HOLD ux uy ON", id(0, 0, 2) "\nHOLD uy ON", id(3, 8, 2)
    print "CASE tendons\nEDGEPRESSURE", P / A, "ALONG x=0\nEDGEPRESSURE", P / A, "ALONG x=16\nNONLINEAR small steps=1\nCASE traffic"
    for (i = 0; i < 4; i++) print "EDGE 0 0", -load / (2 * h), "ALONG x=" (i < 2 ? 3 : 13), "y=" (i % 2 ? 1 : -1)
    print "NONLINEAR small continue factors 0.5 0.9 0.98 1.02 1.1 1.2 watch", id(1, 8, 2), "uz"
}
