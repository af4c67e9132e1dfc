"""The communicator's routes, under /aac/api."""

from fastapi import APIRouter

from dialog.server.aac import boards, profiles, talking, transfer, words

router = APIRouter(prefix="/aac/api", include_in_schema=False)
for _part in (talking, profiles, words, boards, transfer):
    router.include_router(_part.router)
