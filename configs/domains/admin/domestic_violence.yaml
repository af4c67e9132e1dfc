topics:
  domestic_violence:
    name: la protection contre les violences conjugales
    words: ["[protection contre] violence conjugal", ordonnance de protection, femme battue]
    prompt: Si vous avez peur maintenant, appelez le *17* sans attendre.
    source: {sheet: F12544, date: 2020-09-25}
    answers:
      about: >-
        En cas de danger, appelez le *17*, ou envoyez un SMS au 114. Pour être écoutée et conseillée,
        une femme peut appeler le *39 19*. Vous pouvez aussi porter plainte, et demander à un juge de vous protéger.
      where: >-
        En urgence, appelez le *17*. Sinon, allez dans un commissariat ou une gendarmerie, qui doit prendre votre plainte.
        Le juge aux affaires familiales peut vous protéger, même sans plainte.
      papers: Gardez toutes les preuves, comme un certificat médical, des photos des blessures ou des témoignages.
      cost: Porter plainte est *gratuit*.
      delay: >-
        Vous avez 6 ans pour porter plainte. Pour une ordonnance de protection, le juge fixe une audience,
        puis décide dans les 6 jours.
      validity: Une ordonnance de protection dure 6 mois au plus, et peut être prolongée.
