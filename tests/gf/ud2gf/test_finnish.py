"""The Finnish layer: each construction, and the functions that say what it says."""

import pytest

PRES = "VerbForm=Fin Tense=Pres"
PAST = "VerbForm=Fin Tense=Past"
MINA = "Person=1 Number=Sing"
THIRD = "Person=3 Number=Sing"
ON = f"on=olla/AUX[{PRES} Person=3]"
EI = "(aux ei/AUX[VerbForm=Fin Polarity=Neg Person=3])"
MAAN = "VerbForm=Inf InfForm=3 Case=Ill"
AINO = "(nsubj Aino/PROPN[Case=Nom])"

CASES = {
    "a place as the predicate of a subordinate clause": (
        f"(mark koska/SCONJ) {AINO} (cop {ON}) saunassa=sauna/NOUN[Case=Ine]",
        "CompAdv (PrepNP in_Prep (MassNP (UseN sauna_N)))",
    ),
    "generic subject": (
        f"saa=saada/VERB[{PRES} Person=3 Number=Sing] (xcomp laulaa/VERB[VerbForm=Inf])",
        "GenericCl (ComplVV saada_VV (UseV laulaa_V))",
    ),
    "gapping": (
        f"{AINO} söi=syödä/VERB[{PAST}] (obj kalaa=kala/NOUN[Case=Par])"
        " (conj (cc ja/CCONJ) Eino/PROPN (orphan puuroa=puuro/NOUN[Case=Par]))",
        '(GappedS (UsePN (SymbPN (MkSymb "Eino"))) (CompNP (MassNP (UseN puuro_N))))',
    ),
    "date": (
        "3./ADJ[NumType=Ord] (flat elokuuta=elokuu/NOUN[Case=Par])",
        "(AdjOrd (OrdDigits (IDig D_3))) (UseN elokuu_N)",
    ),
    "perfect over a modal": (
        f"{AINO} {EI} (aux olisi=olla/AUX[VerbForm=Fin Mood=Cnd])"
        " (aux voinut=voida/AUX[VerbForm=Part PartForm=Past]) uida/VERB[VerbForm=Inf]",
        "(TTAnt TCond AAnter) PNeg",
    ),
    "impersonal necessive": (
        f"(aux:pass {ON}) soudettava=soutaa/VERB[VerbForm=Part PartForm=Pres Voice=Pass Case=Nom]",
        "GenericCl (ComplVV must_VV (UseV soutaa_V))",
    ),
    "an impersonal conjunct shares no subject": (
        f"{AINO} soitti=soittaa/VERB[{PAST} Person=3]"
        f" (conj (cc ja/CCONJ) tanssittiin=tanssia/VERB[{PAST} Voice=Pass])",
        "GenericCl (UseV tanssia_V)",
    ),
    "owner in a relative clause": (
        f"mies/NOUN (acl:relcl jolla=joka/PRON[PronType=Rel Case=Ade] (cop:own {ON})"
        " (nsubj:cop vene/NOUN))",
        "RelVP IdRP (ComplSlash (SlashV2a have_V2) (MassNP (UseN vene_N)))",
    ),
    "existential": (
        f"(amod isossa=iso/ADJ[Case=Ine]) kupissa=kuppi/NOUN[Case=Ine] (cop {ON})"
        " (nsubj:cop teetä=tee/NOUN[Case=Par])",
        "ExistNPAdv (MassNP (UseN tee_N))"
        " (PrepNP in_Prep (MassNP (AdjCN (PositA iso_A) (UseN kuppi_N))))",
    ),
    "conjuncts in two cases": (
        "talossa=talo/NOUN[Case=Ine] (conj (cc ja/CCONJ) pihalla=piha/NOUN[Case=Ade])",
        "(PrepNP in_Prep (MassNP (UseN talo_N))) (PrepNP on_Prep (MassNP (UseN piha_N)))",
    ),
    "nobody": (
        f"(nsubj kukaan/PRON) {EI} laula=laulaa/VERB[{PRES} Connegative=Yes]",
        "PPos (PredVP nobody_NP (UseV laulaa_V))",
    ),
    "temporal form with a subject": (
        "(advcl (nsubj sateen=sade/NOUN[Case=Gen])"
        " loputtua=loppua/VERB[VerbForm=Part PartForm=Past Voice=Pass Case=Par])"
        f" uin=uida/VERB[{PAST} {MINA}]",
        "SubjS when_Subj (UseCl (TTAnt TPast AAnter) PPos (PredVP (MassNP (UseN sade_N))",
    ),
    "report": (
        f"kuulen=kuulla/VERB[{PRES} {MINA}] (xcomp:ds (nsubj linnun=lintu/NOUN[Case=Gen])"
        " laulavan=laulaa/VERB[VerbForm=Part PartForm=Pres Voice=Act Case=Gen])",
        "kuulla_VS (UseCl (TTAnt TPres ASimul) PPos (PredVP (MassNP (UseN lintu_N))",
    ),
    "means": (
        f"opin=oppia/VERB[{PRES} {MINA}]"
        " (advcl lukemalla=lukea/VERB[VerbForm=Inf InfForm=3 Case=Ade])",
        "ByVP (UseV lukea_V)",
    ),
    "postposition with a suffix": (
        f"{AINO} ui=uida/VERB[{PRES}]"
        " (advmod kanssamme=kanssa/ADV[Person[psor]=1 Number[psor]=Plur])",
        "PrepNP with_Prep (UsePron (ProDrop we_Pron))",
    ),
    "clitic": ("kalakin=kala/NOUN[Clitic=Kin]", "PredetNP 'myös_Predet' (MassNP (UseN kala_N))"),
    "embedded question": (
        f"kysyn=kysyä/VERB[{PRES} {MINA}] (ccomp uiko=uida/VERB[{PRES} Clitic=Ko] {AINO})",
        "ComplVQ 'kysyä_VQ' (UseQCl",
    ),
    "number word": (
        "(nummod neljätoista=neljä#toista/NUM) kalaa=kala/NOUN[Case=Par]",
        "pot1to19 n4",
    ),
    "generic subject under negation": (
        f"(aux ei/AUX[VerbForm=Fin Polarity=Neg {THIRD}]) saa=saada/VERB[{PRES}]"
        " (xcomp laulaa/VERB[VerbForm=Inf])",
        "PNeg (GenericCl (ComplVV saada_VV",
    ),
    "becoming": (
        f"(obl Ainosta=Aino/PROPN[Case=Ela]) tuli=tulla/VERB[{PAST} {THIRD}]"
        " (nsubj kokki/NOUN[Case=Nom])",
        'PredVP (UsePN (SymbPN (MkSymb "Aino"))) (ComplVA tulla_VA (NominalAP',
    ),
    "a letter comes and becomes nothing": (
        f"(obl Turusta=Turku/PROPN[Case=Ela]) tuli=tulla/VERB[{PAST} {THIRD}]"
        " (nsubj kirje/NOUN[Case=Nom])",
        "PredVP (MassNP (UseN kirje_N)) (UseV tulla_V)",
    ),
    "a number apart from its noun": (
        f"(nsubj kaloja=kala/NOUN[Case=Par Number=Plur]) tuli=tulla/VERB[{PAST}] (obl 7/NUM)",
        "(NumCard (NumDigits (IDig D_7)))) (UseN kala_N)",
    ),
    "passives that share an object": (
        f"(obj vene/NOUN) tervattiin=tervata/VERB[{PAST} Voice=Pass]"
        f" (conj (cc ja/CCONJ) laskettiin=laskea/VERB[{PAST} Voice=Pass] (advmod vesille/ADV))",
        "PredVPS (MassNP (UseN vene_N)) (ConjVPS and_Conj",
    ),
    "an attribute of two nouns": (
        "(amod kuuma/ADJ) tee/NOUN (conj (cc ja/CCONJ) kahvi/NOUN)",
        "AdjCN (PositA kuuma_A) (ConjCN and_Conj",
    ),
    "a number of one noun": (
        "(nummod 2/NUM) kalaa=kala/NOUN[Case=Par] (conj (cc ja/CCONJ) rapu/NOUN[Case=Nom])",
        "(UseN kala_N)) (MassNP (UseN rapu_N))",
    ),
    "a reason outside the negation": (
        f"{AINO} {EI} ui=uida/VERB[{PRES}]"
        f" (advcl (punct ,/PUNCT) (mark koska/SCONJ) {AINO} nukkuu=nukkua/VERB[{PRES}])",
        "(UseV uida_V))) because_Subj (UseCl",
    ),
    "focus on the noun phrase": (
        "(amod (advmod vain/ADV) iso/ADJ) kala/NOUN",
        "PredetNP only_Predet (MassNP (AdjCN (PositA iso_A)",
    ),
    "a noun as a postposition": (
        f"{AINO} ui=uida/VERB[{PRES}] (obl (nmod:poss loman=loma/NOUN[Case=Gen])"
        " aikana=aika/NOUN[Case=Ess])",
        "PrepNP during_Prep (MassNP (UseN loma_N))",
    ),
    "instrument": (
        f"{AINO} maalaa=maalata/VERB[{PRES}] (obj aitaa=aita/NOUN[Case=Par])"
        " (obl telalla=tela/NOUN[Case=Ade]) (obl pihalla=piha/NOUN[Case=Ade])",
        "by8means_Prep (MassNP (UseN tela_N)))) (PrepNP on_Prep (MassNP (UseN piha_N)))",
    ),
    "a plural adjective as a noun": (
        f"(nsubj nopeat=nopea/ADJ[Number=Plur]) uivat=uida/VERB[{PRES}]",
        "NumPl) (AdjAsCN (PositA nopea_A))",
    ),
    "the object of an infinitive as a relative": (
        "laulu/NOUN (acl:relcl (obj jonka=joka/PRON[PronType=Rel])"
        f" haluan=haluta/VERB[{PRES} {MINA}] (xcomp oppia/VERB[VerbForm=Inf InfForm=1]))",
        "SlashVV want_VV (SlashV2a oppia_V2)",
    ),
    "a command after a prohibition": (
        "(aux älä=ei/AUX[Mood=Imp Polarity=Neg]) juokse=juosta/VERB[Mood=Imp]"
        " (conj (cc vaan/CCONJ) kävele=kävellä/VERB[Mood=Imp])",
        "vaan_Conj (UttImpSg PNeg (ImpVP (UseV juosta_V))) (UttImpSg PPos",
    ),
    "a perfect over two negations": (
        f"{AINO} {EI} (aux ole=olla/AUX[{PRES}]) uinut=uida/VERB[VerbForm=Part PartForm=Past]"
        " (conj (aux eikä=ei/AUX[VerbForm=Fin Polarity=Neg Clitic=Ka])"
        " soutanut=soutaa/VERB[VerbForm=Part PartForm=Past])",
        "(TTAnt TPres AAnter) PNeg (UseV soutaa_V)",
    ),
    "an adverb before the negation": (
        f"{AINO} (advmod usein/ADV) {EI} ui=uida/VERB[{PRES}]",
        "AdvS usein_Adv (UseCl (TTAnt TPres ASimul) PNeg",
    ),
    "the abessive as a predicate": (
        f"(nsubj vene/NOUN) (aux {ON}) tervaamatta=tervata/VERB[VerbForm=Inf InfForm=3 Case=Abe]",
        "CompAdv (WithoutVP (PassVPSlash (SlashV2a tervata_V2)))",
    ),
    "an owner as the predicate": (
        f"(nsubj vene/NOUN) (cop {ON}) kokin=kokki/NOUN[Case=Gen]",
        "CompNP (DetNP (DetQuant (GenNP (MassNP (UseN kokki_N)))",
    ),
    "two questions with one unspoken subject": (
        f"laulatko=laulaa/VERB[{PRES} Person=2 Clitic=Ko]"
        f" (conj (cc vai/CCONJ) soitatko=soittaa/VERB[{PRES} Person=2 Clitic=Ko])",
        "SQuestVPS (UsePron (ProDrop youSg_Pron))",
    ),
    "a feeling shares no subject": (
        f"{AINO} ui=uida/VERB[{PAST} {THIRD}] (conj (cc ja/CCONJ) (obj kokkia=kokki/NOUN[Case=Par])"
        f" väsytti=väsyttää/VERB[{PAST} {THIRD}])",
        "ImpersCl (ComplSlash (SlashV2a 'väsyttää_V2')",
    ),
    "neither of two verbs": (
        f"{AINO} {EI} ui=uida/VERB[{PRES} Connegative=Yes]"
        f" (conj (cc tai/CCONJ) souda=soutaa/VERB[{PRES} Connegative=Yes])",
        "ConjVPS and_Conj (BaseVPS (MkVPS (TTAnt TPres ASimul) PNeg",
    ),
    "the future": (
        f"(nsubj vene/NOUN) tulee=tulla/VERB[{PRES} Mood=Ind]"
        f" (xcomp vuotamaan=vuotaa/VERB[{MAAN}])",
        "(TTAnt TFut ASimul) PPos (PredVP (MassNP (UseN vene_N)) (UseV vuotaa_V))",
    ),
    "coming on an errand is no future": (
        f"{AINO} tulee=tulla/VERB[{PRES} Mood=Ind] (xcomp syömään=syödä/VERB[{MAAN}])",
        "ComplVV tulla_VV",
    ),
    "a sentence that opens with nor": (
        f"(aux eikä=ei/AUX[VerbForm=Fin Polarity=Neg Clitic=Ka]) {AINO} souda=soutaa/VERB[{PRES}]",
        "(PConjConj and_Conj) (UttS (UseCl (TTAnt TPres ASimul) PNeg",
    ),
    "a negated proposal": (
        "(aux älkäämme=ei/AUX[VerbForm=Fin Mood=Imp Person=1 Number=Plur Polarity=Neg])"
        " soutako=soutaa/VERB[VerbForm=Fin Mood=Imp Connegative=Yes]",
        "ImpPl1 (NegVP (UseV soutaa_V))",
    ),
    "a passive with a subject": (
        f"(nsubj vene/NOUN[Case=Nom]) myytiin=myydä/VERB[{PAST} Voice=Pass]",
        "GenericCl (ComplSlash (SlashV2a 'myydä_V2')",
    ),
    "the one who must is no necessity": (
        f"(nsubj kokin=kokki/NOUN[Case=Gen]) (cop {ON}) pakko/NOUN (xcomp uida/VERB[VerbForm=Inf])",
        "ForToSC (MassNP (UseN kokki_N)) (UseV uida_V)",
    ),
    "the subject of a report as a relative pronoun": (
        "vene/NOUN (acl:relcl (xcomp (nsubj jonka=joka/PRON[PronType=Rel Case=Gen])"
        " vuotavan=vuotaa/VERB[VerbForm=Part PartForm=Pres Case=Gen])"
        f" uskotaan=uskoa/VERB[{PRES} Voice=Pass])",
        "RelVP IdRP (PassVPSlash (SlashV2V uskoa_V2V (UseV vuotaa_V)))",
    ),
    "a second owner": (
        f"Ainolla=Aino/PROPN[Case=Ade] (cop:own {ON}) (nsubj vene/NOUN)"
        " (conj (cc ja/CCONJ) kokilla=kokki/NOUN[Case=Ade] (nsubj airo/NOUN))",
        "GappedS (MassNP (UseN kokki_N)) (CompNP (MassNP (UseN airo_N)))",
    ),
    "the allative of one who gains": (
        f"{AINO} osti=ostaa/VERB[{PAST}] (obl kokille=kokki/NOUN[Case=All]) (obj airon=airo/NOUN)",
        "AdvVPSlash (SlashV2a ostaa_V2) (PrepNP for_Prep",
    ),
    "a total object in the plural": (
        f"{AINO} osti=ostaa/VERB[{PAST}] (obj airot=airo/NOUN[Case=Nom Number=Plur])",
        "DetCN (DetQuant DefArt NumPl) (UseN airo_N)",
    ),
    "the phrase that opens a passive": (
        f"(obl saunassa=sauna/NOUN[Case=Ine]) lauletaan=laulaa/VERB[{PRES} Voice=Pass]",
        "AdvS (PrepNP in_Prep",
    ),
    "not only but also": (
        "(cc:preconj paitsi/CCONJ) vene/NOUN (conj (advmod myös/ADV) airo/NOUN)",
        "ConjNP both7and_DConj",
    ),
    "a few hundred is not one hundred": (
        "(nummod (det muutama/PRON) sata/NUM) venettä=vene/NOUN[Case=Par]",
        "NumCard muutama_sata_Card",
    ),
    "compound": ("uimispaikalla=uida#paikka/NOUN[Case=Ade]", "uimispaikka_N"),
}


@pytest.mark.parametrize("name", CASES)
def test_construction(default, name):
    phrase, expected = CASES[name]
    assert expected in str(default.having(lang="fi").whole(phrase))
