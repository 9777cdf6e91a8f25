"""read_vtk.py PREFIX: read PREFIX.vtk with meshio, and compare it with the CSV files."""
import sys

import meshio
import numpy

prefix = sys.argv[1]
mesh = meshio.read(prefix + ".vtk")
nodes = numpy.genfromtxt(prefix + "-nodes.csv", delimiter=",", names=True)
points = numpy.genfromtxt(prefix + "-elements.csv", delimiter=",", names=True)


def columns(rows, names):
    return numpy.column_stack([rows[name] for name in names.split()])


for step, suffix in (1, ""), (2, "_2"):
    rows = nodes[nodes["step"] == step]
    assert (mesh.points == columns(rows, "x y z")).all()
    assert (mesh.point_data["displacement" + suffix] == columns(rows, "ux uy uz")).all()
    assert (mesh.point_data["reaction" + suffix] == columns(rows, "fx fy fz")).all()
    assert abs(mesh.point_data["Ny" + suffix]).max() > 0
corners = points[(points["step"] == 1) & (points["point"] > 0)]
assert numpy.allclose(mesh.points[mesh.cells_dict["quad"].ravel()], columns(corners, "x y z"))
