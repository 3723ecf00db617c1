instance TreeconvFormsFre of TreeconvForms = TreeconvVerbFirst **
  TreeconvRomance with (Grammar = GrammarFre), (Lexicon = LexiconFre), (ResRomance = ResFre) ** {

  oper
    takesEnclitics : Bool = False ;
    invertsPronouns : Bool = True ;

    -- The RGL keeps a verb's "-t-" in the place of the short infinitive.
    inversionJoint : (VF => Str) -> Time -> Agr -> Str = \verb, time, a ->
      case <time, a.n, a.p> of {
        <Present | SimplePast, Sg, P3> => verb ! VInfin True ;
        <Future, Sg, P3> => bindHyphensT ;
        _ => bindHyphen
        } ;

    -- Another negative word takes the place of "pas". `pre` looks at how the next word begins.
    negationAfter : Str = pre {
      "plusieurs" | "personnel" => "pas" ;
      "jamais" | "plus" | "rien" | "guère" | "aucun" | "personne" | "point" | "nul" | "ni" => [] ;
      _ => "pas"
      } ;
    afterSubject : NP -> Str = \np -> when np.isNeg negationBefore ;  -- rien NE change
    prohibitive : Agr -> VF = \a -> vImper a.n a.p ;
    progressive : Predicate -> Predicate = \vp -> copula
      (Grammar.CompAdv Grammar.here_Adv **
        {s = \\a => "en" ++ "train" ++ infinitive vp ! genitive ! a}) ;

    pronominal : Str -> NP = \s -> plainNP s ** {hasClit = True} ;
    expletive : NP = pronominal "il" ;
    genericSubject : NP = pronominal "on" ;
    genericClitic : Str = [] ;
    existentialSubject : NP -> NP = \_ -> expletive ;
    existVerb : Verb = avoir_V ;
    existClitic : Str = "y" ;

    whoseWords : Gender -> Number -> Case -> Str = \g, n, _ -> "dont" ++ artDef False g n Nom ;
    gerundWord : Str = "en" ;
    letWord : Str = "laisse" ;
    selfWord : Str = "même" ;
    rangeWord : Str = "à" ;
    thousandWord : Str = "mille" ;
    oneWord : Str = "un" ;
    millionWord : Number => Str = numForms "million" "millions" ;
    billionWord : Number => Str = numForms "milliard" "milliards" ;
    months : Months = <"janvier", "février", "mars", "avril", "mai", "juin", "juillet", "août",
      "septembre", "octobre", "novembre", "décembre"> ;
    weekdays : Weekdays =
      <"lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi", "dimanche"> ;
}
