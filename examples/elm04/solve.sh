. ../lib.sh

solve roof.dat
problem=0
for n in 2 4 8 16 32; do
    problem=$((problem + 1))
    cell roof "$n x $n" w "$(value "$(nodes_of $problem)" 'y == 0 && x > 16' -uz)"
done

solve roof-kt.dat
problem=0
for kt in 1e-6 1e-4 0.01 0.1 0.5 10 1000; do
    problem=$((problem + 1))
    cell roof-kt "kt = $kt" w "$(value "$(nodes_of $problem)" 'y == 0 && x > 16' -uz)"
done

solve hypar.dat
cell hypar '8 x 8' w "$(value nodes 'x == 0 && y == 0' uz)"
cell hypar '16 x 16' w "$(value 2-nodes 'x == 0 && y == 0' uz)"

# The reactions on the plane of symmetry are the ring's own moments there.
solve ring.dat
cell ring 'IBS 441' shortening "$(value nodes 'z == 10' -uz)"
cell ring 'IBS 441' 'moment, top' "$(value nodes 'z == 10' 'abs(my)' sum)"
cell ring 'IBS 441' 'moment, support' "$(value nodes 'z == -10' 'abs(my)' sum)"
cell ring 'IBS 444' shortening "$(value 2-nodes 'z == 10' -uz)"

solve dam.dat
cell dam '24 x 16' thrust "$(value 2-nodes 1 fy sum)"
cell dam '12 x 8' 'crest, mm' "$(value nodes 'x == 0 && z == 50' '-1000 * uy')"
cell dam '24 x 16' 'crest, mm' "$(value 2-nodes 'x == 0 && z == 50' '-1000 * uy')"

solve box.dat
cell box '16 long' 'root moment' "$(value 2-nodes 1 'mx + y * fz - z * fy' sum)"
cell box '8 long' 'tip, mm' "$(value nodes 'y == 30' '-1000 * uz')"
cell box '16 long' 'tip, mm' "$(value 2-nodes 'y == 30' '-1000 * uz')"
