# Tones of voice. `shift` is in semitones; the others are factors. `range` scales the rises inside
# a sentence and `fall` its final fall. No style flattens a question's rise.
neutral: {shift: 0.0, range: 1.0, fall: 1.0, rate: 1.0, pauses: 1.0, volume: 1.0}
cheerful: {shift: 2.0, range: 1.45, fall: 0.85, rate: 1.07, pauses: 0.85, volume: 1.05}
sad: {shift: -1.8, range: 0.4, fall: 0.75, rate: 0.84, pauses: 1.5, volume: 0.8}
firm: {shift: -1.0, range: 1.1, fall: 1.25, rate: 0.96, pauses: 1.1, volume: 1.15}
calm: {shift: -0.8, range: 0.7, fall: 0.9, rate: 0.89, pauses: 1.35, volume: 0.9}
