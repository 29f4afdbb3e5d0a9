"""The examples in the manual run, and its links lead somewhere."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import cam16_explorer as cam
from cam16_explorer.documents.lessons import read_lesson
from cam16_explorer.documents.scenes import read_scene

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
MODULES = {"cam16": "cam16_explorer.cli", "cam16-explorer": "cam16_explorer"}


def examples(language):
    found = [
        code
        for page in PAGES
        for code in re.findall(f"```{language}\n(.*?)```", page.read_text("utf-8"), re.S)
    ]
    assert found
    return found


@pytest.mark.parametrize("code", examples("python"), ids=lambda code: f"{len(code)} characters")
def test_the_python_examples_run(code):
    exec(code, namespace := {})
    assert namespace["look"].Hc == "84B16R"


def test_the_commands_run(tmp_path):
    for line in "".join(examples("sh")).splitlines():
        name, *arguments = shlex.split(line)
        done = subprocess.run(
            [sys.executable, "-m", MODULES[name], *arguments], cwd=tmp_path, check=False
        )
        assert done.returncode == 0, line


def test_the_example_files_open():
    (lesson,), (scene,) = examples("toml"), examples("json")
    assert read_lesson(lesson.encode()).steps[0].after.scene.conditions.surround == "dark"
    assert read_scene(scene.encode()).color.values == (50, 40, 270)


def test_the_examples_of_color_text_are_read():
    table = (
        (ROOT / "docs" / "reference.md")
        .read_text("utf-8")
        .split("| Notation |")[1]
        .split("\n\n")[0]
    )
    texts = set(re.findall("`(.*?)`", table)) - {"#", "0x", "calc()"}
    assert len(texts) > 15
    assert all(cam.parse_color(text)[1] > 0 for text in texts)


@pytest.mark.skipif(not (ROOT / "resources").exists(), reason="the links lead into the checkout")
@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
