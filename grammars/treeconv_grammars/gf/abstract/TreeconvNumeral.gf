-- Numbers in words and in digits.

abstract TreeconvNumeral = TreeconvCat ** {

  cat
    Digit ;       -- two to nine
    Sub10 ;       -- one to nine
    Sub100 ;      -- one to ninety-nine
    Sub1000 ;     -- below a thousand
    Sub1000000 ;  -- below a million
    Sub1000000000 ;     -- below a billion
    Sub1000000000000 ;  -- below a trillion
    Dig ;         -- 0 to 9

  fun
    n2 : Digit ;  -- two
    n3 : Digit ;  -- three
    n4 : Digit ;  -- four
    n5 : Digit ;  -- five
    n6 : Digit ;  -- six
    n7 : Digit ;  -- seven
    n8 : Digit ;  -- eight
    n9 : Digit ;  -- nine

    num : Sub1000000 -> Numeral ;                  -- a numeral below a million
    pot01 : Sub10 ;                                -- one, as a factor
    pot0 : Digit -> Sub10 ;                        -- two to nine
    pot0as1 : Sub10 -> Sub100 ;                    -- n, as a number below 100
    pot110 : Sub100 ;                              -- the word ten
    pot111 : Sub100 ;                              -- the word eleven
    pot1to19 : Digit -> Sub100 ;                   -- twelve to nineteen
    pot1 : Digit -> Sub100 ;                       -- forty
    pot1plus : Digit -> Sub10 -> Sub100 ;          -- forty-seven
    pot1as2 : Sub100 -> Sub1000 ;                  -- n, as a number below 1000
    pot21 : Sub1000 ;                              -- a hundred
    pot2 : Sub10 -> Sub1000 ;                      -- six hundred
    pot2plus : Sub10 -> Sub100 -> Sub1000 ;        -- six hundred and two
    pot2as3 : Sub1000 -> Sub1000000 ;              -- n, as a number below a million
    pot31 : Sub1000000 ;                           -- a thousand
    pot3 : Sub1000 -> Sub1000000 ;                 -- nine thousand
    pot3plus : Sub1000 -> Sub1000 -> Sub1000000 ;  -- nine thousand and six
    pot3decimal : Decimal -> Sub1000000 ;          -- 2.5 thousand

    pot3as4 : Sub1000000 -> Sub1000000000 ;                    -- n, as a number below a billion
    pot41 : Sub1000000000 ;                                    -- a million
    pot4 : Sub1000 -> Sub1000000000 ;                          -- nine million
    pot4plus : Sub1000 -> Sub1000000 -> Sub1000000000 ;        -- nine million six thousand
    pot4decimal : Decimal -> Sub1000000000 ;                   -- 2.5 million
    pot4as5 : Sub1000000000 -> Sub1000000000000 ;              -- n, as a number below a trillion
    pot51 : Sub1000000000000 ;                                 -- a billion
    pot5 : Sub1000 -> Sub1000000000000 ;                       -- nine billion
    pot5plus : Sub1000 -> Sub1000000000 -> Sub1000000000000 ;  -- nine billion six million
    pot5decimal : Decimal -> Sub1000000000000 ;                -- 2.5 billion

    D_0, D_1, D_2, D_3, D_4, D_5, D_6, D_7, D_8, D_9 : Dig ;  -- 0 to 9

    IDig : Dig -> Digits ;               -- a last digit: the 7 of 47
    IIDig : Dig -> Digits -> Digits ;    -- 47
    PosDecimal : Digits -> Decimal ;     -- 47
    NegDecimal : Digits -> Decimal ;     -- -47
    IFrac : Decimal -> Dig -> Decimal ;  -- 47.5
}
