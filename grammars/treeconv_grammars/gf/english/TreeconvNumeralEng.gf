concrete TreeconvNumeralEng of TreeconvNumeral = TreeconvCatEng **
  open TreeconvResEng in {

  param
    DigitForm = Unit | Teen | Ten ;

  lincat
    Digit = {s : DigitForm => CardOrd => Str} ;
    Sub10, Sub100, Sub1000, Sub1000000, Sub1000000000, Sub1000000000000, Dig = Forms ;

  lin
    n2 = digit (forms "two" "second") (forms "twelve" "twelfth") "twen" ;
    n3 = digit (forms "three" "third") (regular "thirteen") "thir" ;
    n4 = digit (regular "four") (regular "fourteen") "for" ;
    n5 = digit (forms "five" "fifth") (regular "fifteen") "fif" ;
    n6 = digit (regular "six") (regular "sixteen") "six" ;
    n7 = digit (regular "seven") (regular "seventeen") "seven" ;
    n8 = digit (forms "eight" "eighth") (regular "eighteen") "eigh" ;
    n9 = digit (forms "nine" "ninth") (regular "nineteen") "nine" ;

    num n = n ;
    pot01 = {s = forms "one" "first" ; number = Sg} ;
    pot0 d = plural [] (d.s ! Unit) ;
    pot0as1 n = n ;
    pot110 = plural [] (regular "ten") ;
    pot111 = plural [] (regular "eleven") ;
    pot1to19 d = plural [] (d.s ! Teen) ;
    pot1 d = plural [] (d.s ! Ten) ;
    pot1plus d n = plural (d.s ! Ten ! Cardinal ++ bind ++ "-" ++ bind) n.s ;
    pot1as2 n = n ;
    pot21 = {s = table {Cardinal => "a" ++ "hundred" ; Ordinal => "hundredth"} ; number = Pl} ;
    pot2 m = plural (m.s ! Cardinal) (regular "hundred") ;
    pot2plus m n = plural (m.s ! Cardinal ++ "hundred" ++ "and") n.s ;
    pot2as3 n = n ;
    pot31 = {s = table {Cardinal => "a" ++ "thousand" ; Ordinal => "thousandth"} ; number = Pl} ;
    pot3 m = plural (m.s ! Cardinal) (regular "thousand") ;
    pot3plus m n = plural (m.s ! Cardinal ++ "thousand") n.s ;
    pot3decimal m = plural m.s (regular "thousand") ;
    pot3as4 n = n ;
    pot41 = {s = table {Cardinal => "a" ++ "million" ; Ordinal => "millionth"} ; number = Pl} ;
    pot4 m = plural (m.s ! Cardinal) (regular "million") ;
    pot4plus m n = plural (m.s ! Cardinal ++ "million") n.s ;
    pot4decimal m = plural m.s (regular "million") ;
    pot4as5 n = n ;
    pot51 = {s = table {Cardinal => "a" ++ "billion" ; Ordinal => "billionth"} ; number = Pl} ;
    pot5 m = plural (m.s ! Cardinal) (regular "billion") ;
    pot5plus m n = plural (m.s ! Cardinal ++ "billion") n.s ;
    pot5decimal m = plural m.s (regular "billion") ;

    D_0 = plural [] (regular "0") ;
    D_1 = {s = forms "1" "1st" ; number = Sg} ;
    D_2 = plural [] (forms "2" "2nd") ;
    D_3 = plural [] (forms "3" "3rd") ;
    D_4 = plural [] (regular "4") ;
    D_5 = plural [] (regular "5") ;
    D_6 = plural [] (regular "6") ;
    D_7 = plural [] (regular "7") ;
    D_8 = plural [] (regular "8") ;
    D_9 = plural [] (regular "9") ;

    IDig d = {s = d.s ; number = d.number ; count = OneDigit} ;
    IIDig d ds = {
      s = \\form =>
        d.s ! Cardinal ++ bind ++ case ds.count of {FullGroups => "," ++ bind ; _ => []} ++
        case <form, d.number, ds.count> of {
          <Ordinal, Sg, OneDigit> => ds.s ! Cardinal ++ bind ++ "th" ;  -- 11th, not 11st
          _ => ds.s ! form
          } ;
      number = Pl ;
      count = case ds.count of {TwoOver => FullGroups ; FullGroups => OneOver ; _ => TwoOver}
      } ;
    PosDecimal ds = {s = ds.s ! Cardinal ; point = "." ++ bind ; number = ds.number} ;
    NegDecimal ds = {s = "-" ++ bind ++ ds.s ! Cardinal ; point = "." ++ bind ; number = Pl} ;
    IFrac n d = {s = n.s ++ bind ++ n.point ++ d.s ! Cardinal ; point = [] ; number = Pl} ;

  oper
    Forms : Type = {s : CardOrd => Str ; number : Number} ;
    forms : Str -> Str -> CardOrd => Str = \card, ord -> table {Cardinal => card ; Ordinal => ord} ;
    regular : Str -> CardOrd => Str = \card -> forms card (card + "th") ;
    plural : Str -> (CardOrd => Str) -> Forms = \front, last ->
      {s = \\form => front ++ last ! form ; number = Pl} ;
    digit : (unit, teen : CardOrd => Str) -> Str -> {s : DigitForm => CardOrd => Str} =
      \unit, teen, stem ->
        {s = table {Unit => unit ; Teen => teen ; Ten => forms (stem + "ty") (stem + "tieth")}} ;
}
