-- Utterances, phrases and texts.

abstract TreeconvPhrase = TreeconvCat ** {

  fun
    TEmpty : Text ;                     -- the end of a text
    TFullStop : Phr -> Text -> Text ;   -- it rains.
    TQuestMark : Phr -> Text -> Text ;  -- does it rain?
    TExclMark : Phr -> Text -> Text ;   -- swim!

    PhrUtt : PConj -> Utt -> Voc -> Phr ;  -- but swim, John
    NoPConj : PConj ;                      -- no conjunction
    PConjConj : Conj -> PConj ;            -- and
    NoVoc : Voc ;                          -- no vocative
    VocNP : NP -> Voc ;                    -- , John

    UttS : S -> Utt ;                -- it rains
    UttQS : QS -> Utt ;              -- does it rain
    UttImpSg : Pol -> Imp -> Utt ;   -- wash yourself
    UttImpPl : Pol -> Imp -> Utt ;   -- wash yourselves
    UttImpPol : Pol -> Imp -> Utt ;  -- wash yourself (politely)
    UttNP : NP -> Utt ;              -- the dog
    UttCN : CN -> Utt ;              -- dog
    UttAP : AP -> Utt ;              -- cold
    UttAdv : Adv -> Utt ;            -- in Paris
    UttAdV : AdV -> Utt ;            -- always
    UttCard : Card -> Utt ;          -- three
    UttIP : IP -> Utt ;              -- who
    UttIAdv : IAdv -> Utt ;          -- why
    UttVP : VP -> Utt ;              -- to swim
    UttVPShort : VP -> Utt ;         -- swim
    UttInterj : Interj -> Utt ;      -- alas
}
