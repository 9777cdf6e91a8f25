# The same classic deck, told differently. It must have one record to a line.
#     turn=A      rotate by A radians about x, then 2A about y, then 3A about z
#     shuffle=S   renumber the elements at random, from seed S; with nodes=1, the nodes too
#     roll=N      start every quadrilateral N corners later
#     metre=L newton=F   what the old units of length and force are in the new ones
#     digits=N    type the coordinates to N digits
function spin(v, at, i, j, angle,    kept) {
    kept = v[at + i] * cos(angle) - v[at + j] * sin(angle)
    v[at + j] = v[at + i] * sin(angle) + v[at + j] * cos(angle)
    v[at + i] = kept
}
function turned(at, scale, form,    i, v) {
    for (i = 0; i < 3; i++) v[at + i] = $(at + i) * scale
    spin(v, at, 1, 2, turn); spin(v, at, 2, 0, 2 * turn); spin(v, at, 0, 1, 3 * turn)
    for (i = 0; i < 3; i++) $(at + i) = sprintf(form, v[at + i])
}
function permute(name, count, really,    i, j) {
    for (i = 1; i <= count; i++) {
        shuffle = shuffle * 16807 % 2147483647
        j = really ? 1 + shuffle % i : i
        name[i] = name[j]; name[j] = i
    }
}
function exact(x) { return sprintf("%.17g", x) }
NR == 1 {
    if (!metre) metre = 1
    if (!newton) newton = 1
    materials = 1 + $5; points = materials + $2; elements = points + $1; supports = elements + $4
    permute(new_element, $1, shuffle); permute(new_node, $2, nodes)
}
NR > 1 && NR <= materials { $2 = exact($2 * newton / metre ^ 2); $4 = exact($4 * newton / metre ^ 3) }
NR > materials && NR <= points {
    $1 = new_node[$1]; turned(2, metre, "%." (digits ? digits : 17) "g"); $5 = exact($5 * metre)
}
NR > points && NR <= elements {
    $1 = new_element[$1]
    for (i = 4; i <= NF; i++) old[i] = $i ? new_node[$i] : 0
    for (i = 4; i <= NF; i++) $i = old[NF == 7 ? 4 + (i + roll) % 4 : i]
}
NR > elements && NR <= supports { $1 = new_node[$1] }
NR == supports + 1 { loads = NR + $1 }
NR > supports + 1 && NR <= loads { $1 = new_node[$1]; turned(2, newton, "%.17g"); turned(5, newton * metre, "%.17g") }
loads && NR == loads + 1 && NF == 2 { $2 = exact($2 * newton / metre ^ 2) }
{ print }
