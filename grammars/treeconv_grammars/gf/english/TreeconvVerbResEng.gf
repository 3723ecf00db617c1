-- Verbs and verb phrases, and their nonfinite forms.

resource TreeconvVerbResEng = open TreeconvResEng in {

  param
    VForm = VInf | VPres | VPast | VPastPart | VPresPart ;

    VerbAgr = First | Third | Other ;  -- am, is, are
    -- Clipped is what precedes n't in the present tense of a modal: ca.
    VPForm = Inf | Pres VerbAgr | PastSg | PastPl | Clipped | PastPart | PresPart ;

    -- How the first verb behaves in questions and negations.
    VerbKind =
        Lone        -- a main verb with nothing after it, so its participles precede nouns
      | Main        -- takes do
      | Auxiliary   -- be, and the have of the perfect
      | Modal
      | PresModal   -- must, whose past is the main verb have to
      | Elided ;    -- no verb: do is always there

    VVKind = ToVV | GerundVV | ModalVV | PresModalVV ;
    NonFinite = Infinitive | Gerund ;

  oper
    Verb : Type = {s : VForm => Str ; particle : Str} ;
    VerbVerb : Type = {s : VPForm => Str ; particle : Str ; kind : VVKind} ;

    -- The order is: neg, (to), adV, verb, compl.
    VerbPhrase : Type =
      {verb : VPForm => Str ; neg : Str ; adV, compl : Agr => Str ; kind : VerbKind} ;

    -- After compl: particle, prep, the gap, rest. The rest agrees with what fills the gap.
    SlashPhrase : Type = VerbPhrase ** {particle, prep : Str ; rest : Agr => Str} ;

    verbAgr : Agr -> VerbAgr = \a ->
      case a of {Sg1 => First ; SgMasc | SgFem | SgNeut => Third ; _ => Other} ;

    verbForms : Verb -> VPForm => Str = \v -> table {
      Pres Third => v.s ! VPres ;
      PastSg | PastPl => v.s ! VPast ;
      PastPart => v.s ! VPastPart ;
      PresPart => v.s ! VPresPart ;
      _ => v.s ! VInf
      } ;
    beForms : VPForm => Str = table {
      Inf => "be" ; Pres First => "am" ; Pres Third => "is" ; Pres Other | Clipped => "are" ;
      PastSg => "was" ; PastPl => "were" ; PastPart => "been" ; PresPart => "being"
      } ;
    haveForms : VPForm => Str = table {
      Pres Third => "has" ; PastSg | PastPl | PastPart => "had" ; PresPart => "having" ;
      _ => "have"
      } ;

    verbPhrase : (VPForm => Str) -> VerbKind -> (Agr => Str) -> VerbPhrase = \verb, kind, compl ->
      {verb = verb ; neg = [] ; adV = \\_ => [] ; compl = compl ; kind = kind} ;
    mainVP : Verb -> Str -> VerbPhrase = \v, compl ->
      verbPhrase (verbForms v) Main (\\_ => v.particle ++ compl) ;
    beVP : (Agr => Str) -> VerbPhrase = verbPhrase beForms Auxiliary ;

    -- The phrase of a verb that governs another. The particle is not yet in it.
    governingVP : VerbVerb -> (Agr => Str) -> VerbPhrase = \vv ->
      verbPhrase vv.s (case vv.kind of {ModalVV => Modal ; PresModalVV => PresModal ; _ => Main}) ;
    vvMarker : VerbVerb -> Str = \vv -> case vv.kind of {ToVV => "to" ; _ => []} ;
    vvForm : VerbVerb -> VPForm = \vv -> case vv.kind of {GerundVV => PresPart ; _ => Inf} ;
    governed : VerbVerb -> VerbPhrase -> VerbPhrase = \vv, vp ->
      governingVP vv (\\a => vv.particle ++ marked (vvMarker vv) (vvForm vv) vp ! a) ;

    notLone : VerbKind -> VerbKind = \kind -> case kind of {Lone => Main ; _ => kind} ;
    participlePlace : VerbKind -> Place = \kind -> case kind of {Lone => Before ; _ => After} ;

    afterVP : VerbPhrase -> (Agr => Str) -> VerbPhrase = \vp, x ->
      vp ** {compl = \\a => vp.compl ! a ++ x ! a ; kind = notLone vp.kind} ;
    beforeVerb : (Agr => Str) -> VerbPhrase -> VerbPhrase = \x, vp ->
      vp ** {adV = \\a => x ! a ++ vp.adV ! a} ;

    marked : Str -> VPForm -> VerbPhrase -> Agr => Str = \marker, form, vp ->
      \\a => vp.neg ++ marker ++ vp.adV ! a ++ vp.verb ! form ++ vp.compl ! a ;
    toInfinitive : VerbPhrase -> Agr => Str = marked "to" Inf ;
    bareInfinitive : VerbPhrase -> Agr => Str = marked [] Inf ;
    gerund : VerbPhrase -> Agr => Str = marked [] PresPart ;
    participle : VerbPhrase -> Agr => Str = marked [] PastPart ;

    slashVerb : Verb -> VerbKind -> Str -> (Agr => Str) -> SlashPhrase = \v, kind, prep, rest ->
      verbPhrase (verbForms v) kind (\\_ => []) **
        {particle = v.particle ; prep = prep ; rest = rest} ;
    -- Hands the gap of an embedded phrase on to the phrase around it.
    withGapOf : VerbPhrase -> SlashPhrase -> SlashPhrase = \vp, slash ->
      vp ** {particle = slash.particle ; prep = slash.prep ; rest = slash.rest} ;
    filled : SlashPhrase -> NounPhrase -> VerbPhrase = \vp, np ->
      afterVP vp (\\_ => vp.particle ++ vp.prep ++ np.s ! Acc ++ vp.rest ! np.agr) ;
    -- Fills the gap with something that agrees with the subject: a reflexive, or nothing.
    bound : SlashPhrase -> (Agr => Str) -> VerbPhrase = \vp, x ->
      afterVP vp (\\a => vp.particle ++ vp.prep ++ x ! a ++ vp.rest ! a) ;
    unfilled : SlashPhrase -> VerbPhrase = \vp -> bound vp (\\_ => []) ;
    byAgent : SlashPhrase -> NounPhrase -> Agr => Str = \vp, np ->
      \\a => participle (unfilled vp) ! a ++ "by" ++ np.s ! Acc ;
}
