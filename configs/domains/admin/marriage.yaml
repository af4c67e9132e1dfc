topics:
  marriage:
    name: le mariage
    words: ["(se|me|nous) marier", "mariage [civil]", publication de bans, bans]
    source: {sheet: F930, date: 2019-09-12}
    sources:
      - {when: {place: abroad}, sheet: F21614, date: 2019-03-19}
    answers:
      about:
        - when: {place: abroad}
          say: >-
            À l'étranger, adressez-vous avant le mariage au consulat de France.
            Il faudra ensuite y faire transcrire l'acte.
        - say: Il faut être majeurs tous les deux, et déposer un dossier à la mairie de la cérémonie.
      where:
        - when: {place: abroad}
          say: Adressez-vous au *consulat* de France du pays où vous vous mariez.
        - say: Allez à la *mairie* où l'un de vous habite depuis au moins un mois, ou à celle d'un de vos parents.
      papers:
        say: >-
          Chacun fournit une pièce d'identité, un justificatif de domicile, un acte de naissance de moins de 3 mois,
          et l'identité de ses témoins.
        more: Pour une personne étrangère, d'autres pièces sont demandées ; renseignez-vous à la mairie ou au consulat.
      cost: Le guide ne mentionne aucun frais pour le mariage en mairie.
      delay: Les bans sont affichés pendant 10 jours. Le mariage ne peut pas avoir lieu avant.
      validity: Après la publication des bans, vous avez un an pour célébrer le mariage.
