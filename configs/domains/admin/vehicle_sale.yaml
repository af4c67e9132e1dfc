topics:
  vehicle_sale:
    name: la vente d'un véhicule
    words:
      - (vendre|vente|céder|revendre) + (voiture|véhicule|bagnole|auto|moto|scooter|camionnette)
      - (certificat|déclaration|code) de cession
    source: {sheet: F1707, date: 2020-01-14}
    answers:
      about: Vous devez remettre plusieurs papiers à l'acheteur, et déclarer la vente en ligne dans les 15 jours.
      where: La vente se déclare *en ligne*, sur le site de l'ANTS, ou chez un professionnel habilité.
      papers:
        say: >-
          Remettez à l'acheteur la carte grise barrée, datée et signée, le certificat de cession avec son code,
          et un certificat de non-gage de moins de 15 jours.
        more: Si le véhicule a plus de 4 ans, ajoutez un contrôle technique de moins de 6 mois.
      cost: Le guide ne mentionne aucun frais pour la déclaration en ligne. Un professionnel peut facturer son service.
      delay: &limit Vous avez 15 jours après la vente pour la déclarer.
      until: *limit
      validity: Le contrôle technique doit dater de moins de 6 mois, et le certificat de non-gage de moins de 15 jours.
