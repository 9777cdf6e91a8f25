# The dam of dam.dat as 20-node solids, for CalculiX: awk -f dam-solid.awk > dam.inp; ccx dam
# It prints the motion of the crest's middle. The water acts on the upstream face, so its pressure is
# scaled by the ratio of the radii, to give the thrust that the shell takes on its mid-surface.
function id(i, j, k) { return 1 + k + 5 * (j + (2 * M + 1) * i) }
function radius(j, k) { return 80 + (6 - 4 * j / (2 * M)) * (k / 4 - 0.5) }
BEGIN {
    N = 24; M = 24; arc = 50 * atan2(0, -1) / 180
    split("000 020 220 200 002 022 222 202 010 120 210 100 012 122 212 102 001 021 221 201", corner)
    print "*NODE"
    for (i = 0; i <= 2 * N; i++) for (j = 0; j <= 2 * M; j++) for (k = 0; k <= 4; k++)
        printf "%d,%.9f,%.9f,%.9f\n", id(i, j, k), radius(j, k) * sin(arc * i / (2 * N)), radius(j, k) * cos(arc * i / (2 * N)), 25 * j / M
    print "*ELEMENT, TYPE=C3D20R, ELSET=ALL"
    for (e = 0; e < 2 * N * M; e++) {
        printf "%d", e + 1
        for (c = 1; c <= 20; c++)
            printf ",%s%d", c == 16 ? "\n" : "", id(2 * int(e / (2 * M)) + substr(corner[c], 1, 1),
                2 * (int(e / 2) % M) + substr(corner[c], 2, 1), 2 * (e % 2) + substr(corner[c], 3, 1))
        print ""
    }
    print "*BOUNDARY"
    for (i = 0; i <= 2 * N; i++) for (j = 0; j <= 2 * M; j++) for (k = 0; k <= 4; k++)
        if (i % 2 + j % 2 + k % 2 < 2 && (j == 0 || i % (2 * N) == 0)) print id(i, j, k) ",1," (i || !j ? 3 : 1)
    print "*NSET, NSET=CREST\n" id(0, 2 * M, 2)
    print "*MATERIAL, NAME=C\n*ELASTIC\n2.5e7,0.2\n*SOLID SECTION, ELSET=ALL, MATERIAL=C\n*STEP\n*STATIC\n*DLOAD"
    for (e = 1; e < 2 * N * M; e += 2) {
        j = 2 * (int(e / 2) % M) + 1
        print e + 1 ",P2," 9.81 * (50 - 25 * j / M) * 80 / radius(j, 4)
    }
    print "*NODE PRINT, NSET=CREST\nU\n*END STEP"
}
