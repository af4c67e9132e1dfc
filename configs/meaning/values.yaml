# The words of values, in lower case and without accents. Number words are in text/numbers.yaml.
other_numbers: {une: 1, vingts: 20, octante: 80}
collectives: {dizaine: 10, douzaine: 12, quinzaine: 15, vingtaine: 20, trentaine: 30,
  quarantaine: 40, cinquantaine: 50, soixantaine: 60, centaine: 100, millier: 1000}
first_ranks: {premier: 1, premiere: 1, second: 2, seconde: 2}
fractions: {demi: 2, demie: 2, moitie: 2, tiers: 3, quart: 4, quarts: 4}

# Kind, then unit: the ways to say it.
units:
  percentage:
    "%": ["%", pour cent, pourcent, pourcents, pour cents, pour-cent]
  temperature:
    °C: [°c, ° c, °, degres celsius, degre celsius, degres, degre]
    °F: [°f, degres fahrenheit, degre fahrenheit]
  amount:
    EUR: [€, euros, euro, eur, balles]
    USD: [$, dollars, dollar, usd]
    GBP: [£, livres sterling, livre sterling]
    CHF: [chf, francs suisses, franc suisse, francs, franc]
    cent: [centimes d' euro, centimes, centime, cts]
  measure:
    km/h: [km / h, kilometres par heure, kilometres heure, kilometres a l' heure]
    m²: [m², m 2, metres carres, metre carre]
    km²: [km², kilometres carres, kilometre carre]
    km: [km, kilometres, kilometre]
    m: [m, metres, metre]
    cm: [cm, centimetres, centimetre]
    mm: [mm, millimetres, millimetre]
    kg: [kg, kilos, kilo, kilogrammes, kilogramme]
    g: [g, grammes, gramme]
    l: [l, litres, litre]
    cl: [cl, centilitres, centilitre]
    ml: [ml, millilitres, millilitre]
    W: [w, watts, watt]
    K: [kelvins, kelvin]
  duration:
    years: [ans, an, annees, annee]
    months: [mois]
    weeks: [semaines, semaine]
    days: [jours, jour, journees, journee, j]
    hours: [heures, heure, h]
    minutes: [minutes, minute, min, mn, mins]
    seconds: [secondes, seconde, sec, secs, s]
# A month and a year are the calendar's averages.
seconds: {years: 31557600, months: 2629800, weeks: 604800, days: 86400, hours: 3600, minutes: 60,
  seconds: 1}
# The next unit down, and how many of it make one.
smaller: {years: [months, 12], days: [hours, 24], hours: [minutes, 60], minutes: [seconds, 60]}

named_hours: {midi: 12, minuit: 0}
day_parts:
  morning: [du matin, du mat, le matin, ce matin, au matin, matin]
  afternoon: [de l' apres-midi, de l' apres midi, de l' aprem, cet apres-midi, cet apres midi,
    l' apres-midi, apres-midi, apres midi]
  evening: [du soir, ce soir, le soir, au soir, soir]
relative_days: {aujourd'hui: 0, demain: 1, apres-demain: 2, apres demain: 2, hier: -1,
  avant-hier: -2, avant hier: -2, ce soir: 0, ce matin: 0, cet apres-midi: 0, cet apres midi: 0}
weekday_sides: {prochain: 1, dernier: -1, passe: -1}

# What the words just before say of a value.
relations:
  below: [moins de, moins d', au plus, au maximum, pas plus de, pas plus d', en dessous de]
  above: [plus de, plus d', au moins, au minimum, pas moins de, pas moins d', au-dessus de]
  about: [environ, vers, a peu pres, autour de, pres de]
  in: [dans, d' ici]
  ago: [il y a, y a]
  since: [depuis]
  for: [pendant, durant]
# "Deux heures" is a time of day after these, and else a duration.
before_time: [a, vers, des, avant, apres, est, etait, sera, jusqu' a, a partir de, entre, pour]
hedges: [deja, presque, quasiment, bientot, environ, exactement, maintenant, pile]
not_before_time: [minuteur a, minuteur pour, minuterie a, minuterie pour]
# "Dix ans" is a duration after these, and else an age.
before_duration: [pendant, durant, depuis, dans, y a, valable, valables, valide, dure, durent,
  prend, compter, fait, tous les, pour, en, sur, bout de, duree de, delai de, apres]
before_year: [en, depuis, annee, l' an, avant, apres, fin, debut]
# "Un" is the number, not the article, after these.
before_one: [numero, n°, a, sur, niveau, choix, option, page]
