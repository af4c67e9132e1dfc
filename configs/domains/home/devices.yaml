# In a tie the earlier frame wins, so the narrower ones come first.
frames:
  HassSetVolumeRelative:
    action: dialog.conversation.home.media:step_volume
    slots: {name: name, area: area, floor: floor, amount: de percent|de number}
    allows: [device=media_player, media, here, volume]
    steps: &force
      - {after: lower, less: moins fort}  # after "baisse", "un peu plus" lowers again
      - {more: plus fort, less: moins fort}
    forms:
      - {verb: [raise], needs: [volume|media|device=media_player], allows: [stronger], sets: {volume_step: up}}
      - {verb: [lower], needs: [volume|media|device=media_player], allows: [weaker], sets: {volume_step: down}}
      - {verb: [set, none], needs: [stronger], sets: {volume_step: up}}
      - {verb: [set, none], needs: [weaker], sets: {volume_step: down}}
      - {type: remark, needs: [too_strong, &sound volume|media|device=media_player], sets: {volume_step: down}}
      - {type: remark, needs: [too_weak, *sound], sets: {volume_step: up}}

  HassSetVolume:
    action: dialog.conversation.home.media:set_volume
    slots: {name: name, area: area, volume_level: &amount percent|level|number}
    allows: [device=media_player, media, here, volume]
    steps: &level {more: plus fort, less: moins fort}
    forms:
      - {verb: &adjust [set, raise, lower, put_back, none], needs: [volume|media|device=media_player, *amount]}

  HassSetPosition:
    action: dialog.conversation.home.devices:set_position
    slots: {except: &except sauf name|sauf area|sauf floor, name: name, area: area, floor: floor, domain: device, device_class: device_class, label: label, position: *amount}
    allows: [position, here, everywhere]
    steps: &height
      - {after: [device=cover, close|lower|draw], more: ferme un peu, less: plus haut}
      - {after: device=cover, more: plus haut, less: plus bas}
      - {after: "device=light,fan,media_player", more: plus fort, less: moins fort}
    forms:
      - {verb: [set, open, close, raise, lift, lower, draw, put_back, none], needs: ["device=cover,valve", *amount]}

  CoverSetRelative:
    action: dialog.conversation.home.devices:step_position
    slots: {except: *except, name: name, area: area, floor: floor, domain: device, device_class: device_class, label: label, amount: de percent}
    allows: [here, everywhere]
    steps: *height
    forms:
      - {verb: [open, raise, lift], needs: [device=cover, slightly|de percent], sets: {step: up}}
      - {verb: [close, lower, draw], needs: [device=cover, slightly|de percent], sets: {step: down}}
      - {verb: [set, raise, lift, none], needs: [device=cover, higher], sets: {step: up}}
      - {verb: [set, lower, none], needs: [device=cover, deeper], sets: {step: down}}

  FanSetRelative:
    action: dialog.conversation.home.devices:step_speed
    slots: {except: *except, name: name, area: area, floor: floor, amount: de percent|de number}
    allows: [speed, brightness, here, everywhere]
    steps: *force
    forms:
      - {verb: [raise, speed_up], needs: [device=fan], sets: {step: up}}
      - {verb: [lower, slow_down], needs: [device=fan], sets: {step: down}}
      - {verb: [set, start, none], needs: [device=fan, faster|stronger], sets: {step: up}}
      - {verb: [set, start, none], needs: [device=fan, slower|weaker], sets: {step: down}}
      - {type: remark, needs: [too_strong, device=fan], sets: {step: down}}
      - {type: remark, needs: [too_weak, device=fan], sets: {step: up}}

  HassFanSetSpeed:
    action: dialog.conversation.home.devices:set_speed
    slots: {except: *except, name: name, area: area, floor: floor, percentage: *amount}
    allows: [speed, brightness, here, everywhere]
    steps: *level
    forms:
      - {verb: [set, switch_on, raise, lower, put_back, none], needs: [device=fan, *amount]}

  HassClimateSetTemperature:
    action: dialog.conversation.home.climate:set_temperature
    slots: {except: *except, name: name, area: area, floor: floor, temperature: à degrees|sur degrees|object degrees|à number|sur number|object number|subject degrees}
    allows: [device=climate, heat, here, everywhere]
    requires: [temperature]
    steps: &warmth {more: plus chaud, less: moins chaud}
    forms:
      - {verb: [set, warm, raise, lower, put_back, switch_on], needs: [à degrees|sur degrees|object degrees]}
      - {verb: [set, warm, raise, lower, put_back, switch_on, none], needs: [heat|device=climate, à number|sur number|object number|à degrees|sur degrees|object degrees|subject degrees]}
      - {verb: [none], needs: [area|floor|here, à degrees|object degrees|subject degrees]}
      - {verb: [warm], needs: [à number|object number]}
      - {verb: [set], needs: [area|floor, à number|sur number|object number]}
      - {verb: [raise, lower, put_back], needs: [area|floor, à number]}
      - {needs: [area|floor, à number]}
      - {verb: [set], needs: [heat|device=climate]}

  ClimateSetRelative:
    action: dialog.conversation.home.climate:step_temperature
    slots: {except: *except, name: name, area: area, floor: floor, amount: de degrees|de number|object degrees|subject degrees}
    allows: [device=climate, heat, here, everywhere]
    steps:
      - {after: lower, less: moins chaud}
      - *warmth
    forms:
      - {verb: [raise], needs: [heat|device=climate|de degrees], sets: {step: up}}
      - {verb: [lower], needs: [heat|device=climate|de degrees], sets: {step: down}}
      - {verb: [set, none], needs: [warmer], sets: {step: up}}
      - {verb: [set, none], needs: [cooler], sets: {step: down}}
      - {verb: [set, add, none], needs: [object degrees|subject degrees|heat|device=climate, extra|stronger], sets: {step: up}}
      - {verb: [set, remove, none], needs: [object degrees|subject degrees|heat|device=climate, fewer|weaker], sets: {step: down}}
      - {verb: [add], needs: [object degrees], sets: {step: up}}
      - {verb: [remove], needs: [object degrees], sets: {step: down}}

  # A complaint about the heat is no order, so the line offers before it acts.
  ClimateOfferWarmer:
    action: dialog.conversation.home.climate:step_temperature
    confirm: Voulez-vous que je *monte* le chauffage ?
    slots: {area: area, floor: floor}
    allows: [here, everywhere]
    steps: *warmth
    forms:
      - {type: remark, needs: [too_cold], sets: {step: up}}
      - {type: remark, needs: [feels_cold, area|floor], sets: {step: up}}

  ClimateOfferCooler:
    action: dialog.conversation.home.climate:step_temperature
    confirm: Voulez-vous que je *baisse* le chauffage ?
    slots: {area: area, floor: floor}
    allows: [here, everywhere]
    steps: {less: moins chaud}
    forms:
      - {type: remark, needs: [too_warm], sets: {step: down}}
      - {type: remark, needs: [feels_warm, area|floor], sets: {step: down}}

  LightOfferBrighter:
    action: dialog.conversation.home.devices:step_brightness
    confirm: Voulez-vous que je mette plus de *lumière* ?
    slots: {area: area, floor: floor, domain: device=light}
    allows: [here, everywhere]
    forms: {type: remark, needs: [dark], sets: {step: up, domain: light}}

  LightSetRelative:
    action: dialog.conversation.home.devices:step_brightness
    slots: {except: *except, name: name, area: area, floor: floor, label: label, amount: de percent|de number}
    allows: [device=light, brightness, here, everywhere]
    steps:
      - {after: lower|dimmer, less: luminosité moins forte}
      - {more: luminosité plus forte, less: luminosité moins forte}
    forms:
      - {verb: [raise], needs: [brightness|device=light], sets: {step: up}}
      - {verb: [lower], needs: [brightness|device=light], sets: {step: down}}
      - {verb: [set, none], needs: [brighter], sets: {step: up}}
      - {verb: [set, none], needs: [dimmer], sets: {step: down}}
      - {verb: [set, none], needs: [stronger, brightness|device=light], sets: {step: up}}
      - {verb: [set, none], needs: [weaker, brightness|device=light], sets: {step: down}}
      - {type: remark, needs: [too_dark, device=light|area|floor], sets: {step: up}}
      - {type: remark, needs: [too_bright, device=light|area|floor], sets: {step: down}}
      - {type: remark, needs: [too_strong, brightness|device=light], sets: {step: down}}
      - {type: remark, needs: [too_weak, brightness|device=light], sets: {step: up}}

  HassLightSet:
    action: dialog.conversation.home.devices:set_light
    slots: {except: *except, name: name, area: area, floor: floor, label: label, color: color, domain: device=light}
    allows: [device=light, brightness, hue, tone, here, everywhere]
    steps: {more: luminosité plus forte, less: luminosité moins forte}
    forms:
      - verb: &light [set, switch_on, illuminate, open, close, raise, lower, put_back, none]
        needs: [tone]
        slots: {temperature: warmth|number}
        sets: &lights {domain: light}
      - {verb: *light, needs: [heat, device=light], slots: {temperature: number}, sets: *lights}
      - {verb: *light, needs: [&lit device=light|brightness|hue|area|floor|here], slots: {temperature: warmth}, allows: [heat], sets: *lights}
      - {verb: *light, needs: [*lit], slots: {brightness: percent|level}, sets: *lights}
      - {verb: *light, needs: [device=light|brightness], slots: {brightness: number}, sets: *lights}
      - {verb: *light, needs: [*lit, color], sets: *lights}
      - {verb: [switch_on, illuminate], slots: {brightness: percent|level}, sets: *lights}
      - {verb: [switch_on, illuminate], needs: [color], sets: *lights}

  HassTurnOn:
    action: dialog.conversation.home.devices:turn_on
    slots: &targets {except: *except, name: name, area: area, floor: floor, domain: device, device_class: device_class, label: label}
    allows: [here, everywhere, fully]
    steps: *height
    forms:
      - {verb: [switch_on, start, resume], needs: ["device=light,fan,switch,climate"]}
      - {verb: [switch_on, start, set], needs: [device=media_player]}
      - {verb: [illuminate, open, set, put_back], needs: [device=light]}
      - {verb: [set, put_back], needs: ["device=fan,switch"], allows: [running]}
      - {verb: [set, put_back], needs: ["device=light,climate", running]}
      - {verb: [put_back], needs: [device=climate]}
      - {verb: [set], needs: [device=media_player, running]}
      - {verb: [open], needs: ["device=fan,media_player"]}
      - {verb: [switch_on, illuminate], needs: [area|floor|here|everywhere], allows: [device=light], sets: *lights}
      - {verb: [open, raise, lift], needs: [device=cover]}
      - {verb: [open], needs: [everywhere], sets: &covers {domain: cover, device_class: shutter}, bare: true}
      - {verb: [open, switch_on], needs: [device=valve]}
      - {verb: [lock, close, switch_on], needs: [device=lock]}
      - {verb: [lock], needs: [area|floor|everywhere], sets: &locks {domain: lock}}
      - {verb: [lock], sets: *locks, bare: true}
      - {verb: [switch_on, start, play, set, none], needs: ["device=scene,script"], allows: [kind]}
      - {needs: [daylight], allows: [device=light], sets: *lights, bare: true}
      - {needs: [device=light], bare: true}
      - {verb: [switch_on], sets: *lights, bare: true}

  HassTurnOff:
    action: dialog.conversation.home.devices:turn_off
    slots: *targets
    allows: [here, everywhere, fully]
    steps: {after: device=cover, less: plus haut}
    forms:
      - {verb: [switch_off, cut, stop, close], needs: ["device=light,fan,switch,climate,media_player,valve"]}
      - {verb: [set], needs: ["device=light,fan,switch,climate,media_player", halted]}
      - {verb: [switch_off, cut], needs: [area|floor|here|everywhere], allows: [device=light], sets: *lights}
      - {verb: [close, lower, draw], needs: [device=cover]}
      - {verb: [close], needs: [everywhere], sets: *covers, bare: true}
      - {verb: [unlock, open, switch_off], needs: [device=lock]}
      - {verb: [unlock], needs: [area|floor], sets: *locks}
      - {verb: [unlock], sets: *locks, bare: true}
      - {verb: [switch_off, stop], needs: [device=script], allows: [kind]}
      - {needs: [darkness], allows: [device=light], sets: *lights, bare: true}
      - {verb: [switch_off], sets: *lights, bare: true}

  HassClimateGetTemperature:
    action: dialog.conversation.home.climate:tell_temperature
    slots: {name: name, area: area, floor: floor}
    allows: [device=climate, heat, status, here, everywhere]
    forms:
      - {type: question, needs: [how_warm|heat]}
      - {type: question, needs: [device=climate], allows: [set]}
      - {type: question, needs: [status, area|floor]}
      - {needs: [heat], bare: true}

  HassGetState:
    action: dialog.conversation.home.devices:tell_state
    slots: {name: name, area: area, floor: floor, domain: device, device_class: device_class, label: label, state: state}
    allows: [here, everywhere, there_is, was_left]
    forms:
      - {type: question, needs: [device, state|status]}
      - {type: any, needs: [device, either_state]}
      - {type: question, needs: [area|floor|everywhere, "state=on,off"], sets: *lights}
      - {type: question, needs: [everywhere, "state=open,closed"], sets: {domain: cover}}
      - {type: question, needs: [everywhere, "state=locked,unlocked"], sets: *locks}
      - {type: question, needs: [there_is, device=light, area|floor], sets: {state: "on"}}
      - {type: question, needs: [what, state=on], sets: *lights}
      - {type: question, needs: [what, state=open], sets: {domain: cover}}

  HassGetCurrentTime:
    action: dialog.conversation.home.clock:tell_time
    forms:
      - {type: any, needs: [which_time]}
      - {needs: [the_time], bare: true}

  HassGetCurrentDate:
    action: dialog.conversation.home.clock:tell_date
    forms:
      - {type: any, needs: [which_day]}
      - {needs: [the_date], bare: true}

  HassGetWeather:
    action: dialog.conversation.home.clock:admit_no_weather
    forms: {type: question, needs: [weather]}
