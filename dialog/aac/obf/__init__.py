"""Open Board Format: `.obf` boards and `.obz` sets of them."""

FORMAT = "open-board-0.1"
