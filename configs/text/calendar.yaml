months: [janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre,
  décembre]
short_months: {janv: 1, jan: 1, févr: 2, fév: 2, avr: 4, juil: 7, juill: 7, sept: 9, oct: 10,
  nov: 11, déc: 12}
days: [lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche]
compass: {N: nord, S: sud, E: est, O: ouest, W: ouest}
