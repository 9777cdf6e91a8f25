// The Scordelis-Lo roof, in quadrangles with a few triangles:  gmsh -2 roof.geo; shell roof.fil
size = 1;
a = 40 * Pi / 180;
Point(1) = {0, 0, 0, size};
Point(2) = {-25 * Sin(a), 0, 25 * Cos(a), size};
Point(3) = {25 * Sin(a), 0, 25 * Cos(a), size};
Circle(1) = {2, 1, 3};
swept[] = Extrude {0, 50, 0} { Curve{1}; };
Recombine Surface{swept[1]};
Physical Surface("roof") = {swept[1]};
Physical Curve("diaphragms") = {1, swept[0]};
Physical Point("corner") = {2};
