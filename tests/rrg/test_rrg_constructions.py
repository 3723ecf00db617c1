"""What the default rules make of each construction."""

import pytest

from treeconv import parse_phrase, read

ENGLISH = {
    "tense is the clause's, negation the core's": (
        "(nsubj I/PRP) (aux do/VBP) (advmod not/RB) know/VB",
        "(CLAUSE (CORE (NP I) not (NUC know)) do)",
    ),
    "untensed auxiliaries are the nucleus's": (
        "(nsubj He/PRP) (aux may/MD) (aux have/VB) (aux been=be/VBN) leaving/VBG",
        "(CORE (NP He) may (NUC have been leaving))",
    ),
    "an untensed auxiliary without features": (
        "(nsubj He/PRON) (aux will/AUX) (aux have/AUX) left/VERB",
        "(CLAUSE (CORE (NP He) (NUC have left)) will)",
    ),
    "a gerund as subject, without features": (
        "(csubj Reading/VERB (obj it/PRON)) helps/VERB",
        "(CORE (CORE (NUC Reading) (NP it)) (NUC helps))",
    ),
    "a shared auxiliary, without features": (
        "(aux must/AUX) sing/VERB (conj (cc or/CCONJ) go/VERB)",
        "(CORE (CORE must (NUC sing)) (CORE or (NUC go)))",
    ),
    "an aspectual adverb is the nucleus's": (
        "(nsubj It/PRP) (advmod partly/RB) melted/VBD",
        "(NUC (ADVP-PERI partly) melted)",
    ),
    "a place after the goal is an adjunct": (
        "went=go/VBD (obl (case to/IN) it/PRP) (obl (case in/IN) haste/NN)",
        "(PP (CORE_P (NUC_P to) (NP it))) (PP-PERI (CORE_P (NUC_P in)",
    ),
    "fronted wh-PP": (
        "(obl (case With/IN) whom/WP) (aux did/VBD) (nsubj you/PRP) dance/VB",
        "(PrCS (PP-WH (CORE_P (NUC_P With) (NP-WH whom)))) did",
    ),
    "passive wh-subject in UD v1": (
        "(nsubjpass What/WP) (auxpass was/VBD) broken/VBN",
        "(CLAUSE (PrCS (NP-WH What)) (CORE (NUC was broken)))",
    ),
    "fronted object": (
        "(obj Sandy/NNP) (nsubj we/PRP) like/VBP",
        "(PrCS (NP Sandy)) (CORE (NP we) (NUC like))",
    ),
    "fronted predicate": (
        "Who/WP (cop is/VBZ) (nsubj she/PRP)",
        "(CLAUSE (PrCS (NP-WH Who)) (CORE (NUC is) (NP she)))",
    ),
    "free relative": (
        "took/VBD (obj what/WP (acl:relcl (nsubj I/PRP) had/VBD))",
        "(NUC took) (CLAUSE (PrCS (NP-WH what)) (CORE (NP I) (NUC had)))",
    ),
    "temporal nominal in UD v1": ("left/VBD (nmod:tmod Monday/NNP)", "(NUC left) (NP-PERI Monday)"),
    "temporal nominal beside a nominal predicate in UD v1": (
        "(nsubj I/PRP) (cop was/VBD) king/NN (nmod:tmod Monday/NNP)",
        "(NUC was (NP king)) (NP-PERI Monday)",
    ),
    "detached phrases": (
        "(obl:tmod Today/NN) (punct ,/PUNCT) left/VBD (punct ,/PUNCT) (advmod sadly/RB)",
        "(SENTENCE (PrDP (ADVP Today)) , (CLAUSE (CORE (NUC left))) , (PoDP (ADVP sadly)))",
    ),
    "argument and adjunct PP": (
        "talked=talk/VBD (obl (case to/IN) us/PRP) (obl (case in/IN) town/NN)",
        "(PP to (NP us)) (PP-PERI (CORE_P (NUC_P in) (NP town)))",
    ),
    "the verb decides on a PP": (
        "relied=rely/VBD (obl (case on/IN) us/PRP)",
        "(NUC relied) (PP on (NP us))",
    ),
    "gapping": (
        "(nsubj I/PRP) had/VBD (obj tea/NN) (conj (cc and/CC) she/PRP (orphan milk/NN))",
        "(NP tea))) (CLAUSE and (CORE (NP she) (NP milk))))",
    ),
    "coordinated clauses in UD v1": (
        "(nsubj I/PRP) won/VBD (cc and/CC) (conj (nsubj she/PRP) lost/VBD)",
        "(SENTENCE (CLAUSE (CORE (NP I) (NUC won))) (CLAUSE and (CORE (NP she) (NUC lost))))",
    ),
    "a shared subject": (
        "(nsubj I/PRP) sang/VBD (conj (cc and/CC) danced/VBD)",
        "(CLAUSE (CLAUSE (CORE (NP I) (NUC sang))) (CLAUSE and (CORE (NUC danced))))",
    ),
    "a conjunction over two conjuncts": (
        "know/VB (ccomp (mark that/IN) (nsubj I/PRP) sang/VBD (conj (cc and/CC) danced/VBD))",
        "(CLAUSE that (CLAUSE (CORE (NP I) (NUC sang))) (CLAUSE and",
    ),
    "object control": (
        "told=tell/VBD (obj him/PRP) (xcomp (mark to/TO) go/VB)",
        "(CLAUSE (CORE (NUC told) (NP him)) (CORE to (NUC go)))",
    ),
    "a clause under a preposition": (
        "left/VBD (advcl (mark after/IN) (nsubj we/PRP) ate/VBD)",
        "(PP-PERI (CORE_P (NUC_P after) (CLAUSE (CORE (NP we) (NUC ate)))))",
    ),
    "a clause as predicate": (
        "(nsubj:outer Plans/NNS) (cop are/VBP) (mark to/TO) buy/VB",
        "(CORE (NP Plans) (NUC are (CORE to (NUC buy))))",
    ),
    "a gerund after like as predicate": (
        "(nsubj It/PRP) (cop is/VBZ) (mark like/IN) skating/VBG",
        "(CORE (NP It) (NUC is (PP (CORE_P (NUC_P like) (CORE (NUC skating))))))",
    ),
    "an indirect question that UD heads by its wh-phrase": (
        "ask/VB (obj (advmod how/WRB) far/RB (advcl:relcl (nsubj we/PRP) walked/VBD))",
        "(CORE (NUC ask)) (CLAUSE (PrCS (ADVP-WH",
    ),
    "a copular question as object": (
        "(nsubj I/PRP) know/VBP (obj who/WP (nsubj she/PRP) (cop is/VBZ))",
        "(NUC know)) (CLAUSE (PrCS (NP-WH who)) (CORE (NP she) (NUC is)))",
    ),
    "a wish is a coordinate core": (
        "(nsubj We/PRP) hope/VBP (xcomp (mark to/TO) win/VB)",
        "(CLAUSE (CORE (NP We) (NUC hope)) (CORE to (NUC win)))",
    ),
    "quotation": (
        "(nsubj I/PRP) won/VBD (parataxis said=say/VBD (nsubj she/PRP))",
        "(SENTENCE (SENTENCE (CLAUSE (CORE (NP I) (NUC won)))) (CLAUSE (CORE (NUC said)",
    ),
    "the layers of a noun phrase": (
        "(nmod:poss Kim/NNP (case 's/POS)) (nummod two/CD) (amod old/JJ) dogs/NNS",
        "(NP (NPIP (NP Kim 's)) (CORE_N (QP two) (AP-PERI old) (NUC_N dogs)))",
    ),
    "relative clause": (
        "man/NN (acl:relcl (nsubj who/WP) left/VBD)",
        "(NUC_N man (CLAUSE-PERI (PrCS (NP-REL who)) (CORE (NUC left))))",
    ),
    "coordination under a preposition": (
        "(case near/IN) you/PRP (conj (cc and/CC) me/PRP)",
        "(PP (CORE_P (NUC_P near) (NP (NP you) (NP and me))))",
    ),
    "an indirect question": (
        "knew=know/VBD (obj what/WP (acl:relcl (nsubj I/PRP) had/VBD))",
        "(CORE (NUC knew)) (CLAUSE (PrCS (NP-WH what))",
    ),
    "a free relative under a preposition": (
        "(case with/IN) what/WP (acl:relcl (nsubj I/PRP) had/VBD)",
        "(PP (CORE_P (NUC_P with) (CLAUSE (PrCS (NP-WH what))",
    ),
    "a free relative as predicate": (
        "(nsubj This/PRON) (cop is=be/VBZ) what/WP (acl:relcl (nsubj I/PRP) had/VBD)",
        "(CORE (NP This) (NUC is (CLAUSE (PrCS (NP-WH what)) (CORE (NP I) (NUC had)))))",
    ),
    "an article that is the quantifier's": (
        "(det a/DT) (amod few/JJ) days/NNS",
        "(NP (CORE_N (NP-PERI a few) (NUC_N days)))",
    ),
    "a quantity that is exceeded": (
        "took/VBD (obj more/JJR (obl (case than/IN) (det a/DT) week/NN))",
        "(NP (CORE_N (ADVP-PERI (CORE_ADV (NUC_ADV more than))) (NUC_N week)) a)",
    ),
    "a complex preposition": (
        "won/VBD (obl (case in/IN) spite/NN (nmod (case of/IN) it/PRP))",
        "(CORE_P (NUC_P in spite of) (NP it))",
    ),
    "a preposition over a prepositional phrase": (
        "(case except/IN) (case in/IN) winter/NN",
        "(PP (CORE_P (NUC_P except) (PP (CORE_P (NUC_P in) (NP winter)))))",
    ),
    "an adverb of place before a prepositional phrase": (
        "lives/VBZ (advmod somewhere/RB (obl (case near/IN) us/PRP))",
        "(CORE_P (ADVP-PERI somewhere) (NUC_P near) (NP us))",
    ),
    "a light verb's noun passes its phrase to the core": (
        "took=take/VBD (obj care/NN (nmod (case of/IN) us/PRP))",
        "(CORE (NUC took care) (PP",
    ),
    "a noun chooses its preposition": (
        "access/NN (nmod (case to/IN) it/PRP)",
        "(CORE_N (NUC_N access) (PP to (NP it)))",
    ),
    "two verbs with one object": (
        "washed/VBD (conj (cc and/CC) dried/VBD) (obj it/PRP)",
        "(CORE (NUC (NUC washed) (NUC and dried)) (NP it))",
    ),
}


@pytest.mark.parametrize(("phrase", "part"), ENGLISH.values(), ids=ENGLISH)
def test_english(english, phrase, part):
    assert part in english.outline(phrase)
    assert not english.report.gaps


# None of these has features.
@pytest.mark.parametrize(
    ("lang", "phrase", "operation"),
    [
        ("en", "stopped=stop/VERB (xcomp x/VERB)", "NUC-COSUB"),
        ("en", "seems=seem/VERB (xcomp (mark to/PART) x/VERB)", "CORE-COORD"),
        ("en", "said=say/VERB (ccomp (nsubj we/PRON) x/VERB)", "CLAUSE-SUB"),
        ("en", "ensured=ensure/VERB (ccomp (nsubj we/PRON) x/VERB)", "CORE-ARG"),
        ("de", "beginnt=beginnen/VERB (xcomp (mark zu/PART) x/VERB)", "NUC-COSUB"),
        ("de", "hört=hören/VERB (compound:prt auf/ADP) (xcomp x/VERB)", "NUC-COSUB"),
        ("de", "scheint=scheinen/VERB (xcomp (mark zu/PART) x/VERB)", "CORE-COORD"),
        ("de", "versucht=versuchen/VERB (xcomp (mark zu/PART) x/VERB)", "CORE-COSUB"),
        ("de", "sagt=sagen/VERB (ccomp (nsubj er/PRON) x/VERB)", "CLAUSE-SUB"),
        ("de", "wartet=warten/VERB (obl (case auf/ADP) x/NOUN)", "CORE-ARG"),
        ("de", "schläft=schlafen/VERB (obl (case auf/ADP) x/NOUN)", "CORE-PERI"),
        ("fr", "commence=commencer/VERB (xcomp (mark à/ADP) x/VERB)", "NUC-COSUB"),
        ("fr", "semble=sembler/VERB (xcomp x/VERB)", "CORE-COORD"),
        ("fr", "force=forcer/VERB (xcomp (mark à/ADP) x/VERB)", "CORE-COORD"),
        ("fr", "dit=dire/VERB (ccomp (nsubj il/PRON) x/VERB)", "CLAUSE-SUB"),
        ("ru", "начал=начать/VERB (xcomp x/VERB)", "NUC-COSUB"),
        ("ru", "кажется=казаться/VERB (xcomp x/VERB)", "CORE-COORD"),
        ("ru", "хочет=хотеть/VERB (xcomp x/VERB)", "CORE-COSUB"),
        ("ru", "сказал=сказать/VERB (ccomp (nsubj он/PRON) x/VERB)", "CLAUSE-SUB"),
        ("fa", "گفت/VERB (ccomp x/VERB)", "CLAUSE-SUB"),
        ("fa", "(compound:lvc اعلام/NOUN) کرد/VERB (ccomp x/VERB)", "CLAUSE-SUB"),
        ("fa", "(compound:lvc سعی/NOUN) کرد/VERB (ccomp x/VERB)", "CORE-COSUB"),
        ("fa", "(obl (case به/ADP) نظر/NOUN) رسید/VERB (ccomp x/VERB)", "CORE-COORD"),
        ("xx", "v/VERB (xcomp x/VERB)", "CORE-COSUB"),
        # Nor have these a lemma.
        ("en", "kept=_/VERB (xcomp x/VERB)", "NUC-COSUB"),
        ("en", "Stopped=_/VERB (xcomp x/VERB)", "NUC-COSUB"),
        ("en", "relies=_/VERB (obl (case on=_/ADP) x/NOUN)", "CORE-ARG"),
        ("de", "glaubte=_/VERB (ccomp (nsubj er/PRON) x/VERB)", "CLAUSE-SUB"),
        ("fr", "semblait=_/VERB (xcomp x/VERB)", "CORE-COORD"),
        ("ru", "начала=_/VERB (xcomp x/VERB)", "NUC-COSUB"),
        ("fa", "گفتند=_/VERB (ccomp x/VERB)", "CLAUSE-SUB"),
    ],
)
def test_the_verb_class_decides_the_linkage(language, lang, phrase, operation):
    assert language(lang).operation(phrase, "x") == operation


@pytest.mark.parametrize(
    ("lang", "phrase", "part"),
    [
        ("en", "(aux can/AUX) (advmod not/PART) go/VERB", "(OP-MOD can) (OP-NEG not)"),
        ("de", "(aux kann=können/AUX) (advmod nicht/PART) x/VERB", "(OP-MOD kann) (OP-NEG nicht)"),
        ("de", "Mann/NOUN (acl (nsubj der/PRON) x/VERB)", "(PrCS (NP-REL (PRO-REL der)))"),
        ("fr", "(advmod ne/ADV) x/VERB (advmod pas/ADV)", "(OP-NEG ne) (NUC (V x)) (OP-NEG pas)"),
        ("fr", "n/NOUN (acl:relcl (nsubj (nmod dont/PRON) m/NOUN) x/VERB)", "REL dont))) (CORE"),
        ("fr", "(obj Que/PRON) x/VERB (nsubj tu/PRON)", "(PrCS (NP-WH (PRO-WH Que)))"),
        ("fr", "cesse=cesser/VERB (xcomp (mark de/ADP) x/VERB)", "(NUC (CLM de) (V x))"),
        ("de", "(aux wird/AUX) x/VERB (aux haben/AUX)", "(NUC (V x) (OP-ASP haben))"),
        ("ru", "(advmod Когда/ADV) (nsubj он/PRON) x/VERB", "(PrCS (ADVP-WH (ADV-WH Когда)))"),
        ("ru", "(obj Кого=кто/PRON) (advmod не/PART) x/VERB", "(PRO-WH Кого))) (CORE (OP-NEG не)"),
        ("fa", "(obj کی/PRON (case را/PART)) x/VERB", "(CORE (NP-WH (PRO-WH کی) (CASE را))"),
        ("xx", "(obl n/NOUN (case p/ADP)) x/VERB", "(N n)))) (NUC_P (P p))"),
    ],
)
def test_function_words(language, lang, phrase, part):
    assert part in language(lang)(phrase)


def crossing(rows):
    """A sentence from "form/UPOS/head/label" for each word, which may be non-projective."""
    lines = [
        f"{number}\t{form}\t_\t{pos}\t_\t_\t{head}\t{label}\t_\t_\n"
        for number, (form, pos, head, label) in enumerate((r.split("/") for r in rows.split()), 1)
    ]
    return next(read("ud", "".join(lines)))


def test_long_extraction_fills_the_slot_of_the_matrix_clause(english):
    rest = "you/PRON/3/nsubj think/VERB/0/root we/PRON/5/nsubj saw/VERB/3/ccomp"
    assert english.outline(crossing(f"Who/PRON/5/obj {rest}")) == (
        "(SENTENCE (CLAUSE (PrCS (NP-WH Who)) (CORE (NP you) (NUC think))"
        " (CLAUSE (CORE (NP we) (NUC saw)))))"
    )


def test_a_stranded_preposition_makes_a_discontinuous_phrase_but_in_english(language):
    tree = crossing("Who/PRON/3/obl you/PRON/3/nsubj talk/VERB/0/root to/ADP/1/case")
    tree.words[0].feats["PronType"] = "Int"
    assert "(PrCS (PP-WH (CORE_P (NP-WH Who) (NUC_P to))))" in language("xx").outline(tree)
    assert "(PrCS (NP-WH Who)) (CORE (NP you) (NUC talk) (PP to))" in language("en").outline(tree)


def test_a_user_replaces_a_word_list(with_rules):
    rrg = with_rules("#list phase = burst")
    assert rrg.operation("burst/VBD (xcomp x/VB)", "x") == "NUC-COSUB"
    assert rrg.operation("keep/VBD (xcomp x/VB)", "x") == "CORE-COSUB"


def test_a_users_list_finds_words_without_a_lemma(with_rules):
    rrg = with_rules("#list phase = halt wend\n#forms wend=went")
    tree = parse_phrase("halted=_/VERB (xcomp x/VERB)")
    assert rrg.operation(tree, "x") == "NUC-COSUB"
    assert tree.words[0].lemma == "_"
    assert rrg.operation("went=_/VERB (xcomp x/VERB)", "x") == "NUC-COSUB"


def test_a_users_rule_comes_first(with_rules):
    rrg = with_rules("#rrg mine det -> (DET <>) CORE_N-SUB")
    assert rrg("(det the/DT) dog/NN") == "(NP (CORE_N (DET the) (NUC_N (N dog))))"
