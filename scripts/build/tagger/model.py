"""The network of dialog/text/tagging/network.py, in PyTorch, and its export."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from dialog.text.tagging.attachments import FARTHEST, distances
from dialog.text.tagging.labels import COLUMNS, RELATIONS, SPANS
from dialog.text.tagging.network import LAYERS

VECTOR, HIDDEN, ARC, RELATION = 96, 112, 128, 64
DROPOUT = 0.3
UNLABELLED = -100


class Batch(NamedTuple):
    """Sentences of one length, so that nothing is padded."""

    clues: Tensor
    offsets: Tensor
    allowed: Tensor  # sentence x word x label: the values that the labels leave possible
    heads: Tensor
    relations: Tensor


class Tagger(nn.Module):
    def __init__(self, clue_count: int) -> None:
        super().__init__()
        state = 2 * HIDDEN + VECTOR
        self.vectors = nn.EmbeddingBag(clue_count, VECTOR, mode="sum", sparse=True)
        nn.init.normal_(self.vectors.weight, std=0.05)
        self.lstms = nn.ModuleList(
            nn.LSTM(2 * HIDDEN if layer else VECTOR, HIDDEN, batch_first=True, bidirectional=True)
            for layer in range(LAYERS)
        )
        self.dense = nn.ModuleDict(
            {
                "labels": nn.Linear(state, len(COLUMNS)),
                "dependent": nn.Linear(state, ARC),
                "head": nn.Linear(state, ARC),
                "seeking": nn.Linear(ARC, ARC),
                "reach": nn.Linear(state, 2 * FARTHEST + 2),
                "relation_dependent": nn.Linear(state, RELATION),
                "relation_head": nn.Linear(state, RELATION),
                "relation": nn.Linear(RELATION, len(RELATIONS)),
            }
        )

    def _drop(self, values: Tensor, share: float = DROPOUT) -> Tensor:
        if not self.training:
            return values
        return values * ((torch.rand_like(values) > share) / (1 - share))

    def forward(self, batch: Batch) -> tuple[Tensor, Tensor, Tensor]:
        count, length = batch.heads.shape
        dense = self.dense
        vectors = self.vectors(batch.clues, batch.offsets).view(count, length, VECTOR)
        states = vectors
        for lstm in self.lstms:
            states = lstm(self._drop(states))[0]
        states = self._drop(torch.cat([states, vectors], dim=2))
        rooted = functional.pad(states, (0, 0, 1, 0))

        seeking = dense["seeking"](self._drop(dense["dependent"](states).relu(), 0.15))
        heads = seeking @ dense["head"](rooted).relu().transpose(1, 2)
        reach = torch.from_numpy(distances(length)).expand(count, -1, -1)
        heads = heads + dense["reach"](states).gather(2, reach)
        heads = heads - 1e4 * functional.pad(torch.eye(length), (1, 0))
        governors = batch.heads.clamp(min=0)[..., None].expand(-1, -1, RELATION)
        above = dense["relation_head"](rooted).gather(1, governors)
        relations = dense["relation"]((dense["relation_dependent"](states) + above).relu())
        return dense["labels"](states), heads, relations

    def loss(self, batch: Batch) -> Tensor:
        labels, heads, relations = self(batch)
        total = torch.zeros(())
        for name, span in SPANS.items():
            scores = labels[..., span]
            allowed = scores.masked_fill(~batch.allowed[..., span], -1e4)
            missed = (scores.logsumexp(2) - allowed.logsumexp(2)).sum()
            total = total + missed * (1.5 if name == "Tag" else 0.4)
        for scores, gold in ((heads, batch.heads), (relations, batch.relations)):
            missed = functional.cross_entropy(scores.flatten(0, 1), gold.flatten(), reduction="sum")
            total = total + 0.6 * missed
        return total / batch.heads.numel()

    def export(self) -> dict[str, np.ndarray]:
        arrays = {}
        for name, layer in self.dense.items():
            arrays[f"{name}.weight"], arrays[f"{name}.bias"] = layer.weight.T, layer.bias
        for index, lstm in enumerate(self.lstms):
            sides = [
                [_gates(getattr(lstm, f"{part}_l0{side}")) for side in ("", "_reverse")]
                for part in ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
            ]
            arrays[f"lstm{index}.weight"] = torch.cat(sides[0]).T
            arrays[f"lstm{index}.recurrent"] = torch.stack(sides[1]).transpose(1, 2)
            arrays[f"lstm{index}.bias"] = torch.cat(sides[2]) + torch.cat(sides[3])
        exported = {name: array.detach().contiguous().numpy() for name, array in arrays.items()}
        return exported | {"vectors": self.vectors.weight.detach().half().numpy()}


def _gates(weights: Tensor) -> Tensor:
    """From PyTorch's order to ours, with the sigmoid gates halved."""
    admit, keep, content, show = weights.chunk(4)
    return torch.cat([admit / 2, keep / 2, show / 2, content])
