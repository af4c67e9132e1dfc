topics:
  host_certificate:
    name: l'attestation d'accueil
    words: [attestation de accueil]
    source: {sheet: F2191, date: 2019-05-06}
    answers:
      about: Il faut une attestation d'accueil pour héberger un étranger non européen, en visite privée de moins de 3 mois.
      where: La personne qui héberge la demande à la *mairie* de son logement.
      papers: >-
        Il faut votre pièce d'identité, votre bail ou titre de propriété, un justificatif de domicile,
        la preuve de vos ressources, un timbre fiscal, et le numéro de passeport du visiteur.
      cost: L'attestation coûte 30 euros, en timbre fiscal, même si elle est refusée.
      delay: La mairie a 1 mois pour répondre. Sans réponse, la demande est refusée.
      validity: Elle vaut pour le séjour indiqué, de 3 mois au plus.
    items:
      stamp:
        name: le timbre fiscal
        words: ["timbre [fiscal]", taxe]
        answers:
          cost: Le timbre fiscal coûte 30 euros.
          where: Le timbre fiscal s'achète en ligne, sur le site des impôts, ou dans un bureau de tabac.
