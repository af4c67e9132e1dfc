# What SSML's named levels mean. Breaks are in milliseconds; the rest are factors.
break: {none: 0, x-weak: 80, weak: 160, medium: 350, strong: 650, x-strong: 1100}
rate: {x-slow: 0.6, slow: 0.8, medium: 1.0, fast: 1.3, x-fast: 1.7, default: 1.0}
pitch: {x-low: 0.75, low: 0.87, medium: 1.0, high: 1.15, x-high: 1.33, default: 1.0}
volume: {silent: 0.0, x-soft: 0.3, soft: 0.6, medium: 1.0, loud: 1.4, x-loud: 1.8, default: 1.0}
emphasis: {reduced: -1.0, none: 0.0, moderate: 1.0, strong: 2.0}
# Elements whose content is not for speaking.
unspoken: [desc, metadata, meta, lexicon]
x-sampa: {E: ɛ, O: ɔ, A: a, "2": ø, "9": œ, "@": ə, H: ɥ, S: ʃ, Z: ʒ, R: ʁ, J: ɲ, N: ŋ, g: ɡ,
  a~: ɑ̃, A~: ɑ̃, e~: ɛ̃, E~: ɛ̃, o~: ɔ̃, O~: ɔ̃, 9~: œ̃, "\"": "", "%": ""}
