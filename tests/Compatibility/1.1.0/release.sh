# shellcheck shell=bash disable=SC2034
release=1.1.0
commit=9ebf0f7986905fd49806a92548b6ae5286a029b4
libraries=(GtDsl GtDsl.Plots GtDsl.Lab)
tools=(GtDsl.Cli GtDsl.Web)

# edge_shapes FOLDER: the declarations in that folder of the release's tests, with those for belief propagation.
edge_shapes() {
  cat "$1/Shapes.cs"
  sed -n '/^#pragma warning disable/,/^#pragma warning restore/p' "$1/GeneratedBeliefTests.cs"
}
