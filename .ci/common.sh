# shellcheck shell=bash
# Sourced by every step. $root is the checkout, where a step starts. $work is the step's own scratch folder, outside the
# checkout. $CI_WORK is shared by the steps of one run. .ci/run removes both.
set -euo pipefail
: "${CI_WORK:?Run a step through .ci/run, as in: bash .ci/run packages}"
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 MSBUILDDISABLENODEREUSE=1

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d -p "$CI_WORK")
feed=$CI_WORK/feed
version=$(sed -n 's|.*<Version>\(.*\)</Version>.*|\1|p' "$root/Directory.Build.props")
cd "$root"

# Each makes the runtime take the paths of a processor with fewer vector instructions.
# shellcheck disable=SC2034
lesser_processors=(DOTNET_EnableAVX512=0 DOTNET_EnableAVX2=0 DOTNET_EnableHWIntrinsic=0)

if [ -z "${GTDSL_LAB_DATA:-}" ] && [ -d ../shared/data ]; then
  GTDSL_LAB_DATA=$(cd ../shared/data && pwd)
  export GTDSL_LAB_DATA
fi

say() { echo "-- $1"; }
fail() { echo "FAILED: $1" >&2; exit 1; }

# quietly COMMAND...: runs it, and shows its output only if it fails.
quietly() { "$@" > "$work/log" 2>&1 || { cat "$work/log"; fail "$*"; }; }

# logged PATTERN: the last quiet command must have printed this.
logged() { grep -qE -- "$1" "$work/log" || { cat "$work/log"; fail "expected $1"; }; }

# need COMMAND PACKAGE...: installs these Debian packages, unless the command exists.
need() {
  command -v "$1" > /dev/null && return
  quietly apt-get update
  DEBIAN_FRONTEND=noninteractive quietly apt-get install -y --no-install-recommends "${@:2}"
}

# run_tests ARGUMENT...: dotnet test, counted in the run's closing line.
run_tests() { dotnet test "$@" | tee -a "$CI_WORK/tests.log"; }

# Packs the solution into $feed, once in a run. The address is never visited: it shows in the rules' help links.
pack() {
  [ -d "$feed" ] || quietly dotnet pack "$root/GtDsl.sln" -c Release -o "$feed" -p:RepositoryUrl=https://example.com/gtdsl.git
}

# Lets the projects under $work restore from $feed, and from any folders named. They get a packages folder of their own,
# or they would find an earlier build of the same version in the user's cache.
use_feed() {
  pack
  cat > "$work/Directory.Build.props" <<XML
<Project>
  <PropertyGroup>
    <RestorePackagesPath>$CI_WORK/packages</RestorePackagesPath>
    <RestoreAdditionalProjectSources>$feed$(printf ';%s' "$@")</RestoreAdditionalProjectSources>
  </PropertyGroup>
</Project>
XML
}

# install_tool PACKAGE FOLDER [FEED VERSION]: installs a packed tool there.
install_tool() {
  (cd "$work" && NUGET_PACKAGES=$CI_WORK/packages quietly \
    dotnet tool install "$1" --tool-path "$2" --source "${3:-$feed}" --version "${4:-$version}")
}
