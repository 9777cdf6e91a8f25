# sh hemisphere.sh N > hemisphere.fil: a quarter of the pinched hemisphere of Sze, Liu and Lo.
awk -f "$(dirname "$0")/../record/mesh.awk" -v problem=hemisphere -v n="$1" -v type=4 | grep -v -e ^FORCE -e ^TITLE
printf '%s\n' 'TITLE A pinched hemisphere' 'FORCE 200 0 0 ON 1' "FORCE 0 -200 0 ON $(($1 + 1))" 'NONLINEAR steps=10'
