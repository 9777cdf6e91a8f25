# One link, 1 long and 0.25 thick, pressed by 20 along its normal (0, y, z). A link leaves the twist of
# one face to its neighbours, so a bar across the joint stands in for them.
BEGIN {
    size = sqrt(y * y + z * z); y /= size; z /= size; OFMT = "%.15g"
    print "2 6 11 5 1 2\n1 1e6 0 0\n1 0 0 0 0.25\n2 1 0 0 0.25\n3 0 0 0 0.25\n4 1 0 0 0.25"
    print 5, 0, y, z, 0.25 "\n" 6, 0, -z, y, 0.25 "\n1 10 1 1 2 3 4 5\n2 2 1 3 6"
    print "1 1 1 1 0 0 0\n2 1 1 1 0 0 0\n3 1 0 0 0 0 0\n4 1 0 0 0 0 0\n6 1 1 1 0 0 0\n2"
    for (node = 3; node <= 4; node++) print node, 0, -10 * y, -10 * z, "0 0 0"
    print "2 0\nMATERIAL 1 ks=3e6 kn=6e6 friction=0.5"
}
