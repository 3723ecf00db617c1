instance TreeconvFormsFin of TreeconvForms = TreeconvVerbFirst **
  open ResFin, CatFin, (G = GrammarFin), (L = LexiconFin), TreeconvParams, Prelude in {

  param
    -- A total object is in the genitive, in the nominative where no subject is, and in the
    -- partitive under negation.
    ObjectCase = WithSubject | Subjectless | Negated ;

    -- The verb's voice with its subject's case: only the pairs that occur, since each costs time.
    Diathesis =
        Personal
      | WithNegative  -- personal, with an object that asks for negation: en näe KETÄÄN
      | OfGenitive | OfPartitive | OfAdessive
      | Passive | PassiveOfPartitive ;

  -- Verb phrases

  oper
    Agreement = Agr ;
    Setting = {a : Agr ; o : ObjectCase} ;
    Government, NounGovernment = Compl ;
    Infinitive = VVType ;
    Verbal = {s : VForm => Str ; question : Str ; d : Diathesis} ;
    Predicate = {v : Verbal ; isAux : Bool ; f : Setting => Fields} ;

    setting a = {a = a ; o = WithSubject} ;
    agreementIn e = e.a ;
    withAgreement a e = {a = a ; o = e.o} ;

    olla : Verbal = {s = verbOlla.s ; question = "ko" ; d = Personal} ;
    diathesis : SubjCase -> Diathesis = \sc -> case sc of {
      SCGen => OfGenitive ; SCPart => OfPartitive ; SCAdess => OfAdessive ; _ => Personal
      } ;
    predicate v = {
      v = {s = v.s ; question = questPart v.h ; d = diathesis v.sc} ;
      isAux = False ;
      f = \\_ => adverbial v.p
      } ;
    withParticle v s = v ** {p = v.p ++ s} ;
    asVV v = lin VV (v ** {vi = VVInf}) ;

    extended : Predicate -> (Setting => Fields) -> Predicate = \vp, more ->
      vp ** {f = \\e => merge (vp.f ! e) (more ! e)} ;
    withOlla : (Setting => Fields) -> Predicate = \f -> {v = olla ; isAux = True ; f = f} ;

    complement comp a = comp.s ! a ;
    copula comp = withOlla (\\e => adverbial (comp.s ! e.a)) ;
    passive c vp =
      vp ** {v = vp.v ** {d = case c.c of {NPCase Part => PassiveOfPartitive ; _ => Passive}}} ;
    impersonal vp = vp ** {v = vp.v ** {d = case vp.v.d of {Personal => Passive ; d => d}}} ;
    reflexive c vp = extended vp (\\e => object c (withForms (oneself e.a) expletive) e) ;
    perfect vp = withOlla vp.f ** {v = olla ** {s = table {
      PresPartAct form => vp.v.s ! PastPartAct form ;  -- tullut, for "having come"
      form => verbOlla.s ! form ++ vp.v.s ! PastPartAct (AN (NCase Sg Nom))
      }}} ;
    progressive vp = withOlla (\\e => merge (adverbial (vp.v.s ! Inf Inf3Iness)) (vp.f ! e)) ;
    existence np =
      withOlla (\\e => adverbial (np.s ! NPCase (case e.o of {Negated => Part ; _ => Nom}))) ;

    -- The subject keeps the case that the infinitive gives it: minulla voi olla.
    modal vv vp = let outer : Predicate = withInfinitive vv (infinitive vp) in outer ** {
      v = outer.v ** {d = case outer.v.d of {Personal => vp.v.d ; d => d}}
      } ;
    bareModal = modal ;
    withInfinitive vv inf = extended (predicate (lin V vv)) (\\e => adverbial (inf ! vv.vi ! e)) ;
    objectInfinitive v inf e = adverbial (inf ! v.vi ! e) ;

    inCase : NPForm -> Compl = \c -> {s = <[], [], \\_ => []> ; c = c} ;
    direct = inCase NPAcc ;
    government, nounGovernment = \prep -> prep ;
    governed = appCompl True Pos ;
    object c np e = adverbial (case e.o of {
      WithSubject => appCompl True Pos c np ;
      Subjectless => appCompl False Pos c np ;
      Negated => appCompl True Neg c np
      }) ;
    withObject _ np v =
      v ** {d = case <v.d, np.isNeg> of {<Personal, True> => WithNegative ; _ => v.d}} ;
    adjective : Compl -> AP -> Agr -> Fields = \c, ap, a -> let n : Number = complNumAgr a
      in adverbial (ap.s ! False ! NCase n (npform2case n c.c)) ;
    verbAdjective v = adjective v.c2 ;
    objectAdjective v = adjective v.c3 ;

    bare, marked = VVInf ;
    laterConjunct kind = kind ;
    phrase : Str -> Fields -> Str = \verb, f -> f.adV ++ verb ++ f.rest ;
    infinitive vp = \\kind, e => phrase (vp.v.s ! Inf (vvtype2infform kind)) (vp.f ! e) ;
    inForm : InfForm -> Predicate -> Str = \form, vp ->
      phrase (vp.v.s ! Inf form) (vp.f ! setting (agrP3 Sg)) ;
    nonfinite kind = inForm (case kind of {
      Nominal => Inf4Nom ; Adnominal => Inf1 ; Simultaneous => Inf2Instr ;
      Purpose | InOrder => Inf3Illat ; Means => Inf3Adess ; Lacking => Inf3Abess
      }) ;

    -- Before its noun, a participle comes last in its phrase.
    participle : (AForm => VForm) -> Predicate -> AP = \form, vp -> lin AP {
      s = \\isAttribute, nf =>
        let f : Fields = vp.f ! setting (agrP3 Sg) ; verb : Str = vp.v.s ! (form ! AN nf)
        in case isAttribute of {True => f.adV ++ f.rest ++ verb ; False => phrase verb f} ;
      p = [] ;
      hasPrefix = False
      } ;
    presentParticiple = participle (\\form => PresPartAct form) ;
    pastParticiple = participle (\\form => PastPartPass form) ;
    agentParticiple : Predicate -> NP -> AP = \vp, np -> participle (\\form => AgentPart form)
      (vp ** {f = \\e => merge (nothing ** {adV = np.s ! NPCase Gen}) (vp.f ! e)}) ;
    imperative vp p a = let n : Number = (verbAgr a).n in case <p, a> of {
      <Pos, Ag Pl P1> => phrase (vp.v.s ! PassPresn True) (vp.f ! {a = a ; o = Subjectless}) ;
      <Pos, _> => phrase (vp.v.s ! Imper n) (vp.f ! {a = a ; o = Subjectless}) ;
      <Neg, _> => case n of {Sg => "älä" ; Pl => "älkää"} ++
        phrase (vp.v.s ! case n of {Sg => Imper Sg ; Pl => ImpNegPl}) (vp.f ! {a = a ; o = Negated})
      } ;

  -- Clauses

  oper
    negativeVerb : Number -> Person -> Str = \n, person -> case <n, person> of {
      <Sg, P1> => "en" ; <Sg, P2> => "et" ; <Sg, P3> => "ei" ;
      <Pl, P1> => "emme" ; <Pl, P2> => "ette" ; <Pl, P3> => "eivät"
      } ;
    activeForm : Time -> Polarity -> Number -> Person -> VForm = \time, p, n, person ->
      case <time, p> of {
        <Present | Future, Pos> => Presn n person ;
        <Present | Future, Neg> => Imper Sg ;
        <Conditional, Pos> => Condit n person ;
        <Conditional, Neg> => Condit Sg P3 ;
        <_, Pos> => Impf n person ;
        <_, Neg> => PastPartAct (AN (NCase n Nom))
        } ;
    passiveForm : Time -> Polarity -> VForm = \time, p ->
      let isPositive : Bool = case p of {Pos => True ; Neg => False} in case time of {
        Present | Future => PassPresn isPositive ;
        Conditional => PassCondit isPositive ;
        _ => PassImpf isPositive
        } ;

    finite isSpoken vp time ant polarity a position =
      let
        p : Polarity = case vp.v.d of {WithNegative => Neg ; _ => polarity} ;
        agrees : Bool = case vp.v.d of {Personal | WithNegative => True ; _ => False} ;
        isPassive : Bool = case vp.v.d of {Passive | PassiveOfPartitive => True ; _ => False} ;
        agr = verbAgr (case agrees of {True => a ; False => agrP3 Sg}) ;
        f : Fields = vp.f ! {
          a = a ;
          o = case <p, agrees> of {
            <Neg, _> => Negated ; <_, True> => WithSubject ; _ => Subjectless
            }
          } ;
        active : VForm = activeForm time p agr.n agr.p ;
        verbs : Str * Str = case <ant, isPassive> of {
          <Simul, False> => <vp.v.s ! active, []> ;
          <Simul, True> => <vp.v.s ! passiveForm time p, []> ;
          <Anter, False> => <verbOlla.s ! active, vp.v.s ! PastPartAct (AN (NCase agr.n Nom))> ;
          <Anter, True> => <verbOlla.s ! active, vp.v.s ! PastPartPass (AN (NCase Sg Nom))>
          } ;
        not : Str = negativeVerb agr.n agr.p ;
        group : {verb, question, others : Str} = case <p, ant> of {
          <Pos, Simul> => {verb = verbs.p1 ; question = vp.v.question ; others = f.adV} ;
          <Pos, Anter> => {verb = verbs.p1 ; question = "ko" ; others = f.adV ++ verbs.p2} ;
          <Neg, Simul> => {verb = not ; question = "kö" ; others = f.adV ++ verbs.p1} ;
          <Neg, Anter> => {verb = not ; question = "kö" ; others = verbs.p1 ++ f.adV ++ verbs.p2}
          } ;
        verb : Str = when isSpoken group.verb
      in case <position, p, ant, vp.isAux> of {
        <Interrogative, _, _, _> =>
          parts (verb ++ when isSpoken (BIND ++ group.question)) (group.others ++ f.rest) [] ;
        <Inverted, _, _, _> => parts verb (group.others ++ f.rest) [] ;
        <_, Pos, Simul, False> => parts [] (phrase verb f) [] ;
        _ => parts [] (verb ++ group.others ++ f.rest) []
        } ;
    needsAuxiliary _ p = case p of {Pos => False ; Neg => True} ;

    subject v np = case v.d of {
      Personal | WithNegative | Passive => np.s ! NPCase Nom ;
      OfGenitive => np.s ! NPCase Gen ;
      OfPartitive | PassiveOfPartitive => np.s ! NPCase Part ;
      OfAdessive => np.s ! NPCase Adess
      } ;
    subjectPolarity np p = case np.isNeg of {True => Neg ; False => p} ;
    subjectPosition _ position = position ;
    afterAdverb position = position ;
    afterQuestionWord = Declarative ;
    afterSubj _ = Subordinate ;
    afterVerb _ = Subordinate ;
    indirectQuestion s = s ! Interrogative ;

    expletive, genericSubject = plainNP [] ;
    existentialSubject _ = expletive ;

    stranded c = {front = c ; back = []} ;
    relative c rp a = governed c (relativeSubject rp a) ;
    relativeSubject rp a =
      phraseOf (rp.s ! complNumAgr a) (case rp.a of {RNoAg => a ; RAg own => own}) ;
    contactRP = G.IdRP ;
    asRS s = lin RS {s = s ; c = NPCase Nom} ;

  -- Noun phrases

  oper
    Form = NPForm ;
    citation = NPSep ;
    forms np = np.s ;
    phraseOf : (NPForm => Str) -> Agr -> NP = \s, a ->
      lin NP {s = s ; a = a ; isPron, isNeg = False} ;
    withForms s np = phraseOf s np.a ;
    beforeNP s np = np ** {s = \\c => s ++ np.s ! c} ;
    afterNP np s = np ** {s = \\c => np.s ! c ++ s} ;
    adverbialNP np = np.s ! NPCase Ess ;
    apposed x y = withForms (\\c => x.s ! c ++ pause ++ y.s ! c) x ;
    asNP ip = phraseOf ip.s (agrP3 ip.n) ;
    possessor np = plainQuant (np.s ! NPCase Gen) ;
    ownQuant a = plainQuant [] ** {s2 = \\h => possSuffixGen h a ; isPoss = True} ;
    whose num cn = lin RP {
      s = \\n, c => G.IdRP.s ! n ! NPCase Gen ++ (G.DetCN (G.DetQuant G.DefArt num) cn).s ! c ;
      a = RAg (agrP3 num.n)
      } ;
    oneself a = (reflPron a).s ;
    dropped p = p ** {s = table {NPCase Nom => [] ; form => p.s ! form} ; poss = []} ;

    commonNoun : (NForm => Str) -> CN = \s -> lin CN {s = s ; h = Back ; postmod = \\_ => []} ;
    beforeCN s cn = cn ** {s = \\form => s ++ cn.s ! form} ;
    compoundN x y = y ** {s = \\form => x.s ! NCompound ++ BIND ++ y.s ! form} ;
    compoundCN n x = beforeCN (linCN (NCase n Nom) x) ;
    properCN pn = commonNoun (\\form => pn.s ! case n2nform form of {NCase _ c => c ; _ => Nom}) ;
    adjectiveCN ap = commonNoun (ap.s ! True) ;
    adjectiveAfterCN cn ap = cn ** {postmod = \\n => cn.postmod ! n ++ ap.s ! False ! NCase n Nom} ;
    adjectiveBeforeCard quant ap card = G.DetQuant quant
      (G.NumCard (card ** {s = \\n, c => ap.s ! True ! NCase card.n c ++ card.s ! n ! c})) ;
    afterAP ap s = ap ** {s = \\m, form => ap.s ! m ! form ++ s ; hasPrefix = False} ;
    aroundDet x det y =
      det ** {s1 = \\c => x ++ det.s1 ! c ++ y ; sp = \\c => x ++ det.sp ! c ++ y} ;
    aroundPrep x prep y = prep ** {s = <x ++ prep.s.p1 ++ y, prep.s.p2, prep.s.p3>} ;
    afterCard card s = card ** {s = \\n, c => card.s ! n ! c ++ s} ;
    questionWord icomp a = icomp.s ! a ;

  -- Words that do not inflect

  oper
    plainN s = lin N {s = \\_ => s ; h = Back} ;
    plainNP s = phraseOf (\\_ => s) (agrP3 Sg) ;
    plainA s = L.big_A ** {s = \\_, _ => s} ;
    plainRP s = lin RP {s = \\_, _ => s ; a = RNoAg} ;
    plainPrep s = lin Prep {s = <[], s, \\_ => s> ; c = NPCase Gen} ;
    plainQuant s = G.DefArt ** {s1, sp = \\_, _ => s} ;
    plainIQuant s = lin IQuant {s = \\_, _ => s} ;
    plainPredet s = lin Predet {s = \\_, _ => s} ;
    plainOrd s = lin Ord {s = \\_ => s} ;
    plainNumeral s = G.pot2as3 (G.pot1as2 G.pot110) ** {s = \\_ => s} ;

  -- Function words

  oper
    thatWord = "että" ;
    notWord = "ei" ;
    letWord = "anna" ;
    selfWord = "itse" ;
    rangeWord = BIND ++ "–" ++ BIND ;
    indirectSubjectWord = [] ;
    clauseComma = pause ;
    thousandWord = "tuhatta" ;
    oneWord = "yksi" ;
    millionWord = table {Sg => "miljoona" ; Pl => "miljoonaa"} ;
    billionWord = table {Sg => "miljardi" ; Pl => "miljardia"} ;
    months = <"tammikuu", "helmikuu", "maaliskuu", "huhtikuu", "toukokuu", "kesäkuu", "heinäkuu",
      "elokuu", "syyskuu", "lokakuu", "marraskuu", "joulukuu"> ;
    weekdays =
      <"maanantai", "tiistai", "keskiviikko", "torstai", "perjantai", "lauantai", "sunnuntai"> ;
}
