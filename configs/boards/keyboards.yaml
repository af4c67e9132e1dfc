# On-screen keyboards: one string a row, keys apart. These keys are commands:
# ␣ space, ⌫ erase, ⇧ capital, # the other page (figures and rare letters), ← → move the caret.
layouts:
  azerty:
    - a z e r t y u i o p
    - q s d f g h j k l m
    - ⇧ w x c v b n ' é ⌫
    - "# è à ç ␣ , . ?"
  quebec:
    - q w e r t y u i o p
    - a s d f g h j k l è
    - ⇧ z x c v b n m é ⌫
    - "# à ç ' ␣ , . ?"
  alphabetical:
    - a b c d e f g h i j
    - k l m n o p q r s t
    - ⇧ u v w x y z ' é ⌫
    - "# è à ç ␣ , . ?"
  # For scanning: the fewer steps a place takes, the commoner its letter in French.
  frequency:
    - ␣ e a i r o d v é q
    - s t n l m p f b j à
    - u ⌫ c . ' h g x è k
    - ", ? y z ç w ⇧ #"
  symbols:
    - 1 2 3 4 5 6 7 8 9 0
    - â ê î ô û ù ë ï ü œ
    - "! - : ; ( ) € % @ ⌫"
    - "# ← → / ␣ + = \""
# What auditory scanning says for a key.
names: {a: a, b: bé, c: cé, d: dé, e: euh, f: effe, g: gé, h: ache, i: i, j: ji, k: ka, l: elle,
  m: emme, n: enne, o: o, p: pé, q: ku, r: erre, s: esse, t: té, u: u, v: vé, w: double vé, x: ixe,
  y: i grec, z: zède, é: euh accent aigu, è: euh accent grave, à: a accent grave, ù: u accent grave,
  ç: cé cédille, â: a circonflexe, ê: euh circonflexe, î: i circonflexe, ô: o circonflexe,
  û: u circonflexe, ë: euh tréma, ï: i tréma, ü: u tréma, œ: euh dans l'o, "'": apostrophe,
  ",": virgule, ".": point, "?": point d'interrogation, "!": point d'exclamation, "-": tiret,
  ":": deux points, ";": point-virgule, "(": parenthèse ouvrante, ")": parenthèse fermante,
  "€": euro, "%": pour cent, "@": arobase, "/": barre oblique, "+": plus, "=": égal, '"': guillemet}
