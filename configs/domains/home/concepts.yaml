concepts:
  # Verbs
  switch_on: [allumer, rallumer, activer, réactiver, enclencher, brancher, rebrancher]
  illuminate: [éclairer, illuminer]
  switch_off: [éteindre, désactiver, débrancher]
  cut: [couper]
  stop: [arrêter, stopper, stop, interrompre]
  open: [ouvrir, rouvrir, entrouvrir]
  close: [fermer, refermer, clore]
  raise: [monter, remonter, augmenter, hausser, pousser]
  lift: [lever, relever, enrouler]
  lower: [baisser, abaisser, rabaisser, descendre, redescendre, diminuer, réduire, tamiser, atténuer]
  draw: [tirer, dérouler]
  set: [régler, mettre, ajuster, changer, modifier, passer, placer, positionner, fixer, définir, configurer, basculer, programmer, foutre, colorer]
  pass: [passer]
  make: [fais, faites]
  change: [changer]
  put_back: [remettre, rétablir]
  start: [lancer, démarrer, déclencher, exécuter, commencer, faire tourner]
  play: [jouer, lire]
  create: [créer, prévoir, préparer, planifier]
  resume: [reprendre, relancer, redémarrer, continuer, poursuivre, réactiver]
  suspend: [suspendre, interrompre, figer, geler, pauser]
  cancel: [annuler, annuler ça, supprimer, effacer, oublier, virer, abandonner, terminer, détruire]
  call_off: [annuler]
  add: [ajouter, rajouter, prolonger, allonger, rallonger, étendre]
  remove: [enlever, retirer, ôter, soustraire, retrancher, raccourcir, écourter, déduire]
  lock: [verrouiller, reverrouiller, bloquer, sécuriser, (fermer|refermer) + à (clé|clef|double tour)]
  unlock: [déverrouiller, débloquer]
  speed_up: [accélérer]
  slow_down: [ralentir]
  warm: [chauffer, réchauffer, refroidir, climatiser, rafraîchir, qu'il fasse]
  skip: [sauter, zapper]
  go: [revenir, retour, retourner, reculer, avancer, rejouer, repasser, réécouter]
  remind: [rappeler, prévenir, avertir, réveiller, sonner, faire sonner, alerter, chronométrer, compter, décompter, minuter]

  # Things. The house adds its own names, rooms and floors.
  name: []
  device:
    values:
      light: [lumière, lampe, éclairage, luminaire, ampoule, plafonnier, lustre, lampadaire, spot, applique, loupiote, led, veilleuse, néon]
      fan: [ventilateur, ventilo, ventilation, brasseur d'air, brasseur]
      switch: [interrupteur, prise]
      lock: [serrure, verrou, porte]
      climate: [thermostat, chauffage, radiateur, clim, climatisation, climatiseur, chaudière]
      media_player: [télé, télévision, téléviseur, enceinte, haut-parleur, lecteur, radio, chaîne hi-fi, sono]
      valve: [vanne, valve, robinet]
      cover: []
      scene: []
      script: []
  device_class:
    values:
      shutter: {words: ["volet [roulant]", persienne], implies: {device: cover}}
      curtain: {words: [rideau, voilage], implies: {device: cover}}
      blind: {words: ["store [vénitien|enrouleur|intérieur]"], implies: {device: cover}}
      awning: {words: [auvent, store banne, banne], implies: {device: cover}}
      garage: {words: [porte de garage, garage], implies: {device: cover}}
      gate: {words: [portail, portillon, barrière], implies: {device: cover}}
      window: {words: [fenêtre, velux, baie vitrée], implies: {device: cover}}
      door: {words: [porte], implies: {device: cover}}
  kind: [scène, script, scénario, ambiance, routine]
  # Rooms that a house may lack: the request is still understood, and the line says so.
  area:
    values:
      salon: [salon]
      cuisine: [cuisine]
      chambre: [chambre]
      bureau: [bureau]
      entrée: [entrée]
      garage: [garage]
      couloir: [couloir]
      salle de bain: [salle de bain]
      salle à manger: [salle à manger]
      toilettes: [toilettes]
      cave: [cave]
      grenier: [grenier]
      jardin: [jardin]
      terrasse: [terrasse]
      balcon: [balcon]
      buanderie: [buanderie]
      escalier: [escalier]
      véranda: [véranda]
      atelier: [atelier]
  floor:
    values:
      rez-de-chaussée: [rez-de-chaussée]
      premier étage: [premier étage]
      deuxième étage: [deuxième étage]
      sous-sol: [sous-sol]
  here: [ici, dedans, pièce, salle]
  everywhere: [partout, tout, maison, appartement, appart, logement, domicile, chez (moi|nous), (tout|chaque) pièce, ensemble]
  timer: [minuteur, minuterie, chrono, chronomètre, compte à rebours, timer, décompte, sablier, (ajoute|rajoute|ajoutez|rajoutez) (minuteur|minuterie|chrono|timer)]
  alarm: [réveil, alarme]
  timers: [minuteurs, minuteries, chronos, chronomètres, comptes à rebours, timers]
  label: {after: [device]}
  timer_name:
    after: [timer, time_left, how_long, duration, number]
    linked_by: [de, pour, sur, à, avant, il]
    introduced_by: [appelé, appelée, nommé, nommée, surnommé, surnommée, intitulé, intitulée, baptisé, qui s'appelle, (du|au|avec le|sous le) nom de, avec le nom]
  errand:
    introduced_by: [(rappelle|rappelez|rappeler) moi de, me rappeler de, (fais|faites) moi penser à]
  media: [musique, chanson, morceau, piste, titre, film, épisode, vidéo, série, podcast, média, album, playlist, émission, clip, zique, visionnage, écoute, diffusion]
  playback: [lecture, play]

  # Properties and their values
  brightness: [luminosité, intensité, "intensité lumineuse", clarté, brillance, puissance]
  hue: [couleur, teinte]
  tone: [température de (couleur|blanc), kelvin, kelvins, k]
  position: [position, ouverture, hauteur, fermeture]
  volume: [volume, "(le|du|de) son", son (à|sur|dans|de), "(niveau|volume) sonore", watts, décibels, sonorité]
  heat: [température, consigne, chaleur, degré]
  speed: [vitesse]
  level:
    values:
      "100": [maximum, max, fond, maxi]
      "50": [moitié, mi-hauteur, demi]
      "1": [minimum, mini]
  color:
    values:
      white: {words: [blanc], name: blanc}
      black: {words: [noir], name: noir}
      red: {words: [rouge], name: rouge}
      orange: {words: [orange], name: orange}
      yellow: {words: [jaune], name: jaune}
      green: {words: [vert], name: vert}
      blue: {words: [bleu], name: bleu}
      purple: {words: [violet, mauve, pourpre], name: violet}
      brown: {words: [marron, brun], name: marron}
      pink: {words: [rose], name: rose}
      turquoise: {words: [turquoise], name: turquoise}
  warmth:
    values:
      "1900": ["[lumière de|lueur de] bougie"]
      "2700": [blanc chaud, blanche chaude]
      "4000": [blanc (neutre|naturel|froid), blanche (neutre|froide)]
      "6500": [lumière du jour, blanc (lumière du jour|très froid)]
  running: [en (marche|route|fonction|service)]
  pause: [pause, en attente]
  halted: [à l'arrêt, hors (tension|service)]
  muted: [sourdine, muet, silencieux, mute]
  next: [suivant, à la suite, prochain, d'après, next]
  previous: [précédent, d'avant, en arrière, dernier]
  fully: [complètement, entièrement, totalement, en grand, en entier]
  extra: [de plus, en plus, supplémentaire]
  fewer: [de moins, en moins]
  other: [l'autre, les autres]
  rank:
    values: {"1": [premier], "2": [deuxième], "3": [troisième], "-1": [dernier]}
  stronger: [plus (fort|haut)]
  weaker: [moins (fort|haut), plus (bas|faible|doux|douce), un peu moins, pas (si|aussi) fort]
  higher: [plus (haut|ouvert|ouverte), moins (bas|fermé|fermée)]
  deeper: [plus (bas|fermé|fermée), moins (haut|ouvert|ouverte)]
  warmer: [plus chaud, moins froid]
  cooler: [moins chaud, plus (frais|froid)]
  brighter: [plus de lumière, plus (clair|lumineux)]
  dimmer: [moins de lumière, plus sombre, moins lumineux]
  faster: [plus (vite|rapide|rapidement)]
  slower: [moins (vite|rapide|rapidement), plus (lent|lentement)]
  slightly: [un peu, un petit peu, un chouïa]
  too_strong: [trop fort]
  too_weak: [trop (faible|bas), pas assez fort]
  too_dark: [trop sombre]
  dark: ["fait [trop|très|bien|tout|un peu] (sombre|noir)", "[ne] [y] (voit|vois) (rien|plus rien|pas bien|mal)"]
  too_bright: [trop (de lumière|lumineux|clair)]
  too_warm: [(ai|a|fait) trop chaud, (ai|a) chaud]
  too_cold: ["(ai|a|fait) trop froid", (ai|a) froid]
  feels_cold: [il fait (froid|frais)]
  feels_warm: [il fait chaud]
  daylight: [jour, lumos, que la lumière soit]
  darkness: [nuit, nox, extinction de feux]

  # Questions
  state:
    values:
      "on": [allumé, allumée, allumés, allumées, activé, activée, en marche, tourne, tournent, fonctionne]
      "off": [éteint, éteinte, éteints, éteintes, désactivé, désactivée]
      open: [ouvert, ouverte, ouverts, ouvertes]
      closed: [fermé, fermée, fermés, fermées]
      locked: [verrouillé, verrouillée, verrouillés, verrouillées, (fermé|fermée) à (clé|clef)]
      unlocked: [déverrouillé, déverrouillée, déverrouillés, déverrouillées]
  either_state:
    - (ouvert|ouverte|ouverts|ouvertes|fermé|fermée|fermés|fermées) (ou|où) (ouvert|ouverte|ouverts|ouvertes|fermé|fermée|fermés|fermées|pas|non)
    - (allumé|allumée|allumés|allumées|éteint|éteinte|éteints|éteintes) (ou|où) (allumé|allumée|allumés|allumées|éteint|éteinte|éteints|éteintes|pas|non)
    - (verrouillé|verrouillée|déverrouillée|fermée à (clé|clef)) (ou|où) (verrouillée|déverrouillée|ouverte|pas|non)
  status: [état, à combien, à quel niveau, où (il|elle) en est, statut, où en (est|sont), en (est|sont) où]
  there_is: [y a, y a il]
  what: [qu'est-ce qui (est|reste), "qu'est-ce qu'il y a de"]
  planned: [qu'est-ce qui est (prévu|programmé)]
  was_left: [(ai|a|as|avons) laissé]
  time_left:
    - (combien de (temps|minute|seconde)|combien|quel temps) + rester
    - (temps|durée) (restant|qui reste)
  how_long: [combien de (temps|minute)]
  remain: [rester]
  rings: [sonner, finir, se terminer, fini, terminé, avant la fin]
  how_warm:
    - (combien|quel température|combien de degré) + (fait il|il fait|fait|on a|y a)
    - (fait il|il fait) (chaud|froid|bon|frais)
  the_time: [l'heure]
  the_date: [la date]
  which_time:
    - quel heure (est il|il est|est ce qu'il est|avez vous|as tu|c'est)
    - (il est|c'est|on est|tu as|vous avez) quel heure
    - (quel est|c'est quoi|as tu|avez vous|tu as|t'as|vous avez|auriez vous|aurais tu|tu aurais|vous auriez|connais tu) heure
    - (donner|dire|indiquer|connaître|savoir|avoir|rappeler) [moi|nous] heure [qu'il est]
    - heure (actuelle|qu'il est|exacte)
  which_day:
    - (quel jour|quel date|le combien|quel jour de (semaine|mois)) (sommes nous|est on|on est|nous sommes|est ce|est il|c'est|est ce qu'on est)
    - (on est|nous sommes) [à] (quel jour|quel date|le combien)
    - c'est (quel jour|quel date|le combien aujourd'hui)
    - (quel est|c'est quoi|as tu|avez vous|tu as|t'as|vous avez|connais tu) date [du jour|d'aujourd'hui]
    - (donner|dire|indiquer|connaître|savoir|rappeler) [moi|nous] date [du jour|d'aujourd'hui]
    - (quel est|c'est quoi) jour
    - date (du jour|d'aujourd'hui|actuelle)
  weather: [météo, quel temps (fait il|il fait|va t il faire|fera t il), il fait quel temps]
