"""The German layer: each construction, and the functions that say what it says."""

import pytest

PRES = "VerbForm=Fin Tense=Pres Mood=Ind"
PAST = "VerbForm=Fin Tense=Past Mood=Ind"
SUBJ = "VerbForm=Fin Tense=Past Mood=Sub"
INF = "VERB[VerbForm=Inf]"
PART = "VERB[VerbForm=Part]"
SIE = "(nsubj sie/PRON[Person=3 Number=Sing Gender=Fem PronType=Prs])"
WIR = "(nsubj wir/PRON[Person=1 Number=Plur PronType=Prs])"
ES = "(nsubj:pass es/PRON[Person=3 Number=Sing Gender=Neut PronType=Prs])"
SICH = "sich/PRON[Person=3 Reflex=Yes PronType=Prs"
NICHT = "(advmod nicht/PART)"
DER = "(det der/DET[Definite=Def PronType=Art])"
IST = f"ist=sein/AUX[{PRES}]"
ZU = "(mark zu/PART)"
UND = "(cc und/CCONJ)"
SINGT = f"singt=singen/VERB[{PRES}]"
LACHT = f"lacht=lachen/VERB[{PRES}]"

CASES = {
    "a fronted free dative": (
        f"(obl:arg Anna/PROPN[Case=Dat]) scheint=scheinen/VERB[{PRES}] {SIE}"
        f" (xcomp {ZU} schlafen/{INF})",
        "AdvS (PrepNP for_Prep",
    ),
    "a predicate in the genitive": (
        f"{SIE} (cop {IST}) (amod guten=gut/ADJ) Mutes=Mut/NOUN[Case=Gen]",
        "CompAdv (PrepNP possess_Prep",
    ),
    "future passive": (
        f"{ES} (aux wird=werden/AUX[{PRES}]) gebaut=bauen/{PART}"
        " (aux:pass werden/AUX[VerbForm=Inf])",
        "(TTAnt TFut ASimul) PPos (PredVP (UsePron it_Pron) (PassV2 bauen_V2))",
    ),
    "perfect passive": (
        f"{ES} (aux {IST}) gebaut=bauen/{PART} (aux:pass worden=werden/AUX[VerbForm=Part])",
        "(TTAnt TPres AAnter) PPos (PredVP (UsePron it_Pron) (PassV2 bauen_V2))",
    ),
    "state": (
        f"{ES} (aux:pass {IST}) geöffnet=öffnen/{PART}",
        "(TTAnt TPres ASimul) PPos (PredVP (UsePron it_Pron) (UseComp (CompAP (PastPartAP",
    ),
    "gerundive": (
        f"{ES} (cop {IST}) {NICHT} {ZU} sehen/{INF}",
        "PNeg (PredVP (UsePron it_Pron) (ComplVV sein_VV (PassVPSlash (SlashV2a sehen_V2))))",
    ),
    "perfect over a modal": (
        f"{SIE} (aux hätte=haben/AUX[{SUBJ}]) gehen/{INF} (aux müssen/AUX[VerbForm=Inf])",
        "(TTAnt TCond AAnter) PPos (PredVP (UsePron she_Pron) (ComplVV must_VV (UseV gehen_V)))",
    ),
    "modal over a perfect": (
        f"{SIE} (aux muss=müssen/AUX[{PRES}]) gelacht=lachen/{PART} (aux haben/AUX[VerbForm=Inf])",
        "ASimul) PPos (PredVP (UsePron she_Pron) (ComplGenVV must_VV AAnter PPos (UseV lachen_V)))",
    ),
    "two modals": (
        f"{SIE} (aux will=wollen/AUX[{PRES}]) lesen/{INF} (aux können/AUX[VerbForm=Inf])",
        "ComplVV want_VV (ComplVV can_VV (UseV lesen_V))",
    ),
    "not any more": (
        f"{SIE} raucht=rauchen/VERB[{PRES}] (advmod {NICHT} mehr/ADV)",
        "PNeg (PredVP (UsePron she_Pron) (AdvVP (UseV rauchen_V) mehr_Adv))",
    ),
    "never": (
        f"{SIE} raucht=rauchen/VERB[{PRES}] (advmod nie/ADV)",
        "PPos (PredVP (UsePron she_Pron) (AdVVP nie_AdV (UseV rauchen_V)))",
    ),
    "kein": (
        f"{SIE} hat=haben/VERB[{PRES}] (obj (det keine=kein/DET[PronType=Neg]) Zeit/NOUN)",
        "PPos (PredVP (UsePron she_Pron) (ComplSlash (SlashV2a have_V2) (DetCN (DetQuant no_Quant",
    ),
    "neither": (
        "(cc weder/CCONJ) Tee=Tee/NOUN (conj (cc noch/CCONJ) Saft=Saft/NOUN)",
        "ConjNP neither7nor_Conj",
    ),
    "both": (
        "(cc sowohl/CCONJ) Tee=Tee/NOUN (conj (cc als/CCONJ) (advmod auch/ADV) Saft=Saft/NOUN)",
        "ConjNP both7and_DConj (BaseNP (MassNP (UseN Tee_N)) (MassNP (UseN Saft_N)))",
    ),
    "either": (
        "(cc entweder/CCONJ) Tee=Tee/NOUN (conj (cc oder/CCONJ) Saft=Saft/NOUN)",
        "ConjNP either7or_DConj",
    ),
    "particle apart": (
        f"{WIR} fangen/VERB[{PRES}] (compound:prt an/ADP)",
        "UseV fangen_an_V",
    ),
    "particle attached": (
        f"{WIR} (aux haben/AUX[{PRES}]) angefangen=anfangen/{PART}",
        "UseV fangen_an_V",
    ),
    "no particle": (f"{WIR} antworten/VERB[{PRES}]", "UseV antworten_V"),
    "reflexive and preposition": (
        f"{SIE} freut=freuen/VERB[{PRES}] (obj {SICH}]) (obl (case auf/ADP) Rom/PROPN[Case=Acc])",
        "ComplSlash (SlashV2a freuen_sich_auf_V2)",
    ),
    "true reflexive": (
        f"{SIE} wäscht=waschen/VERB[{PRES}] (obj {SICH}])",
        "ReflVP (SlashV2a waschen_V2)",
    ),
    "dative reflexive": (
        f"{SIE} kauft=kaufen/VERB[{PRES}] (obl:arg {SICH} Case=Dat]) (obj Brot/NOUN)",
        "ReflVP (Slash3V3 kaufen_V3",
    ),
    "dative": (
        f"{SIE} hilft=helfen/VERB[{PRES}] (obl:arg uns=wir/PRON[Case=Dat Person=1 Number=Plur])",
        "ComplSlash (SlashV2a helfen_V2) (UsePron we_Pron)",
    ),
    "direction": (
        "(case in/ADP) (det die=der/DET[Definite=Def PronType=Art]) Stadt/NOUN[Case=Acc]",
        "PrepNP inAcc_Prep",
    ),
    "possessive": (
        "(det:poss deine=dein/DET[Poss=Yes PronType=Prs]) Katzen=Katze/NOUN[Number=Plur]",
        "DetQuant (PossPron youSg_Pron) NumPl",
    ),
    "past existential": (
        f"(nsubj es/PRON) gab=geben/VERB[{PAST}] {NICHT} (obj Brot/NOUN)",
        "(TTAnt TPast ASimul) PNeg (ExistNP",
    ),
    "comparative": (
        f"{SIE} (cop {IST}) älter=alt/ADJ[Degree=Cmp] (obl (case als/ADP) Anna/PROPN)",
        "ComparA alt_A",
    ),
    "equative": (
        f"{SIE} (cop {IST}) (advmod so/ADV) alt/ADJ (obl (case wie/ADP) Anna/PROPN)",
        "CAdvAP as_CAdv (PositA alt_A)",
    ),
    "relative object": (
        f"{DER} Hund/NOUN (acl (obj den=der/PRON[PronType=Dem,Rel]) {WIR} sehen/VERB[{PRES}])",
        "RelSlash IdRP (SlashVP (UsePron we_Pron) (SlashV2a sehen_V2))",
    ),
    "relative genitive": (
        f"{DER} Mann/NOUN (acl (nsubj (nmod dessen=der/PRON[PronType=Dem,Rel]) Hund=Hund/NOUN)"
        f" bellt=bellen/VERB[{PRES}])",
        "RelVP (GenRP NumSg (UseN Hund_N))",
    ),
    "relative adverb": (
        f"{DER} Stift/NOUN (acl (advmod womit/ADV) {WIR} malen/VERB[{PRES}])",
        "(SlashPrep (PredVP (UsePron we_Pron) (UseV malen_V)) with_Prep)",
    ),
    "pronominal adverb": (
        f"{WIR} malen/VERB[{PRES}] (advmod damit/ADV[PronType=Dem])",
        "PrepNP with_Prep (DetNP (DetQuant that_Quant NumSg))",
    ),
    "embedded question": (
        f"{WIR} wissen/VERB[{PRES}] (ccomp (advmod warum/ADV) {SIE} lacht=lachen/VERB[{PRES}])",
        "ComplVQ wissen_VQ (UseQCl (TTAnt TPres ASimul) PPos (QuestIAdv why_IAdv",
    ),
    "purpose with a particle": (
        f"{WIR} gehen/VERB[{PRES}] (advcl (mark um/ADP) einzukaufen=einkaufen/{INF})",
        "InOrderToVP (UseV kaufen_ein_V)",
    ),
    "without": (
        f"{WIR} gehen/VERB[{PRES}] (advcl (mark ohne/ADP) {ZU} zahlen/{INF})",
        "WithoutVP (UseV zahlen_V)",
    ),
    "generic": (f"(nsubj man/PRON) lacht=lachen/VERB[{PRES}]", "GenericCl (UseV lachen_V)"),
    "polite imperative": (
        f"Kommen=kommen/VERB[{PRES}] (nsubj Sie/PRON[Person=2 Polite=Form])",
        "UttImpPol PPos (ImpVP (UseV kommen_V))",
    ),
    "number word": (
        "(nummod dreiundvierzig/NUM) Tage=Tag/NOUN[Number=Plur]",
        "pot1plus n4 (pot0 n3)",
    ),
    "ordinal": (
        f"{DER} (amod zwanzigste=zwanzigst/ADJ[NumType=Ord]) Tag/NOUN",
        "OrdNumeral (num (pot2as3 (pot1as2 (pot1 n2))))",
    ),
    "a phrase in the front field is part of the subject": (
        f"(nsubj {DER} Brief/NOUN) (obl (case von/ADP) Anna/PROPN) fehlt=fehlen/VERB[{PRES}]",
        "(AdvCN (UseN brief_N) (PrepNP possess_Prep",
    ),
    "a fronted adverb stays in its clause": (
        f"(advmod heute/ADV) (aux hat=haben/AUX[{PRES}]) {SIE} (obj Tee/NOUN) gekocht=kochen/{PART}"
        f" (conj {UND} {WIR} singen/VERB[{PRES}])",
        "ConjS and_Conj (BaseS (AdvS heute_Adv",
    ),
    "the nearest subject is shared": (
        f"(nsubj Anna/PROPN) {SINGT} (conj {SIE} {LACHT}) (conj {UND} tanzt=tanzen/VERB[{PRES}])",
        "PredVPS (UsePron she_Pron)",
    ),
    "a reason is outside the negation": (
        f"{SIE} {SINGT} {NICHT} (advcl (mark weil/SCONJ) {WIR} schlafen/VERB[{PRES}])",
        "SSubjS (UseCl (TTAnt TPres ASimul) PNeg",
    ),
    "not this but that": (
        f"{SIE} trinkt=trinken/VERB[{PRES}] {NICHT}"
        " (obj Tee/NOUN (conj (cc sondern/CCONJ) Saft/NOUN))",
        "but_Conj (BaseNP (PredetNP not_Predet",
    ),
    "a last auxiliary serves both verbs": (
        f"{WIR} hoffen/VERB[{PRES}] (ccomp (mark dass/SCONJ) {SIE} gesungen=singen/{PART}"
        f" (conj {UND} getanzt=tanzen/{PART} (aux hat=haben/AUX[{PRES}])))",
        "BaseVPS (MkVPS (TTAnt TPres AAnter) PPos (UseV singen_V)) (MkVPS (TTAnt TPres AAnter)",
    ),
    "two passives under a modal": (
        f"{ES} (aux muss=müssen/AUX[{PRES}]) gekocht=kochen/{PART}"
        f" (conj {UND} getrunken=trinken/{PART} (aux:pass werden/AUX[VerbForm=Inf]))",
        "ComplVPIVV must_VV (ConjVPI and_Conj (BaseVPI (MkVPI (PassV2 kochen_V2)) (MkVPI (Pass",
    ),
    "only the second clause asks": (
        f"{SIE} {SINGT} (conj (cc aber/CCONJ) {LACHT} (nsubj Paul/PROPN)) (punct ?/PUNCT)",
        "(UseV singen_V)))) (UttQS",
    ),
    "sein with a verb that takes haben": (
        f"(nsubj Miete/NOUN) (aux {IST}) bezahlt=bezahlen/{PART}",
        "UseComp (CompAP (PastPartAP (SlashV2a bezahlen_V2)))",
    ),
    "hearsay": (
        f"{SIE} (aux habe=haben/AUX[{PRES}]) gelacht=lachen/{PART}",
        "TTAnt TPres AAnter",
    ),
    "a weak past is no conditional": (f"{SIE} lachte=lachen/VERB[{SUBJ}]", "TTAnt TPast ASimul"),
    "a dropped speaker": (f"hatte=haben/VERB[{PAST} Person=3] (obj Durst/NOUN)", "ProDrop i_Pron"),
    "a dropped object": (
        f"(aux können/AUX[{PRES}]) {WIR} empfehlen/{INF}",
        "(SlashV2a empfehlen_V2) (UsePron (ProDrop it_Pron))",
    ),
    "a time of day": ("(nummod 9/NUM) Uhr/NOUN", 'MkSymb "9 Uhr"'),
    "a clause completes its noun": (
        f"{DER} Wunsch/NOUN (acl (mark dass/SCONJ) {SIE} {SINGT})",
        "SentCN (UseN wunsch_N) (EmbedS",
    ),
    "a shared object": (
        f"{SIE} (aux hat=haben/AUX[{PRES}]) (obj Tee/NOUN) gekocht=kochen/{PART}"
        f" (conj {UND} getrunken=trinken/{PART})",
        "SlashV2a (ConjV2 and_Conj kochen_V2 trinken_V2)",
    ),
    "a negation under a shared modal": (
        f"{SIE} (aux kann=können/AUX[{PRES}]) singen/{INF}"
        f" (conj (cc aber/CCONJ) {NICHT} tanzen/{INF})",
        "(MkVPI (UseV singen_V)) (MkVPI (NegVP (UseV tanzen_V)))",
    ),
    "a placeholder controls no infinitive": (
        f"{SIE} liebt=lieben/VERB[{PRES}] (obj es/PRON) (xcomp {ZU} singen/{INF})",
        "ComplVV lieben_es_VV (UseV singen_V)",
    ),
    "not all": (
        f"{NICHT} (nsubj (det alle/DET) Kinder=Kind/NOUN[Number=Plur]) singen/VERB[{PRES}]",
        "PPos (PredVP (PredetNP not_Predet (PredetNP all_Predet",
    ),
    "a sentence adverb is outside the negation": (
        f"{SIE} {SINGT} (advmod leider/ADV) {NICHT}",
        "AdvS leider_Adv (UseCl (TTAnt TPres ASimul) PNeg",
    ),
    "a relative clause after the verbs": (
        f"{SIE} (aux will=wollen/AUX[{PRES}]) (obj Tee/NOUN[Gender=Masc]) kaufen/{INF}"
        f" (ccomp (nsubj der/PRON) (advmod gut/ADJ) riecht=riechen/VERB[{PRES}])",
        "RelCN (UseN tee_N)",
    ),
    "a verb of saying as a conjunct": (
        f"{SIE} {SINGT} (conj (punct ,/PUNCT) sagt=sagen/VERB[{PRES}] (nsubj Paul/PROPN))",
        "InvertedDirectVS",
    ),
    "not always": (
        f"{SIE} {SINGT} {NICHT} (advmod immer/ADV)",
        "PPos (PredVP (UsePron she_Pron) (AdVVP (AdAdV not_AdA always_AdV)",
    ),
    "often not": (
        f"{SIE} {SINGT} (advmod oft/ADV) {NICHT}",
        "AdvS oft_Adv (UseCl (TTAnt TPres ASimul) PNeg",
    ),
    "a sentence adverb outside its modal": (
        f"{SIE} (aux muss=müssen/AUX[{PRES}]) (advmod leider/ADV) gehen/{INF}",
        "AdVVP leider_AdV (ComplVV must_VV",
    ),
    "a restrictive relative after its comma": (
        f"(det kein/DET) Hund/NOUN (acl (punct ,/PUNCT) (nsubj der/PRON) {LACHT})",
        "(DetQuant no_Quant NumSg) (RelCN (UseN hund_N)",
    ),
    "a superlative over its noun's modifier": (
        f"{DER} (amod beste=gut/ADJ[Degree=Sup]) Arzt/NOUN (nmod (case in/ADP) Rom/PROPN)",
        "(OrdSuperl gut_A)) (AdvCN (UseN arzt_N)",
    ),
    "gapping without an orphan": (
        f"{SIE} trinkt=trinken/VERB[{PRES}] (obj Tee/NOUN)"
        f" (conj {UND} (nsubj Paul/PROPN) Saft/NOUN)",
        "GappedS",
    ),
    "a conjunct in another case": (
        "(det ein/DET) Brief/NOUN (nmod (case mit/ADP) (det einem=ein/DET) Bild/NOUN"
        f" (conj {UND} (det eine=ein/DET) Karte/NOUN))",
        "UttNP (ConjNP and_Conj",
    ),
    "the subject agrees with its verb": (
        "(nsubj (det das=der/DET) Haus/NOUN[Gender=Neut Number=Sing])"
        f" kaufen/VERB[{PRES}] (obj Freunde=Freund/NOUN[Number=Plur])",
        "PredVP (DetCN (DetQuant IndefArt NumPl) (UseN Freund_N))",
    ),
    "a report that goes on": (
        f"{SIE} sagt=sagen/VERB[{PRES}]"
        " (ccomp (nsubj Paul/PROPN) singe=singen/VERB[VerbForm=Fin Tense=Pres Mood=Sub])"
        " (parataxis (nsubj Eva/PROPN) tanze=tanzen/VERB[VerbForm=Fin Tense=Pres Mood=Sub])",
        "ComplBareVS sagen_VS (ConjS",
    ),
    "a past subjunctive of report": (
        f"{SIE} singe=singen/VERB[VerbForm=Fin Tense=Pres Mood=Sub]"
        f" (conj {UND} (nsubj Gäste=Gast/NOUN[Number=Plur]) kämen=kommen/VERB[{SUBJ}])",
        "(TTAnt TPres ASimul) PPos (PredVP (DetCN (DetQuant IndefArt NumPl)",
    ),
    "a negative determiner before a correction": (
        "(det kein/DET) Tee/NOUN (conj (cc sondern/CCONJ) Saft/NOUN)",
        "(DetCN (DetQuant no_Quant NumSg) (UseN tee_N)) (MassNP (UseN saft_N))",
    ),
    "a negation of the first adjective alone": (
        f"{SIE} (cop {IST}) {NICHT} laut/ADJ (conj {UND} (advmod sehr/ADV) nett/ADJ)",
        "PPos (UseComp (CompAP (AdAP very_AdA (PositA nett_A))))",
    ),
    "a nominative that the treebank calls an object": (
        f"(nsubj Tee/NOUN) trinken/VERB[{PRES}] (obj wir/PRON[Person=1 Number=Plur])",
        "PredVP (UsePron we_Pron) (ComplSlash (SlashV2a trinken_V2)",
    ),
    "a verb that does not agree with the subject before it": (
        f"(nsubj {DER} Arzt/NOUN) {LACHT} (conj (punct ,/PUNCT) komme=kommen/VERB[{PRES}])",
        "PredVP (UsePron (ProDrop i_Pron)) (UseV kommen_V)",
    ),
    "a gerundive by itself": (
        f"(advmod sehr/ADV) {ZU} empfehlen/{INF}",
        "UttAP (AdAP very_AdA (PositA zu_empfehlen_A))",
    ),
    "an exclamation": ("(advmod wie/ADV) schön/ADJ", "UttAP (AdAP wie_AdA"),
    "the speaker under a modal": (
        f"(aux musste=müssen/AUX[{PAST}]) warten/{INF}",
        "ProDrop i_Pron",
    ),
    "a quantity outside the negation": (
        f"{SIE} kennt=kennen/VERB[{PRES}]"
        f" (obj (det viele=viel/DET) Lieder=Lied/NOUN[Number=Plur]) {NICHT}",
        "ComplVPS2 (MkVPS2 (TTAnt TPres ASimul) PNeg (SlashV2a kennen_V2)) (DetCN many_Det",
    ),
    "a negative object outside a duty": (
        f"{SIE} (aux muss=müssen/AUX[{PRES}]) (obj nichts/PRON) zahlen/{INF}",
        "ComplSlash (SlashVV must_VV (SlashV2a zahlen_V2)) nothing_NP",
    ),
    "a negation over alternatives": (
        f"{SIE} (aux hat=haben/AUX[{PRES}]) {NICHT} gesungen=singen/{PART}"
        f" (conj (cc oder/CCONJ) getanzt=tanzen/{PART})",
        "ConjVPS and_Conj (BaseVPS (MkVPS (TTAnt TPres AAnter) PNeg (UseV singen_V))"
        " (MkVPS (TTAnt TPres AAnter) PNeg (UseV tanzen_V)))",
    ),
    "a modal again after a correction": (
        f"{SIE} (aux will=wollen/AUX[{PRES}]) {NICHT} singen/{INF}"
        f" (conj (cc sondern/CCONJ) tanzen/{INF})",
        "PPos (ComplVV want_VV (UseV tanzen_V))",
    ),
    "a passive auxiliary that serves two clauses": (
        f"{ES} (aux {IST}) geplant=planen/{PART} (conj {UND} (nsubj:pass Rom/PROPN)"
        f" gebaut=bauen/{PART} (aux:pass worden=werden/AUX[VerbForm=Part]))",
        "(TTAnt TPres AAnter) PPos (PredVP (UsePron it_Pron) (PassV2 planen_V2))",
    ),
    "a polite imperative of the copula": (
        "(cop Seien=sein/AUX[VerbForm=Fin Mood=Imp]) (nsubj Sie/PRON[Polite=Form]) leise/ADJ",
        "UttImpPol PPos (ImpVP (UseComp",
    ),
    "a time as the predicate of a person": (
        f"{SIE} (cop war=sein/AUX[{PAST}]) (det jeden=jeder/DET) Tag/NOUN",
        "CompAdv (BareNPAdv (DetCN every_Det",
    ),
    "a plural that the treebank calls a feminine": (
        "Wünsche=Wunsch/NOUN[Number=Sing Gender=Fem]",
        "NumPl) (UseN Wunsch_N)",
    ),
    "a plural subject that the treebank calls a singular": (
        f"(nsubj (det die=der/DET) Zimmer/NOUN[Number=Sing Gender=Neut]) brauchen/VERB[{PRES}]"
        " (obj Lampen=Lampe/NOUN[Number=Plur])",
        "NumPl) (UseN zimmer_N)) (ComplSlash (SlashV2a brauchen_V2)",
    ),
    "an impersonal passive in reported speech": (
        "(advmod hier/ADV) (aux könne=können/AUX[VerbForm=Fin Tense=Pres Mood=Sub])"
        f" getanzt=tanzen/{PART} (aux:pass werden/AUX[VerbForm=Inf])",
        "ImpersCl (ComplVV can_VV",
    ),
    "ever more": (
        f"{SIE} (cop {IST}) (advmod immer/ADV) lauter=laut/ADJ[Degree=Cmp]",
        "AdAP immer_AdA (UseComparA laut_A)",
    ),
    "a conditional that conjuncts share": (
        f"{SIE} (aux hätte=haben/AUX[{SUBJ}]) gesungen=singen/{PART}"
        f" (conj {UND} getanzt=tanzen/{PART})",
        "(MkVPS (TTAnt TCond AAnter) PPos (UseV tanzen_V))",
    ),
    "never over a modal": (
        f"{SIE} (aux muss=müssen/AUX[{PRES}]) (advmod nie/ADV) warten/{INF}",
        "AdVVP nie_AdV (ComplVV must_VV",
    ),
    "a question that completes its noun": (
        f"{DER} Frage/NOUN (acl (nsubj wer/PRON[PronType=Int,Rel]) {SINGT})",
        "(EmbedQS (UseQCl",
    ),
    "a clause that completes a predicative": (
        f"{SIE} zeigt=zeigen/VERB[{PRES}] (obj {SICH}]) (xcomp bereit/ADJ)"
        f" (xcomp {ZU} singen/{INF})",
        "SentAP (PositA bereit_A) (EmbedVP",
    ),
    "becoming something": (
        f"{SIE} (cop wird=werden/AUX[{PRES}]) Chefin/NOUN",
        "ComplVA werden_VA (NominalAP",
    ),
    "having a thing done": (
        f"{SIE} lässt=lassen/VERB[{PRES}] (obj Tee/NOUN) (xcomp kochen/{INF})",
        "ComplVV lassen_VV (ComplSlash (SlashV2a kochen_V2)",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_construction(default, name):
    phrase, expected = CASES[name]
    assert expected in str(default.having(lang="de").whole(phrase))


BACKED_UP = {
    "a gapped clause before the shared verb": (
        f"{SIE} (obj Tee/NOUN) {UND} (nsubj Paul/PROPN) (obj Saft/NOUN)"
        f" trinkt=trinken/VERB[{PRES}]",
        "Paul",
    ),
    "a gapped clause as a conjunct of the object": (
        f"{SIE} trinkt=trinken/VERB[{PRES}]"
        f" (obj Tee/NOUN (conj {UND} Paul/PROPN (appos Saft/NOUN)))",
        "Paul",
    ),
    "a verb that shares a negation": (
        f"{SIE} (aux hat=haben/AUX[{PRES}]) (advmod nie/ADV) gesungen=singen/{PART}"
        f" (conj (cc oder/CCONJ) getanzt=tanzen/{PART})",
        "tanzen",
    ),
    "a correction that the negation would reach": (
        f"{SIE} trinkt=trinken/VERB[{PRES}] {NICHT} (advmod gern/ADV)"
        " (obj Tee/NOUN (conj (cc sondern/CCONJ) Saft/NOUN))",
        "saft_N",
    ),
}


@pytest.mark.parametrize("name", BACKED_UP)
def test_backup_instead_of_a_wrong_tree(default, name):
    phrase, word = BACKED_UP[name]
    result = default.having(lang="de")(phrase)
    assert word in str(result.tree)
    assert word not in str(result.core)
