"""The settings of a whole run, declared once like the inputs."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from . import tables, words
from .inputs import Input, by_system, choice, number
from .language import Refusal, phrase
from .parsing import is_blank, read_single
from .prices import Prices, bundled_prices
from .units import Units

_YES_NO = {"yes": phrase("Yes"), "no": phrase("No")}
_LIFE = phrase("Years until a pipe of this material is renewed.")
_NEAR = phrase("A pipe this close to a feature of the layer takes its load.")

# fmt: off
_DECLARED = (
    choice("method", phrase("Method"), phrase("Whose rules to follow."),
           {"acpa": phrase("ACPA Design Data 40"), "lrfd": phrase("AASHTO LRFD")},
           default="acpa", everyday=True),
    choice("standard", phrase("Pipe standard"), phrase("The classes of round reinforced pipe."),
           {"astm": phrase("ASTM C76"), "csa": phrase("CSA A257.2")}, default="astm",
           everyday=True),
    choice("allowed", phrase("Allowed installations"),
           phrase("What the least-cost choice may pick from. Unless set: Types 2 and 3, and for "
                  "clay every bedding but Class D."),
           {word: words.BEDDINGS[word] for word in words.INSTALLATIONS[: words.GROUTED]},
           kind="choices", everyday=True),
    choice("choose", phrase("One installation for"),
           phrase("Whether least cost is sought by pipe, by contract group or for all pipes."),
           {"pipe": phrase("Each pipe"), "group": phrase("Each group"), "all": phrase("All pipes")},
           default="pipe", everyday=True),
    number("max_cover", phrase("Greatest believable cover"),
           phrase("Cover from levels beyond this is taken for a bad level."),
           "level", 1, 300, default=by_system(30, 30 / 0.3048), topic="layers"),
    number("unknown_levels", phrase("Levels that mean unknown"),
           phrase("Placeholders in level fields, separated by spaces."), "", -1e12, 1e12,
           kind="numbers", default="0 1 -1 -99 999 -999 999.99 9999 -9999 9999.99 99999 -99999",
           topic="layers"),
    number("tolerance", phrase("Manhole tolerance"),
           phrase("How far from a pipe's end a manhole found by position may be."),
           "level", 0, 20, default=by_system(1, 1 / 0.3048), topic="layers"),
    number("road_distance", phrase("Distance to a road"), _NEAR, "level", 0, 200,
           default=by_system(10, 10 / 0.3048), topic="layers"),
    number("rail_distance", phrase("Distance to a railway"), _NEAR, "level", 0, 200,
           default=by_system(10, 10 / 0.3048), topic="layers"),
    choice("rail_traffic", phrase("Traffic on railways"), phrase("Used with a railway layer."),
           words.TRAFFIC, default="e80", topic="layers"),
    choice("offroad_traffic", phrase("Traffic off the road"), phrase("Used with a road layer."),
           words.TRAFFIC, default="none", topic="layers"),
    choice("project", phrase("Project type"), phrase("Sets the design life."), words.PROJECTS,
           default="storm_sewer", topic="cost"),
    number("design_life", phrase("Design life (years)"),
           phrase("The period that costs are compared over. Replaces the project type's."),
           "", 1, 500, topic="cost"),
    number("discount_rate", phrase("Real discount rate (%)"),
           phrase("Net of inflation: 4.36 municipal, 3.63 federal, 4.56 private."),
           "", -10, 30, default=4.36, topic="cost"),
    number("interest", phrase("Interest (%)"),
           phrase("Interest and inflation together replace the real rate."), "", -5, 30,
           topic="cost"),
    number("inflation", phrase("Inflation (%)"),
           phrase("Interest and inflation together replace the real rate."), "", -5, 30,
           topic="cost"),
    number("life_concrete", phrase("Life of concrete (years)"), _LIFE, "", 1, 500, default=100,
           topic="cost"),
    number("life_clay", phrase("Life of clay (years)"), _LIFE, "", 1, 500, default=100,
           topic="cost"),
    number("life_pvc", phrase("Life of PVC (years)"), _LIFE, "", 1, 500, default=100, topic="cost"),
    number("life_hdpe", phrase("Life of HDPE (years)"), _LIFE, "", 1, 500, default=100,
           topic="cost"),
    number("life_csp", phrase("Life of corrugated steel (years)"), _LIFE, "", 1, 500, default=50,
           topic="cost"),
    number("replacement", phrase("Replacement cost ratio"),
           phrase("Cost of replacing a pipe over the cost of first laying it."), "", 0, 10,
           default=1, topic="cost"),
    number("repair_every", phrase("Years between repairs"), phrase("0 means no repairs."),
           "", 0, 500, default=0, topic="cost"),
    number("rehab_life", phrase("Years gained by rehabilitation"),
           phrase("Each pipe is relined once at the end of its life; 0 means never."),
           "", 0, 200, default=0, topic="cost"),
    choice("residual", phrase("Credit residual value"),
           phrase("The unused share of the last pipe's cost, at the end of the design life."),
           _YES_NO, default="yes", topic="cost"),
    number("sulphate_limit", phrase("Sulphate threshold (ppm)"),
           phrase("Concrete pipes above it are flagged."), "", 0, 1e6, topic="cost"),
    number("cooper_n", phrase("Cooper rating n"), phrase("Axle load in kip of a Cooper E-n train."),
           "", 10, 200, topic="vehicle"),
    number("axle_loads", phrase("Own vehicle: axle loads"),
           phrase("Front to back, separated by spaces."), "force", 1, 5e6, kind="numbers",
           topic="vehicle"),
    number("axle_spacings", phrase("Own vehicle: axle spacings"),
           phrase("One fewer than the axles, separated by spaces."), "level", 0.1, 50,
           kind="numbers", topic="vehicle"),
    number("track", phrase("Own vehicle: track"), phrase("Between the wheels of an axle."),
           "level", 0.3, 10, default=by_system(1.8, 6), topic="vehicle"),
    number("tyre_width", phrase("Own vehicle: tyre width"), phrase("Footprint across the travel."),
           "level", 0.05, 3, default=by_system(0.5, 1.67), topic="vehicle"),
    number("tyre_length", phrase("Own vehicle: tyre length"), phrase("Footprint along the travel."),
           "level", 0.05, 10, default=by_system(0.25, 0.83), topic="vehicle"),
    number("spread", phrase("Own vehicle: spread"),
           phrase("Growth of the footprint's sides per unit of cover."), "", 1, 1.75, default=1.15,
           topic="vehicle"),
    number("impact", phrase("Own vehicle: impact"),
           phrase("Dynamic allowance at the surface; it fades to nothing at 2.44 m (8 ft)."),
           "", 0, 1, default=0.33, topic="vehicle"),
    number("gear_loads", phrase("Aircraft: wheel loads"),
           phrase("One load for all wheels or one for each, separated by spaces."),
           "force", 1, 2e6, kind="numbers", topic="aircraft"),
    number("gear_positions", phrase("Aircraft: wheel positions"),
           phrase("x and y of each wheel in turn, separated by spaces."), "level", -50, 50,
           kind="numbers", default="0 0", topic="aircraft"),
    number("tyre_pressure", phrase("Aircraft: tyre pressure"), phrase("Sets the contact area."),
           "pressure", 1e5, 5e6, default=by_system(1400, 200), topic="aircraft"),
    choice("pavement", phrase("Aircraft: pavement"), phrase("A rigid slab spreads the load."),
           {"flexible": phrase("Flexible"), "rigid": phrase("Rigid")}, default="flexible",
           topic="aircraft"),
    number("slab", phrase("Aircraft: slab thickness"), phrase("It counts as part of the cover."),
           "level", 0.1, 1, default=by_system(0.3, 1), topic="aircraft"),
    number("slab_modulus", phrase("Aircraft: slab modulus"), phrase("Young's modulus of the slab."),
           "modulus", 5e9, 6e10, default=by_system(27.6, 4000), topic="aircraft"),
    number("subgrade", phrase("Aircraft: subgrade modulus"),
           phrase("Modulus of subgrade reaction under the slab."), "subgrade", 5e6, 5e8,
           default=by_system(81, 300), topic="aircraft"),
)
# fmt: on
SETTINGS = {declared.name: declared for declared in _DECLARED}

# A setting, and the others that answer the same question another way.
_RIVALS = {"discount_rate": ("interest", "inflation"), "project": ("design_life",)}
_MOST_LISTED = 64


def read_setting(declared: Input, raw: Any, units: Units) -> Any:
    """A word, a number in SI, or a tuple of either."""
    if declared.kind not in ("numbers", "choices"):
        return read_single(declared, raw, units)
    if isinstance(raw, str):
        between = r"[\s;,]+" if declared.kind == "choices" else r"[;,]?\s+|;"
        raw = re.split(between, raw.strip())
    elif not hasattr(raw, "__iter__"):
        raw = [raw]
    items = tuple(read_single(declared, item, units) for item in raw)
    if len(items) > _MOST_LISTED:
        raise Refusal(
            phrase("{name} has more than {most} values."), name=declared.name, most=_MOST_LISTED
        )
    return items


@dataclass(frozen=True)
class Settings:
    units: Units
    values: Mapping[str, Any]
    prices: Prices
    codes: Mapping[str, Mapping[str, str]] = field(default_factory=dict)

    @classmethod
    def read(
        cls,
        units: Units,
        *sources: tuple[Mapping[str, Any], Units],
        prices: Prices | None = None,
        codes: Mapping[str, Mapping[str, str]] | None = None,
    ) -> Settings:
        """Settings from sources in their own units; the first that gives a value wins."""
        values = {}
        for name, declared in SETTINGS.items():
            default = declared.default_in(units)
            values[name] = (
                None if default is None else read_setting(declared, default, units.results)
            )
        for source, source_units in reversed(sources):
            given = {name: raw for name, raw in source.items() if not is_blank(raw)}
            for name in given.keys() & _RIVALS.keys():
                values.update(dict.fromkeys(_RIVALS[name]))
            for name, raw in given.items():
                values[name] = read_setting(SETTINGS[name], raw, source_units)
        _check_together(values)
        return cls(units, values, prices or bundled_prices(), codes or {})

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    @property
    def lrfd(self) -> bool:
        return self["method"] == "lrfd"

    @property
    def road_traffic(self) -> str:
        return "hl93" if self.lrfd else "hs20"

    @property
    def rate(self) -> float:
        """The real discount rate, as a fraction."""
        if self["interest"] is None:
            return self["discount_rate"] / 100
        return (100 + self["interest"]) / (100 + self["inflation"]) - 1

    @property
    def design_life(self) -> float:
        return self["design_life"] or tables.presets("project")[self["project"]]


def _check_together(values: Mapping[str, Any]) -> None:
    if (values["interest"] is None) != (values["inflation"] is None):
        raise Refusal(phrase("Give both interest and inflation, or neither."))
    axles, spacings = len(values["axle_loads"] or ()), len(values["axle_spacings"] or ())
    if axles and spacings != axles - 1:
        raise Refusal(
            phrase("axle_loads has {axles} axles, so axle_spacings needs {needed} values."),
            axles=axles,
            needed=axles - 1,
        )
    wheels, odd = divmod(len(values["gear_positions"]), 2)
    if odd or len(values["gear_loads"] or (1,)) not in (1, wheels):
        raise Refusal(phrase("gear_positions needs an x and a y for each wheel in gear_loads."))
