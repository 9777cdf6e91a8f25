# The bar, the trace, sections, and what the pictures hold.

bars=$ROOT/examples/tutorial/bars.fil
solve "$bars"
near "bars in series" "$(node 4 ux)" "$(calc "90 / 300 + 60 / 200 + 60 / 100")" 1e-14
near "a bar's force" "$(pick elements 'element == 2' nx)" 60 1e-13
near "and its stress" "$(pick stresses 'element == 2 && point == 0' sxx)" 30 1e-13
"$PROGRAM" --trace -o - "$bars" | sed -n '/^TRACE/,/^NODAL/p' >full
"$CLASSIC" --trace -o - "$bars" | sed -n '/^TRACE/,/^NODAL/p' >four
check "the four files give the same trace" sh -c 'grep -q "pivot 500" four && cmp -s full four'
run --trace "$ROOT/examples/tutorial/plate-bad.fil"
check "a trace keeps the deck's order" test "$(sed -n 's/^Assemble element //p' d.t | tr -d '\n')" = 12345678

# A tripod of 3-4-5 bars under its own weight, half of which hangs at the top.
printf '%s\n' '3 4 9 3 1 1' '1 1000 0 -2' '1 3 0 0 1' '2 -1.5 2.598076211353316 0 1' '3 -1.5 -2.598076211353316 0 1' \
    '4 0 0 4 1' '1 2 1 1 4' '2 2 1 2 4' '3 2 1 3 4' '1 1 1 1 0 0 0' '2 1 1 1 0 0 0' '3 1 1 1 0 0 0' 0 1 >deck
solve deck
near "tripod: force" "$(pick elements 1 nx)" -6.25 1e-12
near "tripod: deflection" "$(node 4 uz)" "$(calc "-6.25 * 5 / 1000 / 0.8")" 1e-12
sed 's/^3 1 1 1 0 0 0/3 0 0 1 0 0 0/;1s/ 9 / 7 /' deck >loose && run loose
expect "a loose leg is a mechanism" 3 'node [34] is free to move in u. by a mechanism'
sed 's/^4 0 0 4 1/4 3 0 0 1/' deck >short && run short
expect "a bar of no length" 1 'element 1 is collapsed'

# Simply supported plate under pressure: Navier's Mx = 0.0479 q a^2 at the centre, sagging.
cards='SECTION middle uz Mx My Qx ALONG y=2'
{ mesh plate n=16 && echo "$cards"; } >deck && solve --svg a deck
near "a section's moment" "$(pick section-middle 'x == 2' mx)" "$(calc "-0.0479 * 16")" 0.01
near "its length" "$(pick section-middle 1 distance last)" 4 1e-12
check "its table" grep -q '^SECTION middle' d.t
wanted="$(pick section-middle 'x == 1' mx) $(pick section-middle 'x == 1' qx)"
# Start the elements at other corners, turn every third one over, and renumber the nodes.
{ mesh plate n=16 load=none | reshape roll=1 shuffle=3 nodes=1 |
    awk 'NF == 7 && NR < 548 && NR % 3 == 0 { kept = $5; $5 = $7; $7 = kept } 1'
  echo AREA 0 0 -1 && echo "$cards"; } >deck && solve --svg b deck
near "node order does not change Mx" "$(pick section-middle 'x == 1' mx)" "${wanted% *}" 1e-9
near "nor Qx" "$(pick section-middle 'x == 1' qx)" "${wanted#* }" 1e-9
near "nor the line" "$(pick section-middle 1 distance last)" 4 1e-12
check "nor a contour's range" test "$(grep -E '>m(ax|in) ' a-mxy.svg)" = "$(grep -E '>m(ax|in) ' b-mxy.svg)"
check "a field of round-off is not drawn" test -s a-uz.svg -a ! -e a-nx.svg
run graph y=mx r-section-middle.csv:one r-section-middle.csv:two
check "shell graph draws both" test "$(grep -o '<circle' out | wc -l)" -eq 34
run graph y=nothing r-section-middle.csv && expect "no such column" 1 "no column 'nothing'"

{ mesh plate n=2 && echo 'TITLE <b> & "co" </script>'; } >deck && run --check --svg c --html c.html deck
check "--check draws the mesh alone" test "$(echo c-*)" = "c-front.svg c-isometric.svg c-plan.svg c-restraints.svg"
check "a title stays text" sh -c '! grep -q "<b>" c-plan.svg c.html && grep -q "&#60;b&#62; &#38;" c-plan.svg'
check "the page needs no network" lacks -e 'http' c.html
mesh plate n=6 support=corners >deck && run --svg h deck
check "a mechanism is drawn" grep -q 'takes no force' h-refused.svg
mesh plate n=2 | sed 's/^4  *1 1 .*/4 1 1 5 6 8 9/' >deck && run --svg e deck
check "a faulty element is marked" sh -c 'grep -q "element 4 is misshapen" e-refused.svg && grep -q e69f00 e-refused.svg'
