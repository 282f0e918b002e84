"""One language: its catalogue, its numbers and its dates."""

import datetime
import json
import re
from functools import cache
from pathlib import Path

NO_BREAK = "\u00a0"
_PACKAGE = Path(__file__).parent.parent
# In a checkout the catalogues lie beside the package; a wheel has them inside it.
LOCALES = _PACKAGE / "locales" if (_PACKAGE / "locales").is_dir() else _PACKAGE.parent / "locales"


def catalogue_path(code: str) -> Path:
    return LOCALES / code / "LC_MESSAGES" / "calcsheet.po"


def read_catalogue(code: str) -> dict[str, str]:
    """Babel's own reader would take a sixth of the time of a whole ``calc``."""
    text = catalogue_path(code).read_text(encoding="utf-8-sig")
    entries = re.findall(r'^msgid ((?:".*"\s*)+)msgstr ((?:".*"\s*)+)', text, re.MULTILINE)

    def unquoted(lines: str) -> str:
        if lines.count('"') == 2 and "\\" not in lines:
            return lines.split('"')[1]
        whole: str = json.loads(re.sub(r'"\s*\n\s*"', "", lines), strict=False)
        return whole

    pairs = ((unquoted(source), unquoted(target)) for source, target in entries)
    return {source: target for source, target in pairs if source and target}


class Language:
    def __init__(self, codes: str) -> None:
        code, _plus, second = codes.partition("+")
        self.code = code
        self.second = language(second) if second else None  # of a bilingual sheet
        self.decimal = "."
        self._catalogue: dict[str, str] = {}
        if code != "en":
            from babel.numbers import get_decimal_symbol

            self.decimal = get_decimal_symbol(code)
            self._catalogue = read_catalogue(code)

    def translate(self, text: str) -> str:
        return self._catalogue.get(text, text)

    def number(self, digits: str) -> str:
        """Local signs for a number that is already rounded. Five digits or more are grouped."""
        whole, point, fraction = digits.removeprefix("-").partition(".")
        if len(whole) > 4:
            whole = f"{int(whole):,}".replace(",", NO_BREAK)
        return (
            ("−" if digits.startswith("-") else "")
            + whole
            + (self.decimal + fraction if point else "")
        )

    def date(self, day: datetime.date) -> str:
        from babel.dates import format_date

        return format_date(day, "long", locale=self.code).replace("\u202f", NO_BREAK)


@cache
def language(code: str) -> Language:
    return Language(code)
