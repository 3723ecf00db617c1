-- Clauses. A clause keeps its parts apart until it gets a tense and a polarity. The function that
-- gives it those (UseCl, UseQCl, UseRCl, UseSlash, MkVPS) adds do, have, will, would and not.

resource TreeconvClauseResEng = open TreeconvResEng, TreeconvVerbResEng in {

  param
    TenseForm = Present | Past | Future | Conditional ;
    Anteriority = Simple | Perfect ;
    Polarity = Positive | Emphatic | Contracted | Uncontracted ;
    Order = Straight | Inverted ;  -- of subject and auxiliary in a direct question
    RelAgr = OfAntecedent | Own VerbAgr ;

  oper
    -- The strings are empty. They let the parser recover these arguments.
    Temporal : Type = {s : Str ; tense : TenseForm ; anteriority : Anteriority} ;
    Polar : Type = {s : Str ; polarity : Polarity} ;

    Predicate : Type = {verb : VPForm => Str ; kind : VerbKind} ;
    Clause : Type = Predicate ** {subj, adV, compl : Str ; agr : VerbAgr} ;
    SlashClause : Type = Clause ** {prep, rest : Str} ;
    Question : Type = Clause ** {front : QForm => Str ; order : Order} ;
    Relative : Type = Predicate ** {front, adV, compl : Agr => Str ; agr : RelAgr} ;
    RelPronoun : Type = {s : RCase => Agr => Str ; agr : RelAgr} ;

    clause : Str -> Agr -> VerbPhrase -> Clause = \subj, a, vp -> {
      subj = subj ;
      verb = vp.verb ;
      adV = vp.neg ++ vp.adV ! a ;
      compl = vp.compl ! a ;
      kind = notLone vp.kind ;
      agr = verbAgr a
      } ;
    beClause : Str -> Agr -> Str -> Clause =
      \subj, a, compl -> clause subj a (beVP (\\_ => compl)) ;
    afterClause : Clause -> Str -> Clause = \cl, x -> cl ** {compl = cl.compl ++ x} ;
    stranded : SlashClause -> Clause = \cl -> afterClause cl (cl.prep ++ cl.rest) ;
    withoutPrep : SlashClause -> Clause = \cl -> afterClause cl cl.rest ;

    whQuestion : Str -> Clause -> Question =
      \wh, cl -> cl ** {front = \\_ => wh ; order = Inverted} ;
    subjectQuestion : NounPhrase -> VerbPhrase -> Question = \ip, vp ->
      clause (ip.s ! Nom) ip.agr vp ** {front = \\_ => [] ; order = Straight} ;

    relative : (Agr => Str) -> Clause -> Relative = \pronoun, cl -> {
      front = \\a => pronoun ! a ++ cl.subj ;
      verb = cl.verb ;
      adV = \\_ => cl.adV ;
      compl = \\_ => cl.compl ;
      kind = cl.kind ;
      agr = Own cl.agr
      } ;
    relVerbAgr : RelAgr -> Agr -> VerbAgr = \own, antecedent ->
      case own of {OfAntecedent => verbAgr antecedent ; Own a => a} ;
    relSubjectAgr : RelAgr -> Agr -> Agr = \own, antecedent ->
      case own of {OfAntecedent => antecedent ; Own Third => SgNeut ; Own _ => PlNeut} ;

    -- A verb group split after its first auxiliary, which is do if there is no other.
    Group : Type = {aux, negated, verbs : Str} ;

    group : Str -> Str -> Str -> Group = \aux, clipped, verbs ->
      {aux = aux ; negated = clipped ++ bind ++ "n't" ; verbs = verbs} ;
    pastForm : VerbAgr -> VPForm = \a -> case a of {Other => PastPl ; _ => PastSg} ;

    verbGroup : Temporal -> Predicate -> VerbAgr -> Group = \t, p, a ->
      let
        inf : Str = p.verb ! Inf ;
        part : Str = p.verb ! PastPart ;
        regular : Str -> Str -> Group = \aux -> group aux aux ;
        afterModal : Str = case t.anteriority of {Simple => inf ; Perfect => "have" ++ part}
      in case <t.tense, t.anteriority> of {
        <Future, _> => group "will" "wo" afterModal ;
        <Conditional, _> => regular "would" afterModal ;
        <Present, Perfect> => regular (haveForms ! Pres a) part ;
        <Past, Perfect> => regular "had" part ;
        <Present, Simple> => case p.kind of {
          Modal | PresModal => group (p.verb ! Pres a) (p.verb ! Clipped) [] ;
          Auxiliary => regular (p.verb ! Pres a) [] ;
          _ => regular (case a of {Third => "does" ; _ => "do"}) inf
          } ;
        <Past, Simple> => case p.kind of {
          Modal | Auxiliary => regular (p.verb ! pastForm a) [] ;
          _ => regular "did" inf
          }
        } ;

    -- There is no "amn't".
    polarityFor : Temporal -> Polar -> Predicate -> VerbAgr -> Polarity = \t, pol, p, a ->
      case <pol.polarity, t.tense, t.anteriority, p.kind, a> of {
        <Contracted, Present, Simple, Auxiliary, First> => Uncontracted ;
        _ => pol.polarity
        } ;

    -- What stands before and after the subject of a direct question.
    inverted : Temporal -> Polar -> Predicate -> VerbAgr -> Str -> {aux, rest : Str} =
      \t, pol, p, a, adV ->
        let
          g : Group = verbGroup t p a ;
          rest : Str = adV ++ g.verbs ++ t.s ++ pol.s
        in case polarityFor t pol p a of {
          Contracted => {aux = g.negated ; rest = rest} ;
          Uncontracted => {aux = g.aux ; rest = "not" ++ rest} ;
          _ => {aux = g.aux ; rest = rest}
          } ;

    -- The verbs of a statement, with the adverbs that go among them.
    finite : Temporal -> Polar -> Predicate -> VerbAgr -> Str -> Str = \t, pol, p, a, adV ->
      let
        parts : {aux, rest : Str} = inverted t pol p a adV ;
        single : VPForm -> Str = \form -> adV ++ p.verb ! form ++ t.s ++ pol.s
      in case <pol.polarity, t.tense, t.anteriority, p.kind> of {
        <Positive, Present, Simple, Lone | Main> => single (Pres a) ;
        <Positive, Past, Simple, Lone | Main | PresModal> => single (pastForm a) ;
        _ => parts.aux ++ parts.rest
        } ;

    statement : Temporal -> Polar -> Clause -> Str = \t, pol, cl ->
      cl.subj ++ finite t pol cl cl.agr cl.adV ++ cl.compl ;
    question : Temporal -> Polar -> Question -> QForm => Str = \t, pol, cl -> \\form =>
      cl.front ! form ++ case <form, cl.order> of {
        <Direct, Inverted> =>
          let parts : {aux, rest : Str} = inverted t pol cl cl.agr cl.adV
          in parts.aux ++ cl.subj ++ parts.rest ++ cl.compl ;
        _ => statement t pol cl
        } ;

    -- s is for statements; aux and afterSubj are for direct questions.
    FinitePhrase : Type = {s : Agr => Str ; aux : VerbAgr => Str ; afterSubj : Agr => Str} ;

    finitePhrase : Temporal -> Polar -> VerbPhrase -> FinitePhrase = \t, pol, vp -> {
      s = \\a => finite t pol vp (verbAgr a) (vp.neg ++ vp.adV ! a) ++ vp.compl ! a ;
      aux = \\a => (inverted t pol vp a []).aux ;
      afterSubj = \\a =>
        (inverted t pol vp (verbAgr a) (vp.neg ++ vp.adV ! a)).rest ++ vp.compl ! a
      } ;
    afterFinite : FinitePhrase -> Str -> FinitePhrase = \vps, x ->
      {s = \\a => vps.s ! a ++ x ; aux = vps.aux ; afterSubj = \\a => vps.afterSubj ! a ++ x} ;
    beforeFinite : Str -> FinitePhrase -> FinitePhrase = \x, vps ->
      {s = \\a => x ++ vps.s ! a ; aux = vps.aux ; afterSubj = \\a => x ++ vps.afterSubj ! a} ;

    -- The defaults for a clause that is linearized on its own.
    present : Temporal = {s = [] ; tense = Present ; anteriority = Simple} ;
    positive : Polar = {s = [] ; polarity = Positive} ;

    -- A nonfinite phrase with its own anteriority and polarity: not to have swum.
    infinitiveWith : Str -> VPForm -> {s : Str ; anteriority : Anteriority} -> Polar ->
        VerbPhrase -> Agr => Str = \marker, form, ant, pol, vp -> \\a =>
      ant.s ++ pol.s ++
      case pol.polarity of {Contracted | Uncontracted => "not" ; _ => []} ++
      case ant.anteriority of {
        Simple => marked marker form vp ! a ;
        Perfect => marker ++ haveForms ! form ++ participle vp ! a
        } ;
}
