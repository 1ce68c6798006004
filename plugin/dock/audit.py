"""A look at the results that are on a layer: which need attention, which are stale, and totals."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...calc.arrays import Array, per_distinct
from ...calc.fingerprint import fingerprints
from ...calc.language import Refusal
from ...calc.parsing import split_number
from ...calc.pipes import read_pipes
from ...calc.words import STATUSES
from .. import wording
from ..layers.job import Job, Progress
from ..report.totals import add_up

STALE = "stale"
GRAVEST_FIRST = (STALE, "overloaded", "special", "error", "warning")
MOST_LISTED = 1000


class Flagged(NamedTuple):
    state: str
    pipe: int
    name: str
    note: str


@dataclass
class Audit:
    """`states` counts each status, `stale`, and under "" the pipes without a result."""

    states: Counter[str] = field(default_factory=Counter)
    flagged: list[Flagged] = field(default_factory=list)
    totals: list[dict[str, Any]] = field(default_factory=list)
    illustrative: bool = False
    problem: str = ""


def _number(cell: Any) -> float:
    return next(iter(split_number(cell)[0]), np.nan)


def audit(job: Job, progress: Progress) -> Audit:
    found, parts = Audit(), list[dict[str, Array]]()
    for batch in job.batches(progress):
        pipes = read_pipes(batch.columns, job.settings, job.checking)
        status, fingerprint, notes = (
            job.stored(batch, name) for name in ("rp_status", "rp_hash", "rp_note")
        )
        written = per_distinct(status, lambda word: word in STATUSES, bool)
        states = np.where(written, np.where(fingerprint == fingerprints(pipes), status, STALE), "")
        found.states.update(states.tolist())
        names, ids = job.labels(batch), batch.ids
        for state in GRAVEST_FIRST:
            rows = np.flatnonzero(states == state)[:MOST_LISTED].tolist()
            found.flagged += [
                Flagged(state, ids[row], names[row], notes[row] or "") for row in rows
            ]
        found.flagged.sort(key=lambda flagged: GRAVEST_FIRST.index(flagged.state))
        del found.flagged[MOST_LISTED:]
        found.illustrative |= any(
            "illustrative_prices" in str(code) for code in set(job.stored(batch, "rp_code"))
        )
        counted = written & (status != "skipped") & (status != "error")
        columns = {
            "diameter": pipes.section.diameter,
            "rp_class": job.stored(batch, "rp_class"),
            "length": pipes.length,
            "rp_cost": per_distinct(job.stored(batch, "rp_cost"), _number, float),
        }
        parts.append({name: column[counted] for name, column in columns.items()})
    try:
        if parts:
            columns = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
            found.totals = add_up(columns, ("diameter", "rp_class"), ("length", "rp_cost")).to_dict(
                "records"
            )
    except Refusal as refusal:
        found.problem = refusal.text(wording.language())
    return found
