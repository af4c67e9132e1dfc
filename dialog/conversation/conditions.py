"""What `machine` asks of the manager, to choose between two responses to one move."""

from __future__ import annotations

from dialog.conversation.moves import Move, only_nods
from dialog.conversation.state import State


class Conditions:
    state: State

    def answers_slot(self, move: Move) -> bool:
        return move.value is not None

    def has_assumed(self, _: Move) -> bool:
        return self.state.deniable is not None and self.state.last is not None

    def declines(self, move: Move) -> bool:
        """Whether "non" is "non merci", or answers an open question, and corrects nothing."""
        is_invited = self.state.delegated and self.state.said.endswith("?")
        return is_invited or "thanks" in move.reading.heard.acts

    def has_asked_nothing(self, _: Move) -> bool:
        return self.state.last is None and not self.state.delegated and not self.state.asked

    def takes_offer(self, move: Move) -> bool:
        return bool(self.state.offered and self.state.last) and not only_nods(move.reading.heard)

    def has_planned(self, _: Move) -> bool:
        return self.state.last is not None and self.state.last.then is not None

    def has_failed_twice(self, _: Move) -> bool:
        return self.state.failures > 2
