# The recogniser: a class that is given the model's folder.
class: dialog.hearing.whisper:Whisper

# Whisper learnt from subtitles, and writes their credits where it hears no words.
# A transcript in which one of these patterns is found, whatever the case, is dropped.
inventions:
  - sous-titr\w+ (réalisés?|faits?|par\b|société|st\b|fr\b|mfp)
  - amara\.org
  - soustitreur
  - merci d'avoir regardé
  - abonnez-vous
  - ^\W*sous-titr\w+\W*$
  - ^[(\[*♪].*[)\]*♪]\W*$
