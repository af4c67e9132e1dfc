topics:
  child_recognition:
    name: la reconnaissance d'un enfant
    words: ["(reconnaître|reconnaissance) + (enfant|bébé|fils|fille|paternité|anticipée)"]
    source: {sheet: F887, date: 2020-09-23}
    answers:
      about: Quand les parents ne sont pas mariés, le père doit reconnaître l'enfant. Il peut le faire avant la naissance, ou après.
      where: Allez dans n'importe quelle *mairie*. C'est possible aussi chez un notaire.
      papers: >-
        Il faut une pièce d'identité, et un justificatif de domicile de moins de 3 mois.
        Si l'enfant est né, apportez si possible son acte de naissance.
      cost: Le guide ne mentionne aucun frais en mairie.
      delay: L'acte est rédigé tout de suite. On peut reconnaître un enfant à tout âge, mais une reconnaissance tardive ne donne pas l'autorité parentale.
      validity: La reconnaissance se fait une fois pour toutes.
