#!/usr/bin/env bash
# Archives a directory and keeps only the newest snapshots.
set -euo pipefail

readonly DEST="${BACKUP_DIR:-$HOME/snapshots}"
declare -i keep=7
verbose=false
excludes=(--exclude='*.tmp' --exclude=.cache)

usage() {
  cat <<USAGE
Usage: ${0##*/} [-v] [-k count] directory
Snapshots are written to $DEST.
USAGE
  exit 2
}

log() {
  local level=$1
  shift
  printf '%s\t%-5s %s\n' "$(date +%T)" "$level" "$*" >&2
}

while getopts 'vk:' option; do
  case "$option" in
    v) verbose=true ;;
    k) keep=$OPTARG ;;
    *) usage ;;
  esac
done
shift $((OPTIND - 1))

if [[ $# -ne 1 || ! -d $1 ]]; then
  usage
fi

name=$(basename "$1" | tr -cd 'a-zA-Z0-9_-')
[[ $name =~ ^[a-zA-Z] ]] || name="dir-$name"
archive="$DEST/$name-$(date -u +%Y%m%d).tar.gz"
trap 'rm -f "$archive.part"' EXIT

mkdir -p "$DEST"
tar --create --gzip "${excludes[@]}" --file "$archive.part" -C "$1" .
mv "$archive.part" "$archive" && chmod 600 "$archive"

# Names sort by date, so the oldest come first.
snapshots=("$DEST/$name"-????????.tar.gz)
for ((i = 0; i < ${#snapshots[@]} - keep; i++)); do
  log info "removing \"${snapshots[i]}\""
  rm -- "${snapshots[i]}"
done

if $verbose; then
  du -sh "$DEST" 2>/dev/null | cut -f 1
  echo $'finished\n'
fi
