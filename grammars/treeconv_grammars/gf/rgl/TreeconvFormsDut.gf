instance TreeconvFormsDut of TreeconvForms = TreeconvVerbLast **
  open CatDut, ResDut, (G = GrammarDut), TreeconvParams, Prelude in {

  -- Verb phrases

  oper
    Agreement, Setting = Agr ;
    Government = Preposition * Bool ;  -- whether there is a preposition
    NounGovernment = Preposition ;
    Infinitive = Bool ;  -- with "te"
    Verbal = {s : VForm => Str ; prefix : Str ; aux : VAux ; isModal : Bool} ;
    Predicate = {v : Verbal ; isAux : Bool ; f : Agr => Fields} ;

    setting, agreementIn = \a -> a ;
    withAgreement a _ = a ;

    weakReflexive : Agr -> Str = \a -> case <a.p, a.n> of {
      <P1, Sg> => "me" ; <P1, Pl> => "ons" ; <P2, _> => "je" ; <P3, _> => "zich"
      } ;
    verbal : VVerb -> Verbal = \v -> {s = v.s ; prefix = v.prefix ; aux = v.aux ; isModal = False} ;
    predicate v = {
      v = verbal v ;
      isAux = False ;
      f = \\a => predicative v.particle **
        {pron = case v.vtype of {VRefl => weakReflexive a ; VAct => []}}
      } ;
    withParticle v s = v ** {particle = v.particle ++ s} ;
    asVV v = lin VV (v ** {isAux = False}) ;

    extended : Predicate -> (Agr => Fields) -> Predicate = \vp, more ->
      vp ** {f = \\a => merge (vp.f ! a) (more ! a)} ;
    under : Verbal -> Str -> Predicate -> Predicate = \v, form, vp ->
      {v = v ; isAux = True ; f = \\a => let f = vp.f ! a in f ** {verbs = form ++ f.verbs}} ;
    perfectVerb : Verbal -> VVerb = \v -> case v.aux of {VHebben => hebben_V ; VZijn => zijn_V} ;

    -- The perfect of the passive drops "geworden".
    worden : Verbal = verbal (lin V worden_V) ** {s = table {
      VPerf _ => [] ; VPresSg1 => "word" ; VPresSg2 | VPresSg3 => "wordt" ;
      form => worden_V.s ! form
      }} ;

    complement comp a = comp.s ! a ;
    copula comp =
      {v = verbal zijn_V ; isAux = True ; f = \\a => predicative (comp.s ! a)} ;
    passive _ vp = under worden (vp.v.s ! VPerf APred) vp ;
    reflexive c vp = extended vp (\\a => case c.p2 of {
      False => weak (weakReflexive a) ;
      True => adverbial (c.p1.s ++ weakReflexive a)
      }) ;
    perfect vp =
      under (verbal (perfectVerb vp.v)) (vp.v.s ! VPerf APred) vp ;
    progressive vp =
      under (verbal zijn_V) ("aan" ++ "het" ++ vp.v.s ! VInfFull) vp ;
    impersonal vp = vp ;
    existence np =
      {v = verbal zijn_V ; isAux = True ; f = \\_ => bareObject (np.s ! NPNom)} ;

    modal vv vp = case vv.isAux of {
      True => bareModal vv vp ;
      False => withInfinitive vv (infinitive vp)
      } ;
    bareModal vv vp = under (verbal vv ** {isModal = True})
      (vp.v.s ! VInfFull) (vp ** {f = \\a => merge ((predicate vv).f ! a) (vp.f ! a)}) ;
    withInfinitive vv inf =
      extended (predicate vv) (\\a => extraposed (inf ! notB vv.isAux ! a)) ;
    objectInfinitive v inf a =
      extraposed (inf ! notB v.isAux ! a) ;

    direct = <plainPrep [], False> ;
    government prep = <prep, True> ;
    nounGovernment prep = prep ;
    governed c np =
      case c.p2 of {True => appPrep c.p1 np ; False => np.s ! NPAcc} ;
    object c np _ = case <c.p2, np.isPron> of {
      <False, True> => weak (governed c np) ;
      <False, False> => bareObject (governed c np) ;
      <True, _> => adverbial (governed c np)
      } ;
    withObject _ _ v = v ;
    verbAdjective _ ap a = predicative (ap.s ! a ! APred) ;
    objectAdjective _ ap a = predicative (ap.s ! a ! APred) ;

    bare = False ;
    marked = True ;
    laterConjunct kind = kind ;
    phrase : Str -> Fields -> Str = \verb, f -> middleField [] f ++ verb ++ f.verbs ++ f.ext ;
    infinitive vp = table {
      False => \\a => phrase (vp.v.s ! VInfFull) (vp.f ! a) ;
      True => \\a => phrase (vp.v.prefix ++ "te" ++ vp.v.s ! VInf) (vp.f ! a)
      } ;
    nonfinite kind vp =
      let a : Agr = agrP3 Sg ; inf : Str = infinitive vp ! True ! a in case kind of {
        Nominal => infinitive vp ! False ! a ;
        Adnominal | Purpose | InOrder => "om" ++ inf ;
        Simultaneous => phrase (vp.v.s ! VGer) (vp.f ! a) ;
        Means => "door" ++ inf ;
        Lacking => "zonder" ++ inf
        } ;
    participle : (AForm => Str) -> Predicate -> AP = \verb, vp ->
      lin AP {s = \\a, form => phrase (verb ! form) (vp.f ! a) ; isPre = True} ;
    presentParticiple vp = participle
      (\\form => vp.v.prefix ++ vp.v.s ! case form of {AAttr Utr => VPresPart ; _ => VGer}) vp ;
    pastParticiple vp = participle (\\form => vp.v.s ! VPerf form) vp ;
    imperative vp p a =
      let f : Fields = vp.f ! a in case a.p of {
        P1 => "laten" ++ "we" ++ negation ! p ++ infinitive vp ! False ! a ;
        _ => case a.p of {P3 => vp.v.s ! VImp3 ++ "u" ; _ => vp.v.s ! VImp2} ++
          middleField (negation ! p) f ++ vp.v.prefix ++ f.verbs ++ f.ext
        } ;

  -- Clauses

  oper
    finite isSpoken vp time ant p a position =
      let
        f : Fields = vp.f ! a ;
        form : VForm = vForm (case time of {Present | Future => Pres ; _ => Past}) a.g a.n a.p
          (case position of {Inverted | Interrogative => Inv ; _ => Main}) ;
        inf : Str = vp.v.s ! VInfFull ;
        done : Str = case vp.v.isModal of {True => inf ; False => vp.v.s ! VPerf APred} ;
        have : VVerb = perfectVerb vp.v ;
        not : Str = when isSpoken (negation ! p) ;
        compound : VVerb -> Str -> Parts = \aux, others ->
          let verb : Str = when isSpoken (aux.s ! form)
          in bracket position verb not (others ++ f.verbs) (verb ++ others ++ f.verbs) f ;
        simple : Str = when isSpoken (vp.v.s ! form) ;
        -- Of the finite forms, the RGL joins the particle only to the one that is the infinitive.
        last : Str = case form of {VPresPl => when isSpoken inf ; _ => vp.v.prefix ++ simple}
      in case <time, ant> of {
        <Future | Conditional, Simul> => compound zullen_V inf ;
        <Future | Conditional, Anter> => compound zullen_V (have.s ! VInf ++ done) ;
        <_, Anter> => compound have done ;
        _ => bracket position simple not (vp.v.prefix ++ f.verbs) (last ++ f.verbs) f
        } ;
    needsAuxiliary time _ =
      case time of {Future | Conditional => True ; _ => False} ;

    subject _ np = np.s ! NPNom ;
    subjectPolarity _ p = p ;
    subjectPosition _ position = position ;
    afterAdverb = verbSecond ;
    afterQuestionWord = Inverted ;
    afterSubj _ = Subordinate ;
    afterVerb _ = Subordinate ;
    indirectQuestion s = "of" ++ s ! Subordinate ;

    expletive = plainNP "het" ;
    genericSubject = plainNP "men" ;
    existentialSubject np = withForms (\\_ => "er") np ;

    stranded c = {front = c ; back = []} ;
    relative c rp a = case <c.p2, c.p1.mergesWithPrep, rp.a> of {
      <True, True, RNoAg> => "waar" ++ BIND ++ c.p1.mergeForm ;
      _ => c.p1.s ++ rp.s ! a.g ! a.n
      } ;
    relativeSubject rp a =
      phraseOf (\\_ => rp.s ! a.g ! a.n) (agrP3 (case rp.a of {RNoAg => a.n ; RAg n _ => n})) ;
    contactRP = G.IdRP ;
    asRS s = lin RS {s = \\g, n => s ! agrgP3 g n} ;

  -- Noun phrases

  oper
    Form = NPCase ;
    citation = NPNom ;
    forms np = np.s ;
    phraseOf : (Form => Str) -> Agr -> NP = \s, a -> lin NP (heavyNP {s = s ; a = a}) ;
    withForms s np = phraseOf s np.a ;
    beforeNP s np = withForms (\\c => s ++ np.s ! c) np ;
    afterNP np s = withForms (\\c => np.s ! c ++ s) np ;
    adverbialNP np = np.s ! NPAcc ;
    apposed x y = withForms (\\c => x.s ! c ++ pause ++ y.s ! c) x ;
    asNP ip =
      phraseOf ip.s (agrP3 ip.n) **
        {mergesWithPrep = ip.mergesWithPrep ; mergeForm = ip.mergeForm} ;
    possessor np = plainQuant (np.s ! NPNom ++ BIND ++ "s") ;
    ownQuant a = plainQuant (case <a.p, a.n> of {
      <P1, Sg> => "mijn" ; <P1, Pl> => "onze" ; <P2, _> => "je" ;
      <P3, Sg> => "zijn" ; <P3, Pl> => "hun"
      }) ;
    whose num cn =
      plainRP ("wiens" ++ num.s ++ cn.s ! Weak ! NF num.n Nom) ** {a = RAg num.n P3} ;
    oneself a = \\_ => reflPron ! a ;
    dropped p =
      p ** {stressed = p.stressed ** {nom = []} ; unstressed = p.unstressed ** {nom = []}} ;

    beforeCN s cn = cn ** {s = \\a, form => s ++ cn.s ! a ! form} ;
    compoundN x y = y ** {s = \\form => x.s ! NF Sg Nom ++ BIND ++ y.s ! form} ;
    compoundCN n x = beforeCN (x.s ! Strong ! NF n Nom) ;
    properCN pn = lin CN {s = \\_, _ => pn.s ! NPNom ; g = Utr} ;
    adjectiveCN ap = lin CN {s = \\_, _ => ap.s ! agrP3 Sg ! AAttr Utr ; g = Utr} ;
    adjectiveAfterCN cn ap = G.AdvCN cn (lin Adv (ss (ap.s ! agrP3 Sg ! APred))) ;
    adjectiveBeforeCard quant ap card = G.DetQuant quant
      (G.NumCard (card ** {s = \\g, c => ap.s ! agrP3 Pl ! AAttr Utr ++ card.s ! g ! c})) ;
    afterAP ap s = ap ** {s = \\a, form => ap.s ! a ! form ++ s} ;
    aroundDet x det y = det **
      {s = \\g => x ++ det.s ! g ++ y ; sp = \\g => x ++ det.sp ! g ++ y ; mergesWithPrep = False} ;
    aroundPrep x prep y = plainPrep (x ++ prep.s ++ y) ;
    afterCard card s = card ** {s = \\g, c => card.s ! g ! c ++ s} ;
    questionWord icomp a = icomp.s ! a ;

  -- Words that do not inflect

  oper
    plainN s = lin N {s = \\_ => s ; g = Utr} ;
    plainNP s = phraseOf (\\_ => s) (agrP3 Sg) ;
    plainA s = lin A {s = \\_, _ => s} ;
    plainRP s = lin RP {s = \\_, _ => s ; a = RNoAg} ;
    plainPrep s = lin Prep (noMerge ** {s = s}) ;
    plainQuant s = lin Quant (mkQuant s s) ;
    plainIQuant s = lin IQuant (noMerge ** {s = \\_, _ => s}) ;
    plainPredet s = lin Predet {s = \\_, _ => s} ;
    plainOrd s = lin Ord {s = \\_ => s} ;
    plainNumeral s = lin Sub1000000 {s = \\_ => s ; attr = s ; n = Pl} ;

  -- Function words

  oper
    thatWord = "dat" ;
    notWord = "niet" ;
    letWord = "laat" ;
    selfWord = "zelf" ;
    rangeWord = "tot" ;
    indirectSubjectWord, clauseComma = [] ;
    thousandWord = "duizend" ;
    oneWord = "één" ;
    millionWord = \\_ => "miljoen" ;
    billionWord = \\_ => "miljard" ;
    months = <"januari", "februari", "maart", "april", "mei", "juni", "juli", "augustus",
      "september", "oktober", "november", "december"> ;
    weekdays =
      <"maandag", "dinsdag", "woensdag", "donderdag", "vrijdag", "zaterdag", "zondag"> ;
}
