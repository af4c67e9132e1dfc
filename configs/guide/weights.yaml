# Written by scripts/build/guide_weights.py. A score is the sum of weight times feature.
sure: 0.4
plausible: 0.08
wordings:
  ranking:
    near_one_wording: 5.53
    near_all_wordings: 7.97
    nearest_wording: 0.76
    wording_covered: 0.58
    explained_by_wordings: 5.52
    often_asked: 0.04
  confidence:
    bias: -6.88
    topicality: 3.61
    length: 2.39
    about_the_caller: 0.35
    about_the_listener: -2.2
    asks_how: 1.35
    hesitates: -0.42
    tells_a_story: -0.23
    near_one_wording: 0.31
    near_all_wordings: 1.45
    nearest_wording: 1.36
    wording_covered: 1.16
    explained_by_wordings: 0.6
guide:
  ranking:
    said_in_title: 0.6
    said_in_body: 0.6
    evoked_in_title: 1.5
    evoked_in_citations: 0.09
    evoked_in_headings: 0.99
    pair_in_title: 0.6
    pair_in_citations: 0.2
    pair_in_themes: 0.8
    explained_by_head: 0.39
    explained_by_sheet: 1.16
    title_covered: 0.6
    other_audience: -0.3
    near_summary: 7.39
    near_one_wording: 7.78
    near_all_wordings: 2.38
    explained_by_wordings: 1.9
    cited: 1.44
    signpost: -1.11
    asks: 0.64
  confidence:
    bias: -9.66
    topicality: 3.53
    length: 1.99
    about_the_caller: 0.8
    about_the_listener: -2.01
    asks_how: 1.13
    hesitates: -0.37
    tells_a_story: -0.03
    explained_by_head: 0.05
    explained_by_sheet: 1.38
    title_covered: 1.25
    near_summary: 3.71
    near_one_wording: 2.1
    near_all_wordings: 1.29
    nearest_wording: 0.13
    wording_covered: 0.45
    explained_by_wordings: -0.38
