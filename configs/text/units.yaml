# Symbol: its name after a number. "*" marks where the plural's s goes, and "f " a feminine.
units:
  "%": pour cent
  "‰": pour mille
  "°": degré*
  "°C": degré* Celsius
  "° C": degré* Celsius
  "°c": degré* Celsius
  "°F": degré* Fahrenheit
  km: kilomètre*
  Km: kilomètre*
  kms: kilomètre*
  m: mètre*
  dm: décimètre*
  cm: centimètre*
  mm: millimètre*
  µm: micromètre*
  nm: nanomètre*
  ha: hectare*
  t: f tonne*
  kg: kilogramme*
  Kg: kilogramme*
  g: gramme*
  gr: gramme*
  mg: milligramme*
  µg: microgramme*
  lb: f livre*
  oz: f once*
  hl: hectolitre*
  hL: hectolitre*
  l: litre*
  L: litre*
  dl: décilitre*
  dL: décilitre*
  cl: centilitre*
  cL: centilitre*
  ml: millilitre*
  mL: millilitre*
  j: jour*
  h: f heure*
  min: f minute*
  mn: f minute*
  s: f seconde*
  sec: f seconde*
  ms: f milliseconde*
  µs: f microseconde*
  ns: f nanoseconde*
  kmh: kilomètre* heure
  mph: mile* par heure
  tr: tour*
  W: watt*
  kW: kilowatt*
  kw: kilowatt*
  MW: mégawatt*
  GW: gigawatt*
  Wh: wattheure*
  kWh: kilowattheure*
  kwh: kilowattheure*
  KWh: kilowattheure*
  MWh: mégawattheure*
  GWh: gigawattheure*
  TWh: térawattheure*
  V: volt*
  mV: millivolt*
  kV: kilovolt*
  kVA: kilovoltampère*
  A: ampère*
  mA: milliampère*
  Ah: ampère*-heure*
  mAh: milliampère*-heure*
  Ω: ohm*
  J: joule*
  kJ: kilojoule*
  cal: f calorie*
  kcal: f kilocalorie*
  N: newton*
  Nm: newton*-mètre*
  K: kelvin*
  Pa: pascal*
  hPa: hectopascal*
  kPa: kilopascal*
  mbar: millibar*
  mmHg: millimètre* de mercure
  Hz: hertz
  kHz: kilohertz
  MHz: mégahertz
  GHz: gigahertz
  dB: décibel*
  lm: lumen*
  mol: f mole*
  mmol: f millimole*
  ppm: f partie* par million
  bpm: battement* par minute
  ko: kilooctet*
  Ko: kilooctet*
  Mo: mégaoctet*
  Go: gigaoctet*
  To: téraoctet*
  kbit: kilobit*
  Mbit: mégabit*
  Mbits: mégabit*
  Gbit: gigabit*
  Mb: mégabit*
  Gb: gigabit*
  Mbps: mégabit* par seconde
  px: pixel*
  Mpx: mégapixel*
  ch: cheval|chevaux
  CV: cheval|chevaux
  pt: point*
  pts: point*
  ct: centime*
  cts: centime*
  F: franc*
  UI: f unité* internationale*
  s²: f seconde* au carré
  hab.: habitant*
  pers.: f personne*
  hrs: f heure*
  hr: f heure*
  sem: f semaine*
  sem.: f semaine*
  jrs: jour*
  mins: f minute*
  dam: décamètre*
  hm: hectomètre*
  KM: kilomètre*
  KG: kilogramme*
  CM: centimètre*
  MM: millimètre*
  ML: millilitre*
  cc: centimètre* cube*
  kt: f kilotonne*
  Mt: f mégatonne*
  Gt: f gigatonne*
  KB: kilooctet*
  kB: kilooctet*
  MB: mégaoctet*
  GB: gigaoctet*
  TB: téraoctet*
  GO: gigaoctet*
  Gbps: gigabit* par seconde
  kbps: kilobit* par seconde
  mW: milliwatt*
  MJ: mégajoule*
  mSv: millisievert*
  Bq: becquerel*
  kn: nœud*
  nds: nœud*
  fps: f image* par seconde
  dpi: point* par pouce
  Fr.: franc*
  fr.: franc*
  p. 100: pour cent
  p. cent: pour cent
  cuil. à soupe: f cuillère* à soupe
  cuil. à café: f cuillère* à café
  cuill. à soupe: f cuillère* à soupe
  cuill. à café: f cuillère* à café
  c.à.s: f cuillère* à soupe
  c.à.c: f cuillère* à café
  hab: habitant*
  pers: f personne*
  c. à s.: f cuillère* à soupe
  c. à c.: f cuillère* à café
  c. à soupe: f cuillère* à soupe
  c. à café: f cuillère* à café
  càs: f cuillère* à soupe
  càc: f cuillère* à café
powers: {"²": carré*, "2": carré*, "³": cube*, "3": cube*}
# These are plain letters after a label ("salle 12 A") and when they touch the number ("4K").
letters: [A, F, MM, J, K, N]
# These are units even with no number before them.
alone: [km, km/h, kg, cm, mm, ml, m², m³, km², cm², cm³, kWh, °C, "%", "€", "$", "£"]
# A slash before one of these is "par".
rates: [an, mois, semaine, jour, nuit, heure, minute, seconde, personne, j, h, min, s, kg, km, m²]

# The currency, then its hundredth.
currencies:
  "€": [euro*, centime*]
  EUR: [euro*, centime*]
  eur: [euro*, centime*]
  euro: [euro*, centime*]
  euros: [euro*, centime*]
  "$": [dollar*, cent*]
  "$ US": [dollar* américain*, cent*]
  "$US": [dollar* américain*, cent*]
  "US$": [dollar* américain*, cent*]
  "$ CA": [dollar* canadien*, cent*]
  USD: [dollar* américain*, cent*]
  CAD: [dollar* canadien*, cent*]
  "£": [f livre*, penny|pence]
  GBP: [f livre* sterling, penny|pence]
  CHF: [franc* suisse*, centime*]
  FCFA: [franc* CFA, centime*]
  F CFA: [franc* CFA, centime*]
  "¥": [yen*]
  JPY: [yen*]
  "₩": [won*]
  "₹": [f roupie*]
  "₽": [rouble*]
  "₿": [bitcoin*]
multipliers: {k: mille, K: mille, M: million, Mio: million, Md: milliard, Mds: milliard,
  Mrd: milliard, Mrds: milliard, md: milliard, mds: milliard, G: milliard}
