#!/bin/sh
# sh examples/figures.sh FOLDER: draw the figures of the manual there, Singh's graphs among them.
set -e
here=$(cd "$(dirname "$0")" && pwd)
out=$(cd "${1:?name a folder}" && pwd)
[ -n "$PROGRAM" ] || PROGRAM=$here/../shell
work=${TMPDIR:-/tmp}/shell-figures.$$
mkdir "$work"
trap 'rm -rf "$work"' EXIT
cd "$work"

# The barrel vault, round the arc at mid-span.
{
    "$PROGRAM" mesh barrel n=32
    echo 'TITLE The Scordelis-Lo roof, 32 by 32'
    echo 'SECTION arc uz Mx My ALONG y=25 x=0:99'
} | "$PROGRAM" -q --svg vault -
for quantity in uz mx my; do cp vault-section-arc-$quantity.svg "$out/vault-$quantity.svg"; done

# Singh's roof units, along the middle and across mid-span, three thicknesses to a sheet.
for span in 4 5 6; do
    for mm in 60 40 20; do
        {
            cat "$here/singh/unit-${span}m-${mm}mm.fil"
            echo "TITLE Singh's $span m unit, $mm mm thick"
            echo 'SECTION along uz Ny Mx My ALONG x=0'
            echo "SECTION across uz Ny Mx My ALONG y=$(awk "BEGIN { print $span / 2 }")"
        } | "$PROGRAM" -q --as-published --csv "$mm" --svg "unit-$span-$mm" - 2>messages
    done
    for section in along:y across:x; do
        for quantity in 'uz, m' 'Ny, kN/m' 'Mx, kNm/m' 'My, kNm/m'; do
            line=${section%:*} column=$(echo "${quantity%%,*}" | tr NM nm)
            # The manual shows a few; ALL=1 draws all 24.
            case $ALL$span$line$column in 1* | 5alonguz | 5alongny | 5acrossny | 5acrossmx) ;; *) continue ;; esac
            "$PROGRAM" graph x="${section#*:}" y="$column" xlabel="${section#*:}, m" ylabel="$quantity" \
                title="${quantity%%,*} $line the span of Singh's $span m unit" \
                "60-section-$line.csv:60 mm" "40-section-$line.csv:40 mm" "20-section-$line.csv:20 mm" \
                >"$out/unit-${span}m-$line-$column.svg"
        done
    done
done
cp unit-5-60-mx.svg "$out/unit-mx.svg"

# The roof's convergence, and its dependence on kt.
(cd "$here/elm04" && WORK=$work PROGRAM=$PROGRAM sh solve.sh) >elm04.tsv
awk -F '\t' 'BEGIN { print "n,w,target" } $1 == "roof" { print $2 + 0 "," $4 ",0.3024" }' elm04.tsv >roof.csv
sed '1s/w,target/ours,w/' roof.csv >target.csv
"$PROGRAM" graph x=n y=w xlabel='elements along each side of the quarter' ylabel='w at the free edge' \
    title='ELM04 on the Scordelis-Lo roof' 'roof.csv:kt = 10' 'target.csv:0.3024' >"$out/roof-convergence.svg"
awk -F '\t' 'BEGIN { print "k,w" } $1 == "roof-kt" { print log(substr($2, 6)) / log(10) "," $4 }' elm04.tsv >kt.csv
"$PROGRAM" graph x=k y=w xlabel='log10 kt' ylabel='w at the free edge' title='The 8 x 8 roof against kt' kt.csv: >"$out/roof-kt.svg"

for order in good bad; do
    { cat "$here/tutorial/plate-$order.fil" && echo "TITLE plate-$order.fil"; } | "$PROGRAM" -q --check --svg $order -
    cp $order-plan.svg "$out/plate-$order.svg"
done
cp bad-front.svg "$out/plate-front.svg"
