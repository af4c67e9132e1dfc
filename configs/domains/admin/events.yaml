# What callers tell before they know which procedure they need.
events:
  moved:
    name: un déménagement
    words: [déménager, emménager, déménagement, changer de (adresse|domicile|ville|commune|région), nouvelle adresse]
    topics: [registration_address, voter_registration]
    instead: {vehicle_registration: registration_address}
    despite: {reason: renewal}
  pregnant:
    name: une grossesse
    words: [(suis|est|tombée) enceinte, attendre (bébé|enfant)]
    topics: [pregnancy_declaration]
  birth:
    name: une naissance
    words: [accouché, (eu|d'avoir) bébé, (bébé|fils|fille|enfant) est (né|née) (hier|ce matin|cette nuit|aujourd'hui), (suis|d'être) (papa|maman)]
    topics: [birth_declaration]
  death:
    name: un décès
    words: ["(père|mère|mari|femme|épouse|époux|frère|sœur|grand-père|grand-mère|oncle|tante|fils|fille|proche) est (décédé|décédée|mort|morte)", eu décès]
    topics: [death_declaration, death_record]
  bought_vehicle:
    name: l'achat d'un véhicule
    words: ["(acheter|racheter) [nouveau|nouvelle] (voiture|véhicule|moto|scooter|camionnette|bagnole)", (voiture|véhicule|moto|scooter) d'occasion, changer de (voiture|véhicule|moto)]
    topics: [vehicle_registration]
  lost_job:
    name: la perte d'un emploi
    words: [perdre (emploi|travail|boulot|job), (été|suis|fait) (licencié|licenciée|licencier|viré|virée|virer), (suis|retrouve) (au chômage|sans emploi)]
    topics: [jobseeker_registration]
  lost_wallet:
    name: une perte
    words: ["(perdre|égarer) (portefeuille|porte-monnaie|sac|sacoche) [à main]"]
    topics: [identity_card, driving_licence, health_card]
  stolen_wallet:
    name: un vol
    words: ["(voler|piquer|dérober) (portefeuille|porte-monnaie|sac|sacoche) [à main]"]
    topics: [complaint, identity_card, driving_licence, health_card]
  away_for_the_vote:
    name: une absence
    words: ["(pas là|absent|absente) + (élection|vote|scrutin)", pas (aller|me déplacer pour) voter]
    topics: [proxy_vote]
  foreign_guest:
    name: l'accueil d'un étranger
    words: ["(héberger|accueillir|inviter|recevoir) [ami|amie|cousin|cousine|parent] (étranger|étrangère)"]
    topics: [host_certificate]
  travel:
    name: un voyage
    words: ["(partir|voyager) [en vacances|en voyage] à l'étranger", partir en voyage]
    topics: [passport, european_health_card, international_licence]
