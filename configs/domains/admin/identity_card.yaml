topics:
  identity_card:
    name: la carte d'identité
    words:
      - (carte|pièce|papier|titre) [nationale] [de] identité
      - carte nationale
      - CNI
    hints: [carte, (mes|ses|nos) papiers]
    source: {sheet: F1341, date: 2019-08-28}
    sources:
      - {when: {reason: lost, age: minor}, sheet: F1153, date: 2019-10-02}
      - {when: {reason: stolen, age: minor}, sheet: F1794, date: 2019-09-11}
      - {when: {reason: renewal, age: minor}, sheet: F21090, date: 2019-09-11}
      - {when: {reason: lost}, sheet: F1344, date: 2020-08-26}
      - {when: {reason: stolen}, sheet: F1759, date: 2020-08-26}
      - {when: {reason: renewal}, sheet: F21089, date: 2020-10-01}
      - {when: {age: minor}, sheet: F1342, date: 2020-07-21}
    answers:
      about:
        - when: {reason: lost}
          say: Déclarez la perte à la mairie, en y demandant une nouvelle carte.
        - when: {reason: stolen}
          say: Déclarez d'abord le vol à la police ou à la gendarmerie, puis demandez une nouvelle carte en mairie.
        - when: {reason: renewal}
          say: La carte se renouvelle en mairie, en personne, à partir de l'année qui précède sa date d'expiration.
        - say: La carte d'identité se demande en mairie, en personne.
      where: >-
        Allez dans n'importe quelle *mairie* équipée pour prendre les empreintes, même hors de votre commune.
        Il faut souvent un rendez-vous.
      papers:
        - when: {age: minor}
          say: >-
            Il faut une photo d'identité, un justificatif de domicile, la pièce d'identité d'un parent et,
            en cas de perte ou de vol, un timbre fiscal.
          more: >-
            L'enfant doit venir avec son parent. Apportez son ancienne carte ou son passeport ;
            s'il n'en a pas, un acte de naissance de moins de trois mois.
        - say: >-
            Il faut une photo d'identité, un justificatif de domicile, l'ancienne carte ou un passeport et,
            en cas de perte ou de vol, un timbre fiscal.
          more: >-
            Sans passeport ni ancienne carte, ajoutez un acte de naissance de moins de trois mois.
            Après un vol, apportez aussi la déclaration faite à la police. Il faut venir en personne.
      cost:
        - when: {reason: [lost, stolen]}
          say: Après une perte ou un vol, la carte coûte 25 euros, en timbre fiscal.
        - when: {reason: renewal}
          say: Le renouvellement est *gratuit* si vous rapportez l'ancienne carte. Sinon, il faut un timbre fiscal de 25 euros.
        - say: La carte d'identité est *gratuite*. Le timbre fiscal de 25 euros n'est dû qu'après une perte ou un vol.
          source: {sheet: F33805, date: 2020-08-06}
      delay: >-
        Le délai dépend de la mairie et de la saison, et il s'allonge avant l'été.
        Une fois la carte prête, vous avez trois mois pour la retirer.
      deadline: Une fois la carte prête, vous avez trois mois pour la retirer.
      validity:
        - when: {age: minor}
          say: Pour un mineur, la carte est valable 10 ans.
        - say: Pour un adulte, la carte est valable 15 ans.
    items:
      stamp:
        name: le timbre fiscal
        words: ["timbre [fiscal]", taxe]
        source: {sheet: F33805, date: 2020-08-06}
        answers:
          about: Le timbre fiscal est une taxe, due seulement si la carte a été perdue ou volée.
          cost: Le timbre fiscal coûte 25 euros.
          where: Le timbre fiscal s'achète en ligne, sur le site des impôts, ou dans un bureau de tabac.
