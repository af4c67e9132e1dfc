# How the call page says what was understood. Topics and values are named by their own domain.

intents:
  guide: fiche du guide
  ClimateOfferCooler: proposer de baisser le chauffage
  ClimateOfferWarmer: proposer de monter le chauffage
  ClimateSetRelative: changer la température
  CoverSetRelative: changer l'ouverture
  FanSetRelative: changer la vitesse
  LightOfferBrighter: proposer plus de lumière
  LightSetRelative: changer la luminosité
  OrderForAWhile: agir pour un temps
  HassCancelAllTimers: annuler tous les minuteurs
  HassCancelTimer: annuler un minuteur
  HassClimateGetTemperature: dire la température
  HassClimateSetTemperature: régler la température
  HassDecreaseTimer: raccourcir un minuteur
  HassFanSetSpeed: régler le ventilateur
  HassGetCurrentDate: dire la date
  HassGetCurrentTime: dire l'heure
  HassGetState: dire un état
  HassGetWeather: dire la météo
  HassIncreaseTimer: allonger un minuteur
  HassLightSet: régler la lumière
  HassMediaNext: morceau suivant
  HassMediaPause: mettre en pause
  HassMediaPlayerMute: couper le son
  HassMediaPlayerUnmute: remettre le son
  HassMediaPrevious: morceau précédent
  HassMediaUnpause: reprendre la lecture
  HassNevermind: laisser tomber
  HassPauseTimer: suspendre un minuteur
  HassSetPosition: régler l'ouverture
  HassSetVolume: régler le volume
  HassSetVolumeRelative: changer le volume
  HassStartTimer: lancer un minuteur
  HassTimerStatus: état d'un minuteur
  HassTurnOff: éteindre ou fermer
  HassTurnOn: allumer ou ouvrir
  HassUnpauseTimer: reprendre un minuteur

# An intent that means something more precise for one kind of device.
by_device:
  light: {HassTurnOn: allumer, HassTurnOff: éteindre}
  cover: {HassTurnOn: ouvrir, HassTurnOff: fermer}
  lock: {HassTurnOn: verrouiller, HassTurnOff: déverrouiller}

aspects:
  about: en général
  where: où aller
  papers: papiers à fournir
  cost: prix
  delay: délai
  deadline: date limite
  until: fin de validité
  validity: validité

# Slots that hold a number.
units:
  hours: h
  minutes: min
  seconds: s
  start_hours: h
  start_minutes: min
  start_seconds: s
  brightness: "%"
  percentage: "%"
  position: "%"
  volume_level: "%"
