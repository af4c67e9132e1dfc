topics:
  vehicle_registration:
    name: la carte grise
    words: [carte grise, certificat de immatriculation, immatriculer, immatriculation]
    hints: [carte]
    source: {sheet: F1050, date: 2020-07-28}
    sources:
      - {when: {reason: lost}, sheet: F1726, date: 2019-12-19}
      - {when: {reason: [stolen, renewal]}, sheet: F1726, date: 2019-12-19}
    questions:
      reason:
        ask: Est-ce pour un achat, une perte ou un vol ?
        choices: [first, lost, stolen]
        assume: first
        assumption: Je suppose que vous avez acheté un véhicule d'occasion.
    answers:
      about:
        - when: {reason: stolen}
          say: Déclarez le vol à la police ou à la gendarmerie, puis demandez un duplicata sur le site de l'ANTS.
        - when: {reason: [lost, renewal]}
          say: Demandez un duplicata en ligne, sur le site de l'ANTS.
        - say: Vous avez 1 mois pour mettre la carte grise à votre nom, en ligne ou chez un professionnel habilité.
      where: >-
        La demande se fait *en ligne*, sur le site de l'ANTS, et non plus au guichet de la préfecture.
        Vous pouvez vous faire aider dans un point numérique, ou passer par un garage habilité.
      papers:
        - when: {reason: [lost, stolen, renewal]}
          say: Il faut une pièce d'identité, le numéro d'immatriculation, et le contrôle technique si le véhicule a plus de 4 ans.
          also:
            - {when: {reason: stolen}, say: Ajoutez la déclaration de vol.}
        - say: >-
            Il faut l'ancienne carte grise barrée et signée, le code de cession, un justificatif de domicile,
            et un contrôle technique de moins de 6 mois si le véhicule a plus de 4 ans.
          more: Vous devez aussi avoir le permis, et avoir assuré le véhicule.
      cost: Le prix dépend du véhicule et de votre région. Un simulateur le calcule sur service-public.fr.
      delay: >-
        La carte grise arrive par la poste, en général sous 7 jours ouvrés. Un certificat provisoire permet de rouler pendant 1 mois.
        Après un achat, vous avez 1 mois pour la demander.
      deadline: Après un achat ou un déménagement, vous avez 1 mois pour faire changer la carte grise.
      validity: La carte grise n'expire pas, mais il faut la faire modifier si l'adresse ou le propriétaire change.
