# Written by scripts/build/guide_weights.py. A score is the sum of weight times feature.
sure: 0.5
plausible: 0.12
wordings:
  ranking:
    near_one_wording: 5.11
    near_all_wordings: 8.53
    nearest_wording: 0.69
    wording_covered: 0.55
    explained_by_wordings: 5.14
    often_asked: 0.14
  confidence:
    bias: -6.83
    topicality: 3.47
    length: 2.43
    about_the_caller: 0.39
    about_the_listener: -2.05
    asks_how: 1.31
    hesitates: -0.34
    tells_a_story: -0.26
    near_one_wording: 0.27
    near_all_wordings: 1.24
    nearest_wording: 1.1
    wording_covered: 1.2
    explained_by_wordings: 0.86
guide:
  ranking:
    said_in_title: 0.6
    said_in_body: 0.6
    evoked_in_title: 0.88
    evoked_in_citations: 0.52
    evoked_in_themes: 0.42
    evoked_in_headings: 0.55
    pair_in_title: 0.6
    pair_in_citations: 0.24
    pair_in_themes: 0.65
    explained_by_head: 0.21
    explained_by_sheet: 1.1
    title_covered: 0.6
    other_audience: -0.21
    near_summary: 8.77
    near_one_wording: 8.03
    near_all_wordings: 2.01
    explained_by_wordings: 1.78
    cited: 1.23
    signpost: -1.35
    asks: 0.46
  confidence:
    bias: -9.64
    topicality: 3.43
    length: 2.0
    about_the_caller: 0.94
    about_the_listener: -1.91
    asks_how: 1.04
    hesitates: -0.39
    tells_a_story: -0.08
    explained_by_head: 0.3
    explained_by_sheet: 1.07
    title_covered: 1.21
    near_summary: 3.54
    near_one_wording: 2.37
    near_all_wordings: 1.28
    nearest_wording: 0.42
    wording_covered: -0.1
    explained_by_wordings: -0.38
