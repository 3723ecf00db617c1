instance TreeconvFormsFin of TreeconvForms =
  open ResFin, CatFin, (G = GrammarFin), (L = LexiconFin), TreeconvParams, Prelude in {

  param
    -- A total object is in the genitive, in the nominative where no subject is, and in the
    -- partitive under negation.
    ObjectCase = WithSubject | Subjectless | Negated ;

    -- The verb's voice with its subject's case: only the pairs that occur, since each costs time.
    Diathesis =
        Personal
      | WithNegative  -- personal, with an object that asks for negation: en näe KETÄÄN
      | Modal         -- personal, with an infinitive, so that adverbs follow it: voin NYT uida
      | OfGenitive | OfPartitive | OfAdessive
      | Passive | PassiveOfPartitive
      | NegativeOfAdessive | NegativePassive ;  -- as WithNegative

  -- The verb's dependents

  oper
    Fields : Type = {
      adV : Str ;          -- adverbs at the finite verb
      rest : Str ;         -- all else, in order of application
      theme, rheme : Str   -- the same in two parts: the object, and the others
      } ;

    nothing : Fields = {adV, rest, theme, rheme = []} ;
    merge, thenObject : Fields -> Fields -> Fields = \x, y -> {
      adV = y.adV ++ x.adV ; rest = x.rest ++ y.rest ;
      theme = x.theme ++ y.theme ; rheme = x.rheme ++ y.rheme
      } ;
    medial : Str -> Fields = \s -> nothing ** {adV = s} ;
    adverbial, predicative, extraposed : Str -> Fields = \s -> nothing ** {rest, rheme = s} ;

  -- Verb phrases

  oper
    Agreement = Agr ;
    Setting = {a : Agr ; o : ObjectCase} ;
    Government, NounGovernment = Compl ;
    Infinitive = VVType ;
    Verbal = {s : VForm => Str ; question, his : Str ; d : Diathesis} ;  -- -ko and -nsa
    Predicate = {v : Verbal ; isAux : Bool ; f : Setting => Fields} ;

    setting a = {a = a ; o = WithSubject} ;
    agreementIn e = e.a ;
    withAgreement a e = {a = a ; o = e.o} ;

    olla : Verbal = {s = verbOlla.s ; question = "ko" ; his = "nsa" ; d = Personal} ;
    diathesis : SubjCase -> Diathesis = \sc -> case sc of {
      SCGen => OfGenitive ; SCPart => OfPartitive ; SCAdess => OfAdessive ; _ => Personal
      } ;
    predicate v = {
      v = {s = v.s ; question = questPart v.h ; d = diathesis v.sc ;
        his = case v.h of {Back => "nsa" ; Front => "nsä"}} ;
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
    impersonal vp = vp ** {v = vp.v ** {d = case vp.v.d of {
      Personal | Modal => Passive ; WithNegative => NegativePassive ; d => d
      }}} ;
    reflexive c vp = extended vp (\\e => object c (withForms (oneself e.a) expletive) e) ;
    perfect vp = withOlla vp.f ** {v = olla ** {s = table {
      PresPartAct form => vp.v.s ! PastPartAct form ;  -- tullut, for "having come"
      Inf InfPresPart => vp.v.s ! PastPartAct (AN (NCase Sg Gen)) ;  -- näyttää TULLEEN
      form => verbOlla.s ! form ++ vp.v.s ! PastPartAct (AN (NCase Sg Nom))
      }}} ;
    progressive vp = withOlla (\\e => merge (adverbial (vp.v.s ! Inf Inf3Iness)) (vp.f ! e)) ;
    existence np =
      withOlla (\\e => adverbial (np.s ! case e.o of {Negated => NPCase Part ; _ => NPSep})) **
      {v = withObject direct np olla} ;

    -- The subject keeps the case that the infinitive gives it: minulla voi olla.
    modal vv vp = let outer : Predicate = withInfinitive vv (infinitive vp) in outer ** {
      v = outer.v ** {d = case <outer.v.d, vp.v.d> of {
        <Modal, Personal> => Modal ; <Modal, d> => d ; <d, _> => d
        }} ;
      f = \\e => let inner : Fields = vp.f ! e in outer.f ! e ** {
        theme = inner.theme ;
        rheme = vv.p ++ inner.adV ++ vp.v.s ! Inf (vvtype2infform vv.vi) ++ inner.rheme
        }
      } ;
    bareModal = modal ;
    withInfinitive vv inf =
      let vp : Predicate = extended (predicate (lin V vv)) (\\e => adverbial (inf ! vv.vi ! e))
      in vp ** {v = vp.v ** {d = case vp.v.d of {Personal => Modal ; d => d}}} ;
    objectInfinitive v inf e = adverbial (inf ! v.vi ! e) ;

    inCase : NPForm -> Compl = \c -> {s = <[], [], \\_ => []> ; c = c} ;
    direct = inCase NPAcc ;
    government, nounGovernment = \prep -> prep ;
    governed = appCompl True Pos ;
    object c np e = let s : Str = case <e.o, c.c, np.isPron> of {
      <Negated, _, _> => appCompl True Neg c np ;
      <Subjectless, NPAcc, False> => governed (c ** {c = NPSep}) np ;
      _ => governed c np
      } in nothing ** {rest, theme = s} ;
    withObject _ np v = v ** {d = case <v.d, np.isNeg> of {
      <Personal | Modal, True> => WithNegative ; <OfAdessive, True> => NegativeOfAdessive ; _ => v.d
      }} ;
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
    presentParticiple vp = participle (\\form => case vp.v.d of {
      Passive | PassiveOfPartitive => PresPartPass form ; _ => PresPartAct form
      }) vp ;
    pastParticiple = participle (\\form => PastPartPass form) ;

    -- A pronoun that is the agent is also a suffix: (minun) tekemäni.
    agentParticiple : Predicate -> NP -> AP = \vp, np ->
      let
        acted : Predicate = extended vp (\\_ => medial (np.s ! NPCase Gen)) ;
        suffix : Str = BIND ++ case np.a of {Ag _ P3 => vp.v.his ; a => possSuffix a}
      in case np.isPron of {
        False => participle (\\form => AgentPart form) acted ;
        True => participle
          (table {AN form => AgentPart (AN (beforeSuffix form)) ; form => AgentPart form})
          (acted ** {v = vp.v ** {s = \\form => vp.v.s ! form ++ suffix}})
        } ;
    beforeSuffix : NForm -> NForm = \form -> case form of {
      NCase n Nom => NPossNom n ; NCase n Gen => NPossGen n ;
      NCase n Transl => NPossTransl n ; NCase n Illat => NPossIllat n ;
      _ => form
      } ;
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

    finite = conjugated False ;

    -- With no subject, the object may take its place: TALO myytiin.
    conjugated : (isObjectFirst, isSpoken : Bool) -> Predicate -> Time -> Anteriority -> Polarity ->
      Agr -> Position -> Parts = \isObjectFirst, isSpoken, vp, time, ant, polarity, a, position ->
      let
        p : Polarity = case vp.v.d of {
          WithNegative | NegativeOfAdessive | NegativePassive => Neg ; _ => polarity
          } ;
        agrees : Bool = case vp.v.d of {Personal | WithNegative | Modal => True ; _ => False} ;
        isPassive : Bool = case vp.v.d of {
          Passive | PassiveOfPartitive | NegativePassive => True ; _ => False
          } ;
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
        verb : Str = when isSpoken group.verb ;
        verbal : Str = case <p, ant, vp.isAux, vp.v.d> of {
          <Pos, Simul, False, Personal | Passive | PassiveOfPartitive> => f.adV ++ verb ;
          _ => verb ++ group.others
          }
      in case <position, isObjectFirst> of {
        <Interrogative, _> =>
          parts (verb ++ when isSpoken (BIND ++ group.question)) (group.others ++ f.rest) [] ;
        <Inverted, _> | <_, False> => parts [] (verbal ++ f.rest) [] ;
        _ => parts [] (f.theme ++ verbal ++ f.rheme) []
        } ;
    needsAuxiliary _ p = case p of {Pos => False ; Neg => True} ;

    subject v np = case v.d of {
      Personal | WithNegative | Modal | Passive | NegativePassive => np.s ! NPCase Nom ;
      OfGenitive => np.s ! NPCase Gen ;
      OfPartitive | PassiveOfPartitive => np.s ! NPCase Part ;
      OfAdessive | NegativeOfAdessive => np.s ! NPCase Adess
      } ;
    subjectPolarity np p = case np.isNeg of {True => Neg ; False => p} ;
    subjectPosition _ position = position ;
    -- No subject is inverted: the position only says that the place before the verb is taken.
    afterAdverb = verbSecond ;
    afterQuestionWord = Inverted ;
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
    -- NPSep is the form of a predicate: the nominative, but the partitive of an indefinite plural.
    citation = NPCase Nom ;
    forms np = np.s ;
    phraseOf : (NPForm => Str) -> Agr -> NP = \s, a ->
      lin NP {s = s ; a = a ; isPron, isNeg = False} ;
    withForms s np = phraseOf s np.a ;
    beforeNP s np = np ** {s = \\c => s ++ np.s ! c} ;
    afterNP np s = np ** {s = \\c => np.s ! c ++ s} ;
    adverbialNP np = np.s ! NPCase Ess ;
    nominal : NP -> NP = \np -> np ** {s = table {NPSep => np.s ! citation ; c => np.s ! c}} ;
    apposed x y = withForms (\\c => x.s ! c ++ pause ++ y.s ! c) x ;
    asNP ip = phraseOf ip.s (agrP3 ip.n) ;
    possessor np = plainQuant (np.s ! NPCase Gen) ;
    -- A possessive that is not `isDef` is of the third person, whose suffix varies with the case.
    ownQuant a =
      plainQuant [] ** {s2 = \\h => possSuffixGen h a ; isPoss = True ; isDef = notThird a} ;
    notThird : Agr -> Bool = \a -> case a of {Ag _ P3 => False ; _ => True} ;
    whose num cn = lin RP {
      s = \\n, c => G.IdRP.s ! n ! NPCase Gen ++ (G.DetCN (G.DetQuant G.DefArt num) cn).s ! c ;
      a = RAg (agrP3 num.n)
      } ;
    oneself a = (reflPron a).s ;
    dropped p = p ** {s = table {NPCase (Nom | Gen) => [] ; form => p.s ! form} ; poss = []} ;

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
