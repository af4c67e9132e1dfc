topics:
  complaint:
    name: le dépôt de plainte
    words: ["(porter|déposer|dépôt de) plainte", plainte]
    source: {sheet: F1435, date: 2020-04-15}
    answers:
      about: Toute victime peut porter plainte, même mineure, et même sans connaître l'auteur. La police est obligée de recevoir la plainte.
      where: Allez dans n'importe quel *commissariat* ou gendarmerie, ou écrivez au procureur de la République.
      papers: Apportez ce qui prouve les faits, comme un certificat médical ou des factures, et le nom des témoins.
      cost: Porter plainte est *gratuit*.
      delay: &limit En général, vous avez 1 an pour une contravention, 6 ans pour un délit et 20 ans pour un crime. Pour une injure, c'est 3 mois.
      until: *limit
      validity: Une plainte ne se renouvelle pas. Gardez son récépissé pour en suivre le traitement.
