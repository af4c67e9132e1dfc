anywhere:
  "&": et
  "+": plus
  "=": égale
  "==": égale
  "×": fois
  "÷": divisé par
  "−": moins
  "±": plus ou moins
  "+/-": plus ou moins
  "≈": environ
  "≠": différent de
  "!=": différent de
  "≤": inférieur ou égal à
  "<=": inférieur ou égal à
  "≥": supérieur ou égal à
  ">=": supérieur ou égal à
  "@": arobase
  "§": paragraphe
  "°": degrés
  "©": copyright
  "√": racine carrée de
  "∞": infini
  "²": au carré
  "³": au cube
  ":)": sourire
  ":-)": sourire
  ":(": triste
  ":-(": triste
  ";)": clin d'œil
  ";-)": clin d'œil
  ":D": rire
  ":-D": rire
  "<3": cœur
# Between two numbers or single letters, or before a number for "<" and ">".
operators:
  "<": inférieur à
  ">": supérieur à
  "*": fois
  x: fois
  X: fois
  "/": divisé par
  "^": puissance
before_number:
  "~": environ
  "#": numéro
  "<": moins de
  ">": plus de
# Layout rather than content: a short break, or nothing at all.
breaks: ["|", "→", "->", "=>", "⇒", "•", "·", "‣", "◦", "▪", "►", "▶", "■", "●", "➡", "➔", "➤"]
silent: "*_~`#=<>^\\®™¶†‡¨¯¦¬′″□☐\uFFFC\uFFFD"

# In an address, and wherever text is read character by character.
characters:
  ".": point
  ",": virgule
  ";": point-virgule
  ":": deux-points
  "!": point d'exclamation
  "?": point d'interrogation
  "@": arobase
  "-": tiret
  "_": tiret bas
  "/": slash
  "\\": antislash
  "#": dièse
  "*": astérisque
  "~": tilde
  "%": pour cent
  "'": apostrophe
  "\"": guillemet
  "(": parenthèse ouvrante
  ")": parenthèse fermante
  "<": inférieur à
  ">": supérieur à
  "€": euro
  "$": dollar
  "£": livre
# Parts of addresses that look as if they could not be said.
address_words: {gmail: gmail, gouv: gouv, wiki: wiki, docs: docs}

greek_names: {α: alpha, β: bêta, γ: gamma, δ: delta, ε: epsilon, ζ: zêta, η: êta, θ: thêta,
  ι: iota, κ: kappa, λ: lambda, μ: mu, µ: mu, ν: nu, ξ: xi, ο: omicron, π: pi, ρ: rhô, σ: sigma,
  τ: tau, υ: upsilon, φ: phi, χ: khi, ψ: psi, ω: oméga}
# Other letters, spelled the French way. Scripts that are not here are passed over.
transliteration: {ß: ss, ø: eu, ł: l, đ: d, ð: d, þ: t, ı: i, ñ: gn, š: ch, č: tch, ž: j, ş: ch,
  α: a, β: v, γ: g, δ: d, ε: é, ζ: z, η: i, θ: t, ι: i, κ: k, λ: l, μ: m, µ: m, ν: n, ξ: x, ο: o,
  π: p, ρ: r, σ: s, ς: s, τ: t, υ: i, φ: f, χ: k, ψ: ps, ω: o,
  а: a, б: b, в: v, г: g, д: d, е: é, ё: io, ж: j, з: z, и: i, й: ï, к: k, л: l, м: m, н: n, о: o,
  п: p, р: r, с: s, т: t, у: ou, ф: f, х: k, ц: ts, ч: tch, ш: ch, щ: chtch, ы: i, э: è, ю: iou,
  я: ia, і: i, є: ié}
