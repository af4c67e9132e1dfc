replies:
  goodbye: Au revoir.
  every: "{tout:things} {things}"
  some: "{count} {kind}"
  motor_door: porte motorisée
  within: "{things} de {place}"
  no_device: Je ne connais pas de {kind} dans la maison.
  no_device_in: Je ne connais pas de {kind} dans {place}.
  near_kind: Je ne connais pas de {kind} dans {place}. Voulez-vous dire {things} ?
  no_device_on: Je ne connais pas de {kind} à {place}.
  no_such_device: Je ne connais pas de {kind} « {label} ».
  no_such_place: Je ne connais pas {place} dans cette maison.
  not_there: "{things} ne {être:things} pas dans {place}."
  which_device: "{Lequel:kind} : {choices} ?"
  which_room: Dans quelle pièce ?
  which_of_rooms: "Dans quelle pièce : {choices} ?"
  which_of_many: "J'en connais {count}. {Lequel:kind} : {choices}, ou {un:kind} autre ?"
  state_on: "{things} {être:things} {already} *{allumé:things}*."
  state_off: "{things} {être:things} {already} *{éteint:things}*."
  state_open: "{things} {être:things} {already} *{ouvert:things}*."
  state_closed: "{things} {être:things} {already} *{fermé:things}*."
  state_locked: "{things} {être:things} {already} *{verrouillé:things}*."
  state_unlocked: "{things} {être:things} {already} *{déverrouillé:things}*."
  state_started: "{things} {être:things} {activé:things}."
  state_playing: La lecture est en cours sur {things}.
  state_paused: "{things} {être:things} {already} *en pause*."
  already: déjà
  yes: Oui.
  no: Non.
  confirm_unlock: Voulez-vous vraiment *déverrouiller* {things} ?
  out_of_range: Il me faut une valeur entre {low} et {high}.
  at_percent: "{things} {être:things} à *{percent} pour cent*."
  in_color: "{things} {être:things} en *{color}*."
  in_color_at_percent: "{things} {être:things} en *{color}*, à *{percent} pour cent*."
  at_kelvins: "{things} {être:things} à *{kelvins} kelvins*."
  open_to: "{things} {être:things} {ouvert:things} à *{percent} pour cent*."
  heating_to: "{things} {être:things} {réglé:things} sur *{degrees} {degré:degrees}*."
  temperature_in: Il fait *{degrees} {degré:degrees}* dans {place}.
  temperature_at: "{things} {indiquer:things} *{degrees} {degré:degrees}*."
  no_reading: "{things} ne {donner:things} pas la température, mais {il:things} {être:things} {réglé:things} sur {degrees} degrés."
  volume_at: Le volume de {things} est à *{percent} pour cent*.
  muted: Le son de {things} est *coupé*.
  unmuted: Le son de {things} est *rétabli*.
  next_track: Je passe au titre *suivant* sur {things}.
  previous_track: Je reviens au titre *précédent* sur {things}.
  time: Il est *{time}*.
  date: Nous sommes le *{weekday} {date}*.
  no_weather: Je ne connais pas la météo, seulement la température de la maison.
  timer_named: le minuteur {name}
  timer_of: le minuteur de {duration}
  timer_order: l'ordre « {order} »
  timer_until: la fin de l'ordre « {order} »
  order_lasts: Cela durera *{duration}*.
  timer_started: C'est parti pour *{duration}*.
  timer_started_named: C'est parti pour *{duration}*, pour {timer}.
  tomorrow: "{time} demain"
  timer_at: le réveil de {time}
  alarm_set: Entendu, je sonnerai à *{time}*.
  order_planned: Entendu. Dans *{duration}*, j'exécute {timer}.
  order_planned_at: Entendu. À *{time}*, j'exécute {timer}.
  timer_cancelled: "{timer} {être:timer} {annulé:timer}."
  timer_paused: "{timer} est *en pause*."
  timer_resumed: "{timer} reprend. Il reste {duration}."
  timer_left: Il reste *{duration}* pour {timer}.
  timer_left_paused: Il reste *{duration}* pour {timer}, qui est en pause.
  timer_rang: "{timer} est *terminé*."
  order_missed: Je n'ai pas exécuté {timer}, car j'étais à l'arrêt à l'heure prévue.
  no_timer: Il n'y a aucun minuteur en cours.
  no_such_timer: Je ne trouve pas ce minuteur. Il y a {timer}.
  timer_too_short: Il ne reste que {duration} pour {timer}.
  timers: les {count} minuteurs
  too_many_timers: Il y a déjà {count} minuteurs. Annulez-en un d'abord.
  bad_duration: Un minuteur dure entre une seconde et {days} jours.
  cannot_delay: Je ne peux pas programmer cela.
