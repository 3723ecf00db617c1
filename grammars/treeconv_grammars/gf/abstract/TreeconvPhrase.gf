-- Utterances, phrases and texts.

abstract TreeconvPhrase = TreeconvCat ** {

  fun
    TEmpty : Text ;                     -- the end of a text
    TFullStop : Phr -> Text -> Text ;   -- it rains.
    TQuestMark : Phr -> Text -> Text ;  -- does it rain?
    TExclMark : Phr -> Text -> Text ;   -- swim!

    PhrUtt : PConj -> Utt -> Voc -> Phr ;  -- but swim, John
    NoPConj : PConj ;                      -- no conjunction
    PConjConj : Conj -> PConj ;            -- or, opening a sentence
    NoVoc : Voc ;                          -- no vocative
    VocNP : NP -> Voc ;                    -- , Maria

    UttS : S -> Utt ;                -- it rains
    UttQS : QS -> Utt ;              -- does it rain
    UttImpSg : Pol -> Imp -> Utt ;   -- wash yourself
    UttImpPl : Pol -> Imp -> Utt ;   -- wash yourselves
    UttImpPol : Pol -> Imp -> Utt ;  -- wash yourself (politely)
    UttNP : NP -> Utt ;              -- the dog
    UttCN : CN -> Utt ;              -- dog
    UttAP : AP -> Utt ;              -- cold
    UttAdv : Adv -> Utt ;            -- in Paris
    UttAdV : AdV -> Utt ;            -- seldom
    UttCard : Card -> Utt ;          -- three
    UttIP : IP -> Utt ;              -- which dog
    UttIAdv : IAdv -> Utt ;          -- since when
    UttVP : VP -> Utt ;              -- to swim
    UttVPShort : VP -> Utt ;         -- swim
    UttInterj : Interj -> Utt ;      -- oops
}
