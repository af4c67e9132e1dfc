topics:
  voter_card:
    name: la carte électorale
    words: ["carte (électoral|de électeur|de électrice)"]
    source: {sheet: F1962, date: 2020-06-16}
    answers:
      about:
        - when: {reason: [lost, stolen]}
          say: Vous pouvez voter sans votre carte, avec une pièce d'identité. La mairie peut aussi vous faire une attestation d'inscription.
        - say: La carte électorale prouve votre inscription sur la liste. La mairie vous l'envoie, sans que vous la demandiez.
      where: C'est la *mairie* où vous êtes inscrit qui l'envoie à votre domicile.
      papers: Il n'y a rien à fournir, il suffit d'être inscrit sur la liste électorale.
      cost: Le guide ne mentionne aucun frais pour cette carte.
      delay: Elle arrive par la poste, au plus tard 3 jours avant le vote.
      validity: Elle vaut jusqu'à ce que la mairie vous en envoie une nouvelle.
    questions:
      reason: {ask: "Est-ce une première carte, une perte ou un vol ?", choices: [first, lost, stolen], assume: first}
