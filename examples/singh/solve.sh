# Singh's nine roof units, with SHELL.C's own arithmetic. Each deck here was written by
#     shell mesh anticlastic span=5 t=0.06
# and the like. Run through ../tables.sh, which sets PROGRAM and WORK.
for span in 6 5 4; do
    for mm in 60 40 20; do
        "$PROGRAM" -q --as-published -o "$WORK/d.t" --csv "$WORK/r" "unit-${span}m-${mm}mm.fil" \
            2>"$WORK/messages" || cat "$WORK/messages" >&2
        awk -F , -v OFS='\t' -v OFMT=%.9g -v span=$span -v mm=$mm '
            function cell(table, quantity, value) { print table, span " m, " mm " mm", quantity, value }
            FNR == 1 { next }
            FILENAME ~ /nodes/ {
                if ($3 == 0 && $4 == span / 2) cell("6.1", "w, 1e-3 m", -$8 * 1000)
                next
            }
            # The first corner of the element that starts at the centre node.
            $3 == 1 && $4 == 0 && $5 == span / 2 {
                cell("6.2", "Ny, 10 kN/m", $8 / 10)
                cell("6.3", "Ny/h, 10 N/mm2", $8 / mm / 10)
                cell("6.4", "Mx, 0.1 kNm/m", $10 * 10)
                cell("6.5", "My, 0.1 kNm/m", $11 * 10)
            }
            $3 == 1 && $5 == 0 && $12 * $12 > twist * twist { twist = $12 < 0 ? -$12 : $12 }
            END { cell("6.6", "Mxy, 0.01 kNm/m", twist * 100) }
        ' "$WORK/r-nodes.csv" "$WORK/r-elements.csv"
        rm "$WORK/r-nodes.csv"
    done
done
