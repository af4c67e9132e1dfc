# Phrases whose words are not said as they are alone: one sound for each word.
parce que: paʁs kə
a priori: a pʁijɔʁi
a posteriori: a pɔsteʁjɔʁi
a fortiori: a fɔʁsjɔʁi
et cetera: ɛt seteʁa
et caetera: ɛt seteʁa
in extremis: in ɛkstʁemis
in extenso: in ɛkstɛ̃so
in fine: in fine
in situ: in sity
in vitro: in vitʁo
in vivo: in vivo
de facto: de fakto
de visu: de vizy
de jure: de ʒyʁe
sine qua non: sine kwa nɔn
sine die: sine dje
statu quo: staty kwo
ex aequo: ɛɡz eko
ad hoc: ad ɔk
mea culpa: mea kulpa
nota bene: nɔta bene
vice versa: vis vɛʁsa
grosso modo: ɡʁoso mɔdo
curriculum vitae: kyʁikylɔm vite
persona non grata: pɛʁsɔna nɔn ɡʁata
post mortem: pɔst mɔʁtɛm
deus ex machina: deys ɛks makina
alter ego: altɛʁ eɡo
manu militari: many militaʁi
urbi et orbi: yʁbi ɛt ɔʁbi
modus vivendi: mɔdys vivɛ̃di
numerus clausus: nymeʁys klozys
carpe diem: kaʁpe djɛm
al dente: al dɛnte
en sus: ɑ̃ sys
made in: mɛd in
new york: nu jɔʁk
los angeles: lɔs ɑ̃dʒəlɛs
las vegas: las veɡas
san francisco: sɑ̃ fʁɑ̃sisko
san diego: san djeɡo
buenos aires: bɥenɔz ɛʁ
rio de janeiro: ʁjo də ʒaneʁo
hong kong: ɔ̃ɡ kɔ̃ɡ
tel aviv: tɛl aviv
wall street: wɔl stʁit
big bang: biɡ bɑ̃ɡ
big data: biɡ data
fake news: fɛk njuz
fast food: fast fud
hot dog: ɔt dɔɡ
open source: ɔpœn suʁs
open space: ɔpœn spɛs
best of: bɛst ɔf
black friday: blak fʁajdɛ
don juan: dɔ̃ ʒɥɑ̃
don quichotte: dɔ̃ kiʃɔt
van gogh: vɑ̃ ɡɔɡ
de broglie: də bʁœj
bourg en bresse: buʁk ɑ̃ bʁɛs
marc de café: maʁ də kafe
