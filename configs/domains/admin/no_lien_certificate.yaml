topics:
  no_lien_certificate:
    name: le certificat de non-gage
    words: ["[certificat de] non-gage", certificat de situation administrative]
    source: {sheet: F1360, date: 2020-09-18}
    answers:
      about: Le certificat de non-gage dit si un gage ou une opposition pèse sur un véhicule. Le vendeur le remet à l'acheteur.
      where: Il se télécharge *en ligne*, sur le site Histovec.
      papers: Il suffit des renseignements qui figurent sur la carte grise.
      cost: Le guide ne mentionne aucun frais pour ce certificat.
      delay: Vous le téléchargez vous-même, sans attendre de courrier.
      validity: Le jour de la vente, le certificat doit dater de moins de 15 jours.
