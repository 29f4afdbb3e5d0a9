"""What lists and tables know of an item."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt

Index = QModelIndex | QPersistentModelIndex
# An item's text with its markup, or "" if the item is to be shown letter for letter.
MARKED = Qt.ItemDataRole.UserRole + 1
