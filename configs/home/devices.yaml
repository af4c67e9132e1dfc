# For each kind of device: what replies call it, its states when off and on, and how it starts.
domains:
  light: {name: lumière, states: ["off", "on"], start: {state: "off", brightness: 100}}
  switch: {name: prise, states: ["off", "on"], start: {state: "off"}}
  fan: {name: ventilateur, states: ["off", "on"], start: {state: "off", percentage: 50}}
  climate: {name: thermostat, states: ["off", "on"], start: {state: "on", temperature: 19}}
  media_player: {name: lecteur, states: ["off", "on"], start: {state: "off", volume_level: 30, track: 1}}
  cover: {name: volet, states: [closed, open], start: {state: open}}
  valve: {name: vanne, states: [closed, open], start: {state: open}}
  lock: {name: serrure, states: [unlocked, locked], start: {state: locked}}
  scene: {name: scène, states: ["off", started], start: {state: "off"}}
  script: {name: script, states: ["off", started], start: {state: "off"}}

# A cover with no `device_class` takes it from the first of these that starts its name.
classes:
  garage: porte du garage
  shutter: volet
  curtain: rideau
  blind: store
  shade: store
  awning: auvent
  gate: portail
  window: fenêtre
  door: porte

# Callers say one of these for another, so a room that lacks the one named offers what it has.
kindred: [shutter, blind, shade, curtain, awning]

# What ends an order that was given for a while.
opposites:
  HassTurnOn: HassTurnOff
  HassTurnOff: HassTurnOn
  HassLightSet: HassTurnOff
  HassFanSetSpeed: HassTurnOff
  HassMediaUnpause: HassMediaPause
  HassMediaPause: HassMediaUnpause
  HassMediaPlayerMute: HassMediaPlayerUnmute

# Words that stand for each other in the names of devices, rooms and floors.
synonyms:
  - [tv, télé, télévision, téléviseur]
  - [lampe, lumière]
  - [valve, vanne]
  - [ventilateur, ventilo]
  - [enceinte, enceintes, haut-parleur]
  - [droit, de droite]
  - [gauche, de gauche]
  - [salon, séjour, living]
  - [salle de bain, salle d'eau]
  - [toilettes, wc]
  - [entrée, hall]
  - [rez-de-chaussée, rdc]
  - [premier étage, étage]
  - [en bas, du bas]
  - [en haut, du haut, là-haut]

# Said of one device, these words still mean every one in the room: "la lumière du salon".
collective: [lumière, éclairage, chauffage, ventilation]

units: {hours: heure, minutes: minute, seconds: seconde}
