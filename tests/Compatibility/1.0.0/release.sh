# shellcheck shell=bash disable=SC2034
release=1.0.0
commit=5fdc5cefe65d51679dffcca54d3dda1c4dc7000c
libraries=(GtDsl GtDsl.Plots)
tools=(GtDsl.Cli)

# edge_shapes FOLDER: the declarations in that folder of the release's tests.
edge_shapes() { cat "$1/Shapes.cs"; }
