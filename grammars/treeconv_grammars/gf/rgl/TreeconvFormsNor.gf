instance TreeconvFormsNor of TreeconvForms = TreeconvVerbFirst **
  TreeconvScand with (Grammar = GrammarNor), (Lexicon = LexiconNor), (ResScand = ResNor) **
  open (P = ParadigmsNor), (I = IrregNor) in {

  oper
    shiftsPronouns : Bool = True ;
    existVerb : V = P.depV I.finne_V ;
    existentialWord : Str = "det" ;
    whetherWord : Str = "om" ;
    letWord : Str = "la" ;
    selfWord : Str = "selv" ;
    rangeWord : Str = "til" ;
    thousandWord : Str = "tusen" ;
    oneWord : Str = "en" ;
    millionWord : Number => Str = table {Sg => "million" ; Pl => "millioner"} ;
    billionWord : Number => Str = table {Sg => "milliard" ; Pl => "milliarder"} ;
    months : Months = <"januar", "februar", "mars", "april", "mai", "juni", "juli", "august",
      "september", "oktober", "november", "desember"> ;
    weekdays : Weekdays = <"mandag", "tirsdag", "onsdag", "torsdag", "fredag", "lørdag", "søndag"> ;
}
