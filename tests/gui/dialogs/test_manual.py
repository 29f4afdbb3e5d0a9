import re

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices

from cam16_explorer.assets import manual_folder
from cam16_explorer.gui.dialogs.manual import Manual, pages
from tests.gui.driver import settle


@pytest.fixture
def manual(explorer):
    explorer.menu("manual")
    return explorer.window.findChild(Manual)


def test_the_contents_list_every_page_of_the_manual():
    assert set(pages()) == {path.resolve() for path in (manual_folder() / "docs").glob("*.md")}


def test_each_page_is_shown_to_its_end_and_within_the_window(explorer, manual):
    for row, path in enumerate(pages()):
        explorer["manual.pages"].setCurrentRow(row)
        settle()
        last_word = re.findall(r"[A-Za-z]+", re.sub(r"\]\(.*?\)", "", path.read_text("utf-8")))[-1]
        assert last_word in manual.page_text()[-300:], path.name
        assert not re.search("\ue000|<sub>", manual.page_text()), path.name
        page = explorer["manual.page"]
        assert page.document().size().width() <= page.viewport().width() + 1, path.name


def test_a_link_leads_to_its_page_and_heading(explorer, manual):
    manual.follow(QUrl("conditions.md#say-what-kind-of-color-it-is"))
    page = explorer["manual.page"]
    top = page.cursorForPosition(page.viewport().rect().topLeft()).block()
    assert "Say what kind of color it is" in (top.text(), top.next().text())


def test_a_link_to_another_file_is_left_to_the_system(manual, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    manual.follow(QUrl("../resources/lessons"))
    assert opened[0].toLocalFile().endswith("resources/lessons")
