instance TreeconvFormsEng of TreeconvForms = TreeconvVerbFirst **
  open ResEng, CatEng, (G = GrammarEng), TreeconvParams, Prelude in {

  -- Verb phrases. The field `pron` holds the particle.

  oper
    Agreement, Setting = Agr ;
    Government, NounGovernment = Str ;
    Infinitive = VVType ;
    Verbal = {s : VForm => Str ; present, past : Agr => Str ; needsDo : Bool} ;
    Predicate = {v : Verbal ; isAux : Bool ; f : Agr => Fields} ;

    setting, agreementIn = \a -> a ;
    withAgreement a _ = a ;

    verbal : (VForm => Str) -> Verbal = \s -> {
      s = s ;
      present = table {AgP3Sg _ => s ! VPres ; _ => s ! VInf} ;
      past = \\_ => s ! VPast ;
      needsDo = True
      } ;
    be : Verbal = {
      s = table {VPPart => "been" ; VPresPart => "being" ; _ => "be"} ;
      present = table {AgP1 Sg => "am" ; AgP3Sg _ => "is" ; _ => "are"} ;
      past = table {AgP1 Sg | AgP3Sg _ => "was" ; _ => "were"} ;
      needsDo = False
      } ;
    have : Verbal = verbal G.have_V2.s ** {needsDo = False} ;
    do : Verbal = verbal (table {VPres => "does" ; VPast => "did" ; _ => "do"}) ;

    predicate v = {
      v = verbal v.s ;
      isAux = False ;
      f = \\a => weak (when v.isRefl (reflPron ! a) ++ v.p)
      } ;
    withParticle v s = v ** {p = v.p ++ s} ;
    asVV v = lin VV {
      s = table {VVF form => v.s ! form ; VVPresNeg => v.s ! VPres ; VVPastNeg => v.s ! VPast} ;
      p = v.p ;
      typ = VVInf
      } ;

    phrase : Str -> Fields -> Str = \verb, f -> f.adV ++ verb ++ f.pron ++ f.rest ;
    followed : Predicate -> (Agr => Str) -> Predicate = \vp, s ->
      vp ** {f = \\a => merge (vp.f ! a) (adverbial (s ! a))} ;
    auxiliary : Verbal -> (Agr => Str) -> Predicate = \v, s ->
      {v = v ; isAux = True ; f = \\a => adverbial (s ! a)} ;
    under : Verbal -> VForm -> Predicate -> Predicate = \v, form, vp ->
      auxiliary v (\\a => phrase (vp.v.s ! form) (vp.f ! a)) ;

    complement comp a = comp.s ! a ;
    copula comp = auxiliary be comp.s ;
    passive c vp = under be VPPart (followed vp (\\_ => c)) ;
    reflexive c vp = vp ** {f = \\a => merge (adverbial (c ++ reflPron ! a)) (vp.f ! a)} ;
    perfect = under have VPPart ;
    progressive = under be VPresPart ;
    impersonal vp = vp ;
    existence np = auxiliary be (\\_ => np.s ! NPAcc) ;

    modal vv vp = withInfinitive vv (infinitive vp) ;
    bareModal vv vp = withInfinitive vv (\\_ => infinitive vp ! VVAux) ;
    withInfinitive vv inf =
      let
        v : Verbal = verbal (\\form => vv.s ! VVF form) ;
        s : Agr => Str = \\a => vv.p ++ inf ! vv.typ ! a
      in case vv.typ of {
        VVAux => auxiliary (v ** {present = \\_ => v.s ! VPres ; needsDo = False}) s ;
        _ => auxiliary v s ** {isAux = False}
        } ;
    objectInfinitive v inf a = adverbial (v.c3 ++ inf ! v.typ ! a) ;

    direct = [] ;
    government, nounGovernment = \prep -> prep.s ;
    governed c np = c ++ np.s ! NPAcc ;
    object c np _ = adverbial (governed c np) ;
    withObject _ _ v = v ;
    verbAdjective _ ap a = adverbial (ap.s ! a) ;
    objectAdjective v ap a = adverbial (v.c3 ++ ap.s ! a) ;

    bare = VVAux ;
    marked = VVInf ;
    laterConjunct kind = case kind of {VVInf => VVAux ; _ => kind} ;
    infinitive vp = table {
      VVAux => \\a => phrase (vp.v.s ! VInf) (vp.f ! a) ;
      VVInf => \\a => "to" ++ phrase (vp.v.s ! VInf) (vp.f ! a) ;
      VVPresPart => \\a => phrase (vp.v.s ! VPresPart) (vp.f ! a)
      } ;
    nonfinite kind vp =
      let
        to : Str = infinitive vp ! VVInf ! agrP3 Sg ;
        ing : Str = infinitive vp ! VVPresPart ! agrP3 Sg
      in case kind of {
        Nominal | Simultaneous => ing ;
        Adnominal | Purpose => to ;
        InOrder => "in" ++ "order" ++ to ;
        Means => "by" ++ ing ;
        Lacking => "without" ++ ing
        } ;
    participle : VForm -> Predicate -> AP = \form, vp ->
      lin AP {s = \\a => phrase (vp.v.s ! form) (vp.f ! a) ; isPre = False} ;
    presentParticiple = participle VPresPart ;
    pastParticiple = participle VPPart ;
    imperative vp p a = case <a, p> of {
      <AgP1 _, _> => "let" ++ BIND ++ "'s" ;
      <_, Pos> => [] ;
      <_, Neg> => "do" ++ "not"
      } ++ infinitive vp ! VVAux ! a ;

  -- Clauses

  oper
    finite isSpoken vp time ant p a position =
      let
        f : Fields = vp.f ! a ;
        first : Verbal = case ant of {Simul => vp.v ; Anter => have} ;
        done : Str = case ant of {Simul => [] ; Anter => vp.v.s ! VPPart} ;
        tensed : Verbal -> Str = \v -> case time of {Present => v.present ! a ; _ => v.past ! a} ;
        after : Str -> Str -> Parts = \aux, others ->
          let
            verb : Str = when isSpoken aux ;
            rest : Str = case p of {Pos => [] ; Neg => when isSpoken "not"} ++ phrase others f
          in case position of {
            Inverted | Interrogative => parts verb rest [] ;
            _ => parts [] (verb ++ rest) []
            }
      in case <time, first.needsDo, p, position> of {
        <Future, _, _, _> => after "will" (first.s ! VInf ++ done) ;
        <Conditional, _, _, _> => after "would" (first.s ! VInf ++ done) ;
        <_, False, _, _> => after (tensed first) done ;
        <_, _, Neg, _> | <_, _, _, Interrogative> => after (tensed do) (first.s ! VInf) ;
        <_, _, _, Inverted> => parts (tensed first) (phrase [] f) [] ;
        _ => parts [] (phrase (tensed first) f) []
        } ;
    needsAuxiliary time p =
      case <time, p> of {<Future | Conditional, _> | <_, Neg> => True ; _ => False} ;

    subject _ np = np.s ! npNom ;
    subjectPolarity _ p = p ;
    subjectPosition _ position = position ;
    afterAdverb position = position ;
    afterQuestionWord = Interrogative ;
    afterSubj _ = Subordinate ;
    afterVerb _ = Subordinate ;
    indirectQuestion s = "if" ++ s ! Subordinate ;

    expletive = plainNP "it" ;
    genericSubject = plainNP "one" ;
    existentialSubject np = phraseOf (\\_ => "there") (agrP3 (fromAgr np.a).n) ;

    stranded c = {front = [] ; back = c} ;
    relative c rp a = c ++ rp.s ! RC (fromAgr a).g NPAcc ;
    relativeSubject rp a =
      phraseOf (\\c => rp.s ! RC (fromAgr a).g c) (case rp.a of {RNoAg => a ; RAg own => own}) ;
    contactRP = plainRP [] ;
    asRS s = lin RS {s = s ; c = npNom} ;

  -- Noun phrases

  oper
    Form = NPCase ;
    citation = npNom ;
    forms np = np.s ;
    phraseOf : (NPCase => Str) -> Agr -> NP = \s, a -> lin NP {s = s ; a = a} ;
    withForms s np = phraseOf s np.a ;
    beforeNP s np = withForms (\\c => s ++ np.s ! c) np ;
    afterNP np s = withForms (\\c => np.s ! c ++ s) np ;
    adverbialNP np = np.s ! NPAcc ;
    apposed x y = withForms (\\c => x.s ! npNom ++ pause ++ y.s ! c) x ;
    asNP ip = phraseOf ip.s (agrP3 ip.n) ;
    possessor np = plainQuant (np.s ! npGen) ;
    ownQuant a = plainQuant (possPron ! a) ;
    whose num cn =
      plainRP ("whose" ++ num.s ! True ! Nom ++ cn.s ! num.n ! Nom) ** {a = RAg (agrP3 num.n)} ;
    oneself a = \\_ => reflPron ! a ;
    dropped p = p ** {s = table {NCase Nom => [] ; form => p.s ! form}} ;

    beforeCN s cn = cn ** {s = \\n, c => s ++ cn.s ! n ! c} ;
    compoundN x y = y ** {s = \\n, c => x.s ! Sg ! Nom ++ y.s ! n ! c} ;
    compoundCN n x = beforeCN (x.s ! n ! Nom) ;
    properCN pn = lin CN {s = \\_ => pn.s ; g = pn.g} ;
    adjectiveCN ap = lin CN {s = \\n, _ => ap.s ! agrP3 n ; g = Neutr} ;
    adjectiveAfterCN cn ap = G.AdjCN (ap ** {isPre = False}) cn ;
    adjectiveBeforeCard quant ap card =
      G.DetQuant quant (G.NumCard (G.AdNum (lin AdN (ss (ap.s ! agrP3 Pl))) card)) ;
    afterAP ap s = ap ** {s = \\a => ap.s ! a ++ s} ;
    aroundDet x det y =
      det ** {s = x ++ det.s ++ y ; sp = \\g, h, c => x ++ det.sp ! g ! h ! c ++ y} ;
    aroundPrep x prep y = prep ** {s = x ++ prep.s ++ y} ;
    afterCard card s =
      card ** {s = \\d, c => card.s ! d ! c ++ s ; sp = \\d, c => card.sp ! d ! c ++ s} ;
    questionWord icomp _ = icomp.s ;

  -- Words that do not inflect

  oper
    cases : Str -> Str -> Case => Str = \s, clitic ->
      table {Nom => s ; Gen => s ++ BIND ++ clitic} ;
    plainN s = lin N {s = \\_ => cases s "'s" ; g = Neutr} ;
    plainNP s = phraseOf (\\c => cases s "'s" ! npcase2case c) (agrP3 Sg) ;
    plainA s = lin A {s = \\_ => s ; isPre, isMost = True} ;
    plainRP s = lin RP {s = \\_ => s ; a = RNoAg} ;
    plainPrep s = lin Prep {s = s ; isPre = True} ;
    plainQuant s = G.this_Quant ** {s = \\_, _ => s ; sp = \\_, _, _, _ => s} ;
    plainIQuant s = lin IQuant {s = \\_ => s} ;
    plainPredet s = lin Predet (ss s) ;
    plainOrd s = lin Ord {s = \\_ => s} ;
    plainNumeral s = lin Sub1000000 {s = \\_, _, _ => s ; n = Pl} ;

  -- Function words

  oper
    thatWord = "that" ;
    notWord = "not" ;
    letWord = "let" ;
    selfWord = "itself" ;
    rangeWord = "to" ;
    indirectSubjectWord, clauseComma = [] ;
    thousandWord = "thousand" ;
    oneWord = "one" ;
    millionWord = \\_ => "million" ;
    billionWord = \\_ => "billion" ;
    months = <"January", "February", "March", "April", "May", "June", "July", "August", "September",
      "October", "November", "December"> ;
    weekdays = <"Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"> ;
}
