# Capitals that their shape alone would get wrong. Others are said if they can be, else spelled.
said: [OK, ONU, OTAN, FAQ, CAF, PAC, SMIC, PACS, FNAC, CNIL, CNAM, CNED, CNES, CROUS, INSEE, URSSAF,
  EHPAD, ENA, ZAC, ZAD, ZEP, ZUP, RIB, PIN, SIM, RAM, ROM, GIF, LED, DOM, TOM, TIC, BAC, BIC, FAC,
  MOOC, OVNI, SIDA, SAMU, SMUR, RAID, GIEC, DEUG, CAPES, SIRET, SIREN, IBAN, CEDEX, COP, CAC, VAL,
  ASSEDIC, AFNOR, ANSES, INSERM, INRA, INA, ISO, NASA, FIFA, UNESCO, UNICEF, OPEP, CERN, CERFA,
  MEDEF, WIFI, COVID, SRAS, PAF, SAS, ZIP, WEB, LOL, LAN, MAC, PACA, ADEME, ARCEP, ANAH,
  AZERTY, CRIF, CLIS, ULIS, ESAT, REP, DAB, TAF, GAFAM, BRICS, SNES, ASCII]
spelled: [USA, UE, OMS, OMC, OCDE, ONG, OGM, ADN, ARN, IRM, IUT, IVG, PIB, PEL, PEA, PEP, RER,
  RATP, RSA, SARL, EURL, SA, CAP, BEP, DUT, CE, CES, CHU, CIA, CIO, CPAM, CEE, CEA, CEO, HEC, UEFA,
  UMP, UDI, URL, URSS, USB, UV, EDF, ANPE, APL, AAH, AOC, AOP, AVC, ETA, EPS, ESA, IA, IP, OM, OL,
  PS, RIP, SAV, SOS, VIH, VIP, VAE, TER, TOC, PAO, PUF, FAI, EELV, LREM, IUFM, ASBL, CEDH, AIEA,
  OIT, OPA, ASAP, UPMC, INPI, ONF, OQTF, ANTS, ARS, AESH, EPCI, IFI, ISF, IGN, QI, PDG,
  SUV, ISBN, TVA, HT, SE, LA, CA, ES, AI, EU, US, AG, OS, DA, VO, VF]
# Written in lower case in addresses and messages, and still spelled.
lower_case: [www, http, https, ftp, fr, be, ch, ca, lu, eu, uk, io, tv, fm, edf, ratp, rsa, rer,
  usb, url, adn, irm, ong, cpam, sarl, apl, ogm, ivg, avc, vih, sos, abc, edu]
# Interjections that have no vowel.
voiced: [pff, pfff, psst, pst, brr, brrr, grr, grrr, hm, hmm, hmmm, mmh, mm, mmm, tss, zzz, chh]
# How French syllables may begin and end.
onsets: [bl, br, ch, cl, cr, dr, fl, fr, gl, gn, gr, kl, kr, ph, pl, pr, ps, sc, scr, sh, sk, sl,
  sm, sn, sp, st, str, sw, th, tr, vr, chr]
codas: [ch, ck, cs, ct, ds, ff, ft, lf, ll, ls, lt, mp, nc, nd, ng, nk, ns, nt, ps, rc, rd, rg,
  rk, rm, rn, rs, rt, sh, ss, st, th, ts, tt, nts]
# A lone vowel after one of these is a letter.
letter_nouns: [lettre, voyelle, vitamine, variable, axe, point, petit, hépatite, touche]
