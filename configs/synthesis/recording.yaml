# What `causette voice record` shows to the person who is recording.
welcome: |-
  Vous allez lire des phrases pour conserver votre voix.
  Choisissez une pièce calme et gardez le micro à une main de votre bouche.
  Lisez posément, sur un ton égal. Chaque phrase est sauvegardée aussitôt :
  arrêtez-vous quand vous voulez, vous reprendrez au même endroit.
welcome_back: |-
  Reprenons : {done} sur {total}. Gardez la même pièce et le même micro.
prompt: "\nPhrase {number} sur {total}\n\n    {text}\n"
again: "\nPhrase précédente\n\n    {text}\n"
keys: "Entrée : enregistrer · e : écouter · r : refaire la précédente · p : passer · q : quitter > "
actions: {"": record, e: listen, r: redo, p: skip, q: quit, g: keep}
ready: "Entrée : enregistrer > "
speak: "● Lisez la phrase, puis appuyez sur Entrée. "
kept: "C'est enregistré. Vos phrases couvrent {percent} % des sons de la parole courante."
may_keep: Recommencez, ou tapez g pour garder cette prise quand même.
no_speaker: Il n'y a pas de haut-parleur pour écouter.
finished: "\nVous êtes au bout des phrases. Bravo !"
goodbye: |-
  Vos enregistrements ({done}) sont dans {folder}
  Faites une copie de ce dossier. Pour créer votre voix : causette voice build {name}
nothing: Rien n'a été enregistré.
faults:
  silent: Je n'ai rien entendu. Vérifiez que le micro est branché et allumé.
  clipped: Le son sature. Éloignez un peu le micro, ou baissez son volume.
  quiet: Le son est trop faible. Rapprochez le micro, ou montez son volume.
  noisy: Il y a trop de bruit autour de vous. Fermez la fenêtre, éteignez ce qui souffle.
  short: La prise est trop courte pour cette phrase.
  long: La prise est bien plus longue que cette phrase. Lisez-la une seule fois.
  cut: Le début ou la fin est coupé. Attendez un instant avant et après la phrase.
