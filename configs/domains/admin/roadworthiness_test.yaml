topics:
  roadworthiness_test:
    name: le contrôle technique
    words: [contrôle technique, contre-visite]
    source: {sheet: F2878, date: 2020-10-08}
    answers:
      about: Le premier contrôle se fait dans les 6 mois avant les 4 ans de la voiture, puis tous les 2 ans. Personne ne vous convoque.
      where: Allez dans n'importe quel *centre agréé*, partout en France.
      papers: Apportez l'original de la carte grise.
      cost: Chaque centre fixe son prix, et doit l'afficher à l'entrée.
      delay: En cas de défaut majeur ou critique, vous avez 2 mois pour réparer et passer la contre-visite.
      validity: Un contrôle favorable est valable 2 ans. Pour vendre la voiture, il doit dater de moins de 6 mois.
