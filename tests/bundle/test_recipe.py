"""The parts of the recipe that need no build. A build checks the rest, through the app's self-check."""

import configparser
import os
import plistlib
import re
import shlex
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from bundle import dependencies, linux, macos, windows
from bundle.names import RECIPE

SUFFIXES = {".cam16", ".cam16lesson"}


def test_the_tools_and_reference_libraries_stay_out_of_the_app():
    assert {"numpy", "shiboken6", "ziafont", "fontpkg-inter"} <= set(dependencies.needed())
    left_out = set(dependencies.other_modules())
    assert {"pytest", "pandas", "colour"} <= left_out
    assert not {"numpy", "PIL", "PySide6", "cam16_explorer"} & left_out


def test_the_desktop_entry_opens_the_media_types_of_scenes_and_lessons():
    entry = configparser.ConfigParser(interpolation=None)
    entry.read_string(linux.desktop_entry())
    types = ElementTree.fromstring(linux.media_types())
    assert entry["Desktop Entry"]["MimeType"].split(";")[:-1] == [
        kind.get("type") for kind in types
    ]
    assert {glob.get("pattern")[1:] for glob in types.findall(".//{*}glob")} == SUFFIXES


@pytest.mark.skipif(sys.platform != "linux", reason="the script is for Linux")
def test_the_desktop_entry_is_installed_from_any_folder_and_removed_again(tmp_path):
    folder, data = tmp_path / "my 100% $apps", tmp_path / "data"
    folder.mkdir()
    (folder / "cam16-explorer").touch()
    linux.add_desktop_files(folder)
    environment = os.environ | {"XDG_DATA_HOME": str(data)}

    subprocess.run([folder / "install.sh"], env=environment, check=True)
    entry = (data / "applications" / "cam16-explorer.desktop").read_text()
    (command,) = re.findall("^Exec=(.*)", entry, re.MULTILINE)
    program, argument = shlex.split(command)
    assert Path(program).samefile(folder / "cam16-explorer")
    assert argument == "%f"

    subprocess.run([folder / "install.sh", "--remove"], env=environment, check=True)
    assert not list(data.rglob("*cam16*"))
    assert (folder / "cam16-explorer").exists()


def test_the_mac_app_starts_the_window_and_owns_scenes_and_lessons():
    entries = plistlib.loads(plistlib.dumps(macos.property_list()))
    declared = entries["UTExportedTypeDeclarations"]
    opened = [
        name for kind in entries["CFBundleDocumentTypes"] for name in kind["LSItemContentTypes"]
    ]
    assert entries["CFBundleExecutable"] == macos.WINDOW_PROGRAM.name
    assert opened == [kind["UTTypeIdentifier"] for kind in declared]
    tags = [kind["UTTypeTagSpecification"]["public.filename-extension"] for kind in declared]
    assert {f".{extension}" for (extension,) in tags} == SUFFIXES


def test_the_installer_gets_every_name_that_it_uses_and_needs_no_administrator():
    script = (RECIPE / "installer.nsi").read_text()
    definitions = windows.definitions(windows.WORK / "setup.exe")
    defined = set(re.findall(r"!define (\w+)", definitions + script))
    assert set(re.findall(r"\$\{([A-Z]+)\}", script)) - {"NSISDIR"} <= defined
    assert set(re.findall(r'"(\.\w+)"', definitions)) == SUFFIXES
    assert "RequestExecutionLevel user" in script
    assert set(re.findall(r"\bHK[A-Z]+", script)) == {"HKCU"}
