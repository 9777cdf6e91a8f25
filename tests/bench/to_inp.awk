# The roof's fem.fil for CalculiX, with S4 elements.
NR == 1 { nodes = 2 + $2; elements = nodes + $1; supports = elements + $4; next }
NR == 2 { young = $2; poisson = $3; weight = -$4; print "*NODE, NSET=NALL"; next }
NR <= nodes { print $1 "," $2 "," $3 "," $4; thickness = $5; next }
NR == nodes + 1 { print "*ELEMENT, TYPE=S4, ELSET=EALL" }
NR <= elements { print $1 "," $4 "," $5 "," $6 "," $7; next }
NR == elements + 1 { print "*BOUNDARY" }
NR <= supports { for (d = 1; d <= 3; d++) if ($(d + 1)) print $1 "," d }
END {
    print "*MATERIAL, NAME=M\n*ELASTIC\n" young "," poisson "\n*DENSITY\n" weight
    print "*SHELL SECTION, ELSET=EALL, MATERIAL=M\n" thickness
    print "*STEP\n*STATIC\n*DLOAD\nEALL,GRAV,1,0,0,-1\n*NODE PRINT, NSET=NALL\nU\n*END STEP"
}
