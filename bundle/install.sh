#!/bin/sh
# Adds CAM16 Explorer to your applications menu, and has scenes and lessons open in it.
# The program stays in this folder, so run this again if you move it. To undo: ./install.sh --remove
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$data/applications/cam16-explorer.desktop
types=$data/mime/packages/cam16-explorer.xml
icon=$data/icons/hicolor/scalable/apps/cam16-explorer.svg
# The entry starts the program through this link, since desktops differ in how they read a path
# with signs such as % or $.
link=$data/cam16-explorer-app

case ${1:-} in
"")
    mkdir -p "${entry%/*}" "${types%/*}" "${icon%/*}"
    ln -sfn "$here" "$link"
    {
        grep -v '^Exec=' "$here/desktop/cam16-explorer.desktop"
        printf 'Exec="%s/cam16-explorer" %%f\n' "$link"
    } > "$entry"
    cp "$here/desktop/cam16-explorer.xml" "$types"
    cp "$here/desktop/cam16-explorer.svg" "$icon"
    message="CAM16 Explorer is now in your applications menu."
    ;;
--remove)
    rm -f "$entry" "$types" "$icon" "$link"
    message="CAM16 Explorer has left your applications menu. You can now delete $here."
    ;;
*)
    echo "Usage: $0 [--remove]" >&2
    exit 2
    ;;
esac

if [ -d "$data/mime/packages" ] && command -v update-mime-database > /dev/null; then
    update-mime-database "$data/mime" 2> /dev/null
fi
if [ -d "$data/applications" ] && command -v update-desktop-database > /dev/null; then
    update-desktop-database "$data/applications"
fi
echo "$message"
