topics:
  international_licence:
    name: le permis international
    words: ["permis [de conduire] international"]
    source: {sheet: F11534, date: 2020-07-24}
    answers:
      about: >-
        Le permis international sert à conduire dans certains pays, hors d'Europe.
        Il se demande en ligne, puis par courrier.
      where: Faites la pré-demande *en ligne*, sur le site de l'ANTS, puis envoyez les pièces par la poste dans les 2 mois.
      papers:
        say: En ligne, il faut votre permis, une pièce d'identité et un justificatif de domicile.
        more: Par la poste, envoyez ensuite l'attestation de dépôt, une photo d'identité et une enveloppe affranchie en lettre suivie.
      cost: Le permis international est *gratuit*.
      delay: Le délai est variable, alors demandez-le bien avant votre départ.
      validity: Le permis international est valable 3 ans, tant que votre permis français l'est aussi.
