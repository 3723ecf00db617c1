instance TreeconvFormsGer of TreeconvForms = TreeconvVerbLast **
  open ResGer, CatGer, (G = GrammarGer), (P = ParadigmsGer), (I = IrregGer), TreeconvParams,
    Prelude in {

  -- Verb phrases

  oper
    Agreement, Setting = Agr ;
    Government, NounGovernment = Preposition ;
    Infinitive = Bool ;  -- with "zu"
    Verbal = {s : VForm => Str ; prefix : Str ; aux : VAux ; isModal : Bool} ;
    Predicate = {v : Verbal ; isAux : Bool ; f : Agr => Fields} ;

    setting, agreementIn = \a -> a ;
    withAgreement a _ = a ;

    verbal : Verb -> Verbal = \v -> {s = v.s ; prefix = v.prefix ; aux = v.aux ; isModal = False} ;
    predicate v = {
      v = verbal v ;
      isAux = False ;
      f = \\a => predicative v.particle **
        {pron = case v.vtype of {VRefl c => reflPron ! a ! c ; VAct => []}}
      } ;
    withParticle v s = v ** {particle = v.particle ++ s} ;
    asVV v = lin VV (v ** {isAux = False}) ;

    extended : Predicate -> (Agr => Fields) -> Predicate = \vp, more ->
      vp ** {f = \\a => merge (vp.f ! a) (more ! a)} ;
    under : Verbal -> Str -> Predicate -> Predicate = \v, form, vp ->
      {v = v ; isAux = True ; f = \\a => merge (vp.f ! a) (nothing ** {verbs = form})} ;
    perfectVerb : Verbal -> Verb = \v -> case v.aux of {VHaben => haben_V ; VSein => sein_V} ;

    complement comp a = comp.s ! a ++ comp.ext ! numberAgr a ;
    copula comp = {
      v = verbal sein_V ;
      isAux = True ;
      f = \\a => predicative (comp.s ! a) ** {ext = comp.ext ! numberAgr a}
      } ;
    passive _ vp =
      under (verbal werdenPass) (vp.v.s ! VPastPart APred) vp ;
    reflexive c vp = extended vp (\\a => case c.t of {
      isCase => weak (reflPron ! a ! c.c) ;
      _ => adverbial (appPrep c (reflPron ! a))
      }) ;
    perfect vp =
      under (verbal (perfectVerb vp.v)) (vp.v.s ! VPastPart APred) vp ;
    progressive, impersonal = \vp -> vp ;
    existence np =
      extended (predicate I.geben_V) (\\a => object direct np a) ;

    modal vv vp = case vv.isAux of {
      True => bareModal vv vp ;
      False => withInfinitive vv (infinitive vp)
      } ;
    bareModal vv vp = under (verbal vv ** {isModal = True})
      (vp.v.s ! VInf False) (vp ** {f = \\a => merge ((predicate vv).f ! a) (vp.f ! a)}) ;
    withInfinitive vv inf =
      extended (predicate vv) (\\a => governedInfinitive vv.isAux inf a) ;
    governedInfinitive : Bool -> (Bool => Agr => Str) -> Agr -> Fields = \isBare, inf, a ->
      case isBare of {
        True => predicative (inf ! False ! a) ;
        False => extraposed (pause ++ inf ! True ! a)
        } ;
    objectInfinitive v =
      governedInfinitive v.isAux ;

    direct = noPreposition Acc ;
    government, nounGovernment = \prep -> prep ;

    -- Without its clauses. The RGL's own would lose the article of "in dem Haus dort".
    nucleus : Government -> NP -> Str = \c, np ->
      let apart : Str = c.s ! GPl ++ np.s ! False ! c.c in case c.t of {
        isPrepDefArt => case np.w of {
          WDefArt => case np.a of {AgSgP3 g => c.s ! GSg g ++ np.s ! True ! c.c ; _ => apart} ;
          _ => apart
          } ;
        _ => apart
        } ++ c.s2 ;
    governed c np = nucleus c np ++ np.ext ++ np.rc ;
    object c np _ =
      let s : Str = nucleus c np ; placed : Fields = case <c.t, np.w> of {
        <isCase, WPron> => weak s ;
        <isCase, _> => bareObject s ;
        _ => adverbial s
        }
      in placed ** {ext = np.ext ++ np.rc} ;
    -- As `object`, but it does not fuse a preposition: for three-place verbs that is too slow.
    secondObject : Government -> NP -> Fields = \c, np -> case c.t of {
      isCase => object (c ** {t = isCase}) np (agrP3 Sg) ;
      _ => adverbial (appPrep c (forms np))
      } ;
    adjective : AP -> Agr -> Fields = \ap, a ->
      let comp = G.CompAP ap in predicative (comp.s ! a) ** {ext = comp.ext ! Sg} ;
    withObject _ _ v = v ;
    verbAdjective _ = adjective ;
    objectAdjective _ = adjective ;

    bare = False ;
    marked = True ;
    laterConjunct kind = kind ;
    phrase : Str -> Fields -> Str = \verb, f -> middleField [] f ++ f.verbs ++ verb ++ f.ext ;
    infinitive vp =
      \\isMarked, a => phrase (vp.v.s ! VInf isMarked) (vp.f ! a) ;
    nonfinite kind vp =
      let a : Agr = agrP3 Sg ; inf : Str = infinitive vp ! True ! a in case kind of {
        Nominal | Purpose => inf ;
        Adnominal => pause ++ inf ;
        Simultaneous => phrase (vp.v.s ! VPresPart APred) (vp.f ! a) ;
        InOrder => "um" ++ inf ;
        Means => "durch" ++ infinitive vp ! False ! a ;
        Lacking => "ohne" ++ inf
        } ;
    participle : (AForm => Str) -> Predicate -> AP = \verb, vp -> lin AP {
      s = \\form => phrase (verb ! form) (vp.f ! agrP3 Sg) ;
      s2 = \\_ => [] ; isPre = True ; c = <[], []> ; ext = []
      } ;
    presentParticiple vp = participle (\\form => vp.v.s ! VPresPart form) vp ;
    pastParticiple vp = participle (\\form => vp.v.s ! VPastPart form) vp ;
    imperative vp p a =
      let f : Fields = vp.f ! a ; plural : Str = vp.v.s ! VFin False (VPresSubj Pl P3)
      in case a of {
        AgPlPol => plural ++ "Sie" ;
        AgPl P1 => plural ++ "wir" ;
        _ => vp.v.s ! VImper (numberAgr a)
        } ++ middleField (negation ! p) f ++ vp.v.prefix ++ f.verbs ++ f.ext ;

  -- Clauses

  oper
    finite isSpoken vp time ant p a position =
      let
        f : Fields = vp.f ! a ;
        n : Number = numberAgr a ;
        person : Person = personAgr a ;
        form : VFormFin = case time of {
          Present | Future => VPresInd n person ;
          Preterite | SimplePast => VImpfInd n person ;
          Conditional => VImpfSubj n person
          } ;
        inf : Str = vp.v.s ! VInf False ;
        done : Str = case vp.v.isModal of {True => inf ; False => vp.v.s ! VPastPart APred} ;
        have : Verb = perfectVerb vp.v ;
        not : Str = when isSpoken (negation ! p) ;
        compound : Verb -> Str -> Parts = \aux, others ->
          let verb : Str = when isSpoken (aux.s ! VFin False form) ; all : Str = f.verbs ++ others
          in bracket position verb not all
            (case <vp.v.isModal, ant> of {<True, Anter> => verb ++ all ; _ => all ++ verb}) f
      in case <time, ant, vp.isAux> of {
        <Future, Simul, _> | <Conditional, Simul, False> => compound werden_V inf ;
        <Future, Anter, _> => compound werden_V (done ++ have.s ! VInf False) ;
        <_, Anter, _> => compound have done ;
        _ => bracket position (when isSpoken (vp.v.s ! VFin False form)) not
          (vp.v.prefix ++ f.verbs) (f.verbs ++ when isSpoken (vp.v.s ! VFin True form)) f
        } ;
    needsAuxiliary time _ =
      case time of {Future | Conditional => True ; _ => False} ;

    subject _ np = forms np ! Nom ;
    subjectPolarity _ p = p ;
    subjectPosition _ position = position ;
    afterAdverb = verbSecond ;
    afterQuestionWord = Inverted ;
    afterSubj _ = Subordinate ;
    afterVerb _ = Subordinate ;
    indirectQuestion s = "ob" ++ s ! Subordinate ;

    expletive = plainNP "es" ;
    genericSubject = plainNP "man" ;
    existentialSubject _ = expletive ;

    stranded c = {front = c ; back = []} ;
    antecedent : Agr -> RelGenNum = \a -> RGenNum (gennum (genderAgr a) (numberAgr a)) ;
    relative c rp a = appPrep c (rp.s ! antecedent a) ;
    relativeSubject rp a = plainNP (rp.s ! antecedent a ! Nom) **
      {a = case rp.a of {RNoAg => agrP3 (numberAgr a) ; RAg n _ => agrP3 n}} ;
    contactRP = G.IdRP ;
    asRS s =
      lin RS {s = table {RGenNum gn => s ! agrGenNum gn ; RSentence => s ! agrP3 Sg} ; c = Nom} ;

  -- Noun phrases

  oper
    Form = ResGer.Case ;
    citation = Nom ;
    forms np = \\c => np.s ! False ! c ++ np.ext ++ np.rc ;
    phraseOf : (Form => Str) -> Agr -> NP = \s, a ->
      lin NP {s = \\_ => s ; a = a ; w = WHeavy ; rc, ext = []} ;
    withForms s np = phraseOf s np.a ;
    beforeNP s np = np ** {s = \\_, c => s ++ np.s ! False ! c ; w = WHeavy} ;
    followed : NP -> (Form => Str) -> NP = \np, s ->
      np ** {s = \\isFused, c => np.s ! isFused ! c ++ np.ext ++ np.rc ++ s ! c ; rc, ext = []} ;
    afterNP np s = followed np (\\_ => s) ;
    adverbialNP np = forms np ! Acc ;
    apposed x y = followed x (\\c => pause ++ forms y ! c) ;
    asNP ip = phraseOf ip.s (agrGenNum ip.a) ;
    quantifier : (GenNum => Form => Str) -> Adjf -> Quant = \s, a ->
      lin Quant {s = \\_ => s ; sp = s ; a = a ; isDefArt, delCardOne = False} ;
    possessor np = quantifier (\\_, _ => forms np ! Gen) Strong ;
    ownQuant a =
      quantifier (\\gn, c => possPron a (numGenNum gn) (genGenNum gn) c) Mixed ;
    whose num cn = lin RP {
      s = \\gn, c => relPron ! gn ! Gen ++ num.s ! APred ++ noun cn num.n c ;
      a = RAg num.n P3
      } ;
    oneself a = reflPron ! a ;
    dropped p = p ** {s = table {NPCase Nom => [] ; form => p.s ! form}} ;

    noun : CN -> Number -> Form -> Str = \cn, n, c ->
      cn.s ! Strong ! n ! c ++ cn.adv ++ cn.ext ++ cn.rc ! n ;
    commonNoun : (Adjf => Number => Form => Str) -> ResGer.Gender -> CN = \s, g ->
      lin CN {s = s ; g = g ; rc = \\_ => [] ; ext, adv = []} ;
    beforeCN s cn = cn ** {s = \\a, n, c => s ++ cn.s ! a ! n ! c} ;
    compoundN x y =
      let joint : Str -> {s : Number => Form => Str ; co : Str} = \first ->
        {s = \\n, c => first ++ BIND ++ y.uncap.s ! n ! c ; co = first ++ BIND ++ y.uncap.co}
      in y ** {s = (joint x.co).s ; co = (joint x.co).co ; uncap = joint x.uncap.co} ;
    compoundCN n x = beforeCN (noun x n Nom ++ hyphen) ;
    properCN pn = commonNoun (\\_, _ => pn.s) pn.g ;
    adjectiveCN ap = G.AdjCN ap (commonNoun (\\_, _, _ => []) Neutr) ;
    adjectiveAfterCN cn ap =
      cn ** {adv = cn.adv ++ complement (G.CompAP ap) (agrP3 Sg)} ;
    adjectiveBeforeCard quant ap card = G.DetQuantOrd quant
      (G.NumPl ** {n = card.n}) (lin Ord {s = \\form => ap.s ! form ++ card.s ! APred}) ;
    afterAP ap s = ap ** {s = \\form => ap.s ! form ++ s} ;
    aroundDet x det y = det ** {
      s = \\_, g, c => x ++ det.s ! False ! g ! c ++ y ;
      sp = \\_, g, c => x ++ det.sp ! False ! g ! c ++ y ;
      hasDefArt = False
      } ;
    aroundPrep x prep y =
      prep ** {s = \\gn => x ++ prep.s ! gn ++ y} ;
    afterCard card s = card ** {s = \\form => card.s ! form ++ s} ;
    questionWord icomp a = icomp.s ! a ++ icomp.ext ;

  -- Words that do not inflect

  oper
    plainN s =
      lin N {s = \\_, _ => s ; co = s ; uncap = {s = \\_, _ => s ; co = s} ; g = Fem} ;
    plainNP s = phraseOf (\\_ => s) (agrP3 Sg) ;
    plainA s = lin A {s = \\_, _ => s} ;
    plainRP s = lin RP {s = \\_, _ => s ; a = RNoAg} ;
    plainPrep s = lin Prep {s = \\_ => s ; s2 = [] ; c = Dat ; t = isPrep} ;
    plainQuant s = quantifier (\\_, _ => s) Strong ;
    plainIQuant s = lin IQuant {s = \\_, _ => s ; a = Strong} ;
    plainPredet s = G.only_Predet ** {s = \\_, _, _ => s} ;
    plainOrd s = lin Ord {s = \\_ => s} ;
    plainNumeral s = lin Sub1000000 {s = \\_ => s ; n = Pl} ;

  -- Function words

  oper
    thatWord = "dass" ;
    notWord = "nicht" ;
    letWord = "lass" ;
    selfWord = "selbst" ;
    rangeWord = "bis" ;
    indirectSubjectWord = [] ;
    clauseComma = pause ;
    thousandWord = "tausend" ;
    oneWord = "eine" ;
    millionWord = table {Sg => "Million" ; Pl => "Millionen"} ;
    billionWord = table {Sg => "Milliarde" ; Pl => "Milliarden"} ;
    months = <"Januar", "Februar", "März", "April", "Mai", "Juni", "Juli", "August",
      "September", "Oktober", "November", "Dezember"> ;
    weekdays =
      <"Montag", "Dienstag", "Mittwoch", "Donnerstag", "Freitag", "Samstag", "Sonntag"> ;
}
