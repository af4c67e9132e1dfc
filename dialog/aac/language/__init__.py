"""The communicator's French: prediction, and sentences from pictograms."""
