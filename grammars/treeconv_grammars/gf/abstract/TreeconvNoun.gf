-- From a noun and its determiners to a noun phrase.

abstract TreeconvNoun = TreeconvCat ** {

  fun
    DetCN : Det -> CN -> NP ;           -- this dog
    UsePN : PN -> NP ;                  -- Oslo
    UsePron : Pron -> NP ;              -- we
    MassNP : CN -> NP ;                 -- cold milk
    DetNP : Det -> NP ;                 -- those three
    UseDAP : DAP -> NP ;                -- the three old
    DetNPMasc : Det -> NP ;             -- those three, of men
    DetNPFem : Det -> NP ;              -- those three, of women
    AdjAsNP : AP -> NP ;                -- green (is my colour)
    PredetNP : Predet -> NP -> NP ;     -- all the dogs
    CountNP : Det -> NP -> NP ;         -- three of the dogs
    PPartNP : NP -> V2 -> NP ;          -- the letter written
    AdvNP : NP -> Adv -> NP ;           -- Paris in the rain
    ExtAdvNP : NP -> Adv -> NP ;        -- Paris, in the rain
    RelNP : NP -> RS -> NP ;            -- Paris, that never sleeps
    ApposNP : NP -> NP -> NP ;          -- Maria, our guide
    GenModNP : Num -> NP -> CN -> NP ;  -- the king's dogs

    DetQuant : Quant -> Num -> Det ;            -- those three
    DetQuantOrd : Quant -> Num -> Ord -> Det ;  -- the three oldest
    DetDAP : Det -> DAP ;                       -- those three
    AdjDAP : DAP -> AP -> DAP ;                 -- the big
    IndefArt : Quant ;                          -- a (dog), an (owl)
    DefArt : Quant ;                            -- the (dog)
    PossPron : Pron -> Quant ;                  -- our
    ReflPossPron : Quant ;                      -- one's, the subject's own
    GenNP : NP -> Quant ;                       -- the king's
    ProDrop : Pron -> Pron ;                    -- a pronoun left unspoken

    NumSg : Num ;                             -- (this dog)
    NumPl : Num ;                             -- (these dogs)
    NumCard : Card -> Num ;                   -- (these) three (dogs)
    NumNumeral : Numeral -> Card ;            -- forty-two
    NumDigits : Digits -> Card ;              -- 42
    NumDecimal : Decimal -> Card ;            -- 4.2
    AdNum : AdN -> Card -> Card ;             -- almost forty
    CardCNCard : Card -> CN -> Card ;         -- three dozen
    OrdNumeral : Numeral -> Ord ;             -- forty-second
    OrdDigits : Digits -> Ord ;               -- 42nd
    OrdSuperl : A -> Ord ;                    -- oldest
    OrdNumeralSuperl : Numeral -> A -> Ord ;  -- second oldest

    UseN : N -> CN ;            -- dog
    UseN2 : N2 -> CN ;          -- father
    ComplN2 : N2 -> NP -> CN ;  -- father of the queen
    ComplN3 : N3 -> NP -> N2 ;  -- distance from Paris
    Use2N3 : N3 -> N2 ;         -- distance (from _)
    Use3N3 : N3 -> N2 ;         -- distance (to _)
    CompoundN : N -> N -> N ;   -- school garden
    AdjCN : AP -> CN -> CN ;    -- old dog
    AdjAsCN : AP -> CN ;        -- rich one
    RelCN : CN -> RS -> CN ;    -- dog that swims
    SubjunctRelCN : CN -> RS -> CN ;  -- (any) dog that swims, in the subjunctive
    AdvCN : CN -> Adv -> CN ;   -- dog in the garden
    SentCN : CN -> SC -> CN ;   -- reason to leave
    ApposCN : CN -> NP -> CN ;  -- queen Anne
    PossNP : CN -> NP -> CN ;   -- dog of mine
    PartNP : CN -> NP -> CN ;   -- cup of milk
}
