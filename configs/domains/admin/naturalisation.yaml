topics:
  naturalisation:
    name: la naturalisation
    words: ["(obtenir|demander|avoir|prendre) nationalité [française]", naturalisation, naturaliser]
    source: {sheet: F2213, date: 2020-10-12}
    answers:
      about: >-
        Pour être naturalisé, il faut en général être majeur, vivre en France depuis 5 ans avec un titre de séjour,
        et bien parler français. Ce n'est jamais automatique.
      where: Adressez-vous à la *plateforme de naturalisation* dont dépend votre domicile, au guichet ou par courrier.
      papers: >-
        Il faut le formulaire, un timbre fiscal, votre titre de séjour, et des preuves de votre état civil,
        de votre domicile, de vos ressources et de votre niveau de français.
      cost: La demande coûte 55 euros, en timbre fiscal.
      delay: L'administration a 18 mois pour répondre, ou 12 si vous vivez en France depuis 10 ans.
      validity: La nationalité est acquise sans limite de durée.
    items:
      stamp:
        name: le timbre fiscal
        words: ["timbre [fiscal]", taxe]
        answers:
          cost: Le timbre fiscal coûte 55 euros.
          where: Le timbre fiscal s'achète en ligne, sur le site des impôts, ou dans un bureau de tabac.
