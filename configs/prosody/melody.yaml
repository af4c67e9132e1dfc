# Semitones. Tones sit on a baseline that falls through the sentence; endings are measured from
# the voice's usual pitch, so that a question rises as far after a long sentence as a short one.
baseline: {start: 0.3, end: -1.8, unit_reset: 0.7}

# A tone is a list of [percent of the vowel, semitones].
tones:
  low: [[50, -0.3]]
  initial: [[60, 2.2]]
  emphatic: [[10, 2.5], [70, 6.0]]
  question: [[10, 3.0], [80, 7.0]]
  minor: [[15, 1.2], [85, 3.0]]
  continuation: [[10, 1.2], [95, 5.5]]
  list: [[10, 3.0], [95, 4.5]]

# The syllable before the last accent, the last accented vowel, and the end of the voicing.
endings:
  statement: {before: -0.8, nucleus: [[10, -2.2], [90, -4.6]], tail: -5.2}
  question: {before: -1.0, nucleus: [[5, 1.5], [70, 8.0]], tail: 9.5}
  wh-question: {before: -2.0, nucleus: [[10, -2.0], [90, 1.5]], tail: 2.0}
  exclamation: {before: 1.0, nucleus: [[15, 5.5], [90, -2.5]], tail: -4.0}
  order: {before: 2.0, nucleus: [[5, -1.0], [75, -5.5]], tail: -6.0}
  suspended: {before: -0.8, nucleus: [[10, 0.5], [90, 0.8]], tail: 0.8}
# A sentence of one syllable has nowhere to fall from, or to rise from, but its own start.
lone_syllable_start: {statement: 2.0, order: 3.0, question: -1.5}

# Shift of the whole sentence's start, and factor on its inner rises.
contours:
  statement: {lift: 0.0, range: 1.0}
  question: {lift: 0.3, range: 0.7}
  wh-question: {lift: 1.0, range: 0.6}
  exclamation: {lift: 1.5, range: 1.25}
  order: {lift: 2.0, range: 0.9}
  suspended: {lift: 0.0, range: 0.8}

parenthesis: {shift: -2.0, range: 0.3}
limits_hz: [50, 600]
