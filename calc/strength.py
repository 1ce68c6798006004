"""Strength classes: which is enough, and what a class on record carries. Strengths are in N/m."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import cache

import numpy as np

from . import tables
from .arrays import Array, distinct
from .parsing import folded
from .section import SLACK, Section
from .settings import Settings
from .units import FOOT, POUND, Units
from .words import ARCH, CLAY, HORIZONTAL, PLAIN, VERTICAL

# product: its standard, and the ways that a class on record may name that
STANDARDS = {
    "astm": ("ASTM C76", "C76M?|C655M?|A2572M?"),
    "csa": ("CSA A257.2", "C76M?|C655M?|A2572M?"),
    "he": ("ASTM C507", "C507M?"),
    "ve": ("ASTM C507", "C507M?"),
    "arch": ("ASTM C506", "C506M?"),
    "plain": ("ASTM C14", "C14M?|A2571M?"),
    "clay": ("ASTM C700", "C700"),
}
PRODUCTS = tuple(STANDARDS)
_BY_BEARING = ("plain", "clay")
_ROMAN = {"1": "I", "2": "II", "3": "III", "4": "IV", "5": "V", "6": "VI"}
_MOST_CLASSES = 5
# A size converted from the other system of units still counts as the standard's largest.
_SIZE_SLACK = 1.02


def class_table(product: str) -> str:
    return "bearing_strengths" if product in _BY_BEARING else "dload_classes"


@cache
def class_names(product: str) -> tuple[str, ...]:
    listed = tables.matching(class_table(product), product=product)
    return tuple(dict.fromkeys(row["class"] for row in listed))


_NAMES = np.array(
    [[*class_names(product), *[None] * _MOST_CLASSES][: _MOST_CLASSES + 1] for product in PRODUCTS],
    dtype=object,
)


def class_name(product: Array, place: Array) -> Array:
    """None for a place of -1."""
    return _NAMES[product, place]


def products(section: Section, settings: Settings) -> Array:
    """Each pipe's place in `PRODUCTS`."""
    kinds = {
        "clay": section.material == CLAY,
        "plain": section.material == PLAIN,
        "he": section.shape == HORIZONTAL,
        "ve": section.shape == VERTICAL,
        "arch": section.shape == ARCH,
    }
    places = [PRODUCTS.index(kind) for kind in kinds]
    return np.select(list(kinds.values()), places, PRODUCTS.index(settings["standard"]))


def class_dload(row: dict[str, str], units: Units) -> float:
    """Pa. Metric and US classes are two tables, not a conversion."""
    system = units.system if row[units.system] else "metric"
    return float(row[system]) * Units(system).factor("dload")


def _bearing(product: str, name: str, nominal: Array) -> Array:
    """The strength of the next smaller listed size; NaN outside the table."""
    sizes, strengths = (
        tables.column("bearing_strengths", heading, **{"product": product, "class": name})
        for heading in ("size_in", "strength_lb_ft")
    )
    place = np.searchsorted(sizes, nominal + SLACK, side="right") - 1
    listed = (place >= 0) & (nominal <= sizes[-1] * _SIZE_SLACK)
    return np.where(listed, strengths[place] * POUND / FOOT, np.nan)


@dataclass(frozen=True)
class Ladder:
    """For each pipe, a row of its classes' strengths, lightest first; NaN for one not made."""

    product: Array
    strengths: Array

    @property
    def strongest(self) -> Array:
        return np.fmax.reduce(self.strengths, axis=1)

    def lightest_for(self, need: Array) -> Array:
        """The place of the first class that is enough, or -1."""
        enough = self.strengths >= need[:, None] * (1 - 1e-12)
        return np.where(enough.any(axis=1), enough.argmax(axis=1), -1)

    def strength(self, place: Array) -> Array:
        """That class's strength; the strongest's for a place of -1."""
        return np.where(place < 0, self.strongest, self.strengths[np.arange(len(place)), place])


def read_ladder(section: Section, settings: Settings) -> Ladder:
    product = products(section, settings)
    strengths = np.full((len(product), _MOST_CLASSES), np.nan)
    for code in np.unique(product):
        word, here = PRODUCTS[code], product == code
        nominal = section.nominal[here]
        if word in _BY_BEARING:
            for place, name in enumerate(class_names(word)):
                strengths[here, place] = _bearing(word, name, nominal)
        for place, row in enumerate(tables.matching("dload_classes", product=word)):
            made = nominal >= float(row["from_in"]) - SLACK
            made &= nominal <= float(row["to_in"]) * _SIZE_SLACK
            strength = class_dload(row, settings.units) * section.span[here]
            strengths[here, place] = np.where(made, strength, np.nan)
    return Ladder(product, strengths)


def ultimate_dload(dload: Array, units: Units) -> Array:
    """The D-load at ultimate from that at the 0.3 mm crack, both in Pa (ASTM C76, DD40)."""
    bounds = np.array((100, 140) if units.system == "metric" else (2000, 3000))
    return dload * np.interp(dload, bounds * units.factor("dload"), (1.5, 1.25))


def _recorded_dload(code: str, product: str, units: Units) -> float:
    """Pa, from `IV`, `4`, `HEIII`, `100D` or `1350D`; NaN if it is no class of this product."""
    stated = re.fullmatch(r"(\d{2,4})D|D(\d{2,4})", code)
    if stated:
        number = float(stated[1] or stated[2])
        plausible = 25 <= number <= 300 or 500 <= number <= 6000
        return (
            number * Units("metric" if number <= 300 else "us").factor("dload")
            if plausible
            else np.nan
        )
    for row in tables.matching("dload_classes", product="astm" if product == "csa" else product):
        prefix, _, numeral = row["class"].rpartition("-")
        bare = code.removeprefix(prefix) if code != prefix else code
        if _ROMAN.get(bare, bare) == numeral:
            return class_dload(row, units)
    return np.nan


def class_code(text: str, product: str) -> str:
    """A class without its standard's name; nothing for `I/II`, `3-5`, `13.5D` or `IV?`."""
    text = unicodedata.normalize("NFKC", text).upper()
    text = re.sub(r"A[\s-]*257[.\s-]*(\d)", r"A257\1", text)
    text = re.sub(r"(?<=\d)\.0+(?!\d)|(?<=\d),(?=\d{3}\s*-?\s*D)", "", text)
    text = re.sub(r"\bC[\s-]+(?=\d)", "C", text)
    text = re.sub(f"ASTM|CSA|{STANDARDS[product][1]}|CLASS(E(?!\\W*S))?|CL|^RCP", " ", text)
    doubtful = re.search(r"[\dIV][\W_]+[\dIV]|[?<>≤≥]", text)
    return "" if doubtful else folded(text)


def recorded_strength(written: Array, section: Section, product: Array, units: Units) -> Array:
    """The strength of each pipe's class as it is written; NaN if it cannot be placed."""
    strength = np.full(len(written), np.nan)
    texts, places = distinct(written)
    for pair in np.unique(places * len(PRODUCTS) + product):
        place, product_code = divmod(pair, len(PRODUCTS))
        text, word = texts[place], PRODUCTS[product_code]
        if text is None:
            continue
        here = (places == place) & (product == product_code)
        code = class_code(text, word)
        if word not in _BY_BEARING:
            strength[here] = _recorded_dload(code, word, units) * section.span[here]
            continue
        name = re.sub("^(EXTRASTRENGTH|XS)$", "ES", code)
        if name in class_names(word):
            strength[here] = _bearing(word, name, section.nominal[here])
    return strength
