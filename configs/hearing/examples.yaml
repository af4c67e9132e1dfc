# Typical turns of the shipped domains. Whole sentences prime Whisper far better than lone words.
admin:
  - J'ai perdu ma carte d'identité.
  - Combien coûte un passeport ?
  - Quels papiers faut-il pour la carte grise ?
  - Où acheter le timbre fiscal ?
home:
  - Allume la lumière.
  - Éteins toutes les lampes.
  - Ferme les volets.
  - Mets un minuteur de 5 minutes.
  - Quelle heure est-il ?
  - Verrouille la porte.
  - Pause.
