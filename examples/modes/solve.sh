. ../lib.sh

run() { sh decks.sh "$1" >"$WORK/deck" && solve "$WORK/deck"; }
values() { awk -F , -v OFS='\t' -v table="$1" -v name="$2" 'NR > 1 { print table, name, "mode " $1, $3 }' "$WORK/r-steps.csv"; }

for plate in supported free cantilever; do run $plate && values vibration $plate; done
for shape in plate column cylinder; do run $shape && values buckling $shape; done
run step
for t in 1 3; do cell rod "t = $t" 'u at the end' "$(value nodes "node == 51 && step == 10 * $t" ux)"; done
cell rod 't = 4' 'energy - work' "$(value energy 'step == 40' 'kinetic + strain - work')"
