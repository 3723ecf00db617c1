-- Names, numbers and symbols given as literals.

abstract TreeconvSymbol = TreeconvCat ** {

  fun
    MkSymb : String -> Symb ;     -- H2O
    SymbPN : Symb -> PN ;         -- Mr. Lane
    IntPN : Int -> PN ;           -- 42
    FloatPN : Float -> PN ;       -- 4.2
    NumPN : Card -> PN ;          -- forty-two
    CNNumNP : CN -> Card -> NP ;  -- level three
    SymbNum : Symb -> Card ;      -- n (dogs)
    SymbOrd : Symb -> Ord ;       -- nth
    SymbS : Symb -> S ;           -- x = y
}
