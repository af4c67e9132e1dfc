# What the Speech Dispatcher module says for keys and marks.

capital: majuscule
space: espace
keypad: pavé numérique

# The key names of SSIP. Any other is read as it is written.
keys:
  alt: alte
  backspace: retour arrière
  break: pause
  control: contrôle
  delete: supprimer
  double-quote: guillemet
  down: bas
  end: fin
  enter: entrée
  escape: échappe
  home: début
  hyper: hyper
  insert: insertion
  left: gauche
  menu: menu
  meta: méta
  next: page suivante
  num-lock: verrouillage numérique
  pause: pause
  print: impression d'écran
  prior: page précédente
  return: entrée
  right: droite
  scroll-lock: arrêt défilement
  shift: majuscule
  space: espace
  super: super
  tab: tabulation
  underscore: tiret bas
  up: haut
  window: fenêtre

# The marks that are said by name, in each punctuation mode and those after it.
punctuation:
  some: "#*/\\_|~^<>=@"
  most: "()[]{}«»\"“”;:–—…"
  all: ".,!?-"
# These still shape the sentence once they have been named.
pauses: ".,;:!?…"
