"""Train the tagger and its attachment scores, and write models/tagger.bin."""

from __future__ import annotations

import time
from pathlib import Path
from random import Random

import numpy as np
import torch

from dialog.arrays import save_arrays
from dialog.text.tagging.labels import SPANS
from dialog.text.tagging.network import MODEL_FILE
from scripts.build.everyday_trees import everyday_trees
from scripts.build.tagger.batches import WORDS_PER_BATCH, Vocabulary
from scripts.build.tagger.corpus import Example, everyday_examples, treebank_examples
from scripts.build.tagger.model import UNLABELLED, Batch, Tagger
from scripts.build.tagger.variation import Variation
from scripts.measure.common import data_parser, sentences

EVERYDAY_POOL, EVERYDAY_PER_PASS, MADE_UP_PER_PASS = 20_000, 4_000, 2_200
LEARNING_RATE = 0.004


def report(model: Tagger, batches: list[Batch]) -> str:
    model.eval()
    tags = heads = total = 0
    with torch.no_grad():
        for batch in batches:
            labels, scores, _ = model(batch)
            chosen = labels[..., SPANS["Tag"]].argmax(2, keepdim=True)
            counted = batch.heads != UNLABELLED
            tags += int((batch.allowed.gather(2, chosen)[..., 0] & counted).sum())
            heads += int((scores.argmax(2) == batch.heads).sum())
            total += int(counted.sum())
    return f"dev tags {tags / total:.2%}, heads {heads / total:.2%}"


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--passes", type=int, default=10)
    parser.add_argument("--output", type=Path, default=MODEL_FILE)
    arguments = parser.parse_args()
    torch.manual_seed(0)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    random = Random(0)

    gold = treebank_examples(arguments.data, "train")
    everyday = list(everyday_examples(arguments.data, EVERYDAY_POOL))
    forms = {
        form
        for name in ("tatoeba", "theatre")
        for line in sentences(arguments.data, name, "train")
        for form in line.split()
    }
    variation = Variation(filter(str.islower, forms), random)

    def one_pass() -> list[Example]:
        # The treebanks whose conventions we follow are the smaller ones: read some of them twice.
        twice = [example for example in gold if not example.dialect and random.random() < 0.4]
        varied = [Example(variation.vary(w, swap_rate=0.04), name) for w, name in gold + twice]
        extra = random.sample(everyday, EVERYDAY_PER_PASS)
        varied += [Example(variation.vary(words, swap_rate=0.25)) for words, _ in extra]
        made = everyday_trees(random, MADE_UP_PER_PASS)
        return varied + [Example(variation.vary(words, swap_rate=0.1)) for words in made]

    vocabulary = Vocabulary(one_pass() + gold)
    attested = vocabulary.attested(gold)
    dev = list(vocabulary.batches(treebank_examples(arguments.data, "dev"), None))
    print(f"{len(gold)} + {len(everyday)} sentences, {len(vocabulary.keys)} clues", flush=True)

    model = Tagger(len(vocabulary.keys))
    dense = [weights for name, weights in model.named_parameters() if "vectors" not in name]
    optimizers = [
        torch.optim.AdamW(dense, betas=(0.9, 0.98), weight_decay=0.03, fused=True),
        torch.optim.SparseAdam([model.vectors.weight], betas=(0.9, 0.98)),
    ]
    for number in range(arguments.passes):
        model.train()
        for optimizer in optimizers:
            optimizer.param_groups[0]["lr"] = LEARNING_RATE * (1 - number / arguments.passes)
        words = 0
        for batch in vocabulary.batches(one_pass(), random):
            (model.loss(batch) * batch.heads.numel() / WORDS_PER_BATCH).backward()
            # Very long sentences make small batches, which are gathered into one step.
            words += batch.heads.numel()
            if words >= WORDS_PER_BATCH * 0.7:
                torch.nn.utils.clip_grad_norm_(dense, 3.0)
                for optimizer in optimizers:
                    optimizer.step()
                    optimizer.zero_grad()
                words = 0
        print(f"pass {number + 1}: {report(model, dev)}, {time.process_time():.0f} s", flush=True)
        arrays = {"keys": np.array(vocabulary.keys, np.uint32), "attested": attested}
        save_arrays(arguments.output, arrays | model.export())


if __name__ == "__main__":
    main()
