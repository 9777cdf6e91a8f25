. ../lib.sh

# The bar as one plane element, whose width and thickness both grow threefold. Its end 1 is nodes 1
# and 4, and its end 2 is nodes 2 and 3. entry MATRIX RULE END END FACTOR sums their ux terms.
entry() {
    "$PROGRAM" element plane-stress xyz=0,-50,0,80,-150,0,80,150,0,0,50,0 t=0.01,0.03,0.03,0.01 \
        E=1 nu=0 matrix="$1" rule="$2" |
        awk -v row="$3" -v column="$4" -v factor="$5" '
            NF == 9 && $1 ~ (row == 1 ? "ux[14]" : "ux[23]") { sum += column == 1 ? $2 + $8 : $4 + $6 }
            END { print factor * sum }'
}

for points in 1 2; do cell 5.42 "order $points" '240 K / E' "$(entry stiffness $points 1 1 240)"; done
for points in 1 2 3; do
    for ends in 11 12 22; do
        cell 5.42 "order $points" "6 M$ends / rho" "$(entry mass $points "${ends%?}" "${ends#?}" 6)"
    done
done
