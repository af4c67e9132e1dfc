from dialog.lexicon.entry import parse_features
from dialog.utterance import Reading, Token


def tagged(text):
    """Tokens from "le/DET:Gender=Masc chat/NOUN", so that no tagger is involved."""
    tokens, start = [], 0
    for item in text.split():
        form, _, label = item.partition("/")
        pos, _, features = label.partition(":")
        reading = Reading(form, form, pos, parse_features(features))
        tokens.append(Token(form, start, start + len(form), form, readings=[reading]))
        start += len(form) + 1
    return tokens
