# The stages, in order. Each is a function (utterance, settings) that fills one layer.
tag: dialog.text.tagging:tag
spell: dialog.text.spelling:spell_out
phonetize: dialog.phonetics.phonetizer:phonetize
phrase: dialog.prosody.phrasing:phrase
accent: dialog.prosody.accents:place_accents
time: dialog.prosody.durations:assign_durations
melody: dialog.prosody.melody:draw_melody
