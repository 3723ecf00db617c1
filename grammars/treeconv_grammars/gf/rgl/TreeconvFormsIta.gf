instance TreeconvFormsIta of TreeconvForms = TreeconvVerbFirst **
  TreeconvRomance with (Grammar = GrammarIta), (Lexicon = LexiconIta), (ResRomance = ResIta) **
  open (P = ParadigmsIta), (B = BeschIta) in {

  oper
    takesEnclitics : Bool = True ;
    invertsPronouns : Bool = False ;
    inversionJoint : (VF => Str) -> Time -> Agr -> Str = \_, _, _ -> [] ;
    negationAfter : Str = [] ;
    afterSubject : NP -> Str = \_ -> [] ;
    prohibitive : Agr -> VF = \a ->
      case <a.n, a.p> of {<Sg, P2> => VInfin False ; _ => vImper a.n a.p} ;
    progressive : Predicate -> Predicate = \vp ->
      under (P.essereV (P.verboV (B.stare_16 "stare"))) (\\_ => vp.v.s ! VGer) vp ;

    expletive, genericSubject : NP = plainNP [] ;
    genericClitic : Str = "si" ;
    existentialSubject : NP -> NP = withForms (\\_ => []) ;
    existVerb : Verb = essere_V ;
    existClitic : Str = pre {"è" | "e" => "c'" ++ BIND ; _ => "ci"} ;

    whoseWords : Gender -> Number -> Case -> Str = \g, n, c -> artDef False g n c ++ "cui" ;
    gerundWord : Str = [] ;
    letWord : Str = "lascia" ;
    selfWord : Str = "stesso" ;
    rangeWord : Str = "a" ;
    thousandWord : Str = "mila" ;
    oneWord : Str = "un" ;
    millionWord : Number => Str = numForms "milione" "milioni" ;
    billionWord : Number => Str = numForms "miliardo" "miliardi" ;
    months : Months = <"gennaio", "febbraio", "marzo", "aprile", "maggio", "giugno", "luglio",
      "agosto", "settembre", "ottobre", "novembre", "dicembre"> ;
    weekdays : Weekdays =
      <"lunedì", "martedì", "mercoledì", "giovedì", "venerdì", "sabato", "domenica"> ;
}
