-- What modifies a verb, an adjective or a number.

abstract TreeconvAdverb = TreeconvCat ** {

  fun
    PrepNP : Prep -> NP -> Adv ;             -- under the table
    PrepCN : Prep -> CN -> Adv ;             -- by train
    SubjS : Subj -> S -> Adv ;               -- because it rains
    PositAdvAdj : A -> Adv ;                 -- (speak) coldly
    PositAdAAdj : A -> AdA ;                 -- stupidly (long)
    PositAdVAdj : A -> AdV ;                 -- probably (sleeps)
    AdAdv : AdA -> Adv -> Adv ;              -- very coldly
    AdAdV : AdA -> AdV -> AdV ;              -- nearly never
    ComparAdvAdj : CAdv -> A -> NP -> Adv ;  -- more coldly than John
    ComparAdvAdjS : CAdv -> A -> S -> Adv ;  -- more coldly than she writes
    AdnCAdv : CAdv -> AdN ;                  -- less than (ten)
}
