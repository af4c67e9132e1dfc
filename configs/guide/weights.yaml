# Written by scripts/build/guide_weights.py. A score is the sum of weight times feature.
sure: 0.6
plausible: 0.05
wordings:
  ranking:
    near_one_wording: 1.3
    near_all_wordings: 10.5
    explained_by_wordings: 3.73
    often_asked: 1.31
  confidence:
    bias: -6.22
    topicality: 3.79
    length: 2.22
    about_the_caller: 0.98
    about_the_listener: -1.41
    asks_how: 1.17
    hesitates: -0.51
    tells_a_story: 0.17
    near_one_wording: 1.16
    near_all_wordings: 1.92
    nearest_wording: 0.51
    wording_covered: 0.83
    explained_by_wordings: -0.21
guide:
  ranking:
    said_in_title: 0.6
    said_in_description: 0.94
    said_in_themes: 3.16
    said_in_headings: 0.12
    said_in_body: 1.58
    evoked_in_citations: 0.37
    evoked_in_description: 0.25
    evoked_in_body: 0.33
    pair_in_title: 1.05
    pair_in_citations: 1.19
    pair_in_description: 0.34
    pair_in_themes: 0.46
    pair_in_headings: 0.39
    explained_by_head: 2.44
    explained_by_sheet: 2.54
    title_covered: 0.6
    other_audience: -0.35
    near_summary: 7.95
    near_one_wording: 0.4
    near_all_wordings: 0.98
    explained_by_wordings: 3.48
    often_asked: 1.55
    has_wordings: -1.99
    near_summary_alone: 2.42
    cited: 0.52
    signpost: -2.42
    asks: -0.27
  confidence:
    bias: -8.4
    topicality: 3.7
    length: 2.38
    about_the_caller: 1.25
    about_the_listener: -0.96
    asks_how: 1.17
    hesitates: -0.48
    tells_a_story: 0.2
    explained_by_head: 0.03
    explained_by_sheet: 0.86
    title_covered: 1.28
    near_summary: 2.56
    near_one_wording: 1.41
    near_all_wordings: 1.06
    nearest_wording: -0.02
    wording_covered: 0.55
    explained_by_wordings: 0.28
    near_summary_alone: 0.75
