version: 1
greeting: Bonjour. Que puis-je faire dans la maison ?
help: >-
  Je commande les lumières, les volets, les serrures, le chauffage, la musique et les minuteurs.
  Dites par exemple « allume le salon », ou « éteins tout dans dix minutes ».
world: dialog.conversation.home.house:open_house

acts: {cancel: HassNevermind, undo: HassNevermind}
referents: [name, timer, device, device_class, media, volume, heat, area, floor, label]
families:
  - [name, area, floor, here, everywhere]
  - [name, device, device_class, label]
  - [percent, number, level, degrees]
  - [color, warmth]
  - [next, previous]

neutral:
  - (aujourd'hui|actuel|actuellement|exactement|précisément|présentement|immédiatement|complètement|entièrement|totalement)
  - (rapidement|vite|doucement|légèrement|environ|à peu près|supplémentaire|en plus|de plus|en moins|de moins)
  - (niveau|valeur|réglage|en cours|connecté|électrique|général|ambiant|ambiante|intérieur|à l'intérieur|dedans|celsius)
  - (situé|qui se trouve|indiquer|afficher|connaître|possible|prier|gentil|merci d'avance)

questions:
  duration: Un minuteur de combien de temps ?
  temperature: À combien de degrés ?
