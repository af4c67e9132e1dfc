frames:
  HassMediaPause:
    action: dialog.conversation.home.media:pause
    slots: &player {name: name, area: area}
    allows: &playing [device=media_player, media, playback, here]
    forms:
      - {verb: [set, put_back, make, none], needs: [pause]}
      - {verb: [stop, suspend, cut, switch_off], needs: [media|playback]}
      - {verb: [suspend], needs: [device=media_player]}

  HassMediaNext:
    action: dialog.conversation.home.media:next_track
    slots: *player
    allows: *playing
    forms:
      - {verb: [set, play, start, skip, go, none], needs: [next]}
      - {verb: [skip, pass], needs: [media]}
      - {verb: [change], needs: [de media]}

  HassMediaPrevious:
    action: dialog.conversation.home.media:previous_track
    slots: *player
    allows: *playing
    forms:
      - {verb: [set, put_back, play, start, resume, go, none], needs: [previous]}

  HassMediaUnpause:
    action: dialog.conversation.home.media:resume
    slots: *player
    allows: *playing
    forms:
      - {verb: [resume, put_back], needs: [media|playback|device=media_player], allows: [running]}
      - {verb: [set, start, play, switch_on], needs: [media|playback], allows: [running]}
      - {verb: [remove, cancel, stop], needs: [pause]}
      - {needs: [playback], bare: true}
      - {verb: [resume], bare: true}

  HassMediaPlayerMute:
    action: dialog.conversation.home.media:mute
    slots: *player
    allows: *playing
    forms:
      - {verb: [cut, stop, remove], needs: [volume]}
      - {verb: [switch_off], needs: [object volume]}  # a bare "éteins" is for the player
      - {verb: [set, switch_on, none], needs: [muted], allows: [volume]}

  HassMediaPlayerUnmute:
    action: dialog.conversation.home.media:unmute
    slots: *player
    allows: *playing
    forms:
      - {verb: [put_back, switch_on], needs: [volume]}
      - {verb: [remove, switch_off], needs: [muted]}
