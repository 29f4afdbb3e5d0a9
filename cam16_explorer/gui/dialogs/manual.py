"""The manual in a window of its own, for those who have only the app."""

import re
from pathlib import Path

from PySide6.QtCore import QRegularExpression, Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QDesktopServices,
    QImage,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextTable,
)
from PySide6.QtWidgets import QDialog, QListWidget, QTextBrowser, QWidget

from cam16_explorer.assets import manual_folder
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import named, row

_ROW_OF_CONTENTS = re.compile(r"^\| \[(.+?)\]\((docs/[\w-]+\.md)\)", re.MULTILINE)
_PICTURE = re.compile(r"!\[[^]]*\]\((.+?)\)")
_SUBSCRIPT = re.compile(r"<sub>(.*?)</sub>")
_MARK = "\ue000"  # stands around a subscript for a moment, since Qt's Markdown garbles inline HTML
_PICTURE_WIDTH = 680


def pages() -> dict[Path, str]:
    """Titles by path, in the order of the README's table of contents."""
    readme = (manual_folder() / "README.md").read_text(encoding="utf-8")
    rows = _ROW_OF_CONTENTS.findall(readme)
    return {(manual_folder() / name).resolve(): title for title, name in rows}


def anchor_of(heading: str) -> str:
    """As GitHub makes it, since the same links must work there."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("Manual")
        self._paths = list(pages())
        self._contents = named(QListWidget(), "manual.pages", "Pages", "Choose a page.")
        self._contents.addItems(list(pages().values()))
        self._contents.setFixedWidth(theme.px(230))
        self._page = named(QTextBrowser(openLinks=False), "manual.page", "Page", "")
        self._page.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._contents.currentRowChanged.connect(self._show_page)
        self._page.anchorClicked.connect(self.follow)
        self.setLayout(row(self._contents, self._page, margin=12))
        self.resize(theme.px(1020), theme.px(660))
        self._contents.setCurrentRow(0)

    def page_text(self) -> str:
        return self._page.toPlainText()

    def follow(self, link: QUrl) -> None:
        """Go to a page or a heading. Any other file, or a web address, opens in its own program."""
        if not link.isRelative():
            QDesktopServices.openUrl(link)
            return
        current = self._paths[self._contents.currentRow()]
        path = (current.parent / link.path()).resolve() if link.path() else current
        if path not in self._paths:
            QDesktopServices.openUrl(QUrl.fromLocalFile(path))
            return
        self._contents.setCurrentRow(self._paths.index(path))
        document = self._page.document()
        for block in _blocks(document):
            if block.blockFormat().headingLevel() and anchor_of(block.text()) == link.fragment():
                top = document.documentLayout().blockBoundingRect(block).top()
                self._page.verticalScrollBar().setValue(round(top))

    def _show_page(self, index: int) -> None:
        path = self._paths[index]
        text = path.read_text(encoding="utf-8")
        document = QTextDocument(self._page)  # The browser deletes the one that this replaces.
        document.setDefaultFont(theme.font(theme.px(14)))
        document.setDocumentMargin(theme.px(24))
        document.setMarkdown(_SUBSCRIPT.sub(rf"{_MARK}\1{_MARK}", text))
        for name in _PICTURE.findall(text):
            picture = self._fitted(QImage(str(path.parent / name)))
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), picture)
        _restyle(document)
        self._page.setDocument(document)

    def _fitted(self, picture: QImage) -> QImage:
        ratio = self.devicePixelRatio()
        width = round(theme.px(_PICTURE_WIDTH) * ratio)
        fitted = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        fitted.setDevicePixelRatio(ratio)
        return fitted


def _blocks(document: QTextDocument) -> list[QTextBlock]:
    return [document.findBlockByNumber(number) for number in range(document.blockCount())]


def _restyle(document: QTextDocument) -> None:
    """Qt sets Markdown with no room between its parts, and marks a link only by its color."""
    _lower_subscripts(document)
    for block in _blocks(document):
        _space_out(block)
        _underline_links(block)
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            table = frame.format()
            table.setCellPadding(theme.px(5))
            table.setTopMargin(theme.px(10))
            table.setBottomMargin(theme.px(12))
            table.setBorderBrush(QColor(theme.current().rule))
            frame.setFormat(table)


def _lower_subscripts(document: QTextDocument) -> None:
    while not (found := document.find(QRegularExpression(f"{_MARK}.*?{_MARK}"))).isNull():
        lowered = found.charFormat()
        lowered.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignSubScript)
        found.insertText(found.selectedText().strip(_MARK), lowered)


def _space_out(block: QTextBlock) -> None:
    cursor, form = QTextCursor(block), block.blockFormat()
    if _is_code(block):
        form.setBackground(QColor(theme.current().chrome))
        form.setNonBreakableLines(False)  # A long line would scroll the whole page sideways.
        form.setBottomMargin(0 if _is_code(block.next()) else theme.px(12))
    elif cursor.currentTable() is None:
        form.setTopMargin(theme.px(24) if form.headingLevel() else 0)
        form.setBottomMargin(theme.px(10))
    cursor.setBlockFormat(form)


def _is_code(block: QTextBlock) -> bool:
    return block.blockFormat().hasProperty(QTextFormat.Property.BlockCodeFence)


def _underline_links(block: QTextBlock) -> None:
    underlined = QTextCharFormat()
    underlined.setFontUnderline(True)
    for stretch in block.textFormats():
        if stretch.format.isAnchor():
            cursor = QTextCursor(block)
            cursor.setPosition(block.position() + stretch.start)
            cursor.setPosition(cursor.position() + stretch.length, QTextCursor.MoveMode.KeepAnchor)
            cursor.mergeCharFormat(underlined)
