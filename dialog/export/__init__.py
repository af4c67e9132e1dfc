"""Analysed sentences in the forms that other programs and people read."""
