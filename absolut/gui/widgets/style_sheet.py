"""Dresses Qt's own widgets in the palette."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from absolut.gui.widgets import theme
from absolut.gui.widgets.icons import retint_icons
from absolut.gui.widgets.theme import blend

_POINTS = 9
_SHEET = """
QWidget {{ font-size: {points}pt; }}
QToolBar {{ border: none; border-bottom: 1px solid {grid}; padding: 3px; spacing: 1px; background: {window}; }}
QToolBar::separator {{ background: {grid}; width: 1px; margin: 5px 6px; }}
QToolButton {{ border: 1px solid transparent; border-radius: 5px; padding: 3px; }}
QToolButton:hover {{ background: {tint}; }}
QToolButton:checked, QToolButton:pressed {{ background: {tint}; border-color: {line}; }}
QToolButton:focus {{ border-color: {accent}; }}
QPushButton {{ background: {paper}; border: 1px solid {line}; border-radius: 5px; padding: 4px 10px; }}
QPushButton:hover, QPushButton:checked {{ background: {tint}; }}
QPushButton:focus {{ border-color: {accent}; }}
QPushButton:disabled {{ color: {faint}; background: {window}; }}
QPushButton[role="primary"]:enabled {{ background: {accent}; color: {paper}; border-color: {accent}; }}
QPushButton[role="primary"]:focus {{ border: 2px solid {text}; padding: 3px 9px; }}
QPushButton[role="link"] {{ background: none; border-color: transparent; color: {accent}; }}
QPushButton[role="link"] {{ padding: 0; text-decoration: underline; }}
QPushButton[role="link"]:focus {{ border-color: {accent}; }}
QLineEdit, QPlainTextEdit {{ background: {paper}; border: 1px solid {line}; border-radius: 4px; padding: 2px; }}
QLineEdit:focus, QPlainTextEdit:focus {{ border-color: {accent}; }}
QLineEdit:disabled, QPlainTextEdit:disabled {{ background: {window}; border-color: {grid}; }}
QLineEdit[invalid="true"], QPlainTextEdit[invalid="true"] {{ border-color: {warning}; }}
QCheckBox::indicator:unchecked {{ width: 12px; height: 12px; border: 1px solid {faint}; background: {paper}; }}
QRadioButton::indicator {{ width: 12px; height: 12px; border: 1px solid {muted}; border-radius: 7px; background: {paper}; }}
QRadioButton::indicator:checked {{ width: 6px; height: 6px; border: 4px solid {accent}; }}
QTabWidget::pane {{ border: none; }}
QTabBar::tab {{ padding: 5px 12px; border: none; border-bottom: 2px solid transparent; color: {muted}; }}
QTabBar::tab:selected {{ color: {text}; border-bottom-color: {accent}; }}
QTabBar::tab:hover, QTabBar::tab:focus {{ background: {tint}; }}
QHeaderView::section {{ background: {window}; border: none; border-bottom: 1px solid {line}; padding: 3px 6px; }}
QTableView, QListView, QTextBrowser {{ border: 1px solid {grid}; }}
QTableView::item {{ padding: 0 4px; }}
QDockWidget::title {{ padding: 4px 8px; background: {window}; border-bottom: 1px solid {grid}; }}
QMainWindow::separator {{ background: {grid}; width: 3px; height: 3px; }}
QProgressBar {{ border: 1px solid {line}; border-radius: 4px; background: {paper}; text-align: center; }}
QProgressBar::chunk {{ background: {progress}; }}
QToolTip {{ color: {text}; background: {paper}; border: 1px solid {line}; padding: 3px; }}
QLabel[role="heading"] {{ font-weight: bold; padding: 3px 0; }}
QLabel[role="note"] {{ color: {muted}; font-size: {small}pt; }}
QLabel[role="warning"] {{ color: {warning}; }}
QLabel[role="big"] {{ font-size: {big}pt; font-weight: bold; }}
QFrame[role="status"] {{ background: {tint}; border: 1px solid {line}; border-radius: 5px; }}
QFrame[role="card"] {{ background: {paper}; border: 1px solid {accent}; border-radius: 5px; }}
QFrame[role="information"] {{ background: {tint}; border-bottom: 1px solid {line}; }}
QFrame[role="banner"] {{ background: {alarm}; border-bottom: 1px solid {warning}; }}
"""


def apply_theme(app: QApplication, chosen: theme.Theme) -> None:
    theme.use(chosen)
    mixed = {
        "line": blend("muted", "window", 0.45),
        "faint": blend("muted", "window", 0.65),
        "tint": blend("accent", "window", 0.14),
        "progress": blend("accent", "paper", 0.35),
        "alarm": blend("warning", "paper", 0.12),
    }
    colours = chosen.palette.colours | {name: colour.name() for name, colour in mixed.items()}
    palette = QPalette(theme.colour("window"), theme.colour("window"))
    roles = {
        "text": ("WindowText", "Text", "ButtonText", "ToolTipText"),
        "paper": ("Base", "Button", "HighlightedText", "ToolTipBase"),
        "accent": ("Highlight", "Link", "LinkVisited", "Accent"),
        "faint": ("PlaceholderText",),
    }
    for ink, names in roles.items():
        for name in names:
            palette.setColor(QPalette.ColorRole[name], QColor(colours[ink]))
            if ink == "text":
                palette.setColor(QPalette.ColorGroup.Disabled, QPalette.ColorRole[name], mixed["faint"])
    if chosen.is_dark:  # Qt outlines controls in a darker shade, which does not show here
        palette.setColor(QPalette.ColorRole.Button, blend("muted", "paper", 0.2))
    palette.setColor(QPalette.ColorRole.AlternateBase, blend("window", "paper", 0.55))
    if palette != app.palette():  # each of these restyles every widget
        app.styleHints().setColorScheme(Qt.ColorScheme.Dark if chosen.is_dark else Qt.ColorScheme.Light)
        app.setPalette(palette)
    # macOS counts 72 points to the inch, the others 96.
    points = _POINTS * (1 + (chosen.scale - 1) * 0.6) * 96 / app.primaryScreen().logicalDotsPerInch()
    app.setStyleSheet("")  # replacing one sheet by another takes Qt five times as long
    app.setStyleSheet(_SHEET.format(points=points, small=points * 0.92, big=points * 1.6, **colours))
    for window in app.topLevelWidgets():
        retint_icons(window)
        window.update()
