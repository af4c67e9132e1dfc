"""Finds a domain's mistakes: in its shape, and then in what its parts say of each other."""

from __future__ import annotations

from pydantic import ValidationError

from dialog.conversation.domain import schema
from dialog.conversation.domain.references import CrossCheck, suggest
from dialog.conversation.domain.source import MERGED_SECTIONS, DomainSource

_PLAIN_WORDS = {
    "string_type": "should be text (put it in quotes if it holds ': ' or starts with a bracket)",
    "string_too_short": "is empty",
    "dict_type": "should be a mapping",
    "model_type": "should be a mapping",
    "list_type": "should be a list",
}


def check(source: DomainSource) -> schema.DomainFile | None:
    """The domain, if it has the right shape. Every mistake is added to the source's."""
    version = source.data.get("version")
    if isinstance(version, int) and version > schema.VERSION:
        source.complain(["version"], f"version {version} needs a newer Causette")
        return None
    if not source.data and source.mistakes:
        return None
    try:
        domain = schema.DomainFile.model_validate(source.data)
    except ValidationError as failure:
        report_shape(source, failure)
        _check_the_rest(source, failure)
        return None
    CrossCheck(source, domain).run()
    return domain


def report_shape(source: DomainSource, failure: ValidationError) -> None:
    for error in failure.errors():
        name = next((step for step in reversed(error["loc"]) if isinstance(step, str)), "")
        if error["type"] == "extra_forbidden":
            cause = f"unknown key {name!r}{suggest(name, _all_keys())}"
        elif error["type"] == "missing":
            cause = f"{name!r} is missing"
        else:
            message = error["msg"].removeprefix("Value error, ").removeprefix("Input ")
            cause = f"{name!r}: {_PLAIN_WORDS.get(error['type'], message)}"
        source.complain(error["loc"], cause)


def _check_the_rest(source: DomainSource, failure: ValidationError) -> None:
    """Set the ill-formed parts aside, so that one run finds the other mistakes too."""
    data = {key: dict(v) if isinstance(v, dict) else v for key, v in source.data.items()}
    aside: set[str | int] = set()
    for error in failure.errors():
        section, *inner = error["loc"]
        if error["type"] == "extra_forbidden":
            continue
        if inner and section in MERGED_SECTIONS and isinstance(data.get(str(section)), dict):
            data[str(section)].pop(inner[0], None)
            aside.add(inner[0])
        else:
            data.pop(str(section), None)
            aside.add(section)
    try:
        domain = schema.DomainFile.model_validate(
            {"version": 1, "greeting": "?"} | data, extra="ignore"
        )
    except ValidationError:
        return
    if aside.isdisjoint(MERGED_SECTIONS):
        CrossCheck(source, domain, aside).run()


def _all_keys() -> set[str]:
    parts: list[type[schema.Part]] = [schema.Topic, *schema.Part.__subclasses__()]
    return {key for part in parts for key in part.model_fields}
