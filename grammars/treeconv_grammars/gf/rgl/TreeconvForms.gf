-- What TreeconvFunctor must know of a language beyond the RGL's abstract syntax.

interface TreeconvForms = open Cat, (G = Grammar), ParamX, TreeconvParams, Prelude in {

  -- The verb's dependents: an instance inherits these from TreeconvVerbFirst or TreeconvVerbLast.

  oper
    Fields : Type ;
    nothing : Fields ;
    merge, thenObject : Fields -> Fields -> Fields ;
    medial, adverbial, predicative, extraposed : Str -> Fields ;

  -- Verb phrases. Compile time grows with the product of their parameters, so Verbal keeps few.

  oper
    Agreement : PType ;   -- the RGL's: np.a
    Setting : PType ;     -- all that the verb's dependents inflect for
    Verbal : Type ;       -- the verb's forms
    Government : Type ;   -- the RGL's case or preposition of an object: v2.c2
    NounGovernment : Type ;  -- that of a noun or adjective: n2.c2
    Predicate : Type ;    -- {v : Verbal ; isAux : Bool ; f : Setting => Fields}
    Infinitive : PType ;  -- the kinds that verbs ask for

    setting : Agreement -> Setting ;
    agreementIn : Setting -> Agreement ;
    withAgreement : Agreement -> Setting -> Setting ;

    predicate : V -> Predicate ;
    withParticle : V -> Str -> V ;
    asVV : V -> VV ;
    complement : Comp -> Agreement -> Str ;
    copula : Comp -> Predicate ;
    passive, reflexive : Government -> Predicate -> Predicate ;
    perfect, progressive, impersonal : Predicate -> Predicate ;
    existence : NP -> Predicate ;
    modal, bareModal : VV -> Predicate -> Predicate ;
    withInfinitive : VV -> (Infinitive => Setting => Str) -> Predicate ;

    direct : Government ;
    government : Prep -> Government ;
    nounGovernment : Prep -> NounGovernment ;
    object : Government -> NP -> Setting -> Fields ;
    withObject : Government -> NP -> Verbal -> Verbal ;  -- Italian vedere, but veder-lo
    verbAdjective : VA -> AP -> Agreement -> Fields ;
    objectAdjective : V2A -> AP -> Agreement -> Fields ;
    objectInfinitive : V2V -> (Infinitive => Setting => Str) -> Setting -> Fields ;

    bare, marked : Infinitive ;
    laterConjunct : Infinitive -> Infinitive ;  -- to eat and DRINK
    infinitive : Predicate -> Infinitive => Setting => Str ;
    nonfinite : Nonfinite -> Predicate -> Str ;
    presentParticiple, pastParticiple : Predicate -> AP ;
    imperative : Predicate -> Polarity -> Agreement -> Str ;

  -- Clauses

  oper
    -- The Bool tells whether the finite verb is spoken.
    finite :
      Bool -> Predicate -> Time -> Anteriority -> Polarity -> Agreement -> Position -> Parts ;
    needsAuxiliary : Time -> Polarity -> Bool ;
    subject : Verbal -> NP -> Str ;
    subjectPolarity : NP -> Polarity -> Polarity ;  -- Finnish "kukaan EI nuku"
    subjectPosition : NP -> Position -> Position ;
    afterAdverb : Position -> Position ;
    afterQuestionWord : Position ;
    afterSubj : Subj -> Position ;
    indirectQuestion : (Position => Str) -> Str ;
    afterVerb : VS -> Position ;

    expletive, genericSubject : NP ;
    existentialSubject : NP -> NP ;

    governed : Government -> NP -> Str ;
    stranded : Government -> {front : Government ; back : Str} ;
    relative : Government -> RP -> Agreement -> Str ;
    relativeSubject : RP -> Agreement -> NP ;
    contactRP : RP ;  -- where English has no relative pronoun
    asRS : (Agreement => Str) -> RS ;

  -- Noun phrases

  oper
    Form : PType ;  -- the RGL's case of a noun phrase
    citation : Form ;
    forms : NP -> Form => Str ;
    withForms : (Form => Str) -> NP -> NP ;  -- agrees as the given phrase, and is no pronoun
    beforeNP : Str -> NP -> NP ;
    afterNP : NP -> Str -> NP ;
    adverbialNP : NP -> Str ;
    apposed : NP -> NP -> NP ;
    asNP : IP -> NP ;
    possessor : NP -> Quant ;
    whose : Num -> CN -> RP ;
    ownQuant : Agreement -> Quant ;
    oneself : Agreement -> Form => Str ;
    dropped : Pron -> Pron ;

    beforeCN : Str -> CN -> CN ;
    compoundN : N -> N -> N ;
    compoundCN : Number -> CN -> CN -> CN ;
    properCN : PN -> CN ;
    adjectiveAfterCN : CN -> AP -> CN ;
    adjectiveBeforeCard : Quant -> AP -> Card -> Det ;
    adjectiveCN : AP -> CN ;
    afterAP : AP -> Str -> AP ;
    aroundDet : Str -> Det -> Str -> Det ;
    aroundPrep : Str -> Prep -> Str -> Prep ;
    afterCard : Card -> Str -> Card ;
    questionWord : IComp -> Agreement -> Str ;

  -- Words that read as the given string in every form

  oper
    plainN : Str -> N ;
    plainNP : Str -> NP ;
    plainA : Str -> A ;
    plainRP : Str -> RP ;
    plainPrep : Str -> Prep ;
    plainQuant : Str -> Quant ;
    plainIQuant : Str -> IQuant ;
    plainPredet : Str -> Predet ;
    plainNumeral : Str -> G.Sub1000000 ;
    plainOrd : Str -> Ord ;

  -- Function words

  oper
    thatWord, notWord, letWord, selfWord, rangeWord, thousandWord : Str ;
    indirectSubjectWord : Str ;  -- Swedish "vem SOM sover"
    clauseComma : Str ;          -- before a complement clause
    oneWord : Str ;              -- before million
    millionWord, billionWord : Number => Str ;
    months : Months ;
    weekdays : Weekdays ;
}
