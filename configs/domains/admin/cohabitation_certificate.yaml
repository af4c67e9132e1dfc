topics:
  cohabitation_certificate:
    name: le certificat de concubinage
    words: ["(certificat|attestation) de (concubinage|vie commune)"]
    source: {sheet: F1433, date: 2019-10-17}
    answers:
      about: Le certificat de concubinage atteste que vous vivez en couple. À défaut, une déclaration sur l'honneur signée à deux le remplace.
      where: Demandez à votre *mairie*, mais elle n'est pas obligée de le délivrer.
      papers: Cela dépend de la mairie ; prévoyez au moins une pièce d'identité chacun.
      cost: Le certificat est *gratuit*.
      delay: Le délai dépend de la mairie.
      validity: Il n'a pas de valeur juridique, et chaque organisme est libre de l'accepter.
