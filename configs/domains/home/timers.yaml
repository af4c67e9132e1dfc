frames:
  HassCancelAllTimers:
    action: dialog.conversation.home.timers:cancel_all
    slots: {area: area}
    allows: [everywhere, here]
    forms:
      - {verb: &cancel [cancel, stop, remove, switch_off, cut], needs: [timers]}
      - {verb: [call_off], needs: [everywhere], bare: true}

  HassCancelTimer:
    action: dialog.conversation.home.timers:cancel
    slots: &which {name: timer_name, area: area, start_*: timer duration|de duration}
    allows: [here]
    forms:
      - {verb: *cancel, needs: [timer]}
      - {verb: [cancel, remove], needs: [alarm]}

  HassPauseTimer:
    action: dialog.conversation.home.timers:pause
    slots: *which
    allows: [here]
    forms:
      - {verb: [set, put_back, none], needs: [timer, pause]}
      - {verb: [suspend], needs: [timer]}

  HassUnpauseTimer:
    action: dialog.conversation.home.timers:resume
    slots: *which
    allows: [here]
    forms:
      - {verb: [resume], needs: [timer]}
      - {verb: [put_back], needs: [timer, running]}
      - {verb: [remove, cancel], needs: [timer, pause]}

  HassIncreaseTimer:
    action: dialog.conversation.home.timers:lengthen
    slots: &named {name: timer_name, area: area}
    allows: [timer, here]
    forms:
      - {verb: [add, raise], slots: &both {start_*: timer duration, "*": duration}}
      - {verb: [raise], needs: [timer], slots: {"*": duration}}
      - {verb: [add], slots: {"*": duration}, allows: [extra]}
      - {verb: [add], needs: [timer], slots: {minutes: object number}}
      - {verb: [set, none], needs: [extra], slots: {"*": duration}}

  HassDecreaseTimer:
    action: dialog.conversation.home.timers:shorten
    slots: *named
    allows: [timer, here]
    forms:
      - {verb: [remove, lower, cancel], slots: *both}
      - {verb: [lower, cancel], needs: [timer], slots: {"*": duration}}
      - {verb: [remove], slots: {"*": duration}}
      - {verb: [remove], needs: [timer], slots: {minutes: object number|en number}}
      - {verb: [set, none], needs: [fewer], slots: {"*": duration}}

  HassTimerStatus:
    action: dialog.conversation.home.timers:tell_status
    slots: *which
    allows: [timer, here, everywhere, rings, status, how_long, remain, there_is]
    forms:
      - {type: any, needs: [time_left|how_long, timer]}
      - {type: question, needs: [time_left]}
      - {type: any, needs: [status, timer]}
      - {type: question, needs: [rings|remain|there_is, timer]}
      - {type: question, needs: [timers|planned]}

  HassStartTimer:
    action: dialog.conversation.home.timers:start
    slots: {name: timer_name|errand, area: area, "*": duration}
    allows: [here, running, timer]
    steps: {after: timer, more: ajoute une minute, less: enlève une minute}
    forms:
      - {verb: [set, start, create, make, switch_on, add, put_back], needs: [timer], allows: [number]}
      - {needs: [timer], allows: [number]}
      - {verb: [remind], needs: [à time], slots: {time: à time}}
      - {verb: [set, create, none], needs: [alarm, à time|pour time], slots: {time: time}}
      - {verb: [remind], needs: [duration]}
      - {verb: [set, create, start, none], needs: [alarm, duration]}
      - {needs: [errand, duration]}
      - {embeds: conversation_command, needs: [dans duration|après duration]}
      - {embeds: conversation_command, needs: [à time], slots: {time: à time}}

  OrderForAWhile:
    action: dialog.conversation.home.for_a_while:run
    slots: {"*": duration}
    forms: {embeds: conversation_command, needs: [pendant duration]}
