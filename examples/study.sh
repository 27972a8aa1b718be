# shellcheck shell=sh
# Each study's run.sh begins by reading this. It goes to the folder for the results, and defines
# $tables, the study's own folder, and the command popdyn. POPDYN may give the full path of another launcher.
set -eu

if [ $# -ne 1 ] || [ "${1#-}" != "$1" ]; then
  echo "Usage: $0 FOLDER    Writes the study's tables and plots to FOLDER." >&2
  exit 2
fi
unset CDPATH
tables=$(cd "$(dirname "$0")" && pwd -P)
mkdir -p "$1"
cd "$1"

popdyn() {
  "${POPDYN:-$tables/../../popdyn}" "$@"
  # The last word of each command is the file that it writes.
  shift $(($# - 1))
  echo "Wrote $1"
}
