# The standard shell problems as decks:
#     awk -f mesh.awk -v problem=roof -v n=8 -v type=4 [-v distorted=1] [-v t=THICKNESS]
# roof, cylinder and hemisphere are n by n on their symmetric part; twisted-in and twisted-out are n by
# 6n. TYPE 5 cuts each cell in two. The title gives the node, the freedom and the accepted value.

# A distorted mesh divides an edge as 1 : 2 : ... : n, and the opposite edge the other way. The
# published MITC4 figures come out if that is done to all edges of the hemisphere, and to the straight
# edges alone of the roof (inferred).
function graded(i, count) { return i * (i + 1) / (count * (count + 1)) }
function spot(i, j,    a0, a1, b0, b1) {
    a = i / nx; b = j / ny
    if (!distorted) return
    a0 = graded(i, nx); a1 = 1 - graded(nx - i, nx); b0 = graded(j, ny); b1 = 1 - graded(ny - j, ny)
    if (problem == "roof") { a0 = a1 = a; b = b0; b0 = b1; b1 = b }
    a = (a0 + (a1 - a0) * b0) / (1 - (a1 - a0) * (b1 - b0))
    b = b0 + (b1 - b0) * a
}
function place(    angle) {
    if (problem == "roof") { x = 25 * sin(a * 2 * pi / 9); y = 25 * b; z = 25 * cos(a * 2 * pi / 9) }
    else if (problem == "cylinder") { x = 300 * sin(a * pi / 2); y = 300 * b; z = 300 * cos(a * pi / 2) }
    else if (problem == "hemisphere") {
        angle = b * 0.4 * pi; x = 10 * cos(angle) * cos(a * pi / 2); y = 10 * cos(angle) * sin(a * pi / 2); z = 10 * sin(angle)
    } else if (problem == "cook") { x = 48 * a; y = 44 * a + b * (44 - 28 * a); z = 0 }
    else if (problem ~ /^curved/) { x = (4.12 + 0.2 * a) * cos(b * pi / 2); y = (4.12 + 0.2 * a) * sin(b * pi / 2); z = 0 }
    else { x = 1.1 * (a - 0.5) * cos(b * pi / 2); y = 12 * b; z = 1.1 * (a - 0.5) * sin(b * pi / 2) }
}
function id(i, j) { return j * (nx + 1) + i + 1 }
function column(i) { return id(i, 0) ":" id(i, ny) ":" (nx + 1) }
function row(j) { return id(0, j) ":" id(nx, j) }
function set(material, thickness, node, freedom, accepted, text) {
    constants = material; if (!t) t = thickness; watch = node " " freedom " " accepted; cards = text
}
BEGIN {
    pi = atan2(0, -1); nx = n; ny = problem ~ /^(twisted|curved)/ ? 6 * n : n
    barrel = "HOLD xsymm ON " column(0) "\nHOLD ysymm ON " row(0) "\nHOLD ux uz ON " row(ny)
    beam = "HOLD clamped ON " row(0) "\nEDGE "
    if (problem == "roof") set("4.32e8 0 -360", 0.25, id(nx, 0), "uz", -0.3024, barrel "\nWEIGHT 0 0 1")
    if (problem == "cylinder")
        set("3e6 0.3 0", 3, 1, "uz", -1.8248e-5, barrel "\nHOLD zsymm ON " column(nx) "\nFORCE 0 0 -0.25 ON 1")
    if (problem == "hemisphere")
        set("6.825e7 0.3 0", 0.04, 1, "ux", 0.093, "HOLD ysymm ON " column(0) "\nHOLD xsymm ON " column(nx) \
            "\nHOLD uz ON 1\nFORCE 1 0 0 ON 1\nFORCE 0 -1 0 ON " id(nx, 0))
    if (problem == "twisted-in") set("29e6 0.22 0", 0.32, id(int(n / 2), ny), "uz", 5.424e-3, beam "0 0 0.909090909091 ALONG " row(ny))
    if (problem == "twisted-out") set("29e6 0.22 0", 0.32, id(int(n / 2), ny), "ux", 1.754e-3, beam "0.909090909091 0 0 ALONG " row(ny))
    if (problem == "curved-in") set("1e7 0.25 0", 0.1, id(0, ny), "uy", 0.08734, beam "0 5 0 ALONG " row(ny))
    if (problem == "curved-out") set("1e7 0.25 0", 0.1, id(0, ny), "uz", 0.5022, beam "0 0 5 ALONG " row(ny))
    if (problem == "cook")
        set("1 0.333333333333 0", 1, id(nx, n / 2), "uy", 23.97, "HOLD clamped ON " column(0) "\nEDGE 0 0.0625 0 ALONG " column(nx))
    print problem, watch
    print nx * ny * (type == 5 ? 2 : 1), id(nx, ny), 0, 0, 1, 1 "\n1", constants
    for (j = 0; j <= ny; j++) for (i = 0; i <= nx; i++) { spot(i, j); place(); printf "%d %.15g %.15g %.15g %s\n", id(i, j), x, y, z, t }
    for (j = 0; j < ny; j++) for (i = 0; i < nx; i++) {
        if (type != 5) print ++e, type, 1, id(i, j), id(i + 1, j), id(i + 1, j + 1), id(i, j + 1)
        else print ++e, 5, 1, id(i, j), id(i + 1, j), id(i + 1, j + 1) "\n" ++e, 5, 1, id(i, j), id(i + 1, j + 1), id(i, j + 1)
    }
    print "0\n2 0\n" cards
}
