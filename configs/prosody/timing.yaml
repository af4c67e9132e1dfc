# Pauses in ms at rate 1. Phone durations are fitted: see models/durations.json.
lead_in: 120  # also saves the first phone on sound cards that wake slowly
pauses: {",": 170, ";": 300, ":": 260, "—": 200, "–": 200, "(": 140, ")": 160, "[": 140, "]": 160,
         ".": 300, "?": 300, "!": 300, "…": 400}
unmarked_pause: 60   # at a continuation rise with no punctuation
sentence_pause: 300
paragraph_pause: 570
longest_phone: 5000  # the mbrola program cannot hold one much longer
shortest_phone: 12

tempo: 1.0           # factor on the fitted durations
emphasis: 1.18       # factor on an emphasised word, for each level of emphasis
emphasis_volume: 1.15
spelled: 1.15
parenthesis: 0.93
parenthesis_volume: 0.85
# A very short utterance has no context to help the listener: factor by number of syllables.
short_utterance: {1: 1.2, 2: 1.12, 3: 1.06}

# Above rate 1, pauses give more than their share, which spares the speech: powers of the rate.
haste: {speech: 0.9, pauses: 1.8}
# How much each class gives when the rate changes. Stops carry the most for their length.
elasticity: {vowel: 1.2, nasal_vowel: 1.15, schwa: 1.2, glide: 0.75, liquid: 0.75, nasal: 0.85,
             stop: 0.75, voiced_stop: 0.7, fricative: 1.0, voiced_fricative: 0.9}
classes:
  vowel: [i, e, ɛ, a, ɔ, o, u, y, ø, œ]
  nasal_vowel: [ɛ̃, ɑ̃, ɔ̃, œ̃]
  schwa: [ə]
  glide: [j, w, ɥ]
  liquid: [l, ʁ]
  nasal: [m, n, ɲ, ŋ]
  stop: [p, t, k]
  voiced_stop: [b, d, ɡ]
  fricative: [f, s, ʃ]
  voiced_fricative: [v, z, ʒ]
