# On-screen keyboards: one string a row, keys apart. These keys are commands:
# ␣ space, ⌫ erase, ⇧ capital, # the other page (figures and rare letters), ← → move the caret.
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
