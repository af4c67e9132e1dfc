topics:
  family_book:
    name: le livret de famille
    words: [livret de famille]
    hints: [livret]
    source: {sheet: F11994, date: 2020-10-30}
    sources:
      - {when: {reason: first}, sheet: F11991, date: 2019-02-13}
    questions:
      reason:
        ask: Est-ce un premier livret, une perte ou un vol ?
        choices: [first, lost, stolen]
        assume: lost
        assumption: Je suppose qu'il faut remplacer un livret.
    answers:
      about:
        - when: {reason: first}
          say: Le premier livret vous est remis par la mairie, au mariage ou à la naissance du premier enfant.
        - say: L'un des titulaires du livret peut en demander un duplicata à la mairie de son domicile.
      where:
        - when: {reason: first}
          say: Il est remis par la *mairie*, au mariage ou après la naissance du premier enfant.
        - say: Allez à la *mairie* de votre domicile.
      papers:
        say: >-
          Pour un duplicata, il faut une pièce d'identité, un justificatif de domicile,
          et les noms, dates et lieux de naissance de chaque personne du livret.
        more: Après un vol, la mairie peut demander la déclaration faite à la police.
      cost: Le premier livret et son premier duplicata sont *gratuits*. La mairie peut faire payer les suivants.
      delay: Le délai dépend du nombre d'actes à recopier dans le livret.
      validity: Le livret n'expire pas, mais il faut le faire mettre à jour quand la famille change.
