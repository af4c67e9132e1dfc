# The house that `talk --domain home` acts on when it is given no other.
floors:
  - {name: Rez-de-chaussée, aliases: [en bas]}
  - {name: Premier étage, aliases: [en haut]}
areas:
  - {name: Salon, floor: Rez-de-chaussée}
  - {name: Cuisine, floor: Rez-de-chaussée}
  - {name: Entrée, floor: Rez-de-chaussée}
  - {name: Garage, floor: Rez-de-chaussée}
  - {name: Chambre, floor: Premier étage}
  - {name: Bureau, floor: Premier étage}
  - {name: Salle de bain, floor: Premier étage}
entities:
  - {name: Plafonnier du salon, domain: light, area: Salon}
  - {name: Lampadaire, domain: light, area: Salon}
  - {name: Spots de la cuisine, domain: light, area: Cuisine}
  - {name: Applique de l'entrée, domain: light, area: Entrée}
  - {name: Néon du garage, domain: light, area: Garage}
  - {name: Lustre de la chambre, domain: light, area: Chambre}
  - {name: Lampe de chevet, domain: light, area: Chambre}
  - {name: Lampe du bureau, domain: light, area: Bureau}
  - {name: Plafonnier de la salle de bain, domain: light, area: Salle de bain}
  - {name: Volet gauche, domain: cover, device_class: shutter, area: Salon}
  - {name: Volet droit, domain: cover, device_class: shutter, area: Salon}
  - {name: Volet de la chambre, domain: cover, device_class: shutter, area: Chambre}
  - {name: Rideau de la chambre, domain: cover, device_class: curtain, area: Chambre}
  - {name: Store de la cuisine, domain: cover, device_class: blind, area: Cuisine}
  - {name: Porte du garage, domain: cover, device_class: garage, area: Garage, state: closed}
  - {name: Porte d'entrée, domain: lock, area: Entrée}
  - {name: Thermostat du salon, domain: climate, area: Salon, attributes: {current_temperature: 20.5}}
  - {name: Radiateur de la chambre, domain: climate, area: Chambre, attributes: {current_temperature: 18}}
  - {name: Ventilateur de plafond, domain: fan, area: Chambre}
  - {name: Cafetière, domain: switch, area: Cuisine}
  - {name: Télé, domain: media_player, area: Salon}
  - {name: Enceinte de la cuisine, domain: media_player, area: Cuisine}
