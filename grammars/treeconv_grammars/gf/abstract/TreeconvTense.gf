-- Tense, anteriority and polarity.

abstract TreeconvTense = TreeconvCat ** {

  fun
    TTAnt : Tense -> Ant -> Temp ;  -- had swum
    TPres : Tense ;                 -- swims
    TPast : Tense ;                 -- swam
    TPastSimple : Tense ;           -- swam, where a language has two simple pasts
    TFut : Tense ;                  -- will swim
    TCond : Tense ;                 -- would swim
    ASimul : Ant ;                  -- swims
    AAnter : Ant ;                  -- has swum
    PPos : Pol ;                    -- swims
    PNeg : Pol ;                    -- doesn't swim
    UncontractedNeg : Pol ;         -- does not swim
}
