#!/bin/sh
# Installs Trasllat for this user: the application, its menu entry, its file types and its commands.
# `install.sh --remove` takes all that away again. Neither touches the user's pairs, jobs or settings.
set -eu

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd -P)
data=${XDG_DATA_HOME:-$HOME/.local/share}
folder=$HOME/.local/lib/trasllat
commands=$HOME/.local/bin
entry=trasllat-workbench.desktop

has() { command -v "$1" >/dev/null; }

is_ours() { [ "$(readlink "$commands/$1" || true)" = "$folder/$1" ]; }

refresh() {
  if has update-mime-database && [ -d "$data/mime/packages" ]; then update-mime-database "$data/mime"; fi
  if has update-desktop-database && [ -d "$data/applications" ]; then update-desktop-database "$data/applications"; fi
  # A desktop looks at the icons again when their folder is newer than its cache.
  touch -c "$data/icons/hicolor"
}

copy_application() {
  if [ -e "$folder" ] && [ "$(cd "$folder" && pwd -P)" = "$here" ]; then return; fi
  mkdir -p "$(dirname "$folder")"
  rm -rf "$folder.part"
  cp -RP "$here" "$folder.part" || { rm -rf "$folder.part"; exit 1; }
  rm -rf "$folder"
  mv "$folder.part" "$folder"
}

link_commands() {
  mkdir -p "$commands"
  for name in trasllat trasllat-workbench; do
    if is_ours $name; then continue; fi
    if [ -e "$commands/$name" ] || [ -L "$commands/$name" ]; then
      echo "$commands/$name is another program, and stays. This one is $folder/$name" >&2
    else
      ln -s "$folder/$name" "$commands/$name"
    fi
  done
}

# Where no default is set, a desktop prefers the user's own entries, and every text would open in Trasllat.
keep_defaults() {
  has xdg-mime || return 0
  mkdir -p "${XDG_CONFIG_HOME:-$HOME/.config}"
  for type in $(sed -n 's/^MimeType=//p' "$folder/share/applications/$entry" | tr ';' '\n' | grep -v /x-); do
    default=$(xdg-mime query default "$type" 2>/dev/null || true)
    if [ -n "$default" ] && [ "$default" != $entry ]; then xdg-mime default "$default" "$type" || true; fi
  done
}

add_entry() {
  mkdir -p "$data/applications"
  cp -R "$folder/share/icons" "$folder/share/mime" "$data/"
  # Escaped twice, as the specification asks: as an argument, and then as a value.
  program=$(printf %s "$folder/trasllat-workbench" | sed -e 's/["`$\\]/\\&/g' -e 's/\\/\\\\/g' -e 's/%/%%/g')
  {
    grep -v '^Exec=' "$folder/share/applications/$entry"
    printf 'Exec="%s" %%f\n' "$program"
  } >"$data/applications/$entry"
}

case ${1:-} in
  '')
    if [ ! -x "$here/trasllat-workbench" ]; then
      echo "$here is not the built application; make that with packaging/application/build.py" >&2
      exit 1
    fi
    copy_application
    link_commands
    keep_defaults
    add_entry
    refresh
    echo "Trasllat is in your menu, and its commands are in $commands."
    echo "To remove it, run: \"$folder/install.sh\" --remove"
    ;;
  --remove)
    for name in trasllat trasllat-workbench; do
      if is_ours $name; then rm "$commands/$name"; fi
    done
    rm -f "$data/applications/$entry" "$data/mime/packages/trasllat.xml" "$data"/icons/hicolor/*/apps/trasllat.*
    rm -rf "$folder"
    refresh
    echo "Trasllat is removed. Your pairs, memory and settings are still in $data/trasllat."
    ;;
  *)
    echo "usage: install.sh [--remove]" >&2
    exit 2
    ;;
esac
