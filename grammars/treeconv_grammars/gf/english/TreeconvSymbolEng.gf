concrete TreeconvSymbolEng of TreeconvSymbol = TreeconvCatEng **
  open TreeconvResEng in {

  lin
    MkSymb string = string ;
    SymbPN symb = {s = symb.s ; gender = Neut} ;
    IntPN int = {s = int.s ; gender = Neut} ;
    FloatPN float = {s = float.s ; gender = Neut} ;
    NumPN card = {s = card.s ; gender = Neut} ;
    CNNumNP cn card = plainNP (cn.s ! Sg ++ card.s) (third Sg cn.gender) ;
    SymbNum symb = {s = symb.s ; number = Pl} ;
    SymbOrd symb = word (symb.s ++ bind ++ "th") ;
    SymbS symb = symb ;
}
