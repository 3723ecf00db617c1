"""French, Italian and Spanish: each construction says what its sentence says."""

import re
from functools import cache

import pytest

import treeconv

# Short names for features, which stand after a tag: dort=dormir/VERB:pres:3s
FEATURES = {
    "pres": "VerbForm=Fin Mood=Ind Tense=Pres",
    "impf": "VerbForm=Fin Mood=Ind Tense=Imp",
    "cond": "VerbForm=Fin Mood=Cnd Tense=Pres",
    "imp": "VerbForm=Fin Mood=Imp Tense=Pres",
    "subj": "VerbForm=Fin Mood=Sub Tense=Pres",
    "inf": "VerbForm=Inf",
    "part": "VerbForm=Part Tense=Past",
    "ger": "VerbForm=Ger",
    "1s": "Person=1 Number=Sing",
    "2s": "Person=2 Number=Sing",
    "3s": "Person=3 Number=Sing",
    "1p": "Person=1 Number=Plur",
    "3p": "Person=3 Number=Plur",
    "sg": "Number=Sing",
    "pl": "Number=Plur",
    "def": "Definite=Def PronType=Art",
    "ind": "Definite=Ind PronType=Art",
    "poss": "Poss=Yes PronType=Prs",
    "refl": "Reflex=Yes Person=3 PronType=Prs",
    "rel": "PronType=Rel",
    "int": "PronType=Int",
    "neg": "Polarity=Neg",
    "fem": "Gender=Fem",
    "pass": "Voice=Pass",
}

IL, JE = "(nsubj il/PRON:3s)", "(nsubj je/PRON:1s)"
NE, PAS = "(advmod ne/ADV:neg)", "(advmod pas/ADV:neg)"
LE, UN = "(det le/DET:def)", "(det un/DET:ind)"
EST = "est=être/AUX:pres:3s"
ASK = "(punct ?/PUNCT)"

FRENCH = [
    (
        f"(mark avant/ADV) (mark que/SCONJ) {IL} {NE} parte=partir/VERB:subj",
        "avant_que_Subj … PPos",
    ),
    ("(case sans/ADP) rien/PRON", "PrepNP without_Prep something_NP"),
    ("personnes=personne/NOUN:pl", "UseN personne_N"),
    (
        f"{IL} {NE} chante=chanter/VERB:pres {PAS}",
        "PNeg (PredVP (UsePron he_Pron) (UseV chanter_V))",
    ),
    (
        f"{IL} préfère=préférer/VERB:pres (xcomp {NE} {PAS} chanter/VERB:inf)",
        "PPos (PredVP (UsePron he_Pron) (ComplVV 'préférer_VV' (NegVP (UseV chanter_V))))",
    ),
    (f"{IL} {NE} fume=fumer/VERB:pres (advmod plus/ADV)", "PNeg … (AdVVP plus_AdV (UseV fumer_V))"),
    (f"{IL} {NE} voit=voir/VERB:pres (obj rien/PRON)", "PPos … (SlashV2a voir_V2) nothing_NP"),
    (f"(nsubj (det aucun/DET) train/NOUN) {NE} part=partir/VERB:pres", "PPos … no_Quant"),
    (
        f"{IL} {NE} lit=lire/VERB:pres (obj (advmod que/ADV:neg) {LE} journal/NOUN)",
        "PPos … (PredetNP only_Predet",
    ),
    (f"{IL} va=aller/VERB:pres (xcomp chanter/VERB:inf)", "TFut … (UseV chanter_V)"),
    (
        f"{IL} vient=venir/VERB:pres (xcomp (mark de/ADP) chanter/VERB:inf)",
        "ComplVV venir_de_VV (UseV chanter_V)",
    ),
    (
        f"{IL} (aux:tense aurait=avoir/AUX:cond) pu=pouvoir/VERB:part"
        " (xcomp (aux:pass être/AUX:inf) vendu=vendre/VERB:part)",
        "(TTAnt TCond AAnter) … (ComplVV can_VV (PassV2 vendre_V2))",
    ),
    (
        "(expl:subj il/PRON:3s) faut=falloir/VERB:pres (xcomp partir/VERB:inf)",
        "GenericCl (ComplVV must_VV (UseV partir_V))",
    ),
    (
        f"{JE} (expl:pv me=moi/PRON[Reflex=Yes]) souviens=souvenir/VERB:pres"
        " (obl:arg (case de/ADP) Lyon/PROPN)",
        "SlashV2a souvenir_se_de_V2",
    ),
    (
        f"{JE} (iobj lui/PRON:3s) prête=prêter/VERB:pres (obj (det du/DET:ind) sel/NOUN)",
        "(Slash2V3 'prêter_V3' (UsePron he_Pron)) (MassNP (UseN sel_N))",
    ),
    (f"{JE} (obl:mod y/PRON) dors=dormir/VERB:pres", "AdvVP (UseV dormir_V) there_Adv"),
    ("(det vos=son/DET:poss) amis=ami/NOUN:pl", "DetQuant (PossPron youPl_Pron) NumPl"),
    (
        f"{IL} a=avoir/VERB:pres (obj beaucoup/ADV (obl:arg (case de/ADP) amis=ami/NOUN:pl))",
        "(SlashV2a have_V2) (DetCN many_Det (UseN ami_N))",
    ),
    (
        "plus/ADV (obl:arg (case de/ADP) (nummod dix/NUM) ans=an/NOUN:pl)",
        "NumCard (AdNum (AdnCAdv more_CAdv) (NumNumeral",
    ),
    (
        f"(expl:subj il/PRON:3s) {NE} (expl:comp y/PRON) avait=avoir/VERB:impf {PAS}"
        " (obj (det de=un/DET:ind) pont/NOUN)",
        "(TTAnt TPast ASimul) PNeg (ExistNP",
    ),
    (
        f"{IL} (cop {EST}) (advmod plus/ADV (obj (case que/SCONJ) moi/PRON:1s)) fort/ADJ",
        "ComparA fort_A (UsePron i_Pron)",
    ),
    (
        f"{LE} pont/NOUN (amod {LE} (advmod plus/ADV) haut/ADJ)",
        "DetCN (DetQuantOrd DefArt NumSg (OrdSuperl haut_A)) (UseN pont_N)",
    ),
    (
        f"{LE} pont/NOUN (acl:relcl (nsubj"
        f" (nmod dont/PRON:rel) {LE} toit/NOUN) brûle=brûler/VERB:pres)",
        "RelVP (GenRP NumSg (UseN toit_N))",
    ),
    (
        f"{LE} pont/NOUN (acl:relcl (obj que/PRON:rel) {JE} veux=vouloir/VERB:pres"
        f" (xcomp voir/VERB:inf))",
        "SlashVV want_VV (SlashV2a voir_V2)",
    ),
    (
        f"{JE} demande=demander/VERB:pres (ccomp (mark si/SCONJ) {IL} dort=dormir/VERB:pres)",
        "ComplVQ demander_VQ (UseQCl (TTAnt TPres ASimul) PPos (QuestCl",
    ),
    (
        f"{JE} sais=savoir/VERB:pres (ccomp (advmod où/ADV:int) {IL} dort=dormir/VERB:pres)",
        "ComplVQ savoir_VQ … (QuestIAdv where_IAdv",
    ),
    (
        f"{JE} cours=courir/VERB:pres (advmod afin/ADV (ccomp (mark de/ADP) gagner/VERB:inf))",
        "InOrderToVP (UseV gagner_V)",
    ),
    (
        f"{JE} pars=partir/VERB:pres (advcl (mark sans/ADP) payer/VERB:inf)",
        "WithoutVP (UseV payer_V)",
    ),
    (
        f"{JE} pars=partir/VERB:pres (advcl"
        f" (mark en/ADP) riant=rire/VERB[VerbForm=Part Tense=Pres])",
        "GerundAdv (UseV rire_V)",
    ),
    ("(nsubj on/PRON) chante=chanter/VERB:pres", "GenericCl (UseV chanter_V)"),
    ("chantons=chanter/VERB:imp:1p", "ImpPl1 (UseV chanter_V)"),
    (
        f"(obj que/PRON:int) veux=vouloir/VERB:pres (nsubj -tu=toi/PRON:2s) {ASK}",
        "QuestSlash whatSg_IP (SlashVP (UsePron youSg_Pron)",
    ),
    (f"quel/ADJ:int (cop {EST}) (nsubj {LE} prix/NOUN) {ASK}", "QuestIComp (CompIP"),
    (
        "(nummod quatre-vingt-douze/NUM) ponts=pont/NOUN:pl",
        "pot1plus n9 (pot0 n2)",
    ),
    (
        f"{IL} (aux:caus fait=faire/AUX:pres) rire/VERB:inf (obj:agent Anne/PROPN)",
        "SlashV2V faire_V2V (UseV rire_V)",
    ),
    (
        f"(nsubj:pass {LE} verre/NOUN) (expl:pass se/PRON:refl) brise=briser/VERB:pres",
        "UseV briser_se_V",
    ),
    (f"{IL} (obj se/PRON:refl) retire=retirer/VERB:pres", "UseV retirer_se_V"),
    (f"{IL} (obj se/PRON:refl) lave=laver/VERB:pres:3s", "ReflVP (SlashV2a laver_V2)"),
    ("(nsubj ils/PRON:3p) (obj se/PRON:refl) voient=voir/VERB:pres:3p", "UseV voir_se_V"),
    (f"(amod seul/ADJ) {LE} roi/NOUN", "PredetNP only_Predet (DetCN"),
    (f"{LE} (amod seul/ADJ) roi/NOUN", "PositA seul_A"),
    (f"{LE} (amod meilleur/ADJ) pain/NOUN", "OrdSuperl good_A"),
    (f"{IL} naît=naître/VERB:pres (obl:arg (case à/ADP) Lyon/PROPN)", "PrepNP 'à_Prep'"),
    (f"{IL} vit=vivre/VERB:pres (obl:arg (case de/ADP) pain/NOUN)", "PrepNP de_Prep"),
    (f"{IL} passe=passer/VERB:pres (obl:arg (case par/ADP) Lyon/PROPN)", "PrepNP par_Prep"),
    ("(case de/ADP) Lyon/PROPN (nmod (case vers/ADP) 1900/NUM)", "PrepNP possess_Prep"),
    (
        f"{IL} rit=rire/VERB:pres (obl (case en/ADP) dépit/NOUN (nmod (case de/ADP) Paul/PROPN))",
        "PrepNP 'en_dépit_de_Prep'",
    ),
    (f"(obl (case en/ADP) revanche/NOUN) {IL} rit=rire/VERB:pres", "AdvS en_revanche_Adv"),
    (
        f"{IL} rit=rire/VERB:pres (obl (case jusque/ADP) (case à/ADP) ce/PRON"
        f" (acl (mark que/SCONJ) {JE} {NE} parte=partir/VERB:subj))",
        "SubjS 'jusque_à_ce_que_Subj' (UseCl (TTAnt TPres ASimul) PPos",
    ),
    (
        f"{IL} rit=rire/VERB:pres (parataxis ce/PRON (acl:relcl"
        " (nsubj qui/PRON:rel) aide=aider/VERB:pres))",
        "RelS (UseCl … rire_V … (RelVP IdRP (UseV aider_V))",
    ),
    (
        "(nsubj elle/PRON:3s:fem) voit=voir/VERB:pres (obj (det son/DET:poss) chat/NOUN)",
        "PossPron she_Pron",
    ),
    (f"{JE} (obj le=lui/PRON:3s) sais=savoir/VERB:pres", "savoir_V2) (UsePron it_Pron)"),
    (
        "(nsubj ils/PRON:3p) dorment=dormir/VERB:pres (obl tous=tout/PRON)",
        "PredetNP all_Predet (UsePron they_Pron)",
    ),
    (
        f"{IL} (aux:tense a=avoir/AUX:pres) ri=rire/VERB:part"
        " (conj (cc et/CCONJ) chanté=chanter/VERB:part:pass)",
        "AAnter) PPos (UseV chanter_V)",
    ),
    (
        f"{IL} lave=laver/VERB:pres (conj"
        f" (cc et/CCONJ) range=ranger/VERB:pres (obj {LE} bol/NOUN))",
        "ComplVPS2 (ConjVPS2 and_Conj",
    ),
    (
        f"(obl (case en/ADP) 1990/NUM) {IL} part=partir/VERB:pres"
        " (conj (cc et/CCONJ) rentre=rentrer/VERB:pres (obl (case en/ADP) 1992/NUM))",
        'PredVPS … (AdvVP (UseV partir_V) … "1990" … (AdvVP (UseV rentrer_V) … "1992"',
    ),
    (
        f"{IL} {NE} dort=dormir/VERB:pres (advmod probablement/ADV) {PAS}",
        "AdvS probablement_Adv (UseCl (TTAnt TPres ASimul) PNeg",
    ),
    (
        f"{IL} {NE} sort=sortir/VERB:pres {PAS} (advcl (mark si/SCONJ) {JE} dors=dormir/VERB:pres)",
        "SSubjS (UseCl (TTAnt TPres ASimul) PNeg … if_Subj",
    ),
    (
        f"{IL} préfère=préférer/VERB:pres (xcomp {NE} {PAS} dormir/VERB:inf (advmod ici/ADV))",
        "NegVP (AdvVP (UseV dormir_V) here_Adv)",
    ),
    (
        f"{IL} part=partir/VERB:pres (obl (nmod"
        " (nummod deux/NUM) jours=jour/NOUN:pl) (case après/ADP) Noël/PROPN)",
        "MeasureAdv … jour_N)) (PrepNP after_Prep",
    ),
    (
        f"{IL} rit=rire/VERB:pres (conj"
        f" (cc mais/CCONJ) dort=dormir/VERB:pres (nsubj -il=lui/PRON:3s)) {ASK}",
        "(UttS (UseCl … rire_V … (UttQS … dormir_V",
    ),
    ("(mark que/SCONJ) (nsubj Paul/PROPN) vienne=venir/VERB:subj", "ImpP3 … (UseV venir_V)"),
    (
        f"(expl:subj il/PRON) {NE} existe=exister/VERB:pres {PAS} (nsubj {UN} remède/NOUN)",
        "PNeg (ExistNP",
    ),
    (
        f"{IL} (cop {EST}) célèbre/ADJ (advcl (mark pour/ADP)"
        " (aux:tense avoir/AUX:inf) ri=rire/VERB:part)",
        "PrepNP for_Prep (GerundNP (PerfectVP",
    ),
    (
        f"{IL} {NE} sort=sortir/VERB:pres"
        f" (advcl (advmod que/ADV) (mark si/SCONJ) {JE} dors=dormir/VERB:pres)",
        "PPos (PredVP (UsePron he_Pron) … AdAdv seulement_AdA (SubjS if_Subj",
    ),
    (
        f"(expl:subj c'=ce/PRON) (cop {EST}) (advmod donc/ADV) Paul/PROPN"
        " (advcl:cleft (nsubj qui/PRON:rel) rit=rire/VERB:pres)",
        "AdvS donc_Adv … CleftNP",
    ),
    (
        f"heureusement/ADV (ccomp (mark que/SCONJ) {IL} dort=dormir/VERB:pres)",
        "AdvS heureusement_Adv",
    ),
    (f"{UN} pain/NOUN (acl (mark à/ADP) vendre/VERB:inf)", "PrepNP 'à_Prep' (GerundNP"),
    (
        f"{IL} {NE} vit=vivre/VERB:pres {PAS} (obl (case à/ADP) Lyon/PROPN (conj (cc"
        " mais/CCONJ) (case à/ADP) Nice/PROPN))",
        "PPos … (ConjAdv but_Conj (BaseAdv (AdAdv not_AdA",
    ),
    (
        f"{IL} {NE} sort=sortir/VERB:pres {PAS} (obl (case malgré/ADP) Paul/PROPN)",
        "AdvS (PrepNP 'malgré_Prep' … PNeg",
    ),
    (
        f"{IL} {NE} dort=dormir/VERB:pres {PAS} (advmod non/ADV:neg (fixed plus/ADV))",
        "PNeg … non_plus_Adv",
    ),
    (
        f"(nsubj {PAS} {UN} chat/NOUN) {NE} dort=dormir/VERB:pres",
        "PPos (PredVP (PredetNP not_Predet",
    ),
    (
        f"{IL} {NE} fait=faire/VERB:pres (advmod que/ADV) (xcomp rire/VERB:inf)",
        "PPos … seulement_Adv",
    ),
    (
        f"{NE} pleure=pleurer/VERB:imp {PAS} (conj (cc et/CCONJ) viens=venir/VERB:imp)",
        "PNeg (ImpVP (UseV pleurer_V))) (UttImpSg PPos",
    ),
    (
        f"{IL} rit=rire/VERB:pres (advcl (mark comme/SCONJ) (mark si/SCONJ) {JE}"
        " dormais=dormir/VERB:impf)",
        "SubjS comme_si_Subj",
    ),
    (
        f"{IL} a=avoir/VERB:pres (obl (case pour/ADP) but/NOUN) (xcomp (mark de/ADP)"
        " plaire/VERB:inf)",
        "ComplVV avoir_pour_but_VV",
    ),
    (
        f"roi/NOUN (acl:relcl (obj que/PRON:rel) {IL} oblige=obliger/VERB:pres (xcomp (mark"
        " à/ADP) fuir/VERB:inf))",
        "SlashV2V obliger_V2V (UseV fuir_V)",
    ),
    (
        "(obj combien/ADV:int (obl (case de/ADP) livres=livre/NOUN:pl)) lit=lire/VERB:pres"
        f" (nsubj -il=lui/PRON:3s) {ASK}",
        "QuestSlash (IdetCN how8many_IDet",
    ),
    (
        f"(nsubj:pass il/PRON:3s) (aux:pass {EST}) parti=partir/VERB:part:pass",
        "(TTAnt TPres AAnter) … (UseV partir_V)",
    ),
    (
        "écrit=écrire/VERB:part (obl (case en/ADP) vers/NOUN (nmod (case par/ADP) Paul/PROPN))",
        "PrepNP by8agent_Prep",
    ),
    (
        "(nsubj il/PRON:3s) (aux:pass serait=être/AUX:cond) jugé=juger/VERB:part (conj"
        " (cc et/CCONJ) puni=punir/VERB:part)",
        "ConjVPS … TCond … juger_V2 … TCond … punir_V2",
    ),
    (
        "rôle/NOUN (acl:relcl (obj qu'=que/PRON:rel) (expl:subj il/PRON) faut=falloir/VERB:pres"
        " (xcomp jouer/VERB:inf))",
        "RelSlash IdRP … SlashVV must_VV (SlashV2a jouer_V2)",
    ),
    (
        "(obj que/PRON:int) manque=manquer/VERB:pres (expl:subj -t-il=lui/PRON) (punct ?/PUNCT)",
        "QuestVP whatSg_IP (UseV manquer_V)",
    ),
    (
        "Qu'=que/PRON:int (cop est=être/AUX:pres) (nsubj -ce=ce/PRON) (dislocated"
        " (mark que/SCONJ) (det le/DET:def) jazz/NOUN) (punct ?/PUNCT)",
        "QuestIComp (CompIP whatSg_IP) … jazz_N",
    ),
    (
        "vins=vin/NOUN:pl (amod secs=sec/ADJ (conj (cc ou/CCONJ) (case de/ADP) Loire/PROPN))",
        "ConjAdv or_Conj … sec_A … Loire",
    ),
    (
        "(nsubj il/PRON:3s) (iobj me=moi/PRON:1s) semble=sembler/VERB:pres (xcomp las/ADJ)",
        "ComplVA sembler_VA … PrepNP to_Prep (UsePron i_Pron)",
    ),
    (
        f"(nsubj:outer {LE} rêve/NOUN) (cop serait=être/AUX:cond) (mark de/ADP) voler/VERB:inf",
        "TCond … CompVP ASimul PPos (UseV voler_V)",
    ),
    (f"{IL} {NE} rit=rire/VERB:pres (advmod (advmod même/ADV) pas/ADV:neg)", "AdvS … PNeg"),
    (
        f"{IL} continue=continuer/VERB:pres (advmod avant/ADV (xcomp (mark de/ADP) rire/VERB:inf))",
        "PrepNP before_Prep (GerundNP (UseV rire_V))",
    ),
]

NON = "(advmod non/ADV)"
ITALIAN = [
    ("Roma/PROPN (punct ,/PUNCT) (nmod (det la=il/DET:def) capitale/NOUN)", "ApposNP"),
    (
        "(obl (nummod due/NUM) anni=anno/NOUN:pl (advmod fa/ADV)) canto=cantare/VERB:pres:1s",
        "MeasureAdv … fa_Adv",
    ),
    (
        "(aux è=essere/AUX:pres:3s) visto=vedere/VERB:part (obl:agent (case da/ADP) Ugo/PROPN)",
        "ASimul … PassAgentVPSlash",
    ),
    (
        f"{NON} canto=cantare/VERB:pres:1s",
        "PNeg (PredVP (UsePron (ProDrop i_Pron)) (UseV cantare_V))",
    ),
    (f"{NON} vedo=vedere/VERB:pres:1s (obj nessuno/PRON)", "PPos … nobody_NP"),
    (f"{NON} canto=cantare/VERB:pres:1s (advmod mai/ADV)", "PNeg … (AdVVP mai_AdV"),
    (f"{NON} cantare/VERB:inf (punct !/PUNCT)", "UttImpSg PNeg (ImpVP (UseV cantare_V))"),
    (
        "(aux ha=avere/AUX:pres:3s) (aux dovuto=dovere/AUX:part) cantare/VERB:inf",
        "(TTAnt TPres AAnter) … (ComplVV must_VV (UseV cantare_V))",
    ),
    (
        "(aux può=potere/AUX:pres:3s) (aux:pass essere/AUX:inf) venduto=vendere/VERB:part",
        "(TTAnt TPres ASimul) … (ComplVV can_VV (PassV2 vendere_V2))",
    ),
    ("(aux:pass va=andare/AUX:pres:3s) lavato=lavare/VERB:part", "ComplVV must_VV (PassVPSlash"),
    ("(aux stanno=stare/AUX:pres:3p) cantando=cantare/VERB:ger", "they_Pron … (ProgrVP"),
    (
        "(det il/DET:def) (det:poss nostro/DET:poss) gatto/NOUN",
        "DetCN (DetQuant (PossPron we_Pron) NumSg) (UseN gatto_N)",
    ),
    (
        "(det un=uno/DET:ind) (det:poss mio/DET:poss) amico/NOUN",
        "DetCN (DetQuant IndefArt NumSg) (PossNP (UseN amico_N) (UsePron i_Pron))",
    ),
    ("(expl ci/PRON) sono=essere/VERB:pres:3p (nsubj gatti=gatto/NOUN:pl)", "ExistNP"),
    ("(expl mi/PRON:1s) pento=pentire/VERB:pres:1s", "(ProDrop i_Pron)) (UseV pentire_si_V)"),
    ("(expl:impers si/PRON) canta=cantare/VERB:pres:3s", "GenericCl (UseV cantare_V)"),
    ("(expl:pass si/PRON) vende=vendere/VERB:pres:3s (nsubj:pass pane/NOUN)", "PassVPSlash"),
    ("(advmod più/ADV) alto/ADJ (obl (case di/ADP) te/PRON:2s)", "ComparA alto_A"),
    ("altissimo=alto/ADJ[Degree=Abs]", "AdAP very_AdA (PositA alto_A)"),
    ("(nummod duecentoventuno/NUM) gatti=gatto/NOUN:pl", "pot2plus (pot0 n2) (pot1plus n2 pot01)"),
    (
        "casa/NOUN (acl:relcl (obl (case in/ADP)"
        " (det la=il/DET:def) quale/PRON:rel) vivo=vivere/VERB:pres:1s)",
        "PiedPipingRelSlash IdRP … in_Prep",
    ),
    (
        "(aux può=potere/AUX:pres:3s) (advmod non/ADV:neg) fumare/VERB:inf",
        "PPos … (ComplVV can_VV (NegVP",
    ),
    (
        "(nsubj Ugo/PROPN) (advmod forse/ADV) (advmod non/ADV:neg) dorme=dormire/VERB:pres",
        "AdvS forse_Adv … PNeg",
    ),
    (
        "(nsubj tutti=tutto/PRON:pl) cantiamo=cantare/VERB:pres:1p",
        "PredetNP all_Predet (UsePron (ProDrop we_Pron))",
    ),
    (
        "(advmod non/ADV:neg) ha=avere/VERB:pres:3s (obj (advmod che/ADV) pane/NOUN)",
        "PPos … PredetNP only_Predet",
    ),
    (
        "parto=partire/VERB:pres:1s (obl (case fra/ADP) (nummod due/NUM) giorni=giorno/NOUN:pl)",
        "PrepNP tra_Prep",
    ),
    (
        "(cop sono=essere/AUX:pres:3p) stanco/ADJ:sg",
        "ProDrop i_Pron",
    ),
    (
        "(obj lo/PRON:3s) fa=fare/VERB:pres (xcomp arrestare/VERB:inf)",
        "ComplVV fare_VV (ComplSlash (SlashV2a arrestare_V2)",
    ),
    (
        "paga=pagare/VERB:pres (advcl (mark per/ADP)"
        " (aux aver=avere/AUX:inf) mentito=mentire/VERB:part)",
        "PrepNP for_Prep (GerundNP (PerfectVP",
    ),
    (
        "resto=restare/VERB:pres:1s (advcl visto=vedere/VERB:part (ccomp"
        " (mark che/SCONJ) piove=piovere/VERB:pres))",
        "SubjS visto_che_Subj",
    ),
    (
        "(cop è=essere/AUX:pres) Ugo/PROPN (acl:relcl (nsubj che/PRON:rel) paga=pagare/VERB:pres)",
        "CleftNP … Ugo",
    ),
    (
        "(advmod come/ADV:int) (advmod mai/ADV) ride=ridere/VERB:pres (punct ?/PUNCT)",
        "QuestIAdv why_IAdv",
    ),
    (
        "promette=promettere/VERB:pres (obl (case a/ADP) Ugo/PROPN) (xcomp"
        " (mark di/ADP) pagare/VERB:inf)",
        "ComplVV promettere_VV",
    ),
]

NO = "(advmod no/ADV:neg)"
SPANISH = [
    ("(advmod tampoco/ADV:neg) canto=cantar/VERB:pres:1s", "PPos … tampoco_Ad"),
    (
        "canto=cantar/VERB:pres:1s (conj (cc y/CCONJ) bailas=bailar/VERB:pres:2s)",
        "ConjS and_Conj … (ProDrop i_Pron) … (ProDrop youSg_Pron)",
    ),
    (
        "(obj nos=yo/PRON:1p) vuelve=volver/VERB:pres:3s (xcomp (mark a/ADP) llamar/VERB:inf)",
        "ComplVV volver_a_VV (ComplSlash (SlashV2a llamar_V2) (UsePron we_Pron))",
    ),
    (f"{NO} veo=ver/VERB:pres:1s (obj nada/PRON)", "PPos … nothing_NP"),
    (f"{NO} canto=cantar/VERB:pres:1s (advmod nunca/ADV)", "PPos … nunca_Ad"),
    (f"{NO} cantes=cantar/VERB:subj:2s", "UttImpSg PNeg (ImpVP (UseV cantar_V))"),
    (
        "vamos=ir/VERB:pres:1p (xcomp (mark a/ADP) cantar/VERB:inf)",
        "TFut … we_Pron)) (UseV cantar_V)",
    ),
    ("tengo=tener/VERB:pres:1s (xcomp (mark que/SCONJ) cantar/VERB:inf)", "ComplVV must_VV"),
    (
        "hay=haber/VERB:pres:3s (xcomp (mark que/SCONJ) cantar/VERB:inf)",
        "GenericCl (ComplVV must_VV",
    ),
    ("hay=haber/VERB:pres:3s (obj gatos=gato/NOUN:pl)", "ExistNP"),
    ("veo=ver/VERB:pres:1s (obj (case a/ADP) Ana/PROPN)", "(SlashV2a ver_V2) (UsePN"),
    (
        "(obl:arg le=él/PRON:3s) doy=dar/VERB:pres:1s (obj pan/NOUN) (obl:arg"
        " (case a/ADP) Ana/PROPN)",
        'Slash2V3 dar_V3 (UsePN (SymbPN (MkSymb "Ana")))',
    ),
    (
        "(obj (case a/ADP) Ana/PROPN) (obj la=él/PRON:3s) veo=ver/VERB:pres:1s",
        "(SlashV2a ver_V2) (UsePN",
    ),
    ("gato/NOUN:sg (acl:relcl (mark que/SCONJ) canta=cantar/VERB:pres:3s)", "RelVP IdRP"),
    ("gato/NOUN:sg (acl:relcl (mark que/SCONJ) veo=ver/VERB:pres:1s)", "RelSlash IdRP"),
    (
        "gato/NOUN (acl:relcl (nsubj"
        " (det cuyo/DET[Poss=Yes PronType=Rel]) amo/NOUN) canta=cantar/VERB:pres:3s)",
        "GenRP NumSg (UseN amo_N)",
    ),
    ("canto=cantar/VERB:pres:1s (advcl (mark para/ADP) vivir/VERB:inf)", "InOrderToVP"),
    (
        "canto=cantar/VERB:pres:1s (advcl (mark a/ADP) (det el/DET:def) salir/VERB:inf)",
        "PrepNP a_el_Prep (GerundNP (UseV salir_V))",
    ),
    ("(advmod tan=tanto/ADV) alto/ADJ (nmod (case como/ADP) yo/PRON:1s)", "CAdvAP as_CAdv"),
    ("(nummod quinientos/NUM) gatos=gato/NOUN:pl", "pot2 (pot0 n5)"),
    (
        "ataca=atacar/VERB:pres:3s (obl:arg (case a/ADP) Ana/PROPN)",
        "ComplSlash (SlashV2a atacar_V2)",
    ),
    (
        "existen=existir/VERB:pres:3p (obj casas=casa/NOUN:pl)",
        "(UseN casa_N)) (UseV existir_V)",
    ),
    (
        "(expl:pv se/PRON:refl) busca=buscar/VERB:pres:3s (obj casa/NOUN)",
        "GenericCl (ComplSlash (SlashV2a buscar_V2)",
    ),
    (
        "(nsubj (det ese/DET) año/NOUN) volvió=volver/VERB:pres:3s",
        "AdvS (BareNPAdv … ProDrop",
    ),
    (
        "vino=venir/VERB:pres:3s (advcl hace=hacer/VERB:pres (obj (nummod dos/NUM)"
        " años=año/NOUN:pl))",
        "PrepNP hace_Prep",
    ),
    (
        "cantamos=cantar/VERB:ger",
        "UseCl … ProDrop we_Pron",
    ),
    (
        "(nsubj (det el/DET:def) pan/NOUN) (expl:pv se/PRON:refl) vende=vender/VERB:pres",
        "PassVPSlash (SlashV2a vender_V2)",
    ),
    (
        "(expl:pv se/PRON:refl) cree=creer/VERB:pres:3s (ccomp"
        " (mark que/SCONJ) miente=mentir/VERB:pres)",
        "GenericCl (ComplVS creer_VS",
    ),
    (
        "(expl:pv se=él/PRON:refl) (obj lo=él/PRON:3s) doy=dar/VERB:pres:1s",
        "ProDrop i_Pron … Slash2V3 dar_V3",
    ),
    (
        "(obl:arg nos=yo/PRON:1p) saludan=saludar/VERB:pres:3p",
        "ComplSlash (SlashV2a saludar_V2) (UsePron we_Pron)",
    ),
    (
        "(obl:arg me=yo/PRON:1s) gustaría=gustar/VERB:cond:3s (xcomp nadar/VERB:inf)",
        "PredSCVP (EmbedVP (UseV nadar_V))",
    ),
    (
        "(advmod no/ADV:neg) tiene=tener/VERB:pres (xcomp (mark que/SCONJ) pagar/VERB:inf)",
        "PNeg … ComplVV tener_que_VV",
    ),
    (
        "(advmod no/ADV:neg) fumen=fumar/VERB:subj:3p",
        "UttImpPl PNeg",
    ),
    (
        "(nmod tanto/PRON (dep como/CCONJ (nmod Ana/PROPN))) Luis/PROPN",
        "ConjNP both7and_DConj … Luis … Ana",
    ),
    (
        "sale=salir/VERB:pres (advcl (mark si/SCONJ) (advmod bien/ADV) nieva=nevar/VERB:pres)",
        "SubjS although_Subj",
    ),
    (
        "leo=leer/VERB:pres:1s (conj (cc y/CCONJ) cantaba=cantar/VERB:impf:3s)",
        "PredVPS (UsePron (ProDrop i_Pron))",
    ),
    ("(nsubj (det el/DET:def) acto/NOUN) tiene=tener/VERB:pres (obj lugar/NOUN)", "tener_lugar_V"),
    ("lo=él/PRON (amod (advmod más/ADV) hondo/ADJ)", "OrdSuperl hondo_A"),
    ("aprende=aprender/VERB:pres (mark a/ADP) (xcomp nadar/VERB:inf)", "UttS … aprender_VV"),
    ("(det el/DET:def) hermano/NOUN (amod mayor/ADJ[Degree=Cmp])", "UseComparA grande_A"),
    ("(nsubj algunos=alguno/PRON:pl) nadan=nadar/VERB:pres:3p", "DetNP somePl_Det"),
    (
        "hace=hacer/VERB:pres (xcomp caer/VERB:inf (obj Ana/PROPN))",
        "SlashV2V hacer_V2V (UseV caer_V)",
    ),
    ("(aux iba=ir/AUX:impf:3s) (mark a/ADP) nadar/VERB:inf", "TPast … ComplVV ir_a_VV"),
]


def spelled_out(phrase):
    def features(found):
        return f"{found[1]}[{' '.join(FEATURES[name] for name in found[2].split(':')[1:])}]"

    return re.sub(r"(/[A-Z]+)((?::\w+)+)", features, phrase)


CASES = {"fr": FRENCH, "it": ITALIAN, "es": SPANISH}


@cache
def converted(lang):
    """All of a language's phrases in one run, since reading the rules takes longest."""
    phrases = [phrase for phrase, _ in CASES[lang]]
    trees = [treeconv.parse_phrase(spelled_out(phrase)) for phrase in phrases]
    return dict(zip(phrases, treeconv.convert("ud", "gf", trees, lang=lang), strict=True))


@pytest.mark.parametrize(
    ("lang", "phrase", "expected"), [(lang, *case) for lang in CASES for case in CASES[lang]]
)
def test_every_word_is_in_the_expected_tree(lang, phrase, expected):
    """In `expected`, "…" stands for any part of the tree."""
    record = converted(lang)[phrase].tree
    assert re.search(".*".join(map(re.escape, expected.split(" … "))), str(record.core))
    assert len(record.interpreted) == len(record.words)


def french(phrase):
    tree = treeconv.parse_phrase(spelled_out(phrase))
    return next(iter(treeconv.convert("ud", "gf", [tree], lang="fr"))).tree


def test_words_after_a_colon_are_quoted():
    said = french(f"{IL} dit=dire/VERB:pres (parataxis (punct :/PUNCT) {JE} pars=partir/VERB:pres)")
    assert "ComplDirectVS dire_VS" in str(said.core)


def test_a_gapped_object_is_no_subject():
    seen = french(
        f"{IL} voit=voir/VERB:pres (obj Lyon/PROPN)"
        " (conj (cc et/CCONJ) Nice/PROPN (orphan (case en/ADP) mai/NOUN))"
    )
    assert "Nice" in str(seen.tree)
    assert "Nice" not in str(seen.core)
