"""Where the plugin's own files are."""

import configparser
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[1]
ICON = ROOT / "forms" / "icon.svg"
FORMS = ROOT / "forms"
SAMPLE = ROOT / "sample"
DOCS = ROOT / "docs"
TRANSLATIONS = ROOT / "i18n"


@cache
def version() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
