version: 1
greeting: Bonjour. Que puis-je faire dans la maison ?
help: >-
  Je commande les lumières, les volets, les serrures, le chauffage, la musique et les minuteurs.
  Dites par exemple « allume le salon », ou « éteins tout dans dix minutes ».
world: dialog.conversation.home.house:open_house

acts: {cancel: HassNevermind, undo: HassNevermind}
referents: [name, timer, device, device_class, media, volume, heat, area, floor, label, timer_name]
allows: [other, rank, slightly]
families:
  - [name, other]
  - [timer_name, rank]
  - [name, area, floor, here, everywhere]
  - [name, device, device_class, label]
  - [percent, number, level, degrees, fully]
  - [color, warmth]
  - [next, previous]
  - [stronger, weaker, higher, deeper, warmer, cooler, brighter, dimmer, faster, slower, extra, fewer]

examples:
  - Allume la lumière.
  - Éteins toutes les lampes.
  - Ferme les volets.
  - Mets un minuteur de 5 minutes.
  - Quelle heure est-il ?
  - Verrouille la porte.
  - Pause.

neutral:
  - (aujourd'hui|actuel|actuellement|exactement|précisément|présentement|immédiatement)
  - (rapidement|vite|doucement|légèrement|environ|à peu près)
  - (niveau|mode|valeur|réglage|en cours|connecté|électrique|général|ambiant|ambiante|intérieur|à l'intérieur|celsius)
  - (là|là-bas|situé|qui se trouve|indiquer|afficher|connaître|possible|prier|gentil|merci d'avance)

questions:
  duration: Un minuteur de combien de temps ?
  temperature: À combien de degrés ?
