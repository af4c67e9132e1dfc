# How `causette voice build` turns aligned recordings into diphones.
usual:
  # Examples count most when their phones last this many times their median,
  clear_length: 1.05
  # and less as the log of their length strays by this much.
  length_spread: 0.45
  # Rounds of time-warping each example on to the average.
  warping_passes: 2
  # How hard an example that is unlike the others is discounted.
  outlier_power: 2.0
  # Spectra are averaged at this power of their amplitude; near 0 is a mean of decibels.
  mean_power: 0.4
  # Similar diphones count as this many examples,
  borrowed_examples: 2.0
  # and this is how unlike (see articulation.yaml) a neighbour may be.
  borrowing_reach: 1.0
  # How far the ends of a diphone move to their phone's usual spectrum and loudness.
  spectrum_levelling: 0.35
  loudness_levelling: 0.8
  # Moves each phone's spectrum away from those of the phones that it could be taken for.
  contrast: 0.35
  # Before a pause, a stop or a voiced consonant is released
  # in this share of a schwa, as in careful speech.
  release: 0.42
  # Restores the contrast between formants and valleys that averaging takes away.
  sharpening: 0.12
  # Factor on the noise in voiced frames.
  breathiness: 0.4
  # The stored period against the speaker's usual one.
  period_ratio: 1.2
  pitch_factor: 1.0
  formant_factor: 1.0
# With --lower: a lower pitch and a longer vocal tract.
lower:
  pitch_factor: 0.6
  formant_factor: 0.87
  period_ratio: 1.0
