topics:
  death_record:
    name: l'acte de décès
    words: ["(acte|extrait|certificat|copie) [intégrale] [de acte] de décès"]
    hints: [acte, extrait]
    source: {sheet: F1444, date: 2018-11-27}
    answers:
      about: N'importe qui peut demander un acte de décès à la mairie, sans donner de raison.
      where:
        - when: {place: abroad}
          say: Pour un Français mort à l'étranger, adressez-vous au service central d'état civil, à *Nantes*, en ligne ou par courrier.
        - say: Adressez-vous à la *mairie* du lieu du décès, ou à celle du dernier domicile. C'est possible sur place, par courrier ou en ligne.
      papers: Aucun papier n'est exigé. Donnez le nom et les prénoms du défunt, et la date du décès.
      cost: L'acte de décès est *gratuit*.
      delay: Sur place, vous l'avez tout de suite. En ligne ou par courrier, comptez quelques jours.
      validity:
        say: L'acte reste valable tant que rien n'y change.
        source: {sheet: F10449, date: 2020-01-06}
