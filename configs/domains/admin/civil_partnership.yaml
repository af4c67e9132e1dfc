topics:
  civil_partnership:
    name: le Pacs
    words: [pacs, pacser, pacsé, pacte civil de solidarité]
    source: {sheet: F1618, date: 2020-03-23}
    answers:
      about: Le Pacs unit deux personnes majeures, ni mariées ni déjà pacsées. Vous signez une convention, puis la faites enregistrer ensemble.
      where: Allez tous les deux à la *mairie* de votre domicile commun, ou chez un notaire.
      papers:
        say: >-
          Il faut la convention de Pacs, la déclaration conjointe et, pour chacun,
          une pièce d'identité et un acte de naissance de moins de 3 mois.
        more: Une personne étrangère fournit aussi un certificat de coutume.
      cost:
        say: >-
          En mairie, le Pacs est *gratuit*. Une convention rédigée par un notaire coûte 230,77 euros,
          plus 125 euros d'enregistrement.
        source: {sheet: F21539, date: 2020-04-07}
      delay: Le Pacs prend effet le jour de son enregistrement. La mairie peut demander un rendez-vous.
      validity: Le Pacs dure jusqu'à une séparation, un mariage ou un décès.
