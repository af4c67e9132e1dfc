topics:
  proxy_vote:
    name: le vote par procuration
    words: ["[vote par] procuration [de vote]", voter par procuration, "voter + (à ma place|pour moi)"]
    source: {sheet: F1604, date: 2020-06-27}
    answers:
      about: Avec une procuration, un autre électeur vote à votre place. Il doit être inscrit dans la même commune que vous.
      where: Allez en personne dans un *commissariat*, une gendarmerie, ou au tribunal de votre domicile ou de votre travail.
      papers: Il faut votre pièce d'identité, et le formulaire de procuration, disponible sur place ou sur internet.
      cost: Le guide ne mentionne aucun frais pour une procuration.
      delay: &limit Faites-la le plus tôt possible, pour qu'elle arrive à la mairie avant le vote.
      until: *limit
      validity: Une procuration vaut pour une élection, ou pour une période d'un an au plus.
