topics:
  european_health_card:
    name: la carte européenne d'assurance maladie
    words: ["carte [vitale] européen [de (assurance maladie|santé|sécu|sécurité sociale)]", CEAM]
    source: {sheet: F34441, date: 2019-08-28}
    answers:
      about: La carte européenne couvre les soins imprévus pendant un court séjour en Europe. Il en faut une par personne, enfants compris.
      where: Demandez-la à votre caisse d'*Assurance maladie*, sur le site Ameli, au guichet, ou par téléphone au 36 46.
      papers: Le guide ne demande aucun justificatif.
      cost: La carte européenne est *gratuite*.
      delay: Demandez-la au moins 20 jours avant le départ. Sinon, vous recevrez un certificat provisoire, valable 3 mois.
      validity: La carte européenne est valable 2 ans au plus.
