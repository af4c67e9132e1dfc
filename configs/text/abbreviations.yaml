# Abbreviations, by the context that they need. A key in lower case also matches with a capital.
# Units are in units.yaml, and months and days in calendar.yaml as well.

# In any context. The dot may also end the sentence.
anywhere:
  etc.: et cetera
  etc: et cetera
  svp: s'il vous plaît
  SVP: s'il vous plaît
  s.v.p.: s'il vous plaît
  S.V.P.: s'il vous plaît
  stp: s'il te plaît
  STP: s'il te plaît
  s.t.p.: s'il te plaît
  rdv: rendez-vous
  RDV: rendez-vous
  RdV: rendez-vous
  r.-v.: rendez-vous
  Cie: compagnie
  Sté: société
  Ets: établissements
  Éts: établissements
  Mr: monsieur
  Mme: madame
  Tle: terminale
  Mmes: mesdames
  Mlle: mademoiselle
  Mlles: mesdemoiselles
  Melle: mademoiselle
  Dr: docteur
  Drs: docteurs
  Dre: docteure
  Dres: docteures
  Mgr: monseigneur
  bd: boulevard
  bld: boulevard
  blvd: boulevard
  bvd: boulevard
  fbg: faubourg
  rdc: rez-de-chaussée
  ibid.: ibidem
  cit.: cité
  suiv.: suivantes
  max.: maximum
  qqn: quelqu'un
  qqn.: quelqu'un
  qqch: quelque chose
  qqch.: quelque chose
  qqc: quelque chose
  qq: quelques
  qqs: quelques
  qques: quelques
  qd: quand
  bcp: beaucoup
  tjs: toujours
  tjrs: toujours
  pcq: parce que
  pck: parce que
  pq: pourquoi
  pk: pourquoi
  ajd: aujourd'hui
  auj.: aujourd'hui
  bjr: bonjour
  bsr: bonsoir
  slt: salut
  dsl: désolé
  mdr: mort de rire
  cdlt: cordialement
  msg: message
  jsp: je sais pas
  jpp: j'en peux plus
  tkt: t'inquiète
  ptdr: pété de rire
  tt: tout
  tte: toute
  ts: tous
  ms: mais
  ds: dans
  ns: nous
  qqun: quelqu'un
  qqe: quelque
  pr: pour
  mtn: maintenant
  vrmt: vraiment
  tps: temps
  nb: nombre
  nbre: nombre
  gvt: gouvernement
  c-a-d: c'est-à-dire
  cad: c'est-à-dire
  min.: minimum
  pb: problème
  pdt: pendant
  càd: c'est-à-dire
  c-à-d: c'est-à-dire
  c.-à-d: c'est-à-dire
  vs: versus
  janv.: janvier
  févr.: février
  fév.: février
  avr.: avril
  juil.: juillet
  juill.: juillet
  oct.: octobre
  nov.: novembre
  déc.: décembre
  hab.: habitants
  Inc.: incorporated
  Jr.: junior
  Jr: junior
  Etc.: et cetera
  HT: hors taxes
  TTC: toutes taxes comprises
  dim.: dimanche
  sam.: samedi
  ven.: vendredi
  lun.: lundi
  n°s: numéros
  N°s: numéros
  n°: numéro

# Something always follows, so the dot never ends the sentence.
leading:
  cf.: confer
  cf: confer
  c.-à-d.: c'est-à-dire
  c-à-d.: c'est-à-dire
  c.à.d.: c'est-à-dire
  c.à.d: c'est-à-dire
  i.e.: c'est-à-dire
  e.g.: par exemple
  p.ex.: par exemple
  env.: environ
  approx.: approximativement
  av.: avenue
  apr.: après
  ap.: après
  bd.: boulevard
  boul.: boulevard
  tél.: téléphone
  tél: téléphone
  réf.: référence
  éd.: édition
  coll.: collection
  trad.: traduction
  dir.: direction
  dépt.: département
  dép.: département
  dept: département
  dépt: département
  dpt: département
  bât.: bâtiment
  appt: appartement
  appt.: appartement
  apt.: appartement
  resp.: respectivement
  vs.: versus
  MM.: messieurs
  Mr.: monsieur
  Mme.: madame
  Mlle.: mademoiselle
  Dr.: docteur
  Pr.: professeur
  P.-S.: post-scriptum
  P.S.: post-scriptum
  N.B.: nota bene
  N.D.L.R.: note de la rédaction
  NDLR: note de la rédaction
  ndlr: note de la rédaction

before_name:
  M.: monsieur
  M: monsieur
  MM: messieurs
  Mrs: madame
  Me: maître
  Pr: professeur
  Pre: professeure
  Prof.: professeur
  St: saint
  St.: saint
  Ste: sainte
  Ste.: sainte
  Sts: saints
  Stes: saintes
  Sr: sœur
  Vve: veuve
  Gal: général
  Gén.: général
  Col.: colonel
  Cdt: commandant
  Cne: capitaine
  Lt: lieutenant
  Sgt: sergent
  N.-D.: Notre-Dame

# Before a street's name, with or without "de", "du" or "des".
before_place:
  av: avenue
  ave.: avenue
  pl.: place
  imp.: impasse
  rte: route
  ch.: chemin
  chem.: chemin
  rés.: résidence
  fbg.: faubourg
  sq.: square
  fg: faubourg
  r.: rue
  all.: allée

before_number:
  no: numéro
  no.: numéro
  num.: numéro
  p.: page
  pp.: pages
  art.: article
  al.: alinéa
  chap.: chapitre
  ch.: chapitre
  vol.: volume
  t.: tome
  fig.: figure
  tab.: tableau
  tabl.: tableau
  sect.: section
  par.: paragraphe
  ex.: exemple
  éq.: équation
  ép.: épisode
  op.: opus
  v.: vers
  l.: ligne
  liv.: livre
  app.: appartement
  apt: appartement
  esc.: escalier
  ét.: étage
  tel.: téléphone
  ref.: référence
  réf: référence
  sept.: septembre
  mar.: mardi
  mer.: mercredi
  jeu.: jeudi

after_number:
  sept.: septembre
  jan.: janvier
  ex.: exemplaires
  éd.: édition
  arr.: arrondissement
  arrt: arrondissement
  ét.: étage
  pers.: personnes
  vol.: volumes
  p.: pages
  pp.: pages
  chap.: chapitres
  s.: siècle

# Several tokens that are read together. They come before the single entries.
phrases:
  av. notre: avant notre
  p. ex.: par exemple
  p. ex: par exemple
  par ex.: par exemple
  par ex: par exemple
  "ex. :": exemple
  "ex :": exemple
  et al.: et autres
  et al: et autres
  op. cit.: opus citatum
  "PS :": post-scriptum
  "NB :": nota bene
  "Tel :": téléphone
  les nos: les numéros
  du mar.: du mardi
  au mar.: au mardi
  du mer.: du mercredi
  au mer.: au mercredi
  4x4: quatre-quatre
  H/F: homme ou femme
  F/H: femme ou homme
  merci M.: merci monsieur
  bonjour M.: bonjour monsieur
  bonsoir M.: bonsoir monsieur
  M. le: monsieur le
  M. et: monsieur et
  M. l': monsieur l'
  c. à s.: cuillère à soupe
  c. à c.: cuillère à café
  cuil. à: cuillère à
  cuill. à: cuillère à
  p. cent: pour cent
  c. à soupe: cuillère à soupe
  c. à café: cuillère à café

# Any of the first with any of the second: "av. J.-C.", "après JC".
eras:
  - {av.: avant, av: avant, avant: avant, apr.: après, ap.: après, apr: après, ap: après, après: après}
  - {J.-C.: &christ Jésus-Christ, J.-C: *christ, J-C: *christ, J.C.: *christ, JC: *christ}
