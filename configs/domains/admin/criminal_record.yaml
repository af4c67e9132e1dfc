topics:
  criminal_record:
    name: l'extrait de casier judiciaire
    words: ["[extrait de] casier [judiciaire]", "bulletin [numéro] (3|trois)"]
    source: {sheet: F1420, date: 2020-09-03}
    answers:
      about: Vous pouvez demander votre extrait de casier judiciaire, le bulletin numéro 3, en ligne ou par courrier.
      where: Demandez-le *en ligne*, sur le site du ministère de la Justice, ou par courrier au Casier judiciaire national.
      papers: Donnez vos nom et prénoms, votre date et votre lieu de naissance, et votre adresse.
      cost: L'extrait de casier judiciaire est *gratuit*.
      delay: En ligne, un casier vierge arrive par courriel en moins d'une heure. Par la poste, comptez jusqu'à 2 semaines.
      validity: Aucun texte ne fixe sa validité ; c'est l'organisme qui le demande qui en décide.
