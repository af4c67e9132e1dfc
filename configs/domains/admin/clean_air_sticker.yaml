topics:
  clean_air_sticker:
    name: la vignette Crit'Air
    words: ["[vignette|pastille] (Crit'Air|critair|crit air)", "(vignette|pastille) (pollution|anti-pollution|antipollution)"]
    source: {sheet: F33371, date: 2020-09-18}
    answers:
      about: La vignette Crit'Air est obligatoire dans les zones à faibles émissions, et lors de certains pics de pollution.
      where: Elle se commande *en ligne*, sur le site officiel du certificat qualité de l'air, ou par courrier.
      papers: Il faut la carte grise, avec une adresse à jour.
      cost: La vignette coûte 3,62 euros, envoi compris.
      delay: Elle arrive en 10 jours environ.
      validity: Elle vaut pour toute la vie du véhicule, tant qu'elle reste lisible.
