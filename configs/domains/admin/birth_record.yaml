topics:
  birth_record:
    name: l'acte de naissance
    words: ["(acte|extrait|certificat|copie) [intégrale] [de acte] de naissance"]
    hints: [acte, extrait]
    source: {sheet: F1427, date: 2019-11-26}
    answers:
      about: L'acte de naissance se demande à la mairie du lieu de naissance, sur place, par courrier ou en ligne.
      where:
        - when: {place: abroad}
          say: Pour un Français né à l'étranger, adressez-vous au service central d'état civil, à *Nantes*, en ligne ou par courrier.
        - say: Adressez-vous à la *mairie* du lieu de naissance, sur place, par courrier ou en ligne.
      papers:
        say: Donnez le nom, les prénoms et la date de naissance. Pour une copie intégrale, ajoutez les noms des parents.
        more: La copie intégrale est réservée à la personne elle-même, à son conjoint, à ses ascendants et à ses descendants.
      cost: L'acte de naissance est *gratuit*.
      delay: Sur place, vous l'avez tout de suite. En ligne ou par courrier, comptez quelques jours.
      validity:
        say: Pour une carte d'identité, un passeport, un mariage ou un Pacs, l'acte doit dater de moins de 3 mois.
        source: {sheet: F10449, date: 2020-01-06}
