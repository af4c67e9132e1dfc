topics:
  partnership_end:
    name: la fin d'un Pacs
    words:
      - (rompre|rupture|dissoudre|dissolution|casser|fin|arrêter|séparer|défaire) + (pacs|pacsé|pacser)
      - (dépacser|dépacsage)
    source: {sheet: F1620, date: 2019-06-11}
    answers:
      about:
        - when: {agreement: alone}
          say: Faites prévenir votre partenaire par un huissier, qui informera aussi la mairie ou le notaire.
        - say: Envoyez ensemble une déclaration de dissolution, en recommandé, là où le Pacs a été enregistré.
      where:
        - when: {agreement: alone}
          say: Adressez-vous à un *huissier*.
        - say: Adressez-vous à la *mairie* ou au notaire qui a enregistré le Pacs.
      papers:
        - when: {agreement: alone}
          say: C'est l'huissier qui rédige l'acte, et qui en envoie la copie.
        - say: Il faut la déclaration conjointe de dissolution, et la photocopie d'une pièce d'identité de chacun.
      cost:
        - when: {agreement: alone}
          say: Il faut payer l'huissier ; demandez-lui son tarif.
        - say: Le guide ne mentionne aucun frais en mairie.
      delay: Le Pacs prend fin le jour où la dissolution est enregistrée.
      validity: La dissolution est définitive.

concepts:
  agreement:
    values:
      together: [tous les deux, commun accord, à l'amiable, ensemble]
      alone: [seul, sans son accord, unilatéral, (est|sommes) pas d'accord]
questions:
  agreement:
    ask: Êtes-vous d'accord tous les deux ?
    yes: together
    no: alone
