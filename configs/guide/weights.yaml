# Written by scripts/build/guide_weights.py. A score is the sum of weight times feature.
sure:
  wordings: 0.6
  guide: 0.85
plausible: 0.05
wordings:
  ranking:
    near_one_wording: 1.69
    near_all_wordings: 10.58
    explained_by_wordings: 3.62
    often_asked: 1.4
  confidence:
    bias: -4.63
    topicality: 3.99
    lead: 0.2
    narrates: -3.76
    orders: -1.68
    few_terms: -0.93
    length: 1.06
    about_the_caller: 0.67
    about_the_listener: -0.98
    asks_how: 1.16
    hesitates: -0.7
    tells_a_story: 0.36
    near_one_wording: 1.24
    near_all_wordings: 1.64
    nearest_wording: -0.14
    wording_covered: 1.61
    explained_by_wordings: 0.01
guide:
  ranking:
    said_in_title: 0.6
    said_in_description: 0.47
    said_in_themes: 2.87
    said_in_body: 1.19
    evoked_in_description: 0.23
    evoked_in_body: 0.47
    pair_in_title: 0.72
    pair_in_citations: 1.34
    pair_in_description: 0.65
    pair_in_themes: 0.2
    pair_in_headings: 0.39
    explained_by_head: 2.25
    explained_by_sheet: 2.31
    title_covered: 0.6
    other_audience: -0.37
    near_summary: 8.16
    near_one_wording: 0.74
    near_all_wordings: 1.4
    explained_by_wordings: 3.27
    often_asked: 1.54
    has_wordings: -1.54
    near_summary_alone: 2.61
    cited: 0.61
    signpost: -2.28
    asks: -0.3
  confidence:
    bias: -6.14
    topicality: 4.0
    lead: 1.08
    narrates: -3.46
    orders: -1.45
    few_terms: -1.38
    length: 0.98
    about_the_caller: 0.87
    about_the_listener: -0.51
    asks_how: 1.08
    hesitates: -0.73
    tells_a_story: 0.41
    explained_by_head: 0.4
    explained_by_sheet: 0.25
    title_covered: 0.91
    near_summary: 1.93
    near_one_wording: 1.42
    near_all_wordings: 1.09
    nearest_wording: -0.18
    wording_covered: 0.71
    explained_by_wordings: 0.32
    near_summary_alone: 0.93
