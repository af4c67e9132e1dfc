# How each phone is made. A rare diphone borrows from those whose neighbour is made alike.
# `place` runs from the lips (0) to the uvula (4); for vowels it is the tongue's place.
# `opening` runs from a closure (0) to the most open vowel (5).
i: {manner: vowel, place: 2.0, opening: 3.0}
e: {manner: vowel, place: 2.2, opening: 3.6}
E: {manner: vowel, place: 2.4, opening: 4.2}
a: {manner: vowel, place: 3.0, opening: 5.0}
O: {manner: vowel, place: 3.5, opening: 4.2, round: true}
o: {manner: vowel, place: 3.9, opening: 3.6, round: true}
u: {manner: vowel, place: 3.9, opening: 3.0, round: true}
y: {manner: vowel, place: 2.2, opening: 3.0, round: true}
"2": {manner: vowel, place: 2.7, opening: 3.6, round: true}
"9": {manner: vowel, place: 2.9, opening: 4.2, round: true}
"@": {manner: vowel, place: 2.8, opening: 3.7, round: true}
e~: {manner: vowel, place: 3.0, opening: 4.7, nasal: true}
9~: {manner: vowel, place: 3.05, opening: 4.6, nasal: true}
a~: {manner: vowel, place: 3.7, opening: 4.6, nasal: true, round: true}
o~: {manner: vowel, place: 3.9, opening: 3.7, nasal: true, round: true}
j: {manner: glide, place: 2.0, opening: 2.6}
w: {manner: glide, place: 3.9, opening: 2.6, round: true}
H: {manner: glide, place: 2.2, opening: 2.6, round: true}
p: {manner: stop, place: 0.0, opening: 0.0, voiceless: true}
t: {manner: stop, place: 1.3, opening: 0.0, voiceless: true}
k: {manner: stop, place: 3.0, opening: 0.0, voiceless: true}
b: {manner: stop, place: 0.0, opening: 0.0}
d: {manner: stop, place: 1.3, opening: 0.0}
g: {manner: stop, place: 3.0, opening: 0.0}
f: {manner: fricative, place: 0.2, opening: 0.7, voiceless: true}
s: {manner: fricative, place: 1.3, opening: 0.7, voiceless: true}
S: {manner: fricative, place: 2.0, opening: 0.7, voiceless: true}
v: {manner: fricative, place: 0.2, opening: 0.7}
z: {manner: fricative, place: 1.3, opening: 0.7}
Z: {manner: fricative, place: 2.0, opening: 0.7}
l: {manner: liquid, place: 1.4, opening: 1.8}
R: {manner: liquid, place: 4.0, opening: 1.8}
m: {manner: nasal, place: 0.0, opening: 0.8, nasal: true}
n: {manner: nasal, place: 1.3, opening: 0.8, nasal: true}
N: {manner: nasal, place: 3.0, opening: 0.8, nasal: true}
_: {manner: silence, place: 2.0, opening: -1.5, voiceless: true}
