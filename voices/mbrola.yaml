# The French voices of the MBROLA project. Their licence lets only the mbrola program play them.
# `pitch` is a usual speaking pitch in Hz, and `extra_phones` add to `phones`.
sample_rate: 16000
phones: i e E a O o u y 2 9 @ e~ a~ o~ 9~ j w H p t k b d g f s S v z Z l R m n N _
voices:
  fr1: {gender: male, pitch: 105, description: MBROLA voice from France, extra_phones: [A]}
  fr2: {gender: female, pitch: 200, description: MBROLA voice from France, extra_phones: [A]}
  fr3: {gender: male, pitch: 110, description: MBROLA voice from France}
  fr4: {gender: female, pitch: 200, description: MBROLA voice from France}
  fr5: {gender: male, pitch: 110, description: MBROLA voice from Belgium}
  fr6: {gender: male, pitch: 110, description: MBROLA voice from France, extra_phones: [A]}
  fr7: {gender: male, pitch: 110, description: MBROLA voice from Belgium, extra_phones: [A]}
