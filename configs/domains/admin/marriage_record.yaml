topics:
  marriage_record:
    name: l'acte de mariage
    words: ["(acte|extrait|certificat|copie) [intégrale] [de acte] de mariage"]
    hints: [acte, extrait]
    source: {sheet: F1432, date: 2018-11-27}
    answers:
      about: L'acte de mariage se demande à la mairie où le mariage a eu lieu, sur place, par courrier ou en ligne.
      where:
        - when: {place: abroad}
          say: Pour un Français marié à l'étranger, adressez-vous au service central d'état civil, à *Nantes*, en ligne ou par courrier.
        - say: Adressez-vous à la *mairie* du mariage, sur place, par courrier ou en ligne.
      papers: >-
        Donnez la date du mariage et les noms des époux. Pour une copie intégrale, ajoutez les noms de leurs parents
        et, au guichet, une pièce d'identité.
      cost: L'acte de mariage est *gratuit*.
      delay: Sur place, vous l'avez tout de suite. En ligne ou par courrier, comptez quelques jours.
      validity:
        say: L'acte reste valable tant que rien n'y change, mais certaines démarches demandent une copie récente.
        source: {sheet: F10449, date: 2020-01-06}
