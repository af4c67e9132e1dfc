names:
  {a: a, b: be, c: se, d: de, e: ø, f: ɛf, g: ʒe, h: aʃ, i: i, j: ʒi, k: ka, l: ɛl, m: ɛm, n: ɛn,
   o: o, p: pe, q: ky, r: ɛʁ, s: ɛs, t: te, u: y, v: ve, w: dubləve, x: iks, y: iɡʁɛk, z: zɛd,
   é: øaksɑ̃tɛɡy, è: øaksɑ̃ɡʁav, ê: øaksɑ̃siʁkɔ̃flɛks, ë: øtʁema, à: aaksɑ̃ɡʁav, â: aaksɑ̃siʁkɔ̃flɛks,
   î: iaksɑ̃siʁkɔ̃flɛks, ï: itʁema, ô: oaksɑ̃siʁkɔ̃flɛks, ù: yaksɑ̃ɡʁav, û: yaksɑ̃siʁkɔ̃flɛks, ü: ytʁema,
   ç: sesedij, œ: ødɑ̃lo, æ: ødɑ̃la, ß: ɛstsɛt,
   α: alfa, β: bɛta, γ: ɡama, δ: dɛlta, ε: ɛpsilɔn, ζ: dzɛta, η: ɛta, θ: tɛta, ι: jɔta, κ: kapa,
   λ: lɑ̃bda, μ: my, µ: my, ν: ny, ξ: ksi, ο: ɔmikʁɔn, π: pi, ρ: ʁo, σ: siɡma, τ: to, υ: ypsilɔn,
   φ: fi, χ: ki, ψ: psi, ω: ɔmeɡa,
   "0": zeʁo, "1": œ̃, "2": dø, "3": tʁwa, "4": katʁ, "5": sɛ̃k, "6": sis, "7": sɛt, "8": ɥit, "9": nœf}

# What each letter may sound as, besides nothing. In a group such as "eau", one letter has the sound.
sounds:
  a: a ɑ̃ ɛ e o ɔ ɛ̃ ə ɛj ej œ
  à: a
  â: a ɑ̃ ɛ
  b: b p
  c: k s ʃ ɡ tʃ ts
  ç: s
  d: d t
  e: ɛ e ə ɑ̃ ɛ̃ ø œ a i œ̃ j u ju
  é: e ɛ
  è: ɛ e
  ê: ɛ e
  ë: ɛ e ɛ̃
  f: f v
  g: ɡ ʒ ɲ ŋ dʒ k
  h: ""
  i: ij i j ɛ̃ aj œ
  î: i ɛ̃
  ï: i j ɛ̃
  j: ʒ dʒ j ʁ i
  k: k
  l: l j əl œl
  m: m
  n: n ɲ ŋ
  ñ: ɲ nj
  o: wa ɔ o ɔ̃ u w ø œ ə
  ô: o ɔ wa
  ö: ø œ o ɔ
  œ: œ ø e ɛ
  æ: e ɛ
  p: p f
  q: k
  r: ʁ
  s: s z ʃ
  t: t s d
  u: y ɥ œ̃ ɔ u w œ ɔ̃ ø ju j i
  ù: y
  û: y
  ü: y u ɥ
  v: v f
  w: w v u f
  x: ks ɡz s z k ɡ
  y: ij i j ɛ̃ aj
  z: z s dz ts

# Prefixes that leave the next word's sound as it is: "antisocial" keeps its s.
prefixes:
  {anti: ɑ̃ti, archi: aʁʃi, auto: oto, bio: bjo, contre: kɔ̃tʁə, cyber: sibɛʁ, éco: eko, extra: ɛkstʁa,
   hyper: ipɛʁ, inter: ɛ̃tɛʁ, macro: makʁo, méga: meɡa, micro: mikʁo, mini: mini, multi: mylti, nano: nano,
   néo: neo, post: pɔst, pseudo: psødo, super: sypɛʁ, télé: tele, ultra: yltʁa, vidéo: video, web: wɛb}
