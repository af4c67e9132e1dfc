topics:
  first_name_change:
    name: le changement de prénom
    words: ["(changer|changement|modifier) + prénom"]
    source: {sheet: F885, date: 2020-02-27}
    answers:
      about: Vous pouvez changer de prénom pour un motif légitime, par exemple s'il vous fait du tort. La demande se fait en mairie.
      where: Allez à la *mairie* de votre domicile, ou à celle de votre naissance.
      papers:
        say: >-
          Il faut une copie intégrale de l'acte de naissance, de moins de 3 mois, une pièce d'identité,
          un justificatif de domicile, et des preuves de votre motif.
        also:
          - {when: {age: minor}, say: "Ajoutez la pièce d'identité des parents et, après 13 ans, l'accord de l'enfant."}
      cost: Le guide ne mentionne aucun frais en mairie.
      delay: Le guide ne fixe pas de délai. En cas de doute sur le motif, la mairie consulte le procureur.
      validity: Le nouveau prénom est inscrit à l'état civil, sans limite de durée.
