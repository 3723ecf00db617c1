instance TreeconvFormsPor of TreeconvForms = TreeconvVerbFirst **
  TreeconvRomance with (Grammar = GrammarPor), (Lexicon = LexiconPor), (ResRomance = ResPor) ** {

  oper
    takesEnclitics, invertsPronouns : Bool = False ;
    inversionJoint : (VF => Str) -> Time -> Agr -> Str = \_, _, _ -> [] ;
    negationAfter : Str = [] ;
    afterSubject : NP -> Str = \_ -> [] ;
    prohibitive : Agr -> VF = \a -> VFin (VPres Conjunct) a.n a.p ;
    progressive : Predicate -> Predicate = \vp -> under stare_V (\\_ => vp.v.s ! VGer) vp ;

    expletive, genericSubject : NP = plainNP [] ;
    genericClitic : Str = "se" ;
    existentialSubject : NP -> NP = \_ -> expletive ;
    existVerb : Verb = haver_V ;
    existClitic, gerundWord : Str = [] ;

    whoseWords : Gender -> Number -> Case -> Str = \g, n, c ->
      prepCase c ++ genNumForms "cujo" "cuja" "cujos" "cujas" ! g ! n ;
    letWord : Str = "deixe" ;
    selfWord : Str = "mesmo" ;
    rangeWord : Str = "a" ;
    thousandWord : Str = "mil" ;
    oneWord : Str = "um" ;
    millionWord : Number => Str = numForms "milhão" "milhões" ;
    billionWord : Number => Str = numForms "bilhão" "bilhões" ;
    months : Months = <"janeiro", "fevereiro", "março", "abril", "maio", "junho", "julho",
      "agosto", "setembro", "outubro", "novembro", "dezembro"> ;
    weekdays : Weekdays = <"segunda-feira", "terça-feira", "quarta-feira", "quinta-feira",
      "sexta-feira", "sábado", "domingo"> ;
}
