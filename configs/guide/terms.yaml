# How a word becomes a search term. Imported guides are indexed with this file: after changing
# it, raise FORMAT_VERSION in dialog/conversation/guide/store.py.

# Forms and lemmas that say nothing about the subject.
empty: >-
  le la les l un une des du de d au aux à a en y et ou où mais donc or ni car que qu qui quoi dont
  je j tu il elle on nous vous ils elles me m te t se s moi toi lui leur leurs eux soi ne n
  mon ma mes ton ta tes son sa ses notre nos votre vos ce c cet cette ces ça ca cela ceci celui
  celle ceux ci là dans sur par pour avec chez vers dès lors lorsque lorsqu si comme quand comment
  quel quelle quels quelles lequel laquelle pourquoi parce puisque alors aussi ainsi très tres bien
  être etre avoir faire aller vouloir pouvoir devoir falloir savoir dire aimer souhaiter est ai as
  suis été ete va vais fait faut doit dois peut peux veut veux agit agir viens vient
  euh heu hum hmm ben bah beh bon bref voilà voila hein quoi enfin oh ah eh ouais oui ok
  bonjour bonsoir allô allo salut merci svp plaît plait madame monsieur pardon excusez
  genre truc machin chose juste vraiment déjà deja encore toujours maintenant
  aujourd hui hier demain tout tous toute toutes peu beaucoup même meme cas quelque quelqu
  exactement question renseignement renseigner possible façon puis ici ya jai cest quest

# Removed from the end of a lemma, longest first, if four letters remain.
suffixes: >-
  issement issage ement ation ateur atrice atoire ition ion ionner ionnaire ionnel ionnement
  age ance ence ant ent eur euse eux aire ier iere ite if ive al ure er ir re e ee

# Derivations that no suffix gives. The first word names the family.
families:
  - perte perdre perdu perdue perdus perdues perds
  - revenu revenus
  - violence violent
  - démarchage démarcheur démarcher
  - données donnée
  - vol voler volé volée volés voleur
  - naissance naître né nés née nées natal
  - décès décéder décédé décédée défunt
  - mort mourir morte
  - vente vendre vendeur revendre revente
  - achat acheter acheteur
  - paiement payer paye paie payement payé
  - location louer locatif loueur
  - emploi employer employé
  - embauche embaucher
  - licenciement licencier licencié
  - héritage hériter héritier héritière
  - succession successoral
  - mariage marier marié mariée mariés mariées matrimonial
  - pacs pacser pacsé pacsée pacse pacsés pax paxer
  - élection électoral électeur élire
  - inscription inscrire inscrit réinscrire réinscription
  - conduire conduite conducteur
  - construire construction
  - détruire destruction
  - réduire réduction réduit
  - déduire déduction déductible
  - interdire interdiction interdit
  - reconnaître reconnaissance reconnu
  - ouvrir ouverture ouvert
  - fermer fermeture
  - rompre rupture
  - dissoudre dissolution
  - suspendre suspension suspendu
  - disparaître disparition disparu
  - mordre morsure
  - saisie saisir saisissable saisine saisi
  - impôt imposable imposition imposé
  - école scolaire scolarité scolariser scolarisation
  - hôpital hospitalisation hospitaliser hospitalisé
  - maladie malade
  - médecin médical médecine
  - banque bancaire banquier
  - dent dentaire dentiste
  - handicap handicapé
  - vaccin vaccination vacciner vaccinal
  - grossesse enceinte
  - prêt prêter prêteur
  - donation donateur
  - dette endetter endettement endetté
  - surendettement surendetté
  - copropriété copropriétaire copro
  - colocation colocataire coloc
  - concubinage concubin concubine
  - apprentissage apprenti
  - stage stagiaire
  - intérim intérimaire
  - tutelle tuteur tutrice
  - curatelle curateur curatrice
  - validité valide valable
  - durée durer
  - coût coûter
  - âge âgé âgée âgés âgées
  - choix choisir
  - plainte plaindre
  - retrait retirer
  - retraite retraité
  - examen exam
  - corriger correction
  - modifier modification modificatif
  - justifier justificatif
  - protéger protection protégé
  - prescription prescrit
  - démolir démolition
  - dépôt déposer
  - aide aider
  - prudhommes prud prudhomme
  - stationnement stationner
  - animal animaux
  - fiscal fiscalité fisc
  - parent parental
  - famille familial
  - étude étudier
  - urgence urgent
  - chômage chômeur chômeuse
  - augmenter augmentation
  - garantie garantir
  - pas plus non jamais aucun aucune rien
  - premier 1er 1re 1ère
  - 2 deux
  - 3 trois
  - 10 dix
  - 14 quatorze
  - 15 quinze
  - 16 seize

# Words that are their own term: a suffix or a lemma would confuse them with another.
apart: >-
  permis travaux salaire employeur mari mairie maire portable licence course cours cour courrier
  locataire propriétaire propriété bailleur logement assureur avocat notaire commune commun
  partie parti partage passage passager passeur poste police politique visa vitale vital étudiant
  enfance traitant traitement garage gage garant gardien carence conjoint congé
  formation formulaire forme information règlement règle montant courant étranger français france
  cantine facteur facture livret livre livraison droit durable mineur majeur majoration solde
  fils sécurité sécu journée journalier actif activité action acte présence président foyer
  paternité maternité maternelle pension mutuelle mutation permanence personnel personne
  national nationalité naturalisation nature naturel public plaque prime primaire supérieur
  espèces chantier volant général génération tiers vacances vacant pacte départ département
  directeur cession collection commission ordinateur opérateur ouvrier procureur procuration
  quittance syndic fonctionnaire fonction élève armée avantage chauffeur couleur professeur
  pompier secte section repas train papier centre ascenseur mental voilier cassation mobilier
  mobilité ménage habitation incident intégral principal référence secondaire tracteur piqûre
  perceuse monture gestion outrage affection césure compétence conservatoire fichier grillage
  heureux institution ordinaire termite terminale accession abattement coup berlin médiateur
  barrière bornage commercial permission plantation volet garderie
