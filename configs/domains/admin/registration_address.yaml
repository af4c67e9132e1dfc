topics:
  registration_address:
    name: le changement d'adresse sur la carte grise
    words:
      - (carte grise|certificat de immatriculation) + (déménager|déménagement|adresse)
      - (changer|changement|modifier) + adresse + (carte grise|certificat de immatriculation)
    source: {sheet: F12118, date: 2020-10-05}
    answers:
      about: Après un déménagement, vous avez 1 mois pour faire le changement d'adresse sur la carte grise. Cela se fait en ligne.
      where: La démarche se fait *en ligne*, sur le site de l'ANTS, et non plus à la préfecture.
      papers: Il faut le numéro d'immatriculation, et un justificatif de domicile à la nouvelle adresse.
      cost:
        say: C'est *gratuit* pour les trois premiers changements ; vous recevez une étiquette à coller.
        more: Au quatrième, ou avec une plaque de l'ancien modèle, la carte est refaite, et son envoi coûte 2,76 euros.
      delay: &limit Vous avez 1 mois après le déménagement. L'étiquette arrive ensuite par la poste.
      until: *limit
      validity: L'étiquette vaut jusqu'à votre prochain déménagement.
