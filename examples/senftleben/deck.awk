# Senftleben's problems in his own deck:
#     awk -f deck.awk -v problem=NAME -v nx=4 -v np=8 [-v NAME=VALUE]...
# pinched (t, load); long or short, in linear bending (semi=1 for semi-rigid ends; section = IN(16));
# arch (R, step, steps); vault (t); bent-short or bent-long, in nonlinear bending (steps, turn, level).
function dof(i, j, k) { return 5 * (i * (np + 1) + j) + k }
function flag(i, j, list, value,    k) { for (k = 1; k <= 5; k++) if (index(list, k)) flags[dof(i, j, k)] = value }
function free_end(    j) { for (j = 0; j <= np; j++) { flag(0, j, "12345", 1); if (j % np == 0) flag(0, j, "25", 0) } }
function cylinder(l, r, h, e, poisson) { L = l; R = r; t = h; E = e; nu = poisson }
function nonlinear(count) { IN[12] = IN[15] = 1; IN[14] = 2; IN[17] = count; IN[18] = 30; IN[28] = 8 }
function push(i, amount) { flag(i, 0, "3", 2); loads[++load_count] = dof(i, 0, 3) ",6," (-amount) ","; IN[27] = dof(i, 0, 3) }
BEGIN {
    CONVFMT = OFMT = "%.15g"; pi = atan2(0, -1); IN[1] = 1; IN[16] = section ? section : 2
    if (!order) order = 6
    if (problem == "pinched") {
        cylinder(10.35, 4.953, t, 10.5e6, 0.3125); angle = pi / 2; free_end()
        loads[++load_count] = dof(nx, 0, 3) ",3," load / 4 ","
    } else if (problem == "arch") {
        cylinder(2 / sqrt(12), R, sqrt(12), 1e7, 0); angle = atan2(50, sqrt(R * R - 2500)); free_end(); nonlinear(steps)
        for (i = 0; i <= 1; i++) { for (j = 0; j <= np; j++) flag(i, j, "14", 0); flag(i, np, "23", 0); flag(i, np, "5", 1); push(i, step) }
    } else if (problem == "vault") {
        cylinder(20, 100, t, 450000, 0.3); angle = 0.1; free_end(); nonlinear(11); push(nx, 0.1)
        for (i = 0; i <= nx; i++) { flag(i, np, "1234", 0); flag(i, np, "5", 1) }
    } else {
        if (problem ~ /short/) cylinder(1829, 764.5, 5.13, 202016, 0.3)
        else if (problem == "long") cylinder(2500, 90, 1.1, 200000, 0.3)
        else cylinder(2000, 100, 1, 6895, 0.3)
        cbeta = (problem == "long" ? 0.01 : 0.000485808) / (t * L / (2 * R * R * sqrt(3 * (1 - nu * nu))))
        for (j = 1; j < np && semi; j++) flag(0, j, "235", 1)
        if (problem ~ /^bent/) { nonlinear(steps); cbeta = turn ? turn : 0.1; IN[13] = IN[30] = 1; IN[31] = level == "" ? 2 : level }
    }
    if (angle) IN[26] = int(1e9 * angle / (2 * np) + 0.5)
    print "1,\n" toupper(problem) ", " nx " BY " np "\n" L "," R "," t "," E "," nu ",\n" nx "," np ",\n2,2,"
    print (section == 3 ? 16 : order) "," order ",16,\n" cbeta + 0 ",0,\n20,26,31,"
    for (k = 1; k <= 31; k++) if (k <= 20 || k >= 26) printf "%d,%s", IN[k], k == 20 || k == 31 ? "\n" : ""
    for (k in flags) flag_count++
    print flag_count + 0 "," load_count + 0 ","
    for (k = 1; k <= dof(nx, np, 5); k++) if (k in flags) print k "," flags[k] ","
    for (k = 1; k <= load_count; k++) print loads[k]
}
