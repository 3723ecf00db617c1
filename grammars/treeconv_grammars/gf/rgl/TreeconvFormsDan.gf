instance TreeconvFormsDan of TreeconvForms = TreeconvVerbFirst **
  TreeconvScand with (Grammar = GrammarDan), (Lexicon = LexiconDan), (ResScand = ResDan) **
  open (P = ParadigmsDan), (I = IrregDan) in {

  oper
    shiftsPronouns : Bool = True ;
    existVerb : V = P.depV I.finde_V ;
    existentialWord : Str = "der" ;
    whetherWord : Str = "om" ;
    letWord : Str = "lad" ;
    selfWord : Str = "selv" ;
    rangeWord : Str = "til" ;
    thousandWord : Str = "tusind" ;
    oneWord : Str = "en" ;
    millionWord : Number => Str = table {Sg => "million" ; Pl => "millioner"} ;
    billionWord : Number => Str = table {Sg => "milliard" ; Pl => "milliarder"} ;
    months : Months = <"januar", "februar", "marts", "april", "maj", "juni", "juli", "august",
      "september", "oktober", "november", "december"> ;
    weekdays : Weekdays = <"mandag", "tirsdag", "onsdag", "torsdag", "fredag", "lørdag", "søndag"> ;
}
