instance TreeconvFormsSwe of TreeconvForms = TreeconvVerbFirst **
  TreeconvScand with (Grammar = GrammarSwe), (Lexicon = LexiconSwe), (ResScand = ResSwe) **
  open (P = ParadigmsSwe) in {

  oper
    shiftsPronouns : Bool = False ;  -- whether an object pronoun comes before the negation
    existVerb : V = P.depV (P.mkV "finna" "fann" "funnit") ;
    existentialWord : Str = "det" ;
    whetherWord : Str = "om" ;
    letWord : Str = "låt" ;
    selfWord : Str = "själv" ;
    rangeWord : Str = "till" ;
    thousandWord : Str = "tusen" ;
    oneWord : Str = "en" ;
    millionWord : Number => Str = table {Sg => "miljon" ; Pl => "miljoner"} ;
    billionWord : Number => Str = table {Sg => "miljard" ; Pl => "miljarder"} ;
    months : Months = <"januari", "februari", "mars", "april", "maj", "juni", "juli", "augusti",
      "september", "oktober", "november", "december"> ;
    weekdays : Weekdays = <"måndag", "tisdag", "onsdag", "torsdag", "fredag", "lördag", "söndag"> ;
}
