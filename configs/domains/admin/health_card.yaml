topics:
  health_card:
    name: la carte Vitale
    words: [carte vitale, "carte de (sécu|sécurité sociale)"]
    hints: [carte]
    source: {sheet: F265, date: 2020-10-14}
    questions:
      reason: {ask: "Est-ce une première carte, une perte ou un vol ?", choices: [first, lost, stolen], assume: first}
    answers:
      about:
        - when: {reason: [lost, stolen, renewal]}
          say: Signalez-le à l'Assurance maladie, sur votre compte Ameli ou auprès de votre caisse. Elle vous fera une nouvelle carte.
        - say: L'Assurance maladie vous attribue la carte Vitale à 16 ans. On peut la commander pour un enfant dès 12 ans.
      where: >-
        Adressez-vous à votre caisse d'*Assurance maladie*, ou passez par votre compte Ameli.
        La mise à jour se fait en pharmacie.
      papers:
        - when: {reason: [lost, stolen, renewal]}
          say: Il faut une déclaration sur l'honneur, en ligne ou sur papier. La nouvelle carte portera votre photo.
        - say: Votre caisse vous envoie un dossier, à lui retourner complété. La carte portera votre photo.
      cost: La carte Vitale est *gratuite*.
      delay: Le guide ne fixe pas de délai. En attendant, une attestation de droits prouve que vous êtes assuré.
      validity: La carte n'expire pas, mais il faut la mettre à jour une fois par an, et à chaque changement de situation.
