-- What TreeconvFunctor must know of a language beyond the RGL's abstract syntax.

interface TreeconvForms = open Grammar, Extend in {

  oper
    -- Words and phrases that read as the given string in every form
    plainN : Str -> N ;
    plainV : Str -> V ;
    plainAP : Str -> AP ;  -- follows its noun
    plainRP : Str -> RP ;
    plainQS : Str -> QS ;
    plainPrep : Str -> Prep ;
    plainConj : Str -> Str -> Conj ;

    beforeCN : Str -> CN -> CN ;
    pluralForm : CN -> Str ;       -- as the first part of a compound
    complement : Comp -> Str ;     -- in the third person singular
    infinitives : VPI -> Str ;   -- to go and see
    negation : Pol -> Str ;        -- not, or nothing
    perfect : VP -> VP ;           -- have gone

    compoundJoint : Str ;  -- between the parts of a compound noun
    rangeWord : Str ;      -- 3 to 5
}
