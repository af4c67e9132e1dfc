# Written by scripts/build/guide_weights.py. A score is the sum of weight times feature.
sure: 0.45
plausible: 0.08
wordings:
  ranking:
    near_one_wording: 1.3
    near_all_wordings: 10.5
    explained_by_wordings: 3.73
    often_asked: 1.31
  confidence:
    bias: -5.09
    topicality: 4.13
    length: 2.27
    about_the_caller: 0.58
    about_the_listener: -1.91
    asks_how: 1.03
    hesitates: -0.41
    tells_a_story: -0.24
    near_one_wording: 1.17
    near_all_wordings: 1.72
    nearest_wording: 0.59
    wording_covered: 0.27
    explained_by_wordings: -0.27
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
    bias: -7.25
    topicality: 3.99
    length: 2.35
    about_the_caller: 0.95
    about_the_listener: -1.5
    asks_how: 1.0
    hesitates: -0.22
    tells_a_story: -0.16
    explained_by_head: 0.1
    explained_by_sheet: 0.55
    title_covered: 1.25
    near_summary: 2.49
    near_one_wording: 1.0
    near_all_wordings: 1.26
    nearest_wording: 0.2
    wording_covered: 0.26
    explained_by_wordings: 0.18
    near_summary_alone: 0.55
