# sh roof.sh THICKNESS N > roof.fil: a quarter of the hinged roof of Sze, Liu and Lo, pushed through.
"${PROGRAM:-shell}" mesh barrel part=quarter n="$2" radius=2540 length=508 angle=11.4591559 t="$1" E=3102.75 nu=0.3 \
    type=4 support=none load=none force=-3000
echo "TITLE The hinged roof, $1 thick"
echo 'HOLD pinned ON x=253:254'
echo 'NONLINEAR arc=0.06 longest=3 until=1 watch 1 uz'
