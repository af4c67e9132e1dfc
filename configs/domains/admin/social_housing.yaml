topics:
  social_housing:
    name: la demande de logement social
    words: [logement social, HLM]
    source: {sheet: F10007, date: 2020-10-07}
    answers:
      about: Pour obtenir un logement social, vos revenus doivent rester sous un plafond, qui dépend de la famille et de la région.
      where: Faites la demande *en ligne*, ou à un guichet enregistreur.
      papers: Il faut une pièce d'identité ou un titre de séjour. Votre avis d'imposition sert à vérifier vos revenus.
      cost: Le guide ne mentionne aucun frais pour cette demande.
      delay: Vous recevez un numéro d'enregistrement. L'attente d'un logement varie ensuite beaucoup selon la commune.
      validity: La demande doit être renouvelée chaque année.
