"""Switches the language of our own texts and of Qt's dialogs."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from absolut.common import i18n
from absolut.common.errors import InputError
from absolut.common.paths import TRANSLATIONS

LANGUAGES = {"en": "English", "ru": "Русский"}
CONTEXT = "absolut"

_installed: list[QTranslator] = []


def current() -> str:
    return i18n.language()


def of_system() -> str:
    codes = (name[:2] for name in QLocale.system().uiLanguages())
    return next((code for code in codes if code in LANGUAGES), "en")


def switch_to(code: str) -> None:
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    i18n.use_catalogue("en", None)
    if code == "en":
        return
    ours, qts = QTranslator(), QTranslator()
    if not ours.load(str(TRANSLATIONS / f"absolut_{code}.qm")):
        raise InputError(
            i18n.tr("The translation is missing from “{path}”. Install ABSOLUT again.", path=TRANSLATIONS)
        )
    if qts.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        QCoreApplication.installTranslator(qts)
        _installed.append(qts)
    i18n.use_catalogue(code, lambda text, count: ours.translate(CONTEXT, text, None, count))
