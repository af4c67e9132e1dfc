topics:
  passport:
    name: le passeport
    words: ["passeport [biométrique]"]
    hints: [(mes|ses|nos) papiers]
    source: {sheet: F14929, date: 2020-08-26}
    sources:
      - {when: {reason: lost, age: minor}, sheet: F21244, date: 2019-08-21}
      - {when: {reason: stolen, age: minor}, sheet: F21245, date: 2020-04-14}
      - {when: {reason: renewal, age: minor}, sheet: F21092, date: 2020-11-02}
      - {when: {reason: lost}, sheet: F21246, date: 2019-08-26}
      - {when: {reason: stolen}, sheet: F21247, date: 2019-09-11}
      - {when: {reason: renewal}, sheet: F21091, date: 2020-07-23}
      - {when: {age: minor}, sheet: F14930, date: 2020-09-01}
    answers:
      about:
        - when: {reason: lost}
          say: Déclarez la perte à la mairie, en y demandant un nouveau passeport.
        - when: {reason: stolen}
          say: Déclarez d'abord le vol à la police ou à la gendarmerie, puis demandez un nouveau passeport en mairie.
        - when: {reason: renewal}
          say: Le passeport se renouvelle en mairie, en personne. Il faudra rendre l'ancien.
        - say: Le passeport se demande en mairie, en personne.
      where: >-
        Allez dans n'importe quelle *mairie* qui délivre des passeports, même hors de votre commune.
        Il faut souvent un rendez-vous.
      papers:
        - when: {age: minor}
          say: >-
            Il faut une photo d'identité, un justificatif de domicile, un timbre fiscal,
            la pièce d'identité d'un parent, et la carte d'identité ou l'ancien passeport de l'enfant.
          more: >-
            L'enfant doit venir avec son parent. S'il n'a aucun papier d'identité, apportez un acte de
            naissance de moins de trois mois.
        - say: Il faut une photo d'identité, un justificatif de domicile, un timbre fiscal, et la carte d'identité ou l'ancien passeport.
          more: >-
            Sans papier d'identité, apportez un acte de naissance de moins de trois mois.
            Après une perte ou un vol, il faut aussi la déclaration. Il faut venir en personne.
      cost:
        - when: {age: minor, age_band: under_15}
          say: Jusqu'à 14 ans, le passeport coûte 17 euros, en timbre fiscal.
        - when: {age: minor, age_band: from_15}
          say: De 15 à 17 ans, le passeport coûte 42 euros, en timbre fiscal.
        - when: {age: minor}
          say: Le passeport coûte 17 euros jusqu'à 14 ans, et 42 euros de 15 à 17 ans.
        - say: Pour un adulte, le passeport coûte 86 euros, en timbre fiscal.
      delay: >-
        Le délai dépend de la mairie et de la saison, et il s'allonge avant l'été.
        Une fois le passeport prêt, vous avez trois mois pour le retirer.
      deadline: Une fois le passeport prêt, vous avez trois mois pour le retirer.
      validity:
        - when: {age: minor}
          say: Pour un mineur, le passeport est valable 5 ans.
        - say: Pour un adulte, le passeport est valable 10 ans.
    items:
      stamp:
        name: le timbre fiscal
        words: ["timbre [fiscal]", taxe]
        answers:
          about: Le timbre fiscal sert à payer le passeport. Il s'achète avant d'aller à la mairie.
          cost:
            - when: {age: minor, age_band: under_15}
              say: Jusqu'à 14 ans, le timbre fiscal coûte 17 euros.
            - when: {age: minor, age_band: from_15}
              say: De 15 à 17 ans, le timbre fiscal coûte 42 euros.
            - when: {age: minor}
              say: Le timbre fiscal coûte 17 euros jusqu'à 14 ans, et 42 euros de 15 à 17 ans.
            - say: Pour un adulte, le timbre fiscal coûte 86 euros.
          where: Le timbre fiscal s'achète en ligne, sur le site des impôts, ou dans un bureau de tabac.
