topics:
  emergency_passport:
    name: le passeport en urgence
    words: ["passeport (temporaire|provisoire|urgent|en urgence|de urgence)"]
    source: {sheet: F1373, date: 2019-09-11}
    answers:
      about: >-
        Un passeport temporaire peut être accordé pour un voyage urgent, médical, humanitaire ou professionnel.
        C'est exceptionnel, et la préfecture peut refuser.
      where: Allez à la *préfecture* de votre choix. Certaines demandent de passer d'abord en mairie.
      papers: >-
        Il faut la preuve de l'urgence, une photo d'identité, un justificatif de domicile,
        une pièce d'identité et un timbre fiscal.
      cost: Le passeport temporaire coûte 30 euros, en timbre fiscal.
      delay: Si la demande est acceptée, le passeport est en général fabriqué le jour même.
      validity: Le passeport temporaire est valable 1 an.
