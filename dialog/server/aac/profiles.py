"""Routes for the page's state, profiles, preferences and the device's own settings."""

from __future__ import annotations

from typing import Annotated, Any

from fastapi import APIRouter
from pydantic import StringConstraints, ValidationError

from dialog.aac import lock
from dialog.aac.archives import explain
from dialog.aac.boards import Label, Message, Name, Record
from dialog.aac.library import class_colours
from dialog.aac.preferences import Draft, Preferences
from dialog.config import load_config
from dialog.server.aac.common import CARERS, ProfileId, Route, TheHouse, TheStore, check_code

router = APIRouter(route_class=Route)


class Naming(Record):
    name: Name


class Attempt(Record):
    code: Message


class NewCode(Record):
    code: Annotated[str, StringConstraints(pattern=r"^([0-9]{4,12})?$")]


class HomeAssistant(Record):
    address: Label
    token: Message


@router.get("/state")
def state(store: TheStore, house: TheHouse) -> dict[str, Any]:
    profile = store.current_profile()
    return {
        "profile": profile,
        "profiles": [{"id": key, "name": name} for key, name in store.profiles().items()],
        **dict(store.profile(profile)),
        "phrases": store.phrases(profile),
        "abbreviations": store.abbreviations(profile),
        "history": store.history(profile),
        "keyboards": load_config("boards/keyboards"),
        "colours": class_colours(),
        "locked": lock.is_locked(store),
        "home_assistant": house.address,
    }


@router.put("/profiles/{profile}/draft")
def save_draft(store: TheStore, profile: ProfileId, draft: Draft) -> None:
    store.set_draft(profile, draft)


@router.patch("/profiles/{profile}/preferences", dependencies=CARERS)
def change_preferences(store: TheStore, profile: ProfileId, changes: dict[str, Any]) -> Preferences:
    with store.transaction():
        try:
            changed = Preferences.model_validate(dict(store.profile(profile).preferences) | changes)
        except ValidationError as error:
            raise explain(error) from error
        store.set_preferences(profile, changed)
    return changed


@router.post("/profiles", dependencies=CARERS)
def add_profile(store: TheStore, body: Naming) -> int:
    return store.add_starter_profile(body.name)


@router.post("/profiles/{profile}/use", dependencies=CARERS)
def use_profile(store: TheStore, profile: ProfileId) -> None:
    store.use_profile(profile)


@router.put("/profiles/{profile}/name", dependencies=CARERS)
def rename_profile(store: TheStore, profile: ProfileId, body: Naming) -> None:
    store.rename_profile(profile, body.name)


@router.delete("/profiles/{profile}", dependencies=CARERS)
def delete_profile(store: TheStore, profile: ProfileId) -> None:
    store.delete_profile(profile)


@router.post("/unlock")
def try_code(store: TheStore, body: Attempt) -> None:
    check_code(store, body.code)


@router.put("/lock", dependencies=CARERS)
def set_code(store: TheStore, body: NewCode) -> None:
    lock.set_code(store, body.code)


@router.put("/home-assistant", dependencies=CARERS)
def connect_house(house: TheHouse, body: HomeAssistant) -> None:
    house.connect(body.address, body.token)
