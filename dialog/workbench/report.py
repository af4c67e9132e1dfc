"""What a suite's trials add up to: coverage, ambiguity, time, suspects, and changes."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from statistics import median
from typing import NamedTuple

from dialog.workbench.trials import MAX_COUNTED_TREES, Trial

_ROUNDS = 20
_SUSPECTS_SHOWN = 8
_LEAST_BLAME = 0.05


class Suspect(NamedTuple):
    name: str
    blame: float  # the failures that it accounts for
    failures: int
    sentences: int


def suspects(sentences: Sequence[tuple[Collection[str], bool]]) -> list[Suspect]:
    """Share each failed sentence among its items, in proportion to how suspect each is overall.

    A word that also stands in many good sentences soon loses its share to one that does not.
    """
    seen = Counter(item for items, _ in sentences for item in set(items))
    failures = [set(items) for items, failed in sentences if failed and items]
    rates = dict.fromkeys(seen, 1.0)
    blame: dict[str, float] = {}
    for _ in range(_ROUNDS):
        blame = defaultdict(float)
        for items in failures:
            total = sum(rates[item] for item in items)
            for item in items:
                blame[item] += rates[item] / total
        rates = {item: share / seen[item] for item, share in blame.items()}
    failed_in = Counter(item for items in failures for item in items)
    ranked = sorted(blame, key=lambda item: (-round(blame[item], 6), item))
    return [Suspect(n, blame[n], failed_in[n], seen[n]) for n in ranked if blame[n] > _LEAST_BLAME]


def summary(trials: Sequence[Trial]) -> Iterator[str]:
    good = [trial for trial in trials if not trial.case.starred]
    starred = [trial for trial in trials if trial.case.starred]
    framed = [trial for trial in good if trial.case.frames]
    yield from _share("coverage", [not trial.fault for trial in good], "good sentences accepted")
    yield from _share("starred", [bool(trial.fault) for trial in starred], "refused")
    yield from _share("frames", [not trial.problem for trial in framed], "as expected")
    if counts := [trial.analyses for trial in good if not trial.fault]:
        middle, most = (
            f"{count:g}{'+' * (count >= MAX_COUNTED_TREES)}"
            for count in (median(counts), max(counts))
        )
        yield f"ambiguity  median {middle}, at most {most} analyses a sentence"
    slowest = max(trials, key=lambda trial: trial.seconds)
    middle_ms = 1000 * median(trial.seconds for trial in trials)
    yield (
        f"time       median {middle_ms:.1f} ms, "
        f"at most {1000 * slowest.seconds:.1f} ms (line {slowest.case.line})"
    )
    yield from _suspects("words", [(trial.words, bool(trial.problem)) for trial in good])
    yield from _suspects("rules", [(trial.failed_rules, bool(trial.problem)) for trial in good])


def _share(name: str, results: list[bool], what: str) -> Iterator[str]:
    if results:
        right, total = sum(results), len(results)
        yield f"{name:10} {right} of {total} {what} ({right / total:.0%})"


def _suspects(what: str, sentences: Sequence[tuple[Collection[str], bool]]) -> Iterator[str]:
    if ranked := suspects(sentences)[:_SUSPECTS_SHOWN]:
        yield f"{what} most often found in failures:"
        for name, _, failures, total in ranked:
            yield f"  {name:28} {failures} of its {total} sentences fail"


def differences(old: Sequence[Trial], new: Sequence[Trial]) -> Iterator[str]:
    """Each sentence that two versions of a grammar treat differently, then the totals."""
    counts = dict.fromkeys(("fixed", "broken", "changed"), 0)
    for before, after in zip(old, new, strict=True):
        aspects = {
            "": (before.problem or "passes", after.problem or "passes"),
            "tree ": (before.tree, after.tree),
            "frames ": (before.shown_frames, after.shown_frames),
            "analyses ": (before.analyses, after.analyses),
        }
        changed = {name: pair for name, pair in aspects.items() if pair[0] != pair[1]}
        if changed:
            same_verdict = bool(before.problem) == bool(after.problem)
            verdict = "changed" if same_verdict else "fixed" if before.problem else "broken"
            counts[verdict] += 1
            yield f"{verdict}, line {after.case.line}: {'*' * after.case.starred}{after.case.text}"
            name, (was, now) = next(iter(changed.items()))
            yield f"  - {name}{was}"
            yield f"  + {name}{now}"
    yield ", ".join(f"{count} {verdict}" for verdict, count in counts.items())
